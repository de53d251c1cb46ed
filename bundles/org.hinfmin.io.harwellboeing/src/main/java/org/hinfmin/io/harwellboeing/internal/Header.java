package org.hinfmin.io.harwellboeing.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hinfmin.io.FortranFormat;
import org.hinfmin.io.Head;
import org.hinfmin.io.Limits;
import org.hinfmin.io.Symmetry;
import org.hinfmin.io.TextInput;

/**
 * The first four or five lines. They are read as words, since ANSYS widens their fields.
 *
 * @param field R, I, P, Q or C, for real, integer, pattern, pattern with values elsewhere, complex
 * @param columns the number of columns, or of elements
 * @param entries the number of indices
 * @param formats those of pointers, indices, values and right-hand sides, as far as they are given
 * @param sides the number of right-hand sides
 * @param sideEntries their number of entries if they are sparse, or else −1
 */
record Header(
    char field,
    Symmetry symmetry,
    boolean elemental,
    int rows,
    int columns,
    int entries,
    List<FortranFormat> formats,
    int sides,
    int sideEntries) {
  private static final int TYPE = 3;
  private static final int SIDE_LINES = 4;

  static boolean isTypeLine(String line) {
    return line.length() > TYPE
        && "RCPIQrcpiq".indexOf(line.charAt(0)) >= 0
        && "SUHZRsuhzr".indexOf(line.charAt(1)) >= 0
        && "AEae".indexOf(line.charAt(2)) >= 0
        && line.charAt(TYPE) <= ' '
        && Character.isDigit(line.charAt(line.length() - 1));
  }

  static Header read(TextInput in) throws IOException {
    String counts = nextLine(in);
    String line = nextLine(in);
    if (!isTypeLine(line)) {
      counts = line;
      line = nextLine(in);
    }
    String[] words = line.toUpperCase(Locale.ROOT).split("\\s+", -1);
    if (!isTypeLine(line) || words.length < 4) {
      throw in.fault(
          "the type and sizes are missing here, as in 'RSA 100 100 460 0'. Export the matrix"
              + " again.");
    }
    char field = words[0].charAt(0);
    char marked = words[0].charAt(1);
    Symmetry symmetry =
        switch (marked) {
          case 'S' -> Symmetry.SYMMETRIC;
          case 'H' -> Symmetry.HERMITIAN;
          case 'Z' -> Symmetry.SKEW;
          default -> Symmetry.GENERAL;
        };
    boolean elemental = words[0].charAt(2) == 'E';
    int rows = Limits.dimension(in.number(words[1]));
    int columns = Limits.dimension(in.number(words[2]));
    int entries = Limits.whole(in.number(words[3]), Limits.ENTRIES, "the number of entries");
    if (elemental ? marked == 'R' : symmetry != Symmetry.GENERAL && rows != columns) {
      throw in.fault(
          "a matrix of type " + words[0] + " must be square. Export it assembled, as type RRA.");
    }
    List<FortranFormat> formats = formats(in);
    String[] lineCounts = counts.split("\\s+", -1);
    boolean hasSides = lineCounts.length > SIDE_LINES && in.number(lineCounts[SIDE_LINES]) > 0;
    if (formats.size() < (field == 'P' || field == 'Q' ? 2 : 3) + (hasSides ? 1 : 0)) {
      throw in.fault("a format is missing from this line. Export the matrix again.");
    }
    int sides = 0;
    int sideEntries = -1;
    if (hasSides) {
      in.nextWord("");
      boolean sparse = in.word().toUpperCase(Locale.ROOT).startsWith("M");
      sides = (int) in.whole("the number of right-hand sides", 0, Limits.DIMENSION);
      sideEntries = sparse ? (int) in.whole("the number of their entries", 0, Limits.ENTRIES) : -1;
      in.restOfLine();
    }
    return new Header(
        field, symmetry, elemental, rows, columns, entries, formats, sides, sideEntries);
  }

  private static List<FortranFormat> formats(TextInput in) throws IOException {
    var formats = new ArrayList<FortranFormat>();
    String line = nextLine(in);
    int depth = 0;
    int from = 0;
    for (int p = 0; p < line.length(); p++) {
      depth += line.charAt(p) == '(' ? 1 : 0;
      if (line.charAt(p) == ')' && --depth == 0) {
        formats.add(FortranFormat.parse(line.substring(from, p + 1), in));
        from = p + 1;
      }
    }
    return formats;
  }

  private static String nextLine(TextInput in) throws IOException {
    if (!in.nextWord("")) {
      throw in.cutShort("the end of its header");
    }
    return Head.plain(in.restOfLine()).strip();
  }
}
