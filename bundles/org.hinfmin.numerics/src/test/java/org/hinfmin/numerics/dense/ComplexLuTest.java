package org.hinfmin.numerics.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinfmin.numerics.dense.Accuracy.assertClose;
import static org.hinfmin.numerics.dense.Accuracy.column;
import static org.hinfmin.numerics.dense.Accuracy.rounding;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ComplexLuTest {
  @ParameterizedTest
  @EnumSource(
      mode = EXCLUDE,
      names = {"RANK_DEFICIENT", "ZERO"})
  void solutionsAreLapacks(Family family) {
    for (int n : Family.ORDERS) {
      ComplexMatrix a = family.square(n, true);
      ComplexMatrix b = Family.GAUSSIAN.draw(n, 3, true);
      Vector first = b.transpose().row(0);
      double error = rounding(n) * Lapack.condition(a);
      var lu = new ComplexLu(a.copy());
      assertClose(lu.solve(b), Lapack.solve(a, b), error);
      assertClose(column(lu.solve(first)), Lapack.solve(a, column(first)), error);
      assertClose(
          column(lu.solveTransposed(first)), Lapack.solve(a.transpose(), column(first)), error);
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EXCLUDE,
      names = {"RANK_DEFICIENT", "ZERO"})
  void soIsThePhaseOfTheDeterminant(Family family) {
    for (int n : Family.ORDERS) {
      ComplexMatrix a = family.square(n, true);
      assertThat(Math.IEEEremainder(new ComplexLu(a.copy()).phase() - Lapack.phase(a), 2 * Math.PI))
          .isCloseTo(0, within(1e-11));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aConsistentSystemIsSolvedHoweverSingular(Family family) {
    for (int n : Family.ORDERS) {
      ComplexMatrix a = family.square(n, true);
      Vector b = a.times(Vector.random(n, 1));
      assertClose(column(a.times(new ComplexLu(a.copy()).solve(b))), column(b), 10 * rounding(n));
    }
  }

  @Test
  void aZeroPivotGivesAHugeButFiniteSolution() {
    var lu = new ComplexLu(ComplexMatrix.of(new double[][] {{1, 2}, {2, 4}}));
    assertThat(lu.solve(Vector.unit(2, 0)).norm()).isBetween(1e14, 1e17);
  }
}
