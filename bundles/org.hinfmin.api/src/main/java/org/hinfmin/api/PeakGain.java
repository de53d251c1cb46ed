package org.hinfmin.api;

import java.util.List;

/**
 * The highest gain of one fixed system over frequency, and how it was found.
 *
 * @param peak the highest peak, computed on the full system
 * @param rivals other high peaks, whose gains may be estimates
 * @param complete whether the search covered every frequency; if not, the gain is a lower bound
 * @param check in a sentence, how a higher peak was ruled out
 * @param warnings reasons to doubt the value
 */
public record PeakGain(
    Peak peak, List<Peak> rivals, boolean complete, String check, List<String> warnings) {
  public PeakGain {
    rivals = List.copyOf(rivals);
    warnings = List.copyOf(warnings);
  }

  /** The gain at the highest peak. */
  public double gain() {
    return peak.gain();
  }
}
