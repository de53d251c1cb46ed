package org.hinfmin.io.matrixmarket.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Collects entries in any order. Repeated ones add up, as in finite-element assembly. */
final class Entries {
  private static final int FIRST_CAPACITY = 1 << 20;

  private final Header header;
  private final Tokens tokens;
  private int[] rows;
  private int[] columns;
  private double[] values;
  private int count;
  private boolean below;
  private boolean above;

  Entries(Header header, Tokens tokens) {
    this.header = header;
    this.tokens = tokens;
    // The size line is not believed until the entries have really come.
    int capacity = (int) Math.min(header.entries() + 1, FIRST_CAPACITY);
    rows = new int[capacity];
    columns = new int[capacity];
    values = new double[capacity];
  }

  void add(int row, int column, double value) {
    if (value == 0) {
      return;
    }
    store(row, column, value);

    if (header.mirror() != 0 && row != column) {
      below |= row > column;
      above |= row < column;
      store(/* row= */ column, /* column= */ row, header.mirror() * value);
    }
  }

  private void store(int row, int column, double value) {
    if (count == rows.length) {
      int capacity = (int) Math.min(2L * count, header.entries() * (header.mirror() == 0 ? 1 : 2));
      rows = Arrays.copyOf(rows, capacity);
      columns = Arrays.copyOf(columns, capacity);
      values = Arrays.copyOf(values, capacity);
    }
    rows[count] = row;
    columns[count] = column;
    values[count++] = value;
  }

  DMatrixSparseCSC toMatrix() {
    DMatrixSparseCSC matrix = byColumn();
    if (!CommonOps_DSCC.checkIndicesSorted(matrix)) {
      // Transposing orders the indices in linear time.
      matrix = CommonOps_DSCC.transpose(CommonOps_DSCC.transpose(matrix, null, null), null, null);
    }
    addUpRepeats(matrix);
    if (below && above && matrix.nz_length < count) {
      throw tokens.fault(
          "the file is marked symmetric but has entries on both sides of the diagonal, which would"
              + " count twice. Mark it as general, or keep one triangle.");
    }
    matrix.indicesSorted = true;
    return matrix;
  }

  private DMatrixSparseCSC byColumn() {
    var matrix = new DMatrixSparseCSC(header.rows(), header.columns(), count);
    int[] start = matrix.col_idx;
    for (int p = 0; p < count; p++) {
      start[columns[p]]++;
    }
    for (int j = 0; j < header.columns(); j++) {
      start[j + 1] += start[j];
    }
    for (int p = count - 1; p >= 0; p--) {
      int slot = --start[columns[p]];
      matrix.nz_rows[slot] = rows[p];
      matrix.nz_values[slot] = values[p];
    }
    matrix.nz_length = count;
    return matrix;
  }

  private static void addUpRepeats(DMatrixSparseCSC matrix) {
    int kept = 0;
    int p = 0;
    for (int j = 0; j < matrix.numCols; j++) {
      int first = kept;
      for (; p < matrix.col_idx[j + 1]; p++) {
        if (kept > first && matrix.nz_rows[kept - 1] == matrix.nz_rows[p]) {
          matrix.nz_values[kept - 1] += matrix.nz_values[p];
        } else {
          matrix.nz_rows[kept] = matrix.nz_rows[p];
          matrix.nz_values[kept++] = matrix.nz_values[p];
        }
      }
      matrix.col_idx[j + 1] = kept;
    }
    matrix.nz_length = kept;
  }
}
