package org.hinfmin.numerics.dense;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.mult.MatrixVectorMult_DSCC;

/** Products of EJML's sparse matrices with plain arrays. */
public final class SparseProducts {
  private SparseProducts() {}

  public static double[] times(DMatrixSparseCSC matrix, double[] x) {
    double[] product = new double[matrix.numRows];
    MatrixVectorMult_DSCC.multAdd(matrix, x, 0, product, 0);
    return product;
  }

  public static double[] transposeTimes(DMatrixSparseCSC matrix, double[] x) {
    double[] product = new double[matrix.numCols];
    MatrixVectorMult_DSCC.mult(x, 0, matrix, product, 0);
    return product;
  }
}
