package org.hinfmin.numerics.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hinfmin.numerics.dense.Accuracy.rounding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hinfmin.api.system.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EigenvaluesTest {
  @ParameterizedTest
  @EnumSource
  void thoseOfARealMatrixAreLapacksAndComeInExactPairs(Family family) {
    for (int n : Family.ORDERS) {
      List<Complex> values = Eigenvalues.of(family.square(n, false).re);
      assertSpectrum(family, family.square(n, false), values);
      assertThat(values.stream().filter(value -> !value.isReal()).map(Complex::conjugate))
          .isSubsetOf(values);
    }
  }

  @ParameterizedTest
  @EnumSource
  void thoseOfAComplexMatrixAreLapacks(Family family) {
    for (int n : Family.ORDERS) {
      assertSpectrum(family, family.square(n, true), ofComplex(family.square(n, true)));
    }
  }

  @Test
  void soAreThoseOfALargeMatrix() {
    ComplexMatrix real = Family.GAUSSIAN.square(150, false);
    ComplexMatrix complex = Family.GAUSSIAN.square(150, true);
    assertPairedOff(Eigenvalues.of(real.copy().re), Lapack.eigenvalues(real), 1e-11);
    assertPairedOff(ofComplex(complex.copy()), Lapack.eigenvalues(complex), 1e-11);
  }

  /** After a shift and an inversion, these are the fast poles of a stiff system. */
  @Test
  void theSmallOnesOfAGradedMatrixKeepTheirOwnDigits() {
    ComplexMatrix a = Family.GRADED.square(12, false);
    Complex smallest =
        Collections.min(Lapack.eigenvalues(a), Comparator.comparingDouble(Complex::abs));
    for (List<Complex> values : List.of(Eigenvalues.of(a.copy().re), ofComplex(a.copy()))) {
      assertThat(Collections.min(values, Comparator.comparingDouble(Complex::abs)).abs())
          .isCloseTo(smallest.abs(), withinPercentage(1e-8));
    }
  }

  @Test
  void theColumnsBeyondTheSquareAreLeftOutAndNothingIsOverwritten() {
    double[][] rows = {{0, -2, 7}, {2, 0, 7}};
    assertThat(Eigenvalues.ofHessenberg(rows))
        .containsExactlyInAnyOrder(new Complex(0, 2), new Complex(0, -2));
    assertThat(rows).isDeepEqualTo(new double[][] {{0, -2, 7}, {2, 0, 7}});
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void aMatrixThatIsNotFiniteIsRefused(double entry) {
    double[][] rows = {{1, 2, 3}, {4, entry, 6}, {0, 8, 9}};
    assertThatThrownBy(() -> Eigenvalues.ofHessenberg(ComplexMatrix.of(rows)))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Eigenvalues.of(rows)).isInstanceOf(ArithmeticException.class);
  }

  private static List<Complex> ofComplex(ComplexMatrix a) {
    Hessenberg.reduce(a, new ComplexMatrix(a.rows(), 0), new ComplexMatrix(0, a.rows()));
    return Eigenvalues.ofHessenberg(a);
  }

  /** Each must be exact for a nearby matrix, though that moves a triple one by the cube root. */
  private static void assertSpectrum(Family family, ComplexMatrix a, List<Complex> values) {
    int n = a.rows();
    for (Complex value : values) {
      assertThat(Lapack.singularValues(Family.shifted(a, value.times(-1)))[n - 1])
          .as("the backward error of %s at order %d", value, n)
          .isLessThanOrEqualTo(rounding(n) * a.frobenius());
    }
    double error = family == Family.DEFECTIVE ? Math.cbrt(rounding(n)) : 100 * rounding(n);
    assertPairedOff(values, Lapack.eigenvalues(a), error * a.frobenius());
  }

  private static void assertPairedOff(List<Complex> found, List<Complex> expected, double error) {
    assertThat(found).hasSameSizeAs(expected);
    var left = new ArrayList<>(expected);
    for (Complex value : found) {
      Complex nearest =
          Collections.min(left, Comparator.comparingDouble(each -> each.minus(value).abs()));
      assertThat(nearest.minus(value).abs())
          .as("%s for %s", value, nearest)
          .isLessThanOrEqualTo(error);
      left.remove(nearest);
    }
  }
}
