package org.hinfmin.io.matrixmarket.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/**
 * The banner and the size line.
 *
 * @param mirror the factor for the entry across the diagonal: 1, −1, or 0 if there is none
 * @param entries the number of data lines
 */
record Header(
    boolean vector,
    boolean coordinate,
    String field,
    int mirror,
    int rows,
    int columns,
    long entries) {
  /** Ten times the order of the largest real models. Column pointers alone then take 400 MB. */
  private static final int LARGEST_DIMENSION = 100_000_000;

  /** A symmetric file's entries are stored twice, in one array. */
  private static final long MOST_ENTRIES = 1_000_000_000;

  static Header read(Tokens tokens, long fileSize) throws IOException {
    tokens.skipToBanner();
    tokens.word();
    boolean vector = choice(tokens, "matrix", "vector").equals("vector");
    boolean coordinate = choice(tokens, "coordinate", "array").equals("coordinate");
    String field =
        choice(tokens, "real", "double", "integer", "unsigned-integer", "pattern", "complex");
    String symmetry = choice(tokens, "general", "symmetric", "skew-symmetric", "hermitian");
    int mirror = symmetry.equals("general") ? 0 : symmetry.equals("skew-symmetric") ? -1 : 1;
    tokens.skipLine();
    if (!tokens.nextDataLine()) {
      throw tokens.fault(
          "the size line is missing. The file is cut short; copy or export it again.");
    }
    long rows = tokens.count("the number of rows");
    long columns = vector ? 1 : tokens.count("the number of columns");
    if (Math.max(rows, columns) > LARGEST_DIMENSION) {
      throw tokens.fault(
          "a matrix may have at most "
              + LARGEST_DIMENSION
              + " rows and columns. Check the size line.");
    }
    if ((mirror != 0 && rows != columns) || (!coordinate && field.equals("pattern"))) {
      throw tokens.fault(
          "a "
              + rows
              + " x "
              + columns
              + " matrix cannot be "
              + (mirror != 0 ? symmetry : "a pattern array")
              + ". Correct the first line.");
    }
    long entries =
        coordinate
            ? tokens.count("the number of entries")
            : mirror == 0 ? rows * columns : rows * (rows + mirror) / 2;
    if (entries > Math.min(fileSize / 2, MOST_ENTRIES)) {
      throw tokens.fault(
          "the size line promises "
              + entries
              + " entries, more than the file holds or than the limit of 10^9. Copy or export it"
              + " again.");
    }
    tokens.endLine();
    return new Header(vector, coordinate, field, mirror, (int) rows, (int) columns, entries);
  }

  /** In array form, the row at which a column's stored part begins. */
  int firstStoredRow(int column) {
    return mirror == 0 ? 0 : mirror > 0 ? column : column + 1;
  }

  private static String choice(Tokens tokens, String... allowed) throws IOException {
    String word = tokens.word().toLowerCase(Locale.ROOT);
    if (!List.of(allowed).contains(word)) {
      throw tokens.fault(
          "the banner has '"
              + word
              + "' where it needs one of: "
              + String.join(", ", allowed)
              + ". Correct it.");
    }
    return word;
  }
}
