package org.hinfmin.solver.sparse.internal;

import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.jspecify.annotations.Nullable;

/**
 * The factors L · D · U of real blocks of one or two rows. Each row holds the reciprocal of its
 * pivot and then one more number: the first row of a block that of U, the second that of L.
 */
final class RealModalLu implements SparseSolver.Factorization {
  private final int[] mate;
  private final double[] factors;
  private final boolean[] exchanged;

  RealModalLu(ModalAnalysis blocks, double[] values) throws SingularMatrixException {
    mate = blocks.mate();
    factors = new double[2 * mate.length];
    exchanged = new boolean[mate.length];
    for (int i = 0; i < mate.length; i++) {
      if (mate[i] == i) {
        invert(ModalAnalysis.entry(values, blocks.upper(i)), i);
      } else if (mate[i] > i) {
        factorPair(blocks, values, i, mate[i]);
      }
    }
  }

  private void factorPair(ModalAnalysis blocks, double[] values, int i, int j)
      throws SingularMatrixException {
    double a = ModalAnalysis.entry(values, blocks.upper(i));
    double b = ModalAnalysis.entry(values, blocks.upper(j));
    double c = ModalAnalysis.entry(values, blocks.lower(i));
    double d = ModalAnalysis.entry(values, blocks.lower(j));
    boolean exchange =
        ModalAnalysis.needsExchange(Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(d));
    exchanged[i] = exchange;
    double pivot = exchange ? c : a;
    double right = exchange ? d : b;
    double below = (exchange ? a : c) / pivot;
    invert(pivot, i);
    invert((exchange ? b : d) - below * right, j);
    factors[2 * i + 1] = right * factors[2 * i];
    factors[2 * j + 1] = below;
  }

  private void invert(double pivot, int row) throws SingularMatrixException {
    ModalAnalysis.requirePivot(Math.abs(pivot));
    factors[2 * row] = 1 / pivot;
  }

  @Override
  public void solve(double[] real, double @Nullable [] imaginary) {
    solve(real, false);
  }

  @Override
  public void solveTransposed(double[] real, double @Nullable [] imaginary) {
    solve(real, true);
  }

  private void solve(double[] x, boolean transposed) {
    for (int i = 0; i < mate.length; i++) {
      int j = mate[i];
      if (j == i) {
        x[i] *= factors[2 * i];
      } else if (j > i) {
        int in = exchanged[i] && !transposed ? j : i;
        int out = exchanged[i] && transposed ? j : i;
        double first = x[in];
        double second =
            (x[i + j - in] - factors[2 * (transposed ? i : j) + 1] * first) * factors[2 * j];
        x[out] = first * factors[2 * i] - factors[2 * (transposed ? j : i) + 1] * second;
        x[i + j - out] = second;
      }
    }
  }

  @Override
  public boolean hasPositiveDiagonalPivots() {
    boolean positive = true;
    for (int i = 0; positive && i < mate.length; i++) {
      positive = !exchanged[i] && factors[2 * i] > 0;
    }
    return positive;
  }
}
