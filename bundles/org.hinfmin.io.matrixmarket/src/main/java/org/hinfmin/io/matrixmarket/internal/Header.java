package org.hinfmin.io.matrixmarket.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.hinfmin.io.Limits;
import org.hinfmin.io.Symmetry;
import org.hinfmin.io.TextInput;

/**
 * The banner and the size line.
 *
 * @param entries the number of data lines
 */
record Header(
    boolean vector,
    boolean coordinate,
    String field,
    Symmetry symmetry,
    int rows,
    int columns,
    int entries) {
  static Header read(TextInput in, long fileSize) throws IOException {
    in.nextWord("");
    // Some writers put a space between the percent signs and the name.
    if (in.word().endsWith("%")) {
      in.word();
    }
    boolean vector = choice(in, "matrix", "vector").equals("vector");
    boolean coordinate = choice(in, "coordinate", "array").equals("coordinate");
    String field =
        choice(in, "real", "double", "integer", "unsigned-integer", "pattern", "complex");
    String marked = choice(in, "general", "symmetric", "skew-symmetric", "hermitian");
    Symmetry symmetry =
        switch (marked) {
          case "general" -> Symmetry.GENERAL;
          case "symmetric" -> Symmetry.SYMMETRIC;
          case "hermitian" -> Symmetry.HERMITIAN;
          default -> Symmetry.SKEW;
        };
    int mirror = symmetry.realSign();
    in.skipLine();
    if (!in.nextWord("%")) {
      throw in.cutShort("the size line");
    }
    long rows = in.whole("the number of rows", 0, Limits.DIMENSION);
    long columns = vector ? 1 : in.whole("the number of columns", 0, Limits.DIMENSION);
    if ((mirror != 0 && rows != columns) || (!coordinate && field.equals("pattern"))) {
      throw in.fault(
          "a "
              + rows
              + " x "
              + columns
              + " matrix cannot be "
              + (mirror != 0 ? marked : "a pattern array")
              + ". Correct the first line.");
    }
    long entries =
        coordinate
            ? in.whole("the number of entries", 0, Long.MAX_VALUE)
            : mirror == 0 ? rows * columns : rows * (rows + mirror) / 2;
    if (entries > Math.min(fileSize / 2, Limits.ENTRIES)) {
      throw in.fault(
          "the size line promises "
              + entries
              + " entries, more than the file holds or than the limit of 10^9. Copy or export it"
              + " again.");
    }
    return new Header(
        vector, coordinate, field, symmetry, (int) rows, (int) columns, (int) entries);
  }

  private static String choice(TextInput in, String... allowed) throws IOException {
    String word = in.word().toLowerCase(Locale.ROOT);
    if (!List.of(allowed).contains(word)) {
      throw in.fault(
          "the banner has "
              + TextInput.quote(word)
              + " where it needs one of: "
              + String.join(", ", allowed)
              + ". Correct it.");
    }
    return word;
  }
}
