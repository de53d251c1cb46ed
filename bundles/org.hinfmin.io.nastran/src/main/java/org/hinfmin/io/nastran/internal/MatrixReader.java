package org.hinfmin.io.nastran.internal;

import java.io.IOException;
import org.hinfmin.io.Damage;
import org.hinfmin.io.Entries;
import org.hinfmin.io.Item;
import org.hinfmin.io.Symmetry;

/** Reads the columns of one matrix, up to the one beyond the last, which closes it. */
final class MatrixReader {
  private static final int DIAGONAL = 3;
  private static final int SYMMETRIC = 6;
  private static final int IDENTITY = 8;

  private final Records records;
  private final Header header;
  private final Entries entries = new Entries();

  private MatrixReader(Records records, Header header) {
    this.records = records;
    this.header = header;
  }

  static Item read(Records records, Header header) throws IOException {
    var reader = new MatrixReader(records, header);
    for (long[] start = records.beginColumn();
        start[0] != header.columns() + 1L;
        start = records.beginColumn()) {
      if (start[0] < 1 || start[0] > header.columns()) {
        throw new Damage("there is no column " + start[0]);
      }
      if (start[1] == 0) {
        reader.readRuns((int) start[0] - 1, start[2]);
      } else {
        reader.readRun((int) start[0] - 1, start[1], start[2], false);
      }
      records.endColumn();
    }
    records.endMatrix();
    return reader.toItem();
  }

  /** A run's stated length is one more than its words of data. */
  private void readRuns(int column, long words) throws IOException {
    for (long left = words; left != 0; ) {
      long[] start = records.integers(header.big() ? 2 : 1);
      long length = (header.big() ? start[0] : start[0] / Header.PACKING) - 1;
      left -= start.length + length;
      if (length < 0 || left < 0) {
        throw new Damage("the runs of column " + (column + 1) + " do not add up to its length");
      }
      readRun(column, header.big() ? start[1] : start[0] % Header.PACKING, length, true);
    }
  }

  private void readRun(int column, long firstRow, long words, boolean sparse) throws IOException {
    int perEntry = records.wordsPerNumber(sparse) * (header.isComplex() ? 2 : 1);
    long count = words / perEntry;
    if (words < 0
        || words % perEntry != 0
        || firstRow < 1
        || count > header.rows() - firstRow + 1) {
      throw new Damage(
          "column " + (column + 1) + " has entries outside its " + header.rows() + " rows");
    }
    for (int i = 0; i < count; i++) {
      entries.add(
          (int) firstRow - 1 + i,
          column,
          records.number(),
          header.isComplex() ? records.number() : 0);
    }
  }

  private Item toItem() throws Damage {
    boolean square = header.rows() == header.columns();
    if (header.form() == SYMMETRIC && square && entries.isOneTriangle()) {
      return entries.mirrored(header.rows(), Symmetry.SYMMETRIC).orElseThrow();
    }
    Item.Leaf matrix = entries.toMatrix(header.rows(), header.columns());
    if ((header.form() == DIAGONAL && !square)
        || (header.form() == IDENTITY
            && matrix.variable().parts().get(0).nz_length != header.rows())) {
      return Item.other(
          "a matrix in Nastran's short form "
              + header.form()
              + "; write it out in full, as form 1 or 6");
    }
    return matrix;
  }
}
