package org.hinfmin.api;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A local maximum of the gain, which is the transfer function's largest singular value.
 *
 * @param frequency in rad/s, possibly infinite
 * @param gain possibly infinite
 */
public record Peak(double frequency, double gain) {
  public static final Comparator<Peak> HIGHEST_FIRST =
      Comparator.comparingDouble(Peak::gain).reversed().thenComparingDouble(Peak::frequency);

  // Written out, because linking a record's own takes about 20 ms of every run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Peak peak
        && Double.compare(frequency, peak.frequency) == 0
        && Double.compare(gain, peak.gain) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(frequency) + Double.hashCode(gain);
  }
}
