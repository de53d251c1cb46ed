package org.hinfmin.io.matlab.internal;

import java.io.IOException;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Turns the stored parts of a real matrix into compressed columns. */
final class Matrices {
  private Matrices() {}

  static DMatrixSparseCSC dense(int rows, int columns, Numbers values) throws Damage {
    if (values.count() != (long) rows * columns) {
      throw new Damage(
          "a " + rows + " x " + columns + " matrix has " + values.count() + " entries");
    }
    int nonzeros = (int) IntStream.range(0, values.count()).filter(i -> values.get(i) != 0).count();
    var matrix = new DMatrixSparseCSC(rows, columns, nonzeros);
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        append(matrix, i, values.get(j * rows + i));
      }
      matrix.col_idx[j + 1] = matrix.nz_length;
    }
    matrix.indicesSorted = true;
    return matrix;
  }

  /** A logical matrix's values are ignored: all are 1, and MATLAB mislabels their type. */
  static DMatrixSparseCSC sparse(int rows, int columns, Elements content, boolean logical)
      throws IOException {
    Numbers indices = content.numbers();
    Numbers starts = content.numbers();
    Numbers values = content.numbers();
    int stored = logical ? indices.count() : Math.min(indices.count(), values.count());
    int count = starts.whole(columns, stored, "the number of entries");
    var matrix = new DMatrixSparseCSC(rows, columns, count);
    int p = starts.whole(0, 0, "the start of the first column");
    for (int j = 0; j < columns; j++) {
      int end = starts.whole(j + 1, count, "the end of a column");
      if (end < p) {
        throw new Damage("a column ends before it begins");
      }
      for (; p < end; p++) {
        append(matrix, indices.whole(p, rows - 1, "a row index"), logical ? 1 : values.get(p));
      }
      matrix.col_idx[j + 1] = matrix.nz_length;
    }
    matrix.indicesSorted = CommonOps_DSCC.checkIndicesSorted(matrix);
    return matrix;
  }

  private static void append(DMatrixSparseCSC matrix, int row, double value) {
    if (value != 0) {
      matrix.nz_rows[matrix.nz_length] = row;
      matrix.nz_values[matrix.nz_length++] = value;
    }
  }
}
