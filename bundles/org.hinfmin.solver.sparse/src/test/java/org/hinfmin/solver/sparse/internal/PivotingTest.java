package org.hinfmin.solver.sparse.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import org.hinfmin.api.spi.SingularMatrixException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices on which a plain elimination along the diagonal fails. */
class PivotingTest {
  private static final double STABLE = 1e-11;

  @ParameterizedTest
  @CsvSource({
    "40, 1, 0, 1",
    "40, 1, -0.7, 1e-6",
    "40, 1, -4, 1e-9",
    "14, 14, -1.3, 1e-4",
    "14, 14, -5.9, 0"
  })
  void symmetricMatricesAreSolvedWhetherDefiniteOrNot(int side, int depth, double re, double im)
      throws Exception {
    assertThat(Specimen.grid(side, side + 1, depth, re, im, 0).worstError()).isLessThan(STABLE);
  }

  @Test
  void onePoorPivotAnywhereIsSurvived() throws Exception {
    for (int node = 0; node < 512; node += 13) {
      Specimen grid = Specimen.grid(8, 8, 8, 0, 0.1, 0).set(node, node, 1e-13, 0);
      assertThat(grid.worstError()).isLessThan(STABLE);
      assertThat(grid.factor(false).hasPositiveDiagonalPivots()).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 31, 32, 150, 256, 299})
  void aWideFrontGivesUpSymmetryAtAnyPivot(int poor) throws Exception {
    var random = new Random(poor);
    var dense = new Specimen(301);
    for (int i = 0; i < dense.size; i++) {
      for (int j = 0; j < i; j++) {
        double scale = i == poor ? 1e-9 : 1;
        dense.setBoth(i, j, scale * random.nextGaussian(), scale * random.nextGaussian());
      }
      dense.set(i, i, i == poor ? 0 : 100, 0);
    }
    assertThat(dense.worstError()).isLessThan(STABLE);
  }

  @Test
  void aSmallAsymmetryIsNotOverlooked() throws Exception {
    assertThat(Specimen.grid(20, 20, 1, 0, 1, 0).set(7, 8, -1 + 1e-9, 0).worstError())
        .isLessThan(1e-14);
    assertThat(Specimen.grid(20, 20, 1, 0, 1, 0).set(7, 8, -1, 1e-9).worstError())
        .isLessThan(1e-14);
    assertThat(Specimen.grid(20, 20, 1, 0, 1, 0).set(399, 8, 1, 0).worstError()).isLessThan(1e-14);
    assertThat(Specimen.grid(20, 20, 1, 0, 1, 0).set(8, 399, 1, 0).worstError()).isLessThan(1e-14);
  }

  @ParameterizedTest
  @CsvSource({"3, false", "60, false", "200, false", "200, true"})
  void saddlePointsAreSolved(int constraints, boolean storedZeros) throws Exception {
    var random = new Random(constraints);
    Specimen matrix = Specimen.grid(30, 30, 1, 0, 0.5, constraints);
    for (int k = 0; k < constraints; k++) {
      matrix.setBoth(900 + k, 4 * k, 1, 0).setBoth(900 + k, 4 * k + 31, random.nextGaussian(), 0);
      if (storedZeros) {
        matrix.set(900 + k, 900 + k, 0, 0);
      }
    }
    assertThat(matrix.worstError()).isLessThan(STABLE);
    assertThat(matrix.factor(false).hasPositiveDiagonalPivots()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"1, 120", "2, 120", "5, 12", "20, 12"})
  void scalesOfRowsAndColumnsDoNoHarm(int width, int decades) throws Exception {
    var random = new Random(width);
    Specimen blocks = Specimen.blocks(30, width, 0, random);
    double[] rows = scales(blocks.size, decades, random);
    assertThat(blocks.worstError(rows, scales(blocks.size, decades, random))).isLessThan(1e-9);
  }

  @Test
  void aGradedDefiniteMatrixIsStillProvedDefinite() throws Exception {
    Specimen grid = Specimen.grid(25, 25, 1, 0, 1, 0);
    double[] scales = new double[grid.size];
    for (int i = 0; i < scales.length; i++) {
      scales[i] = Math.pow(10, i / 25 - 12);
    }
    assertThat(grid.worstError(scales, scales)).isLessThan(STABLE);
    assertThat(grid.scaled(scales, scales).factor(false).hasPositiveDiagonalPivots()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 100})
  void aStructurallySingularMatrixIsRefused(int further) {
    Specimen matrix = Specimen.grid(20, 20, 1, 0, 1, further);
    for (int k = 0; k < further; k++) {
      matrix.setBoth(400 + k, k / 2, 0.3 + k, 0.7);
    }
    assertThatThrownBy(() -> matrix.factor(true)).isInstanceOf(SingularMatrixException.class);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.NaN})
  void aMatrixWithoutAnyPivotIsRefusedBeforeItFillsUp(double value) {
    Specimen grid = Specimen.grid(200, 200, 1, 0, 0, 0);
    double[] values = grid.part(0);
    Arrays.fill(values, value);
    assertThatThrownBy(() -> grid.analysis().factor(values, null, 2))
        .isInstanceOf(SingularMatrixException.class);
  }

  private static double[] scales(int size, int decades, Random random) {
    return random.doubles(size, -decades, decades).map(x -> Math.pow(10, x)).toArray();
  }
}
