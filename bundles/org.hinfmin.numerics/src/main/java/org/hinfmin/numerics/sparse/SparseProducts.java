package org.hinfmin.numerics.sparse;

import org.ejml.data.DMatrixSparseCSC;

/** Products of EJML's sparse matrices with plain arrays. Its own are slow on very short columns. */
public final class SparseProducts {
  /**
   * From this many entries on, as in a port, a column is worth several sums that do not wait for
   * each other.
   */
  private static final int LONG_COLUMN = 256;

  private SparseProducts() {}

  private static double dot(DMatrixSparseCSC matrix, int from, int to, double[] x) {
    int[] rows = matrix.nz_rows;
    double[] values = matrix.nz_values;
    double even = 0;
    double odd = 0;
    int p = from;
    for (; p + 1 < to; p += 2) {
      even += values[p] * x[rows[p]];
      odd += values[p + 1] * x[rows[p + 1]];
    }
    return even + odd + (p < to ? values[p] * x[rows[p]] : 0);
  }

  public static double[] times(DMatrixSparseCSC matrix, double[] x) {
    double[] product = new double[matrix.numRows];
    int[] starts = matrix.col_idx;
    int[] rows = matrix.nz_rows;
    double[] values = matrix.nz_values;
    int p = 0;
    for (int j = 0; j < matrix.numCols; j++) {
      double weight = x[j];
      // Not a counted loop, for which the JIT would set up unrolling at each column.
      for (long end = starts[j + 1]; p < end; p++) {
        product[rows[p]] += values[p] * weight;
      }
    }
    return product;
  }

  public static double[] transposeTimes(DMatrixSparseCSC matrix, double[] x) {
    double[] product = new double[matrix.numCols];
    int[] starts = matrix.col_idx;
    int[] rows = matrix.nz_rows;
    double[] values = matrix.nz_values;
    int p = 0;
    for (int j = 0; j < product.length; j++) {
      double sum = 0;
      if (starts[j + 1] - p > LONG_COLUMN) {
        product[j] = dot(matrix, p, starts[j + 1], x);
        p = starts[j + 1];
        continue;
      }
      for (long end = starts[j + 1]; p < end; p++) {
        sum += values[p] * x[rows[p]];
      }
      product[j] = sum;
    }
    return product;
  }
}
