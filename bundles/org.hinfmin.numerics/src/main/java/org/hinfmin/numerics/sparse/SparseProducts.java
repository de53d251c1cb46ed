package org.hinfmin.numerics.sparse;

import org.ejml.data.DMatrixSparseCSC;

/** Products of EJML's sparse matrices with plain arrays. Its own are slow on very short columns. */
public final class SparseProducts {
  private SparseProducts() {}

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
      for (long end = starts[j + 1]; p < end; p++) {
        sum += values[p] * x[rows[p]];
      }
      product[j] = sum;
    }
    return product;
  }
}
