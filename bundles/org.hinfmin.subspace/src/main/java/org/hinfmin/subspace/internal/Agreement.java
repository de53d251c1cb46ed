package org.hinfmin.subspace.internal;

import java.util.function.DoubleSupplier;

/**
 * The relative difference up to which two norms count as equal. It is the tolerance for as long as
 * the gap between the reduced and the full norm keeps closing. When that stops, it rises step by
 * step, but never above what rounding does to the full system's response.
 */
final class Agreement {
  /** Dense evaluations of a reduced system agree no better than this, whatever the options say. */
  private static final double FINEST = 1e-10;

  /** A step makes progress if it leaves this share of the smallest gap so far. */
  private static final double PROGRESS = 0.5;

  /** Slow enough that one poor step early in a run costs no accuracy that matters. */
  private static final double RISE = 10;

  private double level;
  private double smallestGap = Double.POSITIVE_INFINITY;

  Agreement(double tolerance) {
    level = Math.max(tolerance, FINEST);
  }

  double level() {
    return level;
  }

  /**
   * Takes note of a step.
   *
   * @param idle whether it changed neither the point nor the bases, so that no later one will
   * @param noise the relative rounding error there, which costs a factorization
   */
  void observe(double gap, boolean idle, DoubleSupplier noise) {
    if (gap > level && Double.isFinite(gap) && (idle || gap > PROGRESS * smallestGap)) {
      double limit = noise.getAsDouble();
      if (gap <= limit) {
        level = Math.min(limit, idle ? gap / PROGRESS : RISE * level);
      }
    }
    smallestGap = Math.min(smallestGap, gap);
  }
}
