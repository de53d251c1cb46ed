package org.hinfmin.io.matlab.internal;

import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.io.Damage;
import org.hinfmin.io.Item;
import org.hinfmin.io.Limits;

/** The parts of texts and function handles, which the versions of the format share. */
final class Parts {
  /** The class of the object that holds what an anonymous function took along. */
  static final String WORKSPACE = "function_handle_workspace";

  /** An object is stored as a mark, its dimensions, and then its number in the subsystem. */
  private static final int OBJECT_NUMBER = 4;

  private Parts() {}

  static Item text(int[] codes, int rows) {
    if (codes.length > Limits.TEXT) {
      return Item.longText();
    }
    var text = new StringBuilder();
    for (int code : codes) {
      text.appendCodePoint(Character.isValidCodePoint(code) ? code : '?');
    }
    return Item.text(text.toString(), rows);
  }

  /** A function handle, from the struct in which it is stored and the cells of the subsystem. */
  static Item function(Item parts, Item subsystem) throws Damage {
    Item handle = parts.field("function_handle");
    Optional<Variable> source = handle.field("function").leaf();
    if (source.isEmpty() || source.get().text().isEmpty()) {
      return Item.other("a function handle without its text");
    }
    return Item.function(
        source.get().text().get(), workspace(handle.field("workspace"), subsystem));
  }

  /**
   * Looks up a workspace. The subsystem's first cell is an index of 32-bit words. Its fourth and
   * fifth word give the offsets of the saved properties and of a table with six words per object.
   * MathWorks does not document this, so what does not fit yields nothing.
   */
  private static Item workspace(Item reference, Item subsystem) {
    double[] stored = column(reference);
    double[] bytes = column(subsystem.element(0));
    if (stored.length <= OBJECT_NUMBER) {
      return Item.nothing();
    }
    int block = word(bytes, word(bytes, 4) / 4 + 6L * (int) stored[OBJECT_NUMBER] + 3);
    // A block is a count and three words for each property, padded to an even length.
    long at = word(bytes, 3) / 4 + 2L;
    for (int skipped = 1; skipped < block && word(bytes, at) >= 0; skipped++) {
      at += (3L * word(bytes, at) + 2) / 2 * 2;
    }
    boolean oneCell = block > 0 && word(bytes, at) == 1 && word(bytes, at + 2) == 1;
    return oneCell ? subsystem.element(word(bytes, at + 3) + 2).element(1) : Item.nothing();
  }

  private static int word(double[] bytes, long index) {
    if (index < 0 || 4 * index + 4 > bytes.length) {
      return -1;
    }
    int word = 0;
    for (int i = 3; i >= 0; i--) {
      word = (word << Byte.SIZE) | (int) bytes[(int) (4 * index + i)];
    }
    return word;
  }

  /** The entries of a short vector, with its zeros. */
  static double[] column(Item item) {
    Optional<Variable> leaf = item.leaf();
    DMatrixSparseCSC matrix = leaf.isPresent() ? leaf.get().matrix().orElse(null) : null;
    if (matrix == null
        || Math.min(matrix.numRows, matrix.numCols) != 1
        || Math.max(matrix.numRows, matrix.numCols) > Limits.TEXT) {
      return new double[0];
    }
    var entries = new double[matrix.numRows * matrix.numCols];
    for (int j = 0; j < matrix.numCols; j++) {
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        entries[j + matrix.nz_rows[p]] = matrix.nz_values[p];
      }
    }
    return entries;
  }
}
