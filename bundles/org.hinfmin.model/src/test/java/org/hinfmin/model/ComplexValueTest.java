package org.hinfmin.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinfmin.model.Expressions.POINT;
import static org.hinfmin.model.Expressions.parse;

import org.hinfmin.api.system.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComplexValueTest {
  private static void assertValue(String text, Complex s, Complex expected) {
    Complex found = parse(text).value(POINT, s);
    assertThat(found.minus(expected).abs())
        .as("%s is %s", text, found)
        .isLessThanOrEqualTo(2e-15 * expected.abs());
  }

  /** The values are those of Python's cmath. */
  @ParameterizedTest
  @CsvSource({
    "exp, 0.3, 0.7, 1.0324289629116616, 0.8696029191140402",
    "exp, -2.5, -1.25, 0.025883235683300147, -0.07789740117390442",
    "log, 0.3, 0.7, -0.272363587720836, 1.1659045405098132",
    "log, -2.5, -1.25, 1.02786250753126, -2.677945044588987",
    "log10, 0.3, 0.7, -0.11828600321853135, 0.5063459083693581",
    "log10, -2.5, -1.25, 0.4463950151760658, -1.1630167557051545",
    "log2, 0.3, 0.7, -0.3929375973235763, 1.682044698743433",
    "log2, -2.5, -1.25, 1.4828921423310435, -3.8634580356017056",
    "sqrt, 0.3, 0.7, 0.7285524382590421, 0.4804046786753803",
    "sqrt, -2.5, -1.25, 0.38411259539016496, -1.627127065086611",
    "sin, 0.3, 0.7, 0.37092780393896435, 0.7247026904232853",
    "sin, -2.5, -1.25, -1.1301690867416598, 1.2833672438058223",
    "cos, 0.3, 0.7, 1.199108751098743, -0.22417681233754289",
    "cos, -2.5, -1.25, -1.5128987326339347, -0.9587039466686733",
    "tan, 0.3, 0.7, 0.18971709151908692, 0.6398359302631801",
    "tan, -2.5, -1.25, 0.14945939818643733, -0.9429940867424084",
    "asin, 0.3, 0.7, 0.2457320061010797, 0.6703367429877897",
    "asin, -2.5, -1.25, -1.0800415375009798, -1.7023497340243106",
    "acos, 0.3, 0.7, 1.3250643206938169, -0.6703367429877897",
    "acos, -2.5, -1.25, 2.6508378642958763, 1.7023497340243106",
    "atan, 0.3, 0.7, 0.480035181202844, 0.7016804321523099",
    "atan, -2.5, -1.25, -1.2542231021472243, -0.14584412860614157",
    "sinh, 0.3, 0.7, 0.23290996731262684, 0.6734255599525789",
    "sinh, -2.5, -1.25, -1.9077647699359064, -5.819448397636909",
    "cosh, 0.3, 0.7, 0.7995189955990348, 0.1961773591614612",
    "cosh, -2.5, -1.25, 1.9336480056192062, 5.741550996463005",
    "tanh, 0.3, 0.7, 0.4697051659675581, 0.72703718624352",
    "tanh, -2.5, -1.25, -1.0108216673671506, -0.008152593477633623",
    "asin, 0.0, 1000000000.0, 0.0, 21.416413017506354",
    "asin, 0.0, -1000000000.0, 0.0, -21.416413017506354",
    "asin, 0.0, 1e-12, 0.0, 1e-12",
    "asin, 300000.0, 400000.0, 0.6435011087923244, 13.815510557964554",
    "acos, 0.0, 1000000000.0, 1.5707963267948966, -21.416413017506354",
    "atan, 0.0, 1e-12, 0.0, 9.999999999999998e-13",
    "atan, 300000000.0, 400000000.0, 1.5707963255948967, 1.6e-09",
    "tanh, 800.0, 1.0, 1.0, 0.0",
    "tan, 1.0, -800.0, 0.0, -1.0",
    "sqrt, -4.0, 1e-30, 2.5e-31, 2.0",
    "log, 1e+200, 1e+200, 460.8635921890891, 0.7853981633974483",
    "sinh, 1e-12, 1e-12, 1e-12, 1e-12",
    "exp, 0.0, 1000000.0, 0.9367521275331447, -0.34999350217129294"
  })
  void functionsHaveTheirKnownValues(String name, double x, double y, double re, double im) {
    assertValue(name + "(s)", new Complex(x, y), new Complex(re, im));
  }

  @ParameterizedTest
  @CsvSource({
    "sqrt(s), -4, 0, 0, 2",
    "sqrt(-s), 4, 0, 0, 2",
    "log(-s), 1, 0, 0, 3.141592653589793",
    "s^(1/3), -8, 0, 1, 1.7320508075688772",
    "asin(s), 2, 0, 1.5707963267948966, -1.3169578969248166",
    "asin(s), -2, 0, -1.5707963267948966, 1.3169578969248166",
    "acos(s), 2, 0, 0, 1.3169578969248166",
    "atan(s), 0, 2, 1.5707963267948966, 0.5493061443340549",
    "atan(s), 0, -2, -1.5707963267948966, -0.5493061443340549"
  })
  void aBranchCutBelongsToOneSideWhateverTheSignOfZero(
      String text, double x, double y, double re, double im) {
    assertValue(text, new Complex(x, y), new Complex(re, im));
    assertValue(text, new Complex(x == 0 ? -0.0 : x, y == 0 ? -0.0 : y), new Complex(re, im));
  }

  @ParameterizedTest
  @CsvSource({
    "(1 + 2i)*s - 3j, 0, 1, -2, -2",
    "1/(s + i), 3, 3, 0.12, -0.16",
    "s^-2, 0, 2, -0.25, 0",
    "i^s, 0, 1, 0.20787957635076193, 0",
    "s^x, 0, 0, 0, 0",
    "s^0, 0, 0, 1, 0",
    "(x + i*y)', 0, 0, 0.3, -1.7"
  })
  void arithmeticIsComplex(String text, double x, double y, double re, double im) {
    assertValue(text, new Complex(x, y), new Complex(re, im));
  }

  @Test
  void wholePowersOfAFrequencyAreExactlyRealOrImaginary() {
    assertThat(parse("s^2").value(POINT, Complex.imaginary(0.1)).im()).isZero();
    assertThat(parse("s^3").value(POINT, Complex.imaginary(0.1)).re()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/s", "log(s)", "s^-0.5", "s + sqrt(-x)", "i*log(x - y)"})
  void anUndefinedValueIsNotFinite(String text) {
    assertThat(parse(text).value(POINT, Complex.ZERO).isFinite()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"exp(-x*s), true, false", "1 + i*x, false, true", "s*2i, true, true"})
  void itKnowsWhatItHoldsAndHasNoRealValue(String text, boolean s, boolean i) {
    assertThat(parse(text).dependsOnS()).isEqualTo(s);
    assertThat(parse(text).holdsImaginaryUnit()).isEqualTo(i);
    assertThat(parse(text).value(POINT)).isNaN();
  }

  @ParameterizedTest
  @ValueSource(strings = {"s", "1/s", "exp(-s)", "i"})
  void theTypicalValueIsNeitherAZeroNorAPole(String text) {
    assertThat(Math.abs(parse(text).typicalValue(POINT))).isBetween(0.5, 2.0);
  }
}
