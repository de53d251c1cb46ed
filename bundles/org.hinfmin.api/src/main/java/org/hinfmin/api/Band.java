package org.hinfmin.api;

/**
 * A closed range of frequencies.
 *
 * @param low the lower end in rad/s, at least zero
 * @param high the upper end in rad/s, possibly infinite
 */
public record Band(double low, double high) {
  public static final Band ALL = new Band(0, Double.POSITIVE_INFINITY);

  public Band {
    if (!(low >= 0 && low <= high && Double.isFinite(low))) {
      throw new IllegalArgumentException("not a band: " + low + " to " + high);
    }
  }

  /** The frequency in this band that is nearest to the given one. */
  public double clamp(double frequency) {
    return Math.min(Math.max(frequency, low), high);
  }

  /** This band without the frequencies above a limit, but never empty. */
  public Band upTo(double limit) {
    return new Band(low, clamp(limit));
  }

  @Override
  public String toString() {
    return low + ":" + (Double.isInfinite(high) ? "inf" : String.valueOf(high));
  }
}
