package org.hinfmin.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hinfmin.api.system.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelayTest {
  @ParameterizedTest
  @CsvSource({
    "s^2/(1 + s), 0",
    "1 + i*x, 0",
    "s^x*log(s), 0",
    "exp(i*y)*s, 0",
    "exp(-x*s), 0.3",
    "5*s*exp(1 - s*y), 1.7",
    "exp(-x*s) + exp(-y*s), 1.7",
    "exp(-y*s) - exp(-x*s), 1.7",
    "exp(-x*s)*exp(-y*s), 2",
    "1/(1 + exp(-x*s)/2), 0.3",
    "exp(-x*s)^3, 0.9",
    "sqrt(2 + exp(-x*s)), 0.3",
    "2^(-s), 0.6931471805599453",
    "cosh(y*s), 1.7",
    "sinh(y*s)/cosh(y*s), 3.4",
    "tanh(y*s), 3.4",
    "exp(-sqrt(s)), 0.25"
  })
  void itIsTheRateAtWhichTheFastestExponentialTurns(String text, double seconds) {
    assertThat(Expressions.parse(text).delay(Expressions.POINT, Complex.imaginary(4)))
        .isCloseTo(seconds, within(1e-14));
  }

  @Test
  void itIsFiniteAtABranchPoint() {
    assertThat(Expressions.parse("exp(-sqrt(s))*exp(-x*s)").delay(Expressions.POINT, Complex.ZERO))
        .isEqualTo(0.3);
  }
}
