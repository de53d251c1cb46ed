package org.hinfmin.engine.internal.checkpoint;

/**
 * A 128-bit digest of all that goes into a step. It tells steps apart, and is no defence against
 * forgery.
 */
public record Key(long first, long second) {
  /** The kinds of step. Their numbers are part of the file format. */
  public enum Kind {
    STEP(1),
    FACTORS(2),
    DEFINITE_FACTORS(3),
    SEARCH(4);

    private final int number;

    Kind(int number) {
      this.number = number;
    }
  }

  public static Key of(Kind kind) {
    return new Key(kind.number, -kind.number);
  }

  public Key with(double... values) {
    long one = mix(first + values.length);
    long other = mix(second - values.length);
    for (double value : values) {
      long bits = Double.doubleToLongBits(value);
      one = mix(one ^ bits);
      other = mix(other + Long.rotateLeft(bits, Integer.SIZE) + 1);
    }
    return new Key(one, other);
  }

  Key with(int[] indices, int count) {
    long one = first;
    long other = second;
    for (int k = 0; k < count; k++) {
      one = mix(one ^ indices[k]);
      other = mix(other + indices[k] + 1);
    }
    return new Key(one, other);
  }

  /**
   * The finalizer of SplitMix64 (Steele, Lea and Flood, 2014), in which each bit moves all others.
   */
  private static long mix(long word) {
    long z = (word ^ (word >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
