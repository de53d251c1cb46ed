package org.hinfmin.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CornerTest {
  @ParameterizedTest
  @CsvSource({
    "1 + i*x, 0",
    "y*s^2, 0",
    "s^x, 0",
    "1/(1 + s/50), 50",
    "(s + 700)/(s + 2), 700",
    "4*s^2 + 100, 5",
    "s^2 + 30*s + 1, 30",
    "1 + (s/8)^x, 8",
    "3 + sqrt(s), 9",
    "1 + 1/(s/4), 4",
    "(x - x)*s + 1, 0",
    "exp(-s/20), 20"
  })
  void itIsWhereTheSteepestTermTakesOver(String text, double frequency) {
    assertThat(Expressions.parse(text).corner(Expressions.POINT))
        .isCloseTo(frequency, within(1e-12));
  }
}
