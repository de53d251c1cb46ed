package org.hinfmin.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hinfmin.api.spi.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Stops a decompression bomb early: beyond an allowance, what comes out may be at most {@value
 * #RATIO} times what has gone in so far. Real matrices shrink by a factor of 2 to 30.
 */
public final class Expansion {
  private static final int RATIO = 100;

  /** What the members of the archive that this thread reads have in common. */
  private static final ThreadLocal<@Nullable Expansion> OF_MEMBERS = new ThreadLocal<>();

  /** Reads the members of an archive. */
  public interface Reading {
    List<Variable> run() throws IOException;
  }

  private final long allowance;
  private int ratio = RATIO;
  private long credit;

  private Expansion(long allowance) {
    this.allowance = allowance;
    this.credit = allowance;
  }

  /** For arrays. A full matrix that is mostly zero shrinks a thousandfold, and passes quickly. */
  public static Expansion ofArrays() {
    Expansion shared = OF_MEMBERS.get();
    return shared != null ? shared : new Expansion(1L << 30);
  }

  /** Gives the arrays in all members one limit, which only the archive's own size raises. */
  public static List<Variable> asOneFile(Path archive, Reading reading) throws IOException {
    Expansion shared = ofArrays();
    shared.consumed(Files.size(archive));
    shared.ratio = 0;
    OF_MEMBERS.set(shared);
    try {
      return reading.run();
    } finally {
      OF_MEMBERS.remove();
    }
  }

  /** For files that are unpacked to disk. */
  public static Expansion ofFiles() {
    return new Expansion(1L << 28);
  }

  public void consumed(long bytes) {
    credit += ratio * bytes;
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
