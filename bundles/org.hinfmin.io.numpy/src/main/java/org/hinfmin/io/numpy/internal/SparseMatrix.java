package org.hinfmin.io.numpy.internal;

import java.io.IOException;
import java.util.Optional;
import org.hinfmin.io.Damage;
import org.hinfmin.io.Entries;
import org.hinfmin.io.Item;
import org.hinfmin.io.Limits;
import org.hinfmin.io.StoredValues;
import org.hinfmin.io.TextInput;

/** The five layouts that {@code scipy.sparse.save_npz} writes. */
final class SparseMatrix {
  /** The array "data", as {@code count} blocks of {@code height} by {@code width} entries. */
  private record Blocks(int count, int height, int width, boolean byColumn, StoredValues values) {
    static Blocks of(NpyArray array) throws IOException {
      var blocks =
          new Blocks(array.size(0), array.size(1), array.size(2), array.byColumn(), array.values());
      if ((double) blocks.count * blocks.height * blocks.width != blocks.values.count()) {
        throw new Damage("it has more than three dimensions");
      }
      return blocks;
    }

    int index(int block, int row, int column) {
      return byColumn
          ? (column * height + row) * count + block
          : (block * height + row) * width + column;
    }
  }

  private SparseMatrix() {}

  static Item read(NpzArrays arrays) throws IOException {
    int[] shape = arrays.read("shape", NpyArray::indices);
    if (shape.length != 2) {
      return Item.other("a sparse array with " + shape.length + " dimensions");
    }
    Optional<Item> obstacle = arrays.read("data", NpyArray::obstacle);
    if (obstacle.isPresent()) {
      return obstacle.get();
    }
    int rows = Limits.dimension(shape[0]);
    int columns = Limits.dimension(shape[1]);
    String format = arrays.read("format", NpyArray::text);
    Blocks data = arrays.read("data", Blocks::of);
    if (format.equals("csc")) {
      return data.values()
          .inColumns(
              rows,
              columns,
              arrays.read("indptr", NpyArray::indices),
              arrays.read("indices", NpyArray::indices));
    }
    var entries = new Entries(data.values().count());
    switch (format) {
      case "csr", "bsr" -> addRows(arrays, data, rows, entries);
      case "coo" -> addCoordinates(arrays, data.values(), entries);
      case "dia" ->
          addDiagonals(arrays.read("offsets", NpyArray::indices), data, rows, columns, entries);
      default -> throw new Damage("the sparse format " + TextInput.quote(format) + " is unknown");
    }
    return entries.toMatrix(rows, columns);
  }

  /** Compressed rows are rows of blocks of one entry. */
  private static void addRows(NpzArrays arrays, Blocks data, int rows, Entries entries)
      throws IOException {
    int[] starts = arrays.read("indptr", NpyArray::indices);
    int[] indices = arrays.read("indices", NpyArray::indices);
    require(
        starts.length > 0
            && starts[0] == 0
            && (starts.length - 1L) * data.height() == rows
            && indices.length == data.count()
            && data.width() > 0);
    for (int row = 0; row + 1 < starts.length; row++) {
      require(starts[row] <= starts[row + 1] && starts[row + 1] <= indices.length);
      for (int p = starts[row]; p < starts[row + 1]; p++) {
        int column = Limits.dimension((double) indices[p] * data.width());
        for (int i = 0; i < data.height(); i++) {
          for (int j = 0; j < data.width(); j++) {
            data.values().addTo(entries, row * data.height() + i, column + j, data.index(p, i, j));
          }
        }
      }
    }
  }

  private static void addCoordinates(NpzArrays arrays, StoredValues values, Entries entries)
      throws IOException {
    int[] rows = arrays.read("row", NpyArray::indices);
    int[] columns = arrays.read("col", NpyArray::indices);
    require(rows.length == values.count() && columns.length == values.count());
    for (int p = 0; p < values.count(); p++) {
      values.addTo(entries, rows[p], columns[p], p);
    }
  }

  /** Each diagonal is indexed by column, and what falls outside the matrix is padding. */
  private static void addDiagonals(
      int[] offsets, Blocks data, int rows, int columns, Entries entries) throws Damage {
    require(offsets.length == data.count() && data.width() == 1);
    for (int k = 0; k < offsets.length; k++) {
      long end = Math.min(Math.min(columns, data.height()), (long) rows + offsets[k]);
      for (int j = Math.max(0, offsets[k]); j < end; j++) {
        data.values().addTo(entries, j - offsets[k], j, data.index(k, j, 0));
      }
    }
  }

  private static void require(boolean fit) throws Damage {
    if (!fit) {
      throw new Damage("the arrays of the sparse matrix do not fit together");
    }
  }
}
