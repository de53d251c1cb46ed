package org.hinfmin.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Looks at the first bytes of a file. It runs for every file and importer, so it stays plain. */
public final class Head {
  /** As many bytes as an importer is shown. */
  public static final int LENGTH = 4096;

  private Head() {}

  public static byte[] of(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(LENGTH);
    }
  }

  /** Whether the bytes from an offset on are those of a signature, one for each character. */
  public static boolean has(byte[] head, int offset, String signature) {
    return head.length >= offset + signature.length()
        && new String(head, offset, signature.length(), StandardCharsets.ISO_8859_1)
            .equals(signature);
  }

  /** The first lines that are not blank, stripped. A binary file has none. */
  public static List<String> lines(byte[] head, int most) {
    Charset charset = charset(head);
    String text =
        charset.equals(StandardCharsets.UTF_8)
            ? decode(head, 0, head.length)
            : new String(head, charset);
    var lines = new ArrayList<String>();
    if (text.indexOf(0) >= 0) {
      return lines;
    }
    text = plain(text).replace('\r', '\n');
    for (int from = 0; from < text.length() && lines.size() < most; ) {
      int end = text.indexOf('\n', from);
      end = end < 0 ? text.length() : end;
      String line = text.substring(from, end).trim();
      if (!line.isEmpty()) {
        lines.add(line);
      }
      from = end + 1;
    }
    return lines;
  }

  /** The text with plain spaces and minus signs for typographic ones, and no byte-order mark. */
  public static String plain(String text) {
    return text.replace('\u00a0', ' ')
        .replace('\u202f', ' ')
        .replace('−', '-')
        .replace("\ufeff", "");
  }

  /** UTF-16 shows by its byte-order mark or its zero bytes. All else is taken as UTF-8. */
  static Charset charset(byte[] head) {
    if (head.length < 2) {
      return StandardCharsets.UTF_8;
    }
    if (has(head, 0, "\377\376") || (head[0] != 0 && head[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return has(head, 0, "\376\377") || (head[0] == 0 && head[1] != 0)
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  /** UTF-8, or else Latin-1. A wrong guess garbles only words, and cannot change a number. */
  static String decode(byte[] bytes, int from, int length) {
    String text = new String(bytes, from, length, StandardCharsets.UTF_8);
    int bad = text.indexOf('\ufffd');
    // The last character of a head may be cut in two.
    return bad < 0 || (length == LENGTH && bad == text.length() - 1)
        ? text
        : new String(bytes, from, length, StandardCharsets.ISO_8859_1);
  }
}
