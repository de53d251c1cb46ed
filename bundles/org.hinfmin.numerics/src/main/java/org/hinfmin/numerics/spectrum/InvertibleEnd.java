package org.hinfmin.numerics.spectrum;

import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.SingularTriplet;
import org.hinfmin.numerics.transfer.FixedSystem;

/** The upper end of a real pencil whose E is plainly invertible. Its gain tends to that of D. */
record InvertibleEnd(FixedSystem system, double scale) implements UpperEnd {
  /** E counts as such if no row's other entries add up to this share of its diagonal. */
  static final double DOMINANT = 0.9;

  @Override
  public double poleBound() {
    return scale * (1 + DOMINANT) / (1 - DOMINANT);
  }

  @Override
  public double horizon() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double top() {
    return BEYOND_POLES * scale;
  }

  @Override
  public Limit limit(double level) {
    return new Limit(
        top(), SingularTriplet.largestValue(system.feedthrough().dense(Complex.ZERO)), 0);
  }
}
