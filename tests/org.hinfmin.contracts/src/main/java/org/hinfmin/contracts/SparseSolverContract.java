package org.hinfmin.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every sparse solver must do. */
public abstract class SparseSolverContract extends ProviderContract {
  /** The solver under test. */
  protected abstract SparseSolver solver();

  @Override
  protected final Provider provider() {
    return solver();
  }

  @ParameterizedTest
  @EnumSource(Pencils.class)
  protected void residualsAreSmallForAllShiftsOfOneAnalysis(Pencils kind) throws Exception {
    var random = new Random(kind.name().hashCode());
    for (int n : new int[] {1, 2, 7, 40, 333, 1500}) {
      DMatrixSparseCSC pattern = kind.pattern(n, random);
      SparseSolver.Analysis analysis = solver().analyze(pattern);
      double[] a = gaussian(pattern.nz_length, random);
      double[] e = gaussian(pattern.nz_length, random);
      for (double frequency : new double[] {0, 1e-3, 1, 1e6}) {
        double[] im = frequency == 0 ? null : Arrays.stream(e).map(x -> x * frequency).toArray();
        SparseSolver.Factorization factors = analysis.factor(a, im);
        assertThat(residual(pattern, a, im, factors, false, random)).isLessThan(1e-11);
        assertThat(residual(pattern, a, im, factors, true, random)).isLessThan(1e-11);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GRID", "BANDED"})
  protected void rowsScaledOverTwentyDecadesDoNoHarm(Pencils kind) throws Exception {
    var random = new Random(3);
    DMatrixSparseCSC matrix = kind.pattern(400, random);
    double[] scale = random.doubles(400, -10, 10).map(x -> Math.pow(10, x)).toArray();
    double[] rowSums = new double[400];
    for (int j = 0; j < 400; j++) {
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        int i = matrix.nz_rows[p];
        matrix.nz_values[p] = scale[i] * (i == j ? 8 : random.nextDouble());
        rowSums[i] += matrix.nz_values[p];
      }
    }
    solver().analyze(matrix).factor(matrix.nz_values, null).solve(rowSums, null);
    assertThat(Arrays.stream(rowSums).map(x -> Math.abs(x - 1)).max().orElseThrow())
        .isLessThan(1e-9);
  }

  @ParameterizedTest
  @EnumSource(names = {"GRID", "BANDED"})
  protected void aZeroColumnIsSingular(Pencils kind) {
    var random = new Random(4);
    DMatrixSparseCSC pattern = kind.pattern(400, random);
    double[] values = gaussian(pattern.nz_length, random);
    Arrays.fill(values, pattern.col_idx[17], pattern.col_idx[18], 0);
    assertThatThrownBy(() -> solver().analyze(pattern).factor(values, null))
        .isInstanceOf(SingularMatrixException.class);
  }

  @Test
  protected void severalThreadsShareAnAnalysisAndAFactorizationAndTheEntriesStayUnchanged()
      throws SingularMatrixException {
    var random = new Random(5);
    DMatrixSparseCSC pattern = Pencils.GRID.pattern(900, random);
    SparseSolver.Analysis analysis = solver().analyze(pattern);
    double[] re = gaussian(pattern.nz_length, random);
    double[] im = gaussian(pattern.nz_length, random);
    double[][] before = {re.clone(), im.clone()};
    SparseSolver.Factorization shared = analysis.factor(re, im);
    IntToDoubleFunction error =
        i -> {
          try {
            return residual(
                pattern,
                re,
                im,
                i % 2 == 0 ? shared : analysis.factor(re, im),
                i % 3 == 0,
                new Random(i));
          } catch (SingularMatrixException e) {
            throw new AssertionError(e);
          }
        };
    assertThat(IntStream.range(0, 16).parallel().mapToDouble(error).max().orElseThrow())
        .isLessThan(1e-11);
    assertThat(new double[][] {re, im}).isDeepEqualTo(before);
  }

  private static double[] gaussian(int count, Random random) {
    return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
  }

  /** The normwise backward error of one solve. */
  private static double residual(
      DMatrixSparseCSC pattern,
      double[] re,
      double @Nullable [] im,
      SparseSolver.Factorization factors,
      boolean transposed,
      Random random) {
    int n = pattern.numCols;
    double[] restRe = gaussian(n, random);
    double[] restIm = im == null ? new double[n] : gaussian(n, random);
    double[] x = restRe.clone();
    double[] y = restIm.clone();
    if (transposed) {
      factors.solveTransposed(x, im == null ? null : y);
    } else {
      factors.solve(x, im == null ? null : y);
    }
    double scale = 0;
    for (int j = 0; j < n; j++) {
      for (int p = pattern.col_idx[j]; p < pattern.col_idx[j + 1]; p++) {
        int to = transposed ? j : pattern.nz_rows[p];
        int from = transposed ? pattern.nz_rows[p] : j;
        double imaginary = im == null ? 0 : im[p];
        restRe[to] -= re[p] * x[from] - imaginary * y[from];
        restIm[to] -= re[p] * y[from] + imaginary * x[from];
        scale = Math.max(scale, Math.hypot(re[p], imaginary) * Math.hypot(x[from], y[from]));
      }
    }
    return IntStream.range(0, n)
            .mapToDouble(i -> Math.hypot(restRe[i], restIm[i]))
            .max()
            .orElseThrow()
        / scale;
  }
}
