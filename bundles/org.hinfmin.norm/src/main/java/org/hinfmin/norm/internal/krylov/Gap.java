package org.hinfmin.norm.internal.krylov;

import org.hinfmin.api.Band;

/**
 * A band that no model covers yet.
 *
 * @param resonant whether a real shift has failed there
 */
public record Gap(Band band, boolean resonant) {
  /** A gap with a lower ratio of its ends gets a complex shift at once. */
  static final double NARROW = 3;

  /** Its middle in the logarithm, leaving out what lies far above the system's frequency scale. */
  double centre(double scale) {
    double upper = band.low() < scale ? Math.min(band.high(), NARROW * scale) : band.high();
    return Math.sqrt(band.low()) * Math.sqrt(upper);
  }
}
