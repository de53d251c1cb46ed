package org.hinfmin.numerics.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinfmin.numerics.dense.Accuracy.assertClose;
import static org.hinfmin.numerics.dense.Accuracy.rounding;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import org.hinfmin.api.system.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EliminationTest {
  @ParameterizedTest
  @EnumSource(
      mode = EXCLUDE,
      names = {"RANK_DEFICIENT", "ZERO"})
  void solutionsAreLapacks(Family family) {
    for (int n : Family.ORDERS) {
      ComplexMatrix a = family.square(n, false);
      ComplexMatrix b = Family.GAUSSIAN.draw(n, 3, false);
      double[][] rows = a.beside(b).re;
      assertThat(Elimination.solve(rows)).isTrue();
      ComplexMatrix x = Family.matrix(n, 3, (i, j) -> Complex.real(rows[i][n + j]));
      assertClose(x, Lapack.solve(a, b), rounding(n) * Lapack.condition(a));
    }
  }

  @Test
  void aZeroPivotIsReported() {
    assertThat(Elimination.solve(new double[][] {{1, 2, 1}, {2, 4, 1}})).isFalse();
  }
}
