package org.hinfmin.io.archive.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.hinfmin.io.Damage;

/** A decoder's output, which stays open, and whose every failure counts as damage to the file. */
final class Source extends InputStream {
  private final InputStream in;

  Source(InputStream in) {
    this.in = in;
  }

  /** Commons Compress reports bad data by plain and by unchecked exceptions. */
  static IOException damage(Exception fault) {
    if (fault instanceof Damage || fault instanceof EOFException) {
      return (IOException) fault;
    }
    return new Damage("it is damaged or cut short (" + fault.getMessage() + ")", fault);
  }

  @Override
  public int read() throws IOException {
    var one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    try {
      return in.read(bytes, from, length);
    } catch (IOException | RuntimeException e) {
      throw damage(e);
    }
  }

  /** Told 0, GZIPInputStream would stop after the first of the parts that pigz or bgzip write. */
  @Override
  public int available() {
    return 1;
  }
}
