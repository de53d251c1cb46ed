package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * Scales that bring the largest entry of every row and column near 1 (Ruiz's iteration), so that
 * pivots compare fairly. They are powers of two and so add no rounding error.
 *
 * @param rows the factor of each row
 * @param columns the factor of each column
 */
record Equilibration(double[] rows, double[] columns) {
  /** Each sweep halves the exponents, so this many cover the whole range of a double. */
  private static final int MAX_SWEEPS = 10;

  /** A sweep that moves no scale by more than this many binary digits is the last. */
  private static final int SETTLED_EXPONENT = 5;

  static Equilibration of(DMatrixSparseCSC pattern, double[] real, double @Nullable [] imaginary) {
    int size = pattern.numCols;
    double[] rows = new double[size];
    double[] columns = new double[size];
    Arrays.fill(rows, 1);
    Arrays.fill(columns, 1);
    double[] rowMax = new double[size];
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      int largestMove = 0;
      for (int column = 0; column < size; column++) {
        double columnMax = 0;
        for (int p = pattern.col_idx[column]; p < pattern.col_idx[column + 1]; p++) {
          int row = pattern.nz_rows[p];
          double modulus = Math.abs(real[p]) + (imaginary == null ? 0 : Math.abs(imaginary[p]));
          double scaled = modulus * rows[row] * columns[column];
          columnMax = scaled > columnMax ? scaled : columnMax;
          rowMax[row] = scaled > rowMax[row] ? scaled : rowMax[row];
        }
        largestMove = Math.max(largestMove, rescale(columns, column, columnMax));
      }
      for (int row = 0; row < size; row++) {
        largestMove = Math.max(largestMove, rescale(rows, row, rowMax[row]));
        rowMax[row] = 0;
      }
      if (largestMove <= SETTLED_EXPONENT) {
        break;
      }
    }
    return new Equilibration(rows, columns);
  }

  private static int rescale(double[] scales, int index, double max) {
    int exponent = max == 0 ? 0 : Math.getExponent(max) / 2;
    scales[index] *= Double.longBitsToDouble((long) (Double.MAX_EXPONENT - exponent) << 52);
    return Math.abs(exponent);
  }
}
