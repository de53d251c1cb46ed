package org.hinfmin.numerics.small;

import java.util.ArrayList;
import java.util.List;
import org.hinfmin.api.Band;

/**
 * A band with a dense form that is accurate in it. One shift serves about eight decades, so a stiff
 * system needs several.
 */
public record Slice(Band band, DensePeaks peaks) {
  /** The ratio between a slice's shift and its ends. It costs four digits. */
  private static final double REACH = 1e4;

  /** Sixty-four decades, more than any model in double precision has. */
  private static final int MOST_SLICES = 8;

  /** Slices that cover a finite band, lowest first. */
  public static List<Slice> cover(DenseSystem system, Band band) {
    var slices = new ArrayList<Slice>();
    double upper = band.high();
    while (true) {
      double shift = upper > 0 ? Math.max(upper / REACH, band.low()) : 1;
      var peaks = new DensePeaks(system, shift);
      double lower = shift / REACH;
      if (lower <= band.low()
          || lower >= upper
          || slices.size() + 1 == MOST_SLICES
          || peaks.poles().stream().allMatch(pole -> pole.abs() > lower)) {
        slices.add(0, new Slice(new Band(band.low(), upper), peaks));
        return slices;
      }
      slices.add(0, new Slice(new Band(lower, upper), peaks));
      upper = lower;
    }
  }
}
