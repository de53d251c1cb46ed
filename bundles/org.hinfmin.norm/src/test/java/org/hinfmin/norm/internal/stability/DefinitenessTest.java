package org.hinfmin.norm.internal.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinfmin.norm.internal.SmallMatrices.SOLVER;
import static org.hinfmin.norm.internal.SmallMatrices.chain;
import static org.hinfmin.norm.internal.SmallMatrices.diagonal;
import static org.hinfmin.norm.internal.SmallMatrices.sparse;

import java.util.BitSet;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.numerics.sparse.ConnectedParts;
import org.hinfmin.numerics.sparse.RepeatedParts;
import org.hinfmin.numerics.spectrum.Definiteness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitenessTest {
  /** It fails if asked to factor. */
  private static final SparseSolver NO_SOLVER = null;

  @Test
  void diagonalDominanceNeedsNoFactors() {
    assertThat(Definiteness.of(sparse(chain(1, 2, 3, 0)), NO_SOLVER).isDefinite(3)).isTrue();
    assertThat(Definiteness.of(sparse(diagonal(1, -1e-300)), NO_SOLVER).semidefinite()).isFalse();
    assertThat(Definiteness.of(sparse(new double[][] {{0, 1}, {1, 5}}), NO_SOLVER).semidefinite())
        .isFalse();
  }

  @Test
  void onlyThePartsThatAreGroundedArePinned() {
    Definiteness found = Definiteness.of(sparse(chain(1, 2, 0, 0.1, 0.2, 0, 0, 7)), NO_SOLVER);
    assertThat(found.semidefinite()).isTrue();
    assertThat(found.pinned().stream()).containsExactly(0, 1, 6);
  }

  /** Three interleaved parts have one diagonal. Only the last one's couplings may differ. */
  @ParameterizedTest
  @CsvSource({"0.7, true, 2", "0.8, true, 1", "-0.7, false, 1"})
  void aPartCountsAsACopyOnlyIfEveryEntryIsEqual(double coupling, boolean definite, int copies) {
    double[][] rows = new double[9][9];
    for (int i = 0; i < 9; i++) {
      for (int j = i % 3; j < 9; j += 3) {
        rows[i][j] = i == j ? 1 : i % 3 == 2 ? coupling : 0.7;
      }
    }
    DMatrixSparseCSC matrix = sparse(rows);
    BitSet all = BitSet.valueOf(new long[] {0b111});
    assertThat(RepeatedParts.among(all, matrix, ConnectedParts.of(matrix)).cardinality())
        .isEqualTo(copies);
    assertThat(Definiteness.of(matrix, SOLVER).isDefinite(9)).isEqualTo(definite);
  }

  /** Units spread the rows over twelve decades, which changes no sign. */
  @ParameterizedTest
  @CsvSource({
    "1, true, true",
    "1e-9, true, true",
    "0, true, false",
    "-1e-9, false, false",
    "-0.5, false, false"
  })
  void theLeastEigenvalueDecides(double least, boolean semidefinite, boolean definite) {
    for (int seed = 0; seed < 20; seed++) {
      var random = new Random(seed);
      DMatrixRMaj matrix =
          RandomMatrices_DDRM.symmetricWithEigenvalues(6, random, least, 1, 2, 3, 5, 8);
      double[] units = random.doubles(6, -3, 3).map(power -> Math.pow(10, power)).toArray();
      double[][] rows = new double[6][6];
      for (int i = 0; i < 6; i++) {
        for (int j = 0; j <= i; j++) {
          rows[i][j] = units[i] * matrix.get(i, j) * units[j];
          rows[j][i] = rows[i][j];
        }
      }
      Definiteness found = Definiteness.of(sparse(rows), SOLVER);
      assertThat(found.semidefinite()).as("seed %d", seed).isEqualTo(semidefinite);
      assertThat(found.isDefinite(6)).as("seed %d", seed).isEqualTo(definite);
    }
  }
}
