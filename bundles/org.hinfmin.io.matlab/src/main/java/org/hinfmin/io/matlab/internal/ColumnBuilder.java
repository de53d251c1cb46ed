package org.hinfmin.io.matlab.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Builds a sparse matrix from entries that come column by column, and leaves out the zeros. */
final class ColumnBuilder {
  private static final int LARGEST_DIMENSION = 100_000_000;

  private final DMatrixSparseCSC matrix;

  ColumnBuilder(int rows, int columns) {
    if (Math.max(rows, columns) > LARGEST_DIMENSION) {
      throw new IllegalArgumentException(
          "a matrix has more than " + LARGEST_DIMENSION + " rows or columns");
    }
    matrix = new DMatrixSparseCSC(rows, columns, 1);
  }

  void add(int row, int column, double value) {
    if (row < 0 || row >= matrix.numRows) {
      throw new IllegalArgumentException("a row index is out of range");
    }
    if (value == 0) {
      return;
    }
    if (matrix.nz_length == matrix.nz_values.length) {
      matrix.nz_rows = Arrays.copyOf(matrix.nz_rows, 2 * matrix.nz_length + 1);
      matrix.nz_values = Arrays.copyOf(matrix.nz_values, 2 * matrix.nz_length + 1);
    }
    matrix.nz_rows[matrix.nz_length] = row;
    matrix.nz_values[matrix.nz_length++] = value;
    matrix.col_idx[column + 1]++;
  }

  DMatrixSparseCSC build() {
    for (int j = 0; j < matrix.numCols; j++) {
      matrix.col_idx[j + 1] += matrix.col_idx[j];
    }
    matrix.indicesSorted = CommonOps_DSCC.checkIndicesSorted(matrix);
    return matrix;
  }
}
