package org.hinfmin.io;

import java.io.IOException;
import java.io.InputStream;

/**
 * Stops a decompression bomb early: beyond an allowance, what comes out may be at most {@value
 * #RATIO} times what has gone in so far. Real matrices shrink by a factor of 2 to 30.
 */
public final class Expansion {
  private static final int RATIO = 100;

  private final long allowance;
  private long credit;

  private Expansion(long allowance) {
    this.allowance = allowance;
    this.credit = allowance;
  }

  /** For arrays. A full matrix that is mostly zero shrinks a thousandfold, and passes quickly. */
  public static Expansion ofArrays() {
    return new Expansion(1L << 30);
  }

  /** For files that are unpacked to disk. */
  public static Expansion ofFiles() {
    return new Expansion(1L << 28);
  }

  public void consumed(long bytes) {
    credit += RATIO * bytes;
  }

  public void produced(long bytes) throws Damage {
    if (bytes < 0 || bytes > credit) {
      throw new Damage(
          "it expands to more than "
              + (allowance >> 20)
              + " MB and over "
              + RATIO
              + " times its size, as a decompression bomb does (store a large matrix that is mostly"
              + " zero as a sparse one)");
    }
    credit -= bytes;
  }

  /** Counts what is read from a compressed stream. */
  public InputStream packed(InputStream in) {
    return new Meter(in, true);
  }

  /** Counts what is read from a decompressor. */
  public InputStream unpacked(InputStream in) {
    return new Meter(in, false);
  }

  private final class Meter extends InputStream {
    private final InputStream in;
    private final boolean packed;

    Meter(InputStream in, boolean packed) {
      this.in = in;
      this.packed = packed;
    }

    @Override
    public int read() throws IOException {
      int next = in.read();
      count(next < 0 ? 0 : 1);
      return next;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
      int read = in.read(bytes, from, length);
      count(Math.max(read, 0));
      return read;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }

    private void count(int bytes) throws Damage {
      if (packed) {
        consumed(bytes);
      } else {
        produced(bytes);
      }
    }
  }
}
