package org.hinfmin.io.matlab.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.InflaterInputStream;

/** A run of tagged data elements of known length. Memory is taken only for bytes that are there. */
final class Elements {
  private static final int ARRAY = 14;
  private static final int COMPRESSED = 15;
  private static final int ALIGNMENT = 8;
  private static final int SMALL = 4;
  private static final int BUFFER = 1 << 16;

  /** Reads the elements of one array. */
  interface Visitor {
    void visit(Elements content) throws IOException;
  }

  private final InputStream in;
  private final ByteOrder order;
  private long remaining;

  Elements(InputStream in, ByteOrder order, long length) {
    this.in = in;
    this.order = order;
    this.remaining = length;
  }

  long remaining() {
    return remaining;
  }

  ByteBuffer bytes(long count) throws IOException {
    claim(count);
    if (count > Integer.MAX_VALUE - ALIGNMENT) {
      throw new Damage("an array is larger than the 2 GB that the format allows");
    }
    byte[] bytes = in.readNBytes((int) count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(order);
  }

  /** The next element, which holds numbers. Up to four bytes of them share their tag's space. */
  Numbers numbers() throws IOException {
    int word = bytes(SMALL).getInt();
    int small = word >>> Short.SIZE;
    if (small > SMALL) {
      throw new Damage("a tag is malformed");
    }
    if (small > 0) {
      return Numbers.of(word & 0xFFFF, bytes(SMALL).limit(small));
    }
    long length = length();
    ByteBuffer data = bytes(length);
    skip(Math.min(remaining, Math.floorMod(-length, ALIGNMENT)));
    return Numbers.of(word, data);
  }

  /** Visits the next element, which is an array. What the visitor leaves of it is skipped. */
  void array(Visitor visitor) throws IOException {
    if (bytes(SMALL).getInt() != ARRAY) {
      throw new Damage("an array is expected");
    }
    visit(length(), visitor);
  }

  /** Likewise for a variable, which may be compressed. Its checksum is then verified. */
  void variable(Visitor visitor) throws IOException {
    int type = bytes(SMALL).getInt();
    long length = length();
    if (type == ARRAY) {
      visit(length, visitor);
    } else if (type == COMPRESSED) {
      try (var inflated =
          new BufferedInputStream(
              new InflaterInputStream(new ByteArrayInputStream(bytes(length).array())), BUFFER)) {
        new Elements(inflated, order, Long.MAX_VALUE).array(visitor);
        if (inflated.readNBytes(ALIGNMENT).length == ALIGNMENT) {
          throw new Damage("a compressed variable is longer than it claims");
        }
      }
    } else {
      throw new Damage("a variable is expected");
    }
  }

  private void visit(long length, Visitor visitor) throws IOException {
    claim(length);
    var content = new Elements(in, order, length);
    visitor.visit(content);
    content.skip(content.remaining);
  }

  private long length() throws IOException {
    return Integer.toUnsignedLong(bytes(SMALL).getInt());
  }

  private void skip(long count) throws IOException {
    claim(count);
    in.skipNBytes(count);
  }

  private void claim(long count) throws EOFException {
    if (count > remaining) {
      throw new EOFException();
    }
    remaining -= count;
  }
}
