package org.hinfmin.numerics.dense;

/** Unitary reduction of a complex matrix to upper Hessenberg form, and solves in that form. */
public final class Hessenberg {
  /** Stands in for a zero pivot: the result is then huge, as it should be at a pole, but finite. */
  static final double TINY_PIVOT = 1e-150;

  private Hessenberg() {}

  /** In place, turns (T, input, output) into (Q* T Q, Q* input, output Q). */
  public static void reduce(ComplexMatrix t, ComplexMatrix input, ComplexMatrix output) {
    int size = t.rows();
    for (int j = 0; j + 2 < size; j++) {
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
   */
  public static ComplexMatrix transfer(
      ComplexMatrix t, Complex z, ComplexMatrix input, ComplexMatrix output) {
    int size = t.rows();
    var result = new ComplexMatrix(output.rows(), input.columns());
    ComplexMatrix rest = output.copy();
    var rows = new ComplexMatrix(2, size);
    var sides = new ComplexMatrix(2, input.columns());
    for (int k = -1; k < size; k++) {
      boolean more = k + 1 < size;
      if (more) {
        load(rows, t, k + 1, Math.max(k, 0));
        load(sides, input, k + 1, 0);
        rows.re[1][k + 1] += z.re();
        rows.im[1][k + 1] += z.im();
      }
      if (k >= 0) {
        eliminate(k, more, rows, sides, rest, result);
      }
      rows.swapRows(0, 1);
      sides.swapRows(0, 1);
    }
    return result;
  }

  private static void load(ComplexMatrix pair, ComplexMatrix source, int row, int from) {
    System.arraycopy(source.re[row], from, pair.re[1], from, pair.columns() - from);
    System.arraycopy(source.im[row], from, pair.im[1], from, pair.columns() - from);
  }

  private static void eliminate(
      int k,
      boolean more,
      ComplexMatrix rows,
      ComplexMatrix sides,
      ComplexMatrix rest,
      ComplexMatrix result) {
    if (more && rows.size(1, k) > rows.size(0, k)) {
      rows.swapRows(0, 1);
      sides.swapRows(0, 1);
    }
    if (rows.size(0, k) < Double.MIN_NORMAL) {
      rows.re[0][k] = TINY_PIVOT;
    }
    Complex inverse = rows.get(0, k).inverse();
    for (int i = 0; i < rest.rows(); i++) {
      Complex weight = rest.get(i, k).times(inverse);
      rest.subtractRow(i, weight.re(), weight.im(), rows, 0, k + 1);
      result.subtractRow(i, -weight.re(), -weight.im(), sides, 0, 0);
    }
    if (more) {
      Complex multiplier = rows.get(1, k).times(inverse);
      rows.subtractRow(1, multiplier.re(), multiplier.im(), rows, 0, k + 1);
      sides.subtractRow(1, multiplier.re(), multiplier.im(), sides, 0, 0);
    }
  }
}
