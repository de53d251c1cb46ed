package org.hinfmin.numerics.small;

import java.util.List;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.system.Complex;

/** Finds the peaks of one small system in finite bands, and its poles. */
public interface PeakSearch {
  SmallSystem system();

  /** All of them, or where there are infinitely many, those that are unstable or near the axis. */
  List<Complex> poles();

  /** The high local maxima, highest first; hints are looked at as well. */
  List<Peak> peaks(Band band, double... hints);

  /** The first of the peaks, which costs less. */
  Peak highest(Band band, double... hints);

  /**
   * The high peaks, by the surest means there is that no gain exceeds the first by the tolerance.
   *
   * @param floor a gain below which a missed peak would not matter
   */
  List<Peak> certified(Band band, double tolerance, double floor, double... hints);

  /**
   * The scale to prepare for, to be accurate at a peak: its frequency, but within the poles' range,
   * outside which the gain is flat.
   */
  default double scaleFor(Peak peak, double current) {
    double slowest = poles().stream().mapToDouble(Complex::abs).min().orElse(current);
    double fastest = poles().stream().mapToDouble(Complex::abs).max().orElse(current);
    return Math.min(Math.max(peak.frequency(), slowest), fastest);
  }
}
