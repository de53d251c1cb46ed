package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;
import org.hinfmin.api.spi.SparseSolver;
import org.jspecify.annotations.Nullable;

/** The factors L · D · U of a matrix with permuted rows and columns, and solves with them. */
final class MultifrontalFactors implements SparseSolver.Factorization {
  /** More vectors at once would crowd each other out of the cache. */
  private static final int MOST_VECTORS = 4;

  private final AssemblyTree tree;
  private final TriangularFactor lower;
  private final TriangularFactor upper;
  private final int parts;

  /** The reciprocal of each row's pivot. */
  private final double[] inverse;

  /** The column of each row's pivot, or nothing if all pivots are on the diagonal. */
  private final int[] pivotColumn;

  private final Spares<double[]> spareVectors;

  MultifrontalFactors(
      AssemblyTree tree,
      TriangularFactor lower,
      TriangularFactor upper,
      double[] inverse,
      int[] pivotColumn,
      Spares<double[]> spareVectors) {
    this.tree = tree;
    this.lower = lower;
    this.upper = upper;
    this.parts = inverse.length > tree.size() ? 2 : 1;
    this.inverse = inverse;
    this.pivotColumn = pivotColumn;
    this.spareVectors = spareVectors;
  }

  @Override
  public void solve(double[] real, double @Nullable [] imaginary) {
    solveAll(new double[][] {real}, imaginary == null ? null : new double[][] {imaginary}, false);
  }

  @Override
  public void solveTransposed(double[] real, double @Nullable [] imaginary) {
    solveAll(new double[][] {real}, imaginary == null ? null : new double[][] {imaginary}, true);
  }

  @Override
  public void solveAll(double[][] real, double @Nullable [][] imaginary, boolean transposed) {
    int[] entrance = transposed ? tree.columnPosition : tree.rowPosition;
    int[] exit = transposed ? tree.rowPosition : tree.columnPosition;
    for (int first = 0; first < real.length; first += MOST_VECTORS) {
      double[][] work = new double[Math.min(MOST_VECTORS, real.length - first)][];
      for (int j = 0; j < work.length; j++) {
        work[j] = spareVector();
        enter(real[first + j], entrance, work[j], 0);
        if (imaginary != null) {
          enter(imaginary[first + j], entrance, work[j], 1);
        }
      }
      (transposed ? upper : lower).forward(work);
      for (int j = 0; j < work.length; j++) {
        work[j] = divideByPivots(work[j], transposed);
      }
      (transposed ? lower : upper).backward(work);
      for (int j = 0; j < work.length; j++) {
        leave(work[j], 0, exit, real[first + j]);
        if (imaginary != null) {
          leave(work[j], 1, exit, imaginary[first + j]);
        }
        spareVectors.give(work[j]);
      }
    }
  }

  @Override
  public boolean hasPositiveDiagonalPivots() {
    boolean positive =
        parts == 1
            && pivotColumn.length == 0
            && Arrays.equals(tree.rowPosition, tree.columnPosition);
    for (int i = 0; positive && i < inverse.length; i++) {
      positive = inverse[i] > 0;
    }
    return positive;
  }

  private double[] spareVector() {
    double[] spare = spareVectors.take();
    return spare == null ? new double[2 * tree.size()] : spare;
  }

  private void enter(double[] outer, int[] position, double[] inner, int part) {
    for (int i = 0; i < position.length; i++) {
      inner[parts * position[i] + part] = outer[i];
    }
  }

  private void leave(double[] inner, int part, int[] position, double[] outer) {
    for (int i = 0; i < position.length; i++) {
      outer[i] = inner[parts * position[i] + part];
    }
  }

  /** Also goes from the numbering of rows to that of columns, or back for the transpose. */
  private double[] divideByPivots(double[] x, boolean transposed) {
    double[] byRow = transposed ? renumber(x, true) : x;
    if (parts == 1) {
      multiplyReal(byRow, inverse);
    } else {
      multiplyComplex(byRow, inverse);
    }
    return transposed ? byRow : renumber(byRow, false);
  }

  private double[] renumber(double[] x, boolean toRows) {
    if (pivotColumn.length == 0) {
      return x;
    }
    double[] moved = spareVector();
    for (int row = 0; row < pivotColumn.length; row++) {
      int from = parts * (toRows ? pivotColumn[row] : row);
      int to = parts * (toRows ? row : pivotColumn[row]);
      moved[to] = x[from];
      moved[to + parts - 1] = x[from + parts - 1];
    }
    spareVectors.give(x);
    return moved;
  }

  private static void multiplyReal(double[] x, double[] factors) {
    for (int i = 0; i < factors.length; i++) {
      x[i] *= factors[i];
    }
  }

  private static void multiplyComplex(double[] x, double[] factors) {
    for (int i = 0; i < factors.length; i += 2) {
      double re = x[i];
      double im = x[i + 1];
      x[i] = re * factors[i] - im * factors[i + 1];
      x[i + 1] = re * factors[i + 1] + im * factors[i];
    }
  }
}
