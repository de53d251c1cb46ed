package org.hinfmin.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinfmin.model.Expressions.POINT;
import static org.hinfmin.model.Expressions.parse;

import java.util.List;
import java.util.stream.Stream;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ComplexCoefficient;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComplexGradientTest {
  private static final double STEP = 1e-6;

  static Stream<String> coefficients() {
    return Stream.concat(
        Expressions.functions().stream().map(name -> name + "(x*s + i/y)"),
        Stream.of(
            "exp(-x*s)*y",
            "(x*s)^y",
            "y^s",
            "s^s",
            "(1 + i*x)^3",
            "(s - x)/(s^2 + y)",
            "s*sin(x*y)^2"));
  }

  @ParameterizedTest
  @MethodSource("coefficients")
  void gradientsMatchDifferences(String text) {
    assertGradient(parse(text), new Complex(0.4, 0.9));
    assertGradient(parse(text), new Complex(-1.3, -2.1));
    assertGradient(parse(text), Complex.imaginary(3));
  }

  /** The argument of the root is negative at one of ±3i, where the two sides of the cut differ. */
  @ParameterizedTest
  @ValueSource(strings = {"exp(i*x*s)/(s + i*y)", "(1 + i*x)^y", "sqrt(i*x*s)", "(i*i*y)^x"})
  void soDoThoseOfARealForm(String text) {
    AffineMatrix one = AffineMatrix.identity(1);
    AffineMatrix a = AffineMatrix.of(new Term(parse(text), one.terms().get(0).matrix()));
    List<Term> parts =
        RealForm.of(new ParametricSystem(Expressions.PARAMETERS, one, a, one, one, one))
            .a()
            .terms();
    assertThat(parts).hasSize(2);
    for (Term part : parts) {
      if (part.coefficient() instanceof ComplexCoefficient inS) {
        assertGradient(inS, Complex.imaginary(3));
        assertGradient(inS, Complex.imaginary(-3));
      } else {
        Coefficient real = part.coefficient();
        for (int k = 0; k < POINT.length; k++) {
          assertThat(real.gradient(POINT)[k])
              .isCloseTo(
                  (real.value(moved(k, STEP)) - real.value(moved(k, -STEP))) / (2 * STEP),
                  within(1e-7));
        }
      }
    }
  }

  /** A peak gain often lies at the frequency 0, where these do not depend on the parameters. */
  @ParameterizedTest
  @ValueSource(
      strings = {"y*s^x", "(y*s)^x", "sqrt(s/x)", "1/(1 + (s*y)^0.5)", "exp(-sqrt(x*y*s))"})
  void aFractionalPowerHasSlopesAtItsBranchPoint(String text) {
    Complex[] gradient = parse(text).gradient(POINT, Complex.ZERO);
    assertThat(gradient[0].abs() + gradient[1].abs()).isEqualTo(0);
    assertThat(gradient[2].isFinite()).isFalse();
  }

  private static void assertGradient(ComplexCoefficient f, Complex s) {
    Complex[] gradient = f.gradient(POINT, s);
    assertThat(gradient).hasSize(POINT.length + 1);
    for (int k = 0; k < POINT.length; k++) {
      assertSlope(gradient[k], f.value(moved(k, STEP), s), f.value(moved(k, -STEP), s));
    }
    Complex step = Complex.imaginary(STEP);
    assertSlope(
        gradient[POINT.length].times(Complex.imaginary(1)),
        f.value(POINT, s.plus(step)),
        f.value(POINT, s.minus(step)));
  }

  private static void assertSlope(Complex slope, Complex ahead, Complex behind) {
    Complex difference = ahead.minus(behind).times(0.5 / STEP);
    assertThat(slope.minus(difference).abs())
        .as("%s for %s", slope, difference)
        .isLessThan(1e-7 * (1 + difference.abs()));
  }

  private static double[] moved(int k, double step) {
    double[] point = POINT.clone();
    point[k] += step;
    return point;
  }
}
