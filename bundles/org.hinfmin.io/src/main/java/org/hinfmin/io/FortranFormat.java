package org.hinfmin.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One repeated edit descriptor, such as {@code (1P,5D16.9)}.
 *
 * @param perLine the number of fields on a full line
 * @param decimals the digits that Fortran puts behind the point of a number written without one
 * @param scale the factor P: a number without an exponent stands for 10^−scale times itself
 */
public record FortranFormat(int perLine, int width, int decimals, int scale) {
  private static final Pattern DESCRIPTOR =
      Pattern.compile(
          "\\(?(?:(-?\\d)P,?)?(\\d{0,4})\\(?(?:(-?\\d)P,?)?(I|ES|[EDFG])(\\d{1,3})(?:\\.(\\d{1,3})(?:E\\d)?)?\\)?\\)?");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  /** Old compilers wrote a space for the plus sign of an exponent. */
  private static final Pattern BLANK_SIGN = Pattern.compile("(?<=[EDed]) (?=\\d)");

  public static FortranFormat parse(String text, TextInput in) {
    Matcher parts =
        DESCRIPTOR.matcher(BLANKS.matcher(text).replaceAll("").toUpperCase(Locale.ROOT));
    if (!parts.matches() || number(parts.group(2), 1) == 0 || number(parts.group(5), 0) == 0) {
      throw in.fault(
          TextInput.quote(text)
              + " is no Fortran format that HinfMin knows. Export the matrix with one like (10I8)"
              + " or (1P,3E25.16).");
    }
    return new FortranFormat(
        number(parts.group(2), 1),
        number(parts.group(5), 0),
        parts.group(4).equals("I") ? 0 : number(parts.group(6), 0),
        number(parts.group(1), number(parts.group(3), 0)));
  }

  /** Whether a line fills whole fields, each to its right edge, as Fortran writes them. */
  public boolean fits(String line) {
    if (line.length() % width != 0 || line.indexOf('\t') >= 0) {
      return false;
    }
    for (int end = width; end <= line.length(); end += width) {
      int p = end - width;
      while (p < end && line.charAt(p) == ' ') {
        p++;
      }
      int blank = line.indexOf(' ', p);
      boolean sign = blank > p && blank < end - 1 && Character.isLetter(line.charAt(blank - 1));
      if (p == end || (blank >= 0 && blank < end && !sign)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The fields of a line. They may touch. Where an editor or a sloppy writer has moved them off
   * their columns, spaces and signs part them.
   */
  public List<String> fields(String line) {
    var fields = new ArrayList<String>();
    if (fits(line)) {
      for (int from = 0; from < line.length(); from += width) {
        fields.add(line.substring(from, from + width).strip().replace(' ', '+'));
      }
      return fields;
    }
    for (String word : BLANKS.split(BLANK_SIGN.matcher(line.strip()).replaceAll("+"), -1)) {
      int from = 0;
      for (int p = 1; p + 2 < word.length(); p++) {
        if (word.charAt(p) == '-'
            && Character.isDigit(word.charAt(p - 1))
            && (word.charAt(p + 1) == '.' || word.charAt(p + 2) == '.')) {
          fields.add(word.substring(from, p));
          from = p;
        }
      }
      // Whole numbers that touch fill their fields, so they can be told apart from the right.
      int first =
          decimals == 0 && perLine > 1
              ? from + (word.length() - from + width - 1) % width + 1
              : word.length();
      for (int end = first; end <= word.length(); end += width) {
        fields.add(word.substring(from, end));
        from = end;
      }
    }
    return fields;
  }

  /** The value of a field. */
  public double value(String field, TextInput in) throws IOException {
    double value = in.number(field);
    if (value == 0 || !Double.isFinite(value)) {
      return value;
    }
    if (decimals > 0 && field.indexOf('.') < 0 && field.indexOf(',') < 0) {
      throw in.fault(
          TextInput.quote(field)
              + " has no decimal point, so Fortran would divide it by 10^"
              + decimals
              + " and other programs would not. Write it with a point.");
    }
    for (int p = 1; scale != 0 && p < field.length(); p++) {
      if ("EeDd+-".indexOf(field.charAt(p)) >= 0) {
        return value;
      }
    }
    return scale == 0 ? value : value / Math.pow(10, scale);
  }

  private static int number(@Nullable String digits, int otherwise) {
    return digits == null || digits.isEmpty() ? otherwise : Integer.parseInt(digits);
  }
}
