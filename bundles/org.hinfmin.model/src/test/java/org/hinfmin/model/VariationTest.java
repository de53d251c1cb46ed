package org.hinfmin.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinfmin.model.Expressions.POINT;
import static org.hinfmin.model.Expressions.parse;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ComplexCoefficient;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariationTest {
  private static final int TRIALS = 4000;
  private static final int STEPS = 6;

  enum Rectangle {
    ANYWHERE,
    ON_THE_IMAGINARY_AXIS,
    RIGHT_OF_THE_AXIS,
    AT_THE_ORIGIN;

    Complex corner(Random random) {
      return new Complex(
          this == ANYWHERE ? 2 * random.nextGaussian() : 0,
          this == AT_THE_ORIGIN ? 0 : 2 * random.nextGaussian());
    }

    Complex diagonal(Random random) {
      double width = this == ON_THE_IMAGINARY_AXIS ? 0 : side(random);
      return new Complex(this == ANYWHERE ? width : Math.abs(width), side(random));
    }

    private static double side(Random random) {
      return random.nextGaussian() * Math.pow(10, random.nextDouble(-3, 0.7));
    }
  }

  @ParameterizedTest
  @EnumSource(Rectangle.class)
  void noPointMovesFurtherThanTheBound(Rectangle kind) {
    var random = new Random(kind.ordinal());
    int finite = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String text = Expressions.random(random, 1 + trial % 4);
      Complex from = kind.corner(random);
      finite += assertBound(text, parse(text), from, from.plus(kind.diagonal(random))) ? 1 : 0;
    }
    assertThat(finite).as("finite bounds").isGreaterThan(TRIALS / 4);
  }

  @Test
  void thePartsOfARealFormAreBoundedToo() {
    var random = new Random(5);
    AffineMatrix one = AffineMatrix.identity(1);
    int finite = 0;
    for (int trial = 0; trial < TRIALS / 4; trial++) {
      String text = "(s + i)*(i - " + Expressions.random(random, 2) + ")";
      AffineMatrix a = AffineMatrix.of(new Term(parse(text), one.terms().get(0).matrix()));
      var system = new ParametricSystem(Expressions.PARAMETERS, one, a, one, one, one);
      var part = (ComplexCoefficient) RealForm.of(system).a().terms().get(trial % 2).coefficient();
      Complex from = Rectangle.ANYWHERE.corner(random);
      finite +=
          assertBound(text, part, from, from.plus(Rectangle.ANYWHERE.diagonal(random))) ? 1 : 0;
    }
    assertThat(finite).as("finite bounds").isGreaterThan(TRIALS / 8);
  }

  /** Returns whether the bound is finite. It is not rounded outwards. */
  private static boolean assertBound(String text, ComplexCoefficient f, Complex from, Complex to) {
    double bound = f.variation(POINT, from, to);
    if (bound == Double.POSITIVE_INFINITY) {
      return false;
    }
    Complex start = f.value(POINT, from);
    assertThat(furthest(f, from, to))
        .as("%s from %s to %s", text, from, to)
        .isLessThanOrEqualTo(bound + 1e-11 * (1 + bound + start.abs()));
    return true;
  }

  private static double furthest(ComplexCoefficient f, Complex from, Complex to) {
    Complex start = f.value(POINT, from);
    Complex diagonal = to.minus(from);
    double furthest = 0;
    for (int i = 0; i <= STEPS; i++) {
      for (int j = 0; j <= STEPS; j++) {
        Complex s = from.plus(new Complex(diagonal.re() * i / STEPS, diagonal.im() * j / STEPS));
        furthest = Math.max(furthest, f.value(POINT, s).minus(start).abs());
      }
    }
    return furthest;
  }

  static Stream<String> smooth() {
    return Stream.concat(
        Expressions.functions().stream().map(name -> name + "(s/4 + x)"),
        Stream.of("exp(-y*s)", "s^x", "s^-3", "2^s", "1/(1 + s)"));
  }

  /** A search that halves rectangles ends only if the bound falls with their size. */
  @ParameterizedTest
  @MethodSource("smooth")
  void theBoundIsNearlySharpOnASmallRectangle(String text) {
    for (Complex diagonal : List.of(Complex.imaginary(1e-5), new Complex(1e-5, 1e-5))) {
      Complex from = Complex.imaginary(2);
      Complex to = from.plus(diagonal);
      assertThat(parse(text).variation(POINT, from, to) / furthest(parse(text), from, to))
          .isBetween(1 - 1e-9, 10.0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1/(s^2 + 1), 0, 0.5, 0, 1.5",
    "1/(s - 1 - i), 0, 0, 3, 2",
    "s^-2, -1, -1, 2, 1",
    "1/(1 + exp(-s)), 0, 3, 0, 3.2",
    "tanh(s), -0.1, 1.5, 0.2, 1.6",
    "tanh(s), -0.2, 1.5, 0.1, 1.6",
    "tan(s), 1.5, -0.1, 1.6, 0.1",
    "log(s), 0, -1, 0, 1",
    "s^-0.5, 0, 1, 1, -1",
    "sqrt(s), -2, -0.1, -1, 0.1",
    "sqrt(s), -0.1, -1, 5, 1",
    "log(s), -2, -0.1, -1, 0.1",
    "s^x, -2, -0.1, -1, 0.1",
    "asin(s), 2, -0.1, 3, 0.1",
    "acos(s), -3, -0.1, -2, 0.1",
    "atan(s), -0.1, 2, 0.1, 3",
    "atan(s), -0.1, -3, 0.1, -2",
    "exp(1/s), -1, -1, 1, 1"
  })
  void aPoleOrABranchCutInsideMakesItInfinite(String text, double x, double y, double u, double v) {
    assertThat(parse(text).variation(POINT, new Complex(x, y), new Complex(u, v)))
        .isEqualTo(Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqrt(s)", "(y*s)^x", "s^0.001", "exp(-sqrt(s))"})
  void aBranchPointOnTheEdgeLeavesItFinite(String text) {
    assertThat(assertBound(text, parse(text), Complex.imaginary(1), Complex.ZERO)).isTrue();
    assertThat(assertBound(text, parse(text), Complex.ZERO, new Complex(1, 1))).isTrue();
    assertThat(assertBound(text, parse(text), Complex.imaginary(-1), new Complex(1, 1))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"exp(-y*s)", "1/(1 + s)", "tanh(s + 1)"})
  void whatIsBoundedInTheRightHalfPlaneHasASmallBoundOnAHugeRectangle(String text) {
    assertThat(parse(text).variation(POINT, Complex.ZERO, new Complex(1e6, 1e6)))
        .isBetween(0.2, 4.0);
  }

  @Test
  void whatIsFreeOfSDoesNotVary() {
    assertThat(parse("1 + i*x").variation(POINT, Complex.ZERO, new Complex(5, 5))).isZero();
  }
}
