package org.hinfmin.io.table.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.hinfmin.api.InputException;
import org.hinfmin.io.Head;
import org.hinfmin.io.TextInput;

/** A first pass over a table, which finds its separator, and above all what its commas mean. */
final class Survey {
  private static final String DECLARATION = "sep=";
  private static final Pattern THOUSANDS =
      Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2}(?:[\u00a0\u202f]\\d{3})++(?![\\d.])");

  private boolean semicolons;
  private boolean tabs;
  private boolean spaced;
  private boolean labels;

  private boolean commaParts;
  private boolean commaIsDecimal;
  private boolean commaInDoubt;
  private boolean rowWithoutComma;
  private boolean commas;
  private boolean grouped;
  private boolean wideSpacesPart;

  private Survey() {}

  static Dialect of(Path file) throws IOException {
    var survey = new Survey();
    int headings = 0;
    char declared = 0;
    try (var in = new TextInput(file)) {
      String line = Lines.next(in);
      for (; line != null && !Lines.isData(Head.plain(line)); line = Lines.next(in)) {
        String heading = Head.plain(line).replace("\"", "");
        if (heading.startsWith(DECLARATION) && heading.length() > DECLARATION.length()) {
          declared = heading.charAt(DECLARATION.length());
        } else {
          // As many names as a comma would make columns show that it does.
          survey.commaParts = heading.matches("[^,;\\s]+,[^,;\\s]+\\s*");
        }
        headings++;
      }
      if (line == null) {
        throw in.cutShort("its first row of numbers");
      }
      for (; line != null; line = Lines.next(in)) {
        survey.look(line);
      }
    }
    return new Dialect(declared != 0 ? declared : survey.separator(file), headings);
  }

  private void look(String stored) {
    String line = Head.plain(stored).strip();
    if (stored.indexOf('\u00a0') >= 0 || stored.indexOf('\u202f') >= 0) {
      String rest = THOUSANDS.matcher(stored).replaceAll("0");
      grouped |= rest.length() < stored.length();
      wideSpacesPart |= rest.indexOf('\u00a0') >= 0 || rest.indexOf('\u202f') >= 0;
    }
    // Only the last row can have lost its comma by being cut short.
    commaIsDecimal |= rowWithoutComma;
    int label = Lines.labelEnd(line);
    labels |= label > 0;
    commaParts |= label > 0 && line.charAt(label) == ',';
    semicolons |= label > 0 && line.charAt(label) == ';';
    tabs |= line.indexOf('\t') >= 0;
    int inWord = 0;
    boolean quoted = false;
    rowWithoutComma = true;
    for (int p = label; p < line.length(); p++) {
      char next = line.charAt(p);
      char before = p == 0 ? ' ' : line.charAt(p - 1);
      char after = p + 1 == line.length() ? ' ' : line.charAt(p + 1);
      quoted ^= next == '"';

      if (quoted) {
        continue;
      }
      if (next == ',') {
        commas = true;
        rowWithoutComma = false;
        commaParts |= ++inWord > 1 || !isDigit(before) || !isDigit(after);
        boolean more = p + 2 < line.length() && isDigit(line.charAt(p + 2));
        commaIsDecimal |= after == '0' && more;
        commaInDoubt |= after != '0';
      } else if (next == ';') {
        // MATLAB's rows end in one.
        semicolons |= p + 1 < line.length();
        inWord = 0;
      } else if (next == '.') {
        commaParts = true;
      } else if (next <= ' ') {
        inWord = 0;
      } else if (before <= ' ' && p > label) {
        spaced |= followsNumber(line, p);
      }
    }
  }

  private char separator(Path file) {
    if (semicolons) {
      return ';';
    }
    if (grouped && !wideSpacesPart) {
      throw new InputException(
          file
              + " has non-breaking spaces that could part columns or thousands. Save the numbers"
              + " without thousands separators, and part columns by plain spaces.");
    }
    if (!commas || spaced) {
      return tabs && labels ? '\t' : ' ';
    }
    if (commaParts || !(commaIsDecimal || commaInDoubt)) {
      return ',';
    }
    if (commaIsDecimal) {
      return ';';
    }
    throw new InputException(
        file
            + " has one comma in a row, which could part two columns or be a decimal comma. Put the"
            + " line 'sep=,' first for two columns, or 'sep=;' for one.");
  }

  private static boolean followsNumber(String line, int at) {
    int p = at - 1;
    while (p > 0 && line.charAt(p) <= ' ') {
      p--;
    }
    return line.charAt(p) != ',' && line.charAt(p) != ';';
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
