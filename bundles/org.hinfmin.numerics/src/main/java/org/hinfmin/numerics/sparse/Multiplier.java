package org.hinfmin.numerics.sparse;

import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.numerics.dense.Columns;

/** Multiplies by one sparse matrix many times. A diagonal one, as E often is, goes much faster. */
public final class Multiplier {
  private final DMatrixSparseCSC matrix;
  private final boolean diagonal;

  public Multiplier(DMatrixSparseCSC matrix) {
    this.matrix = matrix;
    int j = 0;
    while (j < matrix.numCols && matrix.col_idx[j + 1] == j + 1 && matrix.nz_rows[j] == j) {
      j++;
    }
    diagonal = j == matrix.numCols && j == matrix.numRows;
  }

  /** By the matrix on the input side, and by its transpose on the output side. */
  public double[] times(Side side, double[] x) {
    if (!diagonal) {
      return side.multiply(matrix, x);
    }
    double[] product = new double[x.length];
    Columns.multiply(product, matrix.nz_values, x);
    return product;
  }
}
