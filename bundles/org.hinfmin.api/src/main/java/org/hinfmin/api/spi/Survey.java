package org.hinfmin.api.spi;

import java.util.List;
import org.hinfmin.api.Peak;

/**
 * The peak gains at many points, taken from a reduced model.
 *
 * @param peaks in the order of the points
 * @param error the largest relative error in the last tests against the full system; an estimate,
 *     no bound
 * @param tests at how many points the full system was compared
 */
public record Survey(List<Peak> peaks, double error, int tests) {
  /** Copies the peaks. */
  public Survey {
    peaks = List.copyOf(peaks);
  }
}
