package org.hinfmin.numerics.dense;

import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.stop.Checkpoint;

/** Unitary reduction of a complex matrix to upper Hessenberg form, and solves in that form. */
public final class Hessenberg {
  /** Stands in for a zero pivot: the result is then huge, as it should be at a pole, but finite. */
  public static final double TINY_PIVOT = 1e-150;

  private Hessenberg() {}

  /** In place, turns (T, input, output) into (Q* T Q, Q* input, output Q). */
  public static void reduce(ComplexMatrix t, ComplexMatrix input, ComplexMatrix output) {
    int size = t.rows();
    for (int j = 0; j + 2 < size; j++) {
      Checkpoint.passAtOrder(size);
      for (int i = size - 1; i > j + 1; i--) {
        if (t.size(i, j) > 0) {
          Rotation rotation = Rotation.zeroing(t.get(i - 1, j), t.get(i, j));
          rotation.applyToRows(t, i - 1, j, size);
          rotation.applyToColumns(t, i - 1, 0, size);
          rotation.applyToRows(input, i - 1, 0, input.columns());
          rotation.applyToColumns(output, i - 1, 0, output.rows());
          t.set(i, j, Complex.ZERO);
        }
      }
    }
  }

  /**
   * Computes output · (T + zI)⁻¹ · input for Hessenberg T. Each row of the triangular factor is
   * used as soon as it is finished, so none is stored.
   *
   * @param joined T with the input to its right
   */
  public static ComplexMatrix transfer(ComplexMatrix joined, Complex z, ComplexMatrix output) {
    int size = joined.rows();
    int inputs = joined.columns() - size;
    Checkpoint.passAtOrder(size);
    // Eliminating the output's rows leaves the negated result in their last columns.
    ComplexMatrix rest = output.beside(new ComplexMatrix(output.rows(), inputs));
    var pair = new ComplexMatrix(2, joined.columns());
    for (int k = -1; k < size; k++) {
      Checkpoint.passAtOrder(output.rows());
      boolean more = k + 1 < size;
      if (more) {
        int from = Math.max(k, 0);
        System.arraycopy(joined.re[k + 1], from, pair.re[1], from, pair.columns() - from);
        System.arraycopy(joined.im[k + 1], from, pair.im[1], from, pair.columns() - from);
        pair.re[1][k + 1] += z.re();
        pair.im[1][k + 1] += z.im();
      }
      if (k >= 0) {
        eliminate(k, more, pair, rest);
      }
      pair.swapRows(0, 1);
    }
    var result = new ComplexMatrix(output.rows(), inputs);
    for (int i = 0; i < output.rows(); i++) {
      for (int j = 0; j < inputs; j++) {
        result.re[i][j] = -rest.re[i][size + j];
        result.im[i][j] = -rest.im[i][size + j];
      }
    }
    return result;
  }

  private static void eliminate(int k, boolean more, ComplexMatrix pair, ComplexMatrix rest) {
    if (more && pair.size(1, k) > pair.size(0, k)) {
      pair.swapRows(0, 1);
    }
    if (pair.size(0, k) < Double.MIN_NORMAL) {
      pair.re[0][k] = TINY_PIVOT;
    }
    Complex inverse = pair.get(0, k).inverse();
    for (int i = 0; i < rest.rows(); i++) {
      clear(rest, i, k, inverse.re(), inverse.im(), pair);
    }
    if (more) {
      clear(pair, 1, k, inverse.re(), inverse.im(), pair);
    }
  }

  private static void clear(
      ComplexMatrix target, int row, int k, double x, double y, ComplexMatrix pair) {
    double re = target.re[row][k];
    double im = target.im[row][k];
    target.subtractRow(row, re * x - im * y, re * y + im * x, pair, 0, k + 1);
  }
}
