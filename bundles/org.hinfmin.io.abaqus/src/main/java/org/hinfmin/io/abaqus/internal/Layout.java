package org.hinfmin.io.abaqus.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.hinfmin.io.Head;
import org.hinfmin.io.TextInput;

/** The layouts that Abaqus writes. Two have no signature but the look of their lines. */
enum Layout {
  /** Lines of node, degree of freedom, node, degree of freedom, value. */
  NODES,
  /** Lines of row, column, value. */
  COORDINATES,
  /** A user element, as for a substructure. */
  ELEMENT,
  LOADS,
  NONE;

  private static final int LINES = 400;
  private static final int SAMPLED = 3;

  static Layout of(byte[] head) {
    List<String> first = Head.lines(head, 1);
    if (first.isEmpty() || "*-123456789".indexOf(first.get(0).charAt(0)) < 0) {
      return NONE;
    }
    List<String> lines = Head.lines(head, LINES);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).toUpperCase(Locale.ROOT).replaceAll("\\s", "");
      if (!line.startsWith("*")) {
        return byLook(lines.subList(i, Math.min(lines.size(), i + SAMPLED)));
      } else if (line.startsWith("*MATRIXINPUT")) {
        return NODES;
      } else if (line.startsWith("*USERELEMENT") || line.startsWith("**ELEMENTNUMBER")) {
        return ELEMENT;
      } else if (line.startsWith("*CLOAD")) {
        return LOADS;
      }
    }
    return NONE;
  }

  /**
   * No table has whole numbers in its first columns, and only in its last a long one with exponent.
   */
  private static Layout byLook(List<String> lines) {
    String value = "[-+]?\\d?\\.\\d{6,}[EeDd][-+]\\d+";
    String nodes =
        "(-?\\d+[\\s,]+\\d{1,2}[\\s,]+){2}" + value + "|(-?\\d+,\\d{1,2},\\s+){2}[^\\s,]+";
    // The last line may be cut.
    List<String> whole = lines.subList(0, Math.max(1, lines.size() - 1));
    if (whole.stream().allMatch(line -> line.matches(nodes))) {
      return NODES;
    }
    return whole.stream().allMatch(line -> line.matches("([1-9]\\d*[\\s,]+){2}" + value))
        ? COORDINATES
        : NONE;
  }

  /**
   * The next number. Only its missing exponent can show that a file without counts is cut short.
   */
  static double value(TextInput in) throws IOException {
    double value = in.number();
    if (in.atFileEnd() && !in.lastWord().matches(".*[EeDd][-+]\\d\\d+")) {
      throw in.mayBeCutShort();
    }
    return value;
  }

  /** The value that ends a line. */
  static double lastValue(TextInput in) throws IOException {
    double value = value(in);
    if (!in.atLineEnd()) {
      throw in.fault(
          TextInput.quote(in.word())
              + " is one value too many for this line. Write the matrix again.");
    }
    return value;
  }
}
