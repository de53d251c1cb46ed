package org.hinfmin.api;

import java.util.Comparator;

/**
 * A local maximum of the gain, which is the transfer function's largest singular value.
 *
 * @param frequency in rad/s, possibly infinite
 * @param gain possibly infinite
 */
public record Peak(double frequency, double gain) {
  public static final Comparator<Peak> HIGHEST_FIRST =
      Comparator.comparingDouble(Peak::gain).reversed().thenComparingDouble(Peak::frequency);
}
