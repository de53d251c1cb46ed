package org.hinfmin.io.nastran.internal;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hinfmin.io.Fields;
import org.hinfmin.io.FortranFormat;
import org.hinfmin.io.Head;
import org.hinfmin.io.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * The text form: integers in fields of 8 characters, and numbers in the format that the header
 * names.
 */
final class TextRecords implements Records {
  private static final Pattern HEADER =
      Pattern.compile(
          "(\\d{1,16})\\s*(-?\\d{1,16})\\s+(\\d{1,2})\\s+([1-4])\\s?([A-Za-z_][\\w$]{0,7})(?:\\s*(\\(?1P[,\\d].*?)|\\s+(\\S.*?))?(?:\\|I16)?");
  private static final String USUAL_FORMAT = "1P,5E16.9";
  private static final int INTEGER_WIDTH = 8;

  private final TextInput in;
  private FortranFormat format = new FortranFormat(1, 1, 0, 0);
  private @Nullable Fields run;
  private boolean doublePrecision;

  TextRecords(TextInput in) {
    this.in = in;
  }

  static boolean isHeader(String line) {
    Matcher parts = HEADER.matcher(line);
    // Else a table's row that ends in 4e5 or 2inf would pass.
    return parts.matches()
        && (parts.group(6) != null || !parts.group(5).matches("(?i)[ed]\\d+|nan|inf|i|j"))
        && (parts.group(7) == null || parts.group(7).matches("(?i)\\(?\\d+[ed]\\d+\\.\\d+\\)?"));
  }

  @Override
  public boolean hasMore() throws IOException {
    return in.nextWord("");
  }

  @Override
  public Header header() throws IOException {
    Matcher parts = HEADER.matcher(nextLine().strip());
    if (!parts.matches()) {
      throw in.fault(
          "a matrix should begin here, with its sizes, form, type and name. Write the file again"
              + " with OUTPUT4.");
    }
    format =
        FortranFormat.parse(
            parts.group(6) != null
                ? parts.group(6)
                : parts.group(7) != null ? parts.group(7) : USUAL_FORMAT,
            in);
    Header header =
        Header.of(
            parts.group(5),
            in.number(parts.group(1)),
            in.number(parts.group(2)),
            in.number(parts.group(3)),
            in.number(parts.group(4)));
    doublePrecision = header.isDouble();
    return header;
  }

  @Override
  public long[] beginColumn() throws IOException {
    return integers(3);
  }

  @Override
  public void endColumn() {
    if (run != null) {
      run.end();
      run = null;
    }
  }

  @Override
  public long[] integers(int count) throws IOException {
    endColumn();
    String line = nextLine();
    List<String> words = List.of(line.strip().split("\\s+", -1));
    if (words.size() < count) {
      words = new FortranFormat(count, INTEGER_WIDTH, 0, 0).fields(line);
    }
    if (words.size() != count || line.indexOf('.') >= 0) {
      throw in.atFileEnd()
          ? in.cutShort("the end of the matrix")
          : in.fault(
              count + " whole numbers should stand here. Write the file again with OUTPUT4.");
    }
    var integers = new long[count];
    for (int i = 0; i < count; i++) {
      integers[i] = (long) in.number(words.get(i));
    }
    return integers;
  }

  /**
   * A dense column's length counts numbers, but a sparse one's counts words as in a binary file.
   */
  @Override
  public int wordsPerNumber(boolean sparse) {
    return sparse && doublePrecision ? 2 : 1;
  }

  @Override
  public double number() throws IOException {
    if (run == null) {
      run = new Fields(in, format);
    }
    return run.next();
  }

  @Override
  public void endMatrix() throws IOException {
    number();
    run = null;
  }

  private String nextLine() throws IOException {
    if (!in.nextWord("")) {
      throw in.cutShort("the end of the matrix");
    }
    return Head.plain(in.restOfLine());
  }
}
