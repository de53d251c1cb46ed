package org.hinfmin.engine.internal.task;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hinfmin.api.Band;
import org.hinfmin.api.FrequencyUnit;
import org.hinfmin.api.PeakGain;

/** Names the frequencies that a search has left open. */
final class OpenBands {
  /** A stopped scan can leave hundreds of small gaps, which are then named as one span. */
  private static final int MOST_NAMED = 3;

  private OpenBands() {}

  static String warning(PeakGain norm, FrequencyUnit unit) {
    List<Band> bands = norm.unresolved();
    String which =
        bands.size() > MOST_NAMED
            ? bands.size()
                + " bands from "
                + span(bands.get(0).low(), bands.get(bands.size() - 1).high(), unit)
            : bands.stream()
                .map(band -> span(band.low(), band.high(), unit))
                .collect(Collectors.joining(", "));
    return "Not all frequencies were searched, so the true peak gain may be higher."
        + (bands.isEmpty() ? "" : " Left open: " + which + ".");
  }

  private static String span(double from, double to, FrequencyUnit unit) {
    double low = unit.fromRadians(from);
    double high = unit.fromRadians(to);
    return (rounded(low).equals(rounded(high)) ? "around " : rounded(low) + " to ")
        + rounded(high)
        + " "
        + unit;
  }

  private static String rounded(double frequency) {
    return frequency == 0
        ? "0"
        : Double.isInfinite(frequency) ? "inf" : String.format(Locale.ROOT, "%.4g", frequency);
  }
}
