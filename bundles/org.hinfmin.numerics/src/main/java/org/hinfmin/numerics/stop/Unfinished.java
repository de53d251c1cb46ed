package org.hinfmin.numerics.stop;

import java.util.List;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;

/** What is reported of a search over frequency that was stopped. */
public final class Unfinished {
  public static final String CHECK =
      "the scan of all frequencies was not finished, so a higher peak may exist";

  private Unfinished() {}

  /** The answer if no gain was computed at all. */
  public static PeakGain norm(Band band) {
    return norm(new Peak(Double.NaN, Double.NaN), band);
  }

  /** The answer if only some gains were, of which this is the highest. */
  public static PeakGain norm(Peak highest, Band band) {
    return new PeakGain(highest, List.of(), false, CHECK, List.of(), Double.NaN, List.of(band));
  }
}
