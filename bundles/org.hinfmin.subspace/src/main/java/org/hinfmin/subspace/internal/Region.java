package org.hinfmin.subspace.internal;

import java.util.List;
import java.util.Optional;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Run;
import org.hinfmin.numerics.search.UnitBox;

/** The part of the box over which the norm is minimized. */
interface Region {
  /**
   * Minimizes the reduced norm over the region as the reduced system shows it. The value is
   * infinite if it shows none.
   *
   * @param gap how far the reduced norm was from the full one at the last step
   */
  Optimum search(List<double[]> starts, boolean wholeBox, double gap);

  /** The best point of the latest search, even if that was stopped. */
  Optional<double[]> underWay();

  /**
   * Whether a quick look at the full system leaves the point inside. The reduced system learns from
   * it.
   */
  default boolean admits(ParameterSample sample) {
    return true;
  }

  /** Likewise, by a check of the whole spectrum. */
  default boolean confirms(ParameterSample sample, Run run) {
    return true;
  }

  /** Whether the full and the reduced system have come to agree that the region is empty. */
  default boolean seemsEmpty() {
    return false;
  }

  /** The relative difference below which two norms count as equal. */
  default double normTolerance(Options options) {
    return options.get(RunOptions.NORM_TOLERANCE);
  }

  static Region of(Surrogate surrogate, UnitBox box, Run run) {
    return run.poleLimit()
        .<Region>map(limit -> new StableRegion(surrogate, box, limit, run))
        .orElse(new WholeBox(surrogate, run));
  }
}
