package org.hinfmin.norm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.numerics.large.FixedSystem;
import org.hinfmin.numerics.large.FrequencyRange;
import org.hinfmin.numerics.large.Limit;
import org.hinfmin.numerics.large.Response;

/**
 * What is known of one system's gain: both ends of the band, which it examines itself, and the
 * peaks between them, which a search adds. It turns them into the answer.
 */
final class Findings {
  /** Gains closer than this, relatively, are equal to rounding. */
  private static final double ROUNDING = 1e-12;

  /** A rounding error of this relative size is worth a warning. */
  private static final double NOISY = 1e-6;

  /** With a rounding error of this relative size, a huge value says only that a pole is there. */
  private static final double ALL_NOISE = 0.01;

  /** Relative distances from a pole on the axis, at which to see whether the gain grows. */
  private static final double[] APPROACH = {1e-5, 1e-7, 1e-9, 1e-11};

  private static final double STEEP = 100;
  private static final double RIVAL_SHARE = 0.5;
  private static final int MOST_RIVALS = 8;

  private final FixedSystem system;
  private final FrequencyRange range;
  private final Band band;
  private final Peak atLowEnd;
  private final List<Peak> peaks = new ArrayList<>();
  private final List<Peak> rivals = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private double limit;

  Findings(FixedSystem system, Band wanted) {
    this.system = system;
    range = new FrequencyRange(system);
    Optional<Limit> origin = range.atSingularOrigin().filter(found -> wanted.low() == 0);
    atLowEnd =
        new Peak(wanted.low(), origin.map(Limit::gain).orElseGet(() -> gainAt(wanted.low())));
    peaks.add(atLowEnd);
    double low = wanted.clamp(origin.map(Limit::frequency).orElse(0.0));
    double high = wanted.high();
    if (Double.isInfinite(high) && !isInfinite()) {
      Limit infinity = range.atInfinity(atLowEnd.gain());
      limit = infinity.gain();
      peaks.add(new Peak(Double.POSITIVE_INFINITY, limit));
      high = Math.max(infinity.frequency(), low);
    }
    band = new Band(low, high);
  }

  FixedSystem system() {
    return system;
  }

  FrequencyRange range() {
    return range;
  }

  /** The finite band that remains to be searched. */
  Band band() {
    return band;
  }

  Peak highest() {
    return Collections.min(peaks, Peak.HIGHEST_FIRST);
  }

  boolean isInfinite() {
    return Double.isInfinite(highest().gain());
  }

  double gainAt(double frequency) {
    return system.respond(frequency).map(Response::gain).orElse(Double.POSITIVE_INFINITY);
  }

  /** Adds a gain that was computed on the full system. */
  void add(Peak peak) {
    peaks.add(peak);
  }

  void addRivals(List<Peak> estimates) {
    rivals.addAll(estimates);
  }

  void doubt(String warning) {
    warnings.add(warning);
  }

  /** A pole on the axis makes the gain infinite, unless no input drives it or no output sees it. */
  void checkAxisPoles(List<Double> frequencies) {
    for (double frequency : frequencies) {
      double[] ladder = Arrays.stream(APPROACH).map(x -> frequency * (1 + x)).toArray();
      if (!isInfinite() && Limit.along(system, ladder, 0).unbounded()) {
        peaks.add(new Peak(frequency, Double.POSITIVE_INFINITY));
      }
    }
  }

  /**
   * The answer.
   *
   * @param check how the search ruled out a higher peak
   */
  PeakGain conclude(String check, boolean complete) {
    Peak peak = isInfinite() ? highest() : settle(highest());
    if (Double.isInfinite(peak.gain())) {
      String cause =
          Double.isInfinite(peak.frequency())
              ? "the gain grows without bound with frequency: the system is improper"
              : "a pole lies on the stability boundary, to rounding, and the gain grows towards it";
      return new PeakGain(peak, List.of(), true, cause, List.of());
    }
    List<Peak> others =
        rivals.stream()
            .filter(rival -> rival.gain() >= RIVAL_SHARE * peak.gain())
            .filter(
                rival -> Math.abs(rival.frequency() - peak.frequency()) > NOISY * rival.frequency())
            .sorted(Peak.HIGHEST_FIRST)
            .limit(MOST_RIVALS)
            .toList();
    return new PeakGain(peak, others, complete, check, List.copyOf(warnings));
  }

  /**
   * Weighs a peak against its own rounding error. A tie with an end of the band goes to the end.
   */
  private Peak settle(Peak peak) {
    double frequency = peak.frequency();
    boolean sampled = frequency >= band.low() && frequency <= band.high();
    double noise = sampled ? system.respond(frequency).map(Response::noise).orElse(0.0) : 0;
    if (noise > ALL_NOISE * peak.gain()
        && peak.gain() > STEEP * gainAt(frequency * (1 + APPROACH[1]))) {
      return new Peak(frequency, Double.POSITIVE_INFINITY);
    }
    if (noise > NOISY * peak.gain()) {
      doubt(
          String.format(
              Locale.ROOT,
              "Rounding the matrices to double precision can change the peak gain by about %.0e.",
              noise));
    }
    double tie = peak.gain() * (1 - ROUNDING) - noise;
    if (atLowEnd.gain() >= tie) {
      return atLowEnd;
    }
    return limit > 0 && limit >= tie ? new Peak(Double.POSITIVE_INFINITY, limit) : peak;
  }
}
