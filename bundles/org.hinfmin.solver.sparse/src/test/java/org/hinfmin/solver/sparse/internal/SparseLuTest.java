package org.hinfmin.solver.sparse.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.contracts.Pencils;
import org.hinfmin.contracts.SparseSolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SparseLuTest extends SparseSolverContract {
  @Override
  protected SparseSolver solver() {
    return new SparseLu();
  }

  @ParameterizedTest
  @EnumSource(names = {"BANDED", "SHUFFLED_BLOCKS"})
  void narrowPatternsTakeTheBandedPath(Pencils kind) {
    assertThat(solver().analyze(kind.pattern(900, new Random(1)))).isInstanceOf(BandAnalysis.class);
  }

  @Test
  void orderingKeepsTheFillOfAGridLow() {
    // In its natural order this grid fills a band of 2 · 100 · 10⁴ entries.
    var analysis =
        (MultifrontalAnalysis) solver().analyze(Pencils.GRID.pattern(10_000, new Random(1)));
    assertThat(analysis.factorEntries()).isLessThan(550_000);
  }

  @Test
  void aDenseRowCostsOnlyTheZerosThatJoinSmallFronts() {
    var analysis =
        (MultifrontalAnalysis) solver().analyze(Pencils.ARROW.pattern(5000, new Random(1)));
    assertThat(analysis.factorEntries()).isLessThan(12 * 5000);
  }

  @ParameterizedTest
  @CsvSource({"49, 4.0, true", "49, 3.5, false", "900, 4.0, true", "900, 3.97, false"})
  void pivotsTellWhetherASymmetricMatrixIsDefinite(int n, double diagonal, boolean definite)
      throws Exception {
    DMatrixSparseCSC matrix = Pencils.GRID.pattern(n, new Random(1));
    Arrays.fill(matrix.nz_values, -1);
    for (int i = 0; i < n; i++) {
      matrix.set(i, i, diagonal);
    }
    assertThat(solver().analyze(matrix).factor(matrix.nz_values, null).hasPositiveDiagonalPivots())
        .isEqualTo(definite);
  }
}
