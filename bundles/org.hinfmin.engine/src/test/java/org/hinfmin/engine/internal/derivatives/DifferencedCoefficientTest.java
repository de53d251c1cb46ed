package org.hinfmin.engine.internal.derivatives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hinfmin.api.system.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DifferencedCoefficientTest {
  private static double slope(Parameter parameter, DoubleUnaryOperator function, double x) {
    ToDoubleFunction<double[]> insideOnly =
        point -> {
          assertThat(point[0]).isBetween(parameter.min(), parameter.max());
          return function.applyAsDouble(point[0]);
        };
    return new DifferencedCoefficient(insideOnly, List.of(parameter)).gradient(new double[] {x})[0];
  }

  /** A difference of first order would be off by 1e-5 at a bound. */
  @ParameterizedTest
  @ValueSource(doubles = {-1, -0.9999999, 0.3, 1.9999999, 2})
  void slopesAreOfSecondOrderWithoutLeavingTheBox(double x) {
    assertThat(slope(new Parameter("x", -1, 2), Math::exp, x)).isCloseTo(Math.exp(x), within(1e-8));
  }

  @Test
  void theStepDoesNotVanishAtZero() {
    assertThat(slope(new Parameter("x", -1, 2), Math::exp, 0)).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-9, 1, 1e6})
  void onALogScaleTheStepFollowsTheValue(double x) {
    assertThat(slope(new Parameter("x", 1e-12, 1e6), Math::sqrt, x))
        .isCloseTo(0.5 / Math.sqrt(x), withinPercentage(1e-6));
  }

  @Test
  void aNarrowRangeHasASlopeAndAFixedParameterHasNone() {
    assertThat(slope(new Parameter("x", 1, 1 + 1e-7), x -> 2 * x, 1)).isCloseTo(2, within(1e-9));
    assertThat(slope(new Parameter("x", 1, 1), x -> 2 * x, 1)).isZero();
  }

  @Test
  void aFunctionThatOverwritesItsArgumentDoesNoHarm() {
    ToDoubleFunction<double[]> careless =
        point -> {
          point[0] *= point[1];
          return point[0];
        };
    var coefficient =
        new DifferencedCoefficient(
            careless, List.of(new Parameter("x", 0, 5), new Parameter("y", 0, 5)));
    double[] point = {2, 3};
    assertThat(coefficient.gradient(point)).containsExactly(new double[] {3, 2}, within(1e-9));
    assertThat(point).containsExactly(2, 3);
  }
}
