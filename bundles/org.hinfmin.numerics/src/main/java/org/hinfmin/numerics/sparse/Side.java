package org.hinfmin.numerics.sparse;

import org.ejml.data.DMatrixSparseCSC;

/** The two sides of C (sE − A)⁻¹ B. The output side works with all matrices transposed. */
public enum Side {
  INPUT,
  OUTPUT;

  public Side opposite() {
    return this == INPUT ? OUTPUT : INPUT;
  }

  /** Multiplies by the matrix on the input side, and by its transpose on the output side. */
  public double[] multiply(DMatrixSparseCSC matrix, double[] x) {
    return this == INPUT
        ? SparseProducts.times(matrix, x)
        : SparseProducts.transposeTimes(matrix, x);
  }
}
