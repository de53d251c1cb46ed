package org.hinfmin.numerics.spectrum;

/** What a system does at high frequencies. */
interface UpperEnd {
  /** This far above every pole, the gain is within 1e-8 of its limit. */
  double BEYOND_POLES = 1e4;

  /** A bound on the modulus of all finite poles, or a generous guess at one. */
  double poleBound();

  /** The frequency above which rounding errors decide, so that poles there count as infinite. */
  double horizon();

  /** A frequency at which the gain stands in for its limit at infinity. */
  double top();

  /**
   * The limit at infinity, with a frequency up to which a search must go.
   *
   * @param level a gain that is reached elsewhere, or 0
   */
  Limit limit(double level);
}
