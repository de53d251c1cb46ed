package org.hinfmin.numerics.small;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.system.Complex;

/**
 * Frequencies that resolve a rational function: dense near its poles, and logarithmic elsewhere.
 */
public final class FrequencyGrid {
  /** Poles with a lower damping ratio can raise a peak that a logarithmic grid would step over. */
  private static final double RESONANT = 0.4;

  /**
   * Offsets from a resonance in half-widths. Between two close resonances the peak is off centre.
   */
  private static final double[] OFFSETS = {-2, -0.6, 0, 0.6, 2};

  /** The offsets of a resonance that does not matter. */
  private static final double[] CENTRE = {0};

  /** The gain is even in ω, so a bump missed below this share of the first step is below 1e-10. */
  private static final double PROBE_NEAR_ZERO = 3e-3;

  /** Near enough to show the slope at the end, and far enough to outweigh rounding. */
  private static final double PROBE_NEAR_EDGE = 1e-7;

  /** Away from all poles the function is nearly a power law, and steps grow by this factor. */
  private static final double FAR_RATIO = 8;

  /** Two samples this close, relatively, would tell the slope between them by rounding alone. */
  private static final double DISTINCT = 1e-13;

  private FrequencyGrid() {}

  /**
   * Sorted frequencies in a finite band, with both its ends.
   *
   * @param ratio of neighbours in the logarithmic part
   */
  public static double[] of(List<Complex> poles, Band band, double ratio, double... extra) {
    return of(poles, band, ratio, pole -> true, extra);
  }

  /** Likewise, but a resonance that does not matter gets only the one point at its centre. */
  static double[] of(
      List<Complex> poles, Band band, double ratio, Predicate<Complex> matters, double... extra) {
    DoubleStream.Builder points = DoubleStream.builder().add(band.low()).add(band.high());
    Arrays.stream(extra).forEach(points);
    double[] moduli =
        poles.stream().mapToDouble(Complex::abs).filter(x -> x > 0).sorted().toArray();
    double frequency = band.low();
    if (frequency == 0) {
      frequency = Math.min(moduli.length == 0 ? band.high() : moduli[0], band.high()) / FAR_RATIO;
    }
    int next = 0;
    while (frequency > 0 && frequency < band.high()) {
      points.add(frequency);
      while (next < moduli.length && moduli[next] * FAR_RATIO < frequency) {
        next++;
      }
      double approach = next < moduli.length ? moduli[next] / FAR_RATIO : Double.POSITIVE_INFINITY;
      frequency = Math.max(frequency * ratio, Math.min(frequency * FAR_RATIO, approach));
    }
    for (Complex pole : poles) {
      if (pole.im() > 0 && Math.abs(pole.re()) < RESONANT * pole.abs()) {
        for (double offset : matters.test(pole) ? OFFSETS : CENTRE) {
          points.add(pole.im() + offset * Math.abs(pole.re()));
        }
      }
    }
    return withEdgeProbes(distinct(points.build(), band));
  }

  static double[] distinct(DoubleStream frequencies, Band band) {
    double[] sorted =
        frequencies.filter(x -> x >= band.low() && x <= band.high()).sorted().toArray();
    int kept = 0;
    for (double frequency : sorted) {
      if (kept == 0 || frequency > sorted[kept - 1] * (1 + DISTINCT)) {
        sorted[kept++] = frequency;
      }
    }
    if (kept > 1) {
      sorted[kept - 1] = sorted[sorted.length - 1];
    }
    return Arrays.copyOf(sorted, kept);
  }

  /** A probe just inside each end tells whether the end is itself a local maximum. */
  static double[] withEdgeProbes(double[] grid) {
    int last = grid.length - 1;
    if (last == 0) {
      return grid;
    }
    double low = grid[0] + (grid[1] - grid[0]) * (grid[0] == 0 ? PROBE_NEAR_ZERO : PROBE_NEAR_EDGE);
    double high = grid[last] - (grid[last] - grid[last - 1]) * PROBE_NEAR_EDGE;
    return distinct(
        DoubleStream.concat(Arrays.stream(grid), DoubleStream.of(low, high)),
        new Band(grid[0], grid[last]));
  }
}
