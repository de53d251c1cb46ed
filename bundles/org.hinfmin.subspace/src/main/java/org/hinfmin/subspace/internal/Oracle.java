package org.hinfmin.subspace.internal;

import java.util.OptionalDouble;

/**
 * Knows one way in which the full system can be worse at a point than the reduced one says.
 * Whatever it finds, it adds to the bases.
 */
interface Oracle {
  /**
   * Asked at every step, for its worst case at the new minimizer.
   *
   * @param accuracy the relative accuracy that is worth having at this step
   */
  default void examine(ParameterSample sample, double accuracy) {}

  /**
   * Asked before the loop stops, for a thorough search.
   *
   * @return the relative gap by which the reduced system proved wrong, or nothing if it holds
   */
  OptionalDouble refute(ParameterSample sample);
}
