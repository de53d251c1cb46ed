package org.hinfmin.norm.internal;

import java.util.ArrayList;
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
import org.hinfmin.numerics.large.Ladder;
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

  /** The relative distances from a pole on the axis between which the gain is watched. */
  private static final double FAR = 1e-4;

  private static final double NEAR = 1e-11;
  private static final double BESIDE = 1e-7;

  /** The estimate of the rounding error is a typical value, so a tie allows this many of it. */
  private static final double TIE = 10;

  private static final double STEEP = 100;
  private static final double RIVAL_SHARE = 0.5;
  private static final int MOST_RIVALS = 8;

  /** Two estimates within this share of a peak's width are of the same peak. */
  private static final double SAME_PEAK = 0.05;

  private final FixedSystem system;
  private final FrequencyRange range;
  private final Band band;
  private final Peak atLowEnd;
  private final List<Peak> peaks = new ArrayList<>();
  private final List<Peak> expected = new ArrayList<>();
  private final List<Peak> rivals = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private Limit limit = new Limit(0, 0, 0);
  private final double errorAtLowEnd;

  Findings(FixedSystem system, Band wanted) {
    this.system = system;
    range = new FrequencyRange(system);
    Optional<Limit> origin = range.atSingularOrigin().filter(found -> wanted.low() == 0);
    atLowEnd =
        new Peak(wanted.low(), origin.map(Limit::gain).orElseGet(() -> gainAt(wanted.low())));
    peaks.add(atLowEnd);
    errorAtLowEnd = origin.map(Limit::error).orElse(Double.NaN);
    double low = wanted.clamp(origin.map(Limit::frequency).orElse(0.0));
    double high = wanted.high();
    if (Double.isInfinite(high) && !isInfinite()) {
      limit = range.atInfinity(atLowEnd.gain());
      peaks.add(new Peak(Double.POSITIVE_INFINITY, limit.gain()));
      high = Math.max(limit.frequency(), low);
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
    if (!isNoiseOnLimit(peak)) {
      peaks.add(peak);
    }
  }

  /** Takes note of peaks that the caller believes in. They guide refinement, and prove nothing. */
  void expect(List<Peak> believed) {
    expected.addAll(believed);
  }

  /**
   * The frequency of an expected peak if it is plainly the candidate's, and else the candidate's
   * own.
   */
  double bestGuess(Candidate candidate) {
    double frequency = candidate.peak().frequency();
    double reach = SAME_PEAK * (candidate.band().high() - candidate.band().low());
    return expected.stream()
        .filter(
            peak ->
                Math.abs(peak.frequency() - frequency) < reach
                    && candidate.band().clamp(peak.frequency()) == peak.frequency())
        .min(Peak.HIGHEST_FIRST)
        .map(Peak::frequency)
        .orElse(frequency);
  }

  void addRivals(List<Peak> estimates) {
    rivals.addAll(estimates);
  }

  private void doubt(String warning) {
    warnings.add(warning);
  }

  /** A pole on the axis makes the gain infinite, unless no input drives it or no output sees it. */
  void checkAxisPoles(List<Double> frequencies) {
    for (double frequency : frequencies) {
      if (!isInfinite()
          && new Ladder(system, height -> frequency * (1 + 1 / height), 1 / FAR, 1 / NEAR)
              .isUnbounded()) {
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
    double error = errorOf(peak);
    if (error > ALL_NOISE * peak.gain()
        && Double.isFinite(frequency)
        && peak.gain() > STEEP * gainAt(frequency > 0 ? frequency * (1 + BESIDE) : band.low())) {
      return new Peak(frequency, Double.POSITIVE_INFINITY);
    }
    double tie = peak.gain() * (1 - ROUNDING) - Math.min(TIE * error, NOISY * peak.gain());
    Peak settled = peak;
    if (atLowEnd.gain() >= tie) {
      settled = atLowEnd;
    } else if (limit.gain() > 0 && limit.gain() >= tie) {
      settled = new Peak(Double.POSITIVE_INFINITY, limit.gain());
    }
    error = settled.equals(peak) ? error : errorOf(settled);
    if (error > NOISY * settled.gain()) {
      doubt(
          String.format(
              Locale.ROOT,
              "Rounding the matrices to double precision can change the peak gain by about %.0e.",
              error));
    }
    return settled;
  }

  private double errorOf(Peak peak) {
    if (Double.isInfinite(peak.frequency())) {
      return limit.error();
    }
    return peak.equals(atLowEnd) && !Double.isNaN(errorAtLowEnd)
        ? errorAtLowEnd
        : system.respond(peak.frequency()).map(Response::noise).orElse(0.0);
  }

  /** Whether a gain cannot be told from zero, as in the difference of two equal systems. */
  boolean isRoundingError(Peak peak) {
    return peak.gain() <= STEEP * errorOf(peak);
  }

  /** Whether a gain near the top of the band is only the limit at infinity plus rounding error. */
  private boolean isNoiseOnLimit(Peak peak) {
    double excess = peak.gain() - limit.gain();
    return limit.gain() > 0
        && excess > 0
        && excess < ALL_NOISE * limit.gain()
        && excess < TIE * errorOf(peak);
  }
}
