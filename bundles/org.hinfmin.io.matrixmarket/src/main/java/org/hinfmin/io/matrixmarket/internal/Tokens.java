package org.hinfmin.io.matrixmarket.internal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.hinfmin.api.InputException;

/**
 * Splits a file into lines and words, straight from its bytes. Zero bytes are skipped if the file
 * is UTF-16, which is all the decoding that digits need.
 */
final class Tokens {
  private static final int END = -1;
  private static final int END_OF_DOS_FILE = 0x1A;
  private static final int LONGEST_WORD = 400;
  private static final int MOST_DIGITS = 18;

  private final Path file;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private final byte[] word = new byte[LONGEST_WORD];
  private int position;
  private int limit;
  private int length;
  private long line = 1;
  private boolean wide;
  private boolean started;

  Tokens(Path file, InputStream in) {
    this.file = file;
    this.in = in;
  }

  InputException fault(String message) {
    return new InputException(file + ", line " + line + ": " + message);
  }

  /** Passes a byte-order mark and blank lines. */
  void skipToBanner() throws IOException {
    while (peek() != END && (peek() | ' ') != 'm') {
      line += buffer[position++] == '\n' ? 1 : 0;
    }
  }

  /** Moves to the next line that is neither blank nor a comment, and tells whether there is one. */
  boolean nextDataLine() throws IOException {
    while (true) {
      int next = skipBlanks();
      if (next == END || next == END_OF_DOS_FILE) {
        return false;
      }
      if (next != '%' && next != '\n' && next != '\r') {
        return true;
      }
      skipLine();
    }
  }

  void skipLine() throws IOException {
    int next = peek();
    for (; next != END && next != '\n' && next != '\r'; next = peek()) {
      position++;
    }
    if (next != END) {
      position++;
      line++;
      if (next == '\r' && peek() == '\n') {
        position++;
      }
    }
  }

  /** Insists that nothing but a comment is left on this line. */
  void endLine() throws IOException {
    int next = skipBlanks();
    if (next > ' ' && next != '%') {
      throw fault(
          "'"
              + word()
              + "' is one value too many for this line. Check the banner's form and field.");
    }
  }

  String word() throws IOException {
    scan();
    return text();
  }

  long count(String what) throws IOException {
    long value = digits();
    if (value < 0) {
      throw fault(what + " is " + shown() + ". Write a whole number there.");
    }
    return value;
  }

  /** Reads an index that counts from 1, and returns it counted from 0. */
  int index(String what, int size) throws IOException {
    long value = digits();
    if (value < 1 || value > size) {
      throw fault(
          "the "
              + what
              + " is "
              + shown()
              + ". Write a whole number from 1 to "
              + size
              + " there.");
    }
    return (int) value - 1;
  }

  double number() throws IOException {
    scan();
    for (int i = 0; i < length; i++) {
      // Fortran writes its exponents with D.
      word[i] = word[i] == 'D' || word[i] == 'd' ? (byte) 'e' : word[i];
    }
    try {
      if (length > 0 && word[length - 1] <= '9') {
        return JavaDoubleParser.parseDouble(word, 0, length);
      }
    } catch (NumberFormatException e) {
      throw notANumber();
    }
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "nan", "-nan" -> Double.NaN;
      case "inf", "+inf", "infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> throw notANumber();
    };
  }

  private InputException notANumber() {
    return fault(
        "the value is "
            + shown()
            + ". Write a number with a decimal point there, such as -1.5e-3.");
  }

  /** The next word as a whole number, or −1 if it is none. */
  private long digits() throws IOException {
    scan();
    long value = length == 0 || length > MOST_DIGITS ? -1 : 0;
    for (int i = 0; i < length && value >= 0; i++) {
      value = word[i] >= '0' && word[i] <= '9' ? 10 * value + word[i] - '0' : -1;
    }
    return value;
  }

  private String shown() {
    return length == 0
        ? (limit == 0 ? "missing, since the file is cut short" : "missing")
        : "'" + text() + "'";
  }

  private String text() {
    return new String(word, 0, length, StandardCharsets.UTF_8);
  }

  private void scan() throws IOException {
    length = 0;
    for (int next = skipBlanks(); next > ' '; next = peek()) {
      if (length == word.length) {
        throw fault(
            "a word is longer than "
                + LONGEST_WORD
                + " characters. The file is damaged; export it again.");
      }
      word[length++] = buffer[position++];
    }
  }

  private int skipBlanks() throws IOException {
    int next = peek();
    for (; next == ' ' || next == '\t'; next = peek()) {
      position++;
    }
    return next;
  }

  private int peek() throws IOException {
    return position < limit || refill() ? buffer[position] & 0xFF : END;
  }

  private boolean refill() throws IOException {
    int read;
    do {
      read = in.readNBytes(buffer, 0, buffer.length);
      wide |= !started && read >= 4 && (buffer[2] == 0 || buffer[3] == 0);
      started = true;
      position = 0;
      limit = wide ? 0 : read;
      for (int i = 0; wide && i < read; i++) {
        buffer[limit] = buffer[i];
        limit += buffer[i] == 0 ? 0 : 1;
      }
    } while (read > 0 && limit == 0);
    return limit > 0;
  }
}
