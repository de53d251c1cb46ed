package org.hinfmin.io.table.internal;

import org.hinfmin.io.Head;

/** Walks along the cells of one line. Empty ones at its end are none. */
final class Cells {
  private final String line;
  private final char separator;
  private final int end;
  private int position;

  Cells(String stored, char separator) {
    String plain = Head.plain(stored);
    this.line = separator == ' ' ? plain.replace('\t', ' ').strip() : plain;
    this.separator = separator;
    int last = line.length();
    while (last > 0
        && (line.charAt(last - 1) <= ' '
            || line.charAt(last - 1) == separator
            || line.charAt(last - 1) == ';')) {
      last--;
    }
    this.end = last;
  }

  boolean hasNext() {
    return position < end;
  }

  /** The next cell, without quotes and the spaces around it. */
  String next() {
    int from = position;
    boolean quoted = false;
    for (; position < end && (quoted || line.charAt(position) != separator); position++) {
      quoted ^= line.charAt(position) == '"';
    }
    String cell = line.substring(from, position).strip();
    do {
      position++;
    } while (separator == ' ' && position < end && line.charAt(position) == ' ');
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).strip()
        : cell;
  }
}
