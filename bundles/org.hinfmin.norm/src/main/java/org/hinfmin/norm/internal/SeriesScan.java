package org.hinfmin.norm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.spi.Run;
import org.hinfmin.norm.internal.krylov.Candidate;
import org.hinfmin.norm.internal.krylov.Scan;
import org.hinfmin.numerics.small.LocalMaxima;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.NumericalRange;
import org.hinfmin.numerics.transfer.Resolvent;

/**
 * Covers the frequency axis with power series whose errors the range bounds. For a huge
 * narrow-banded pencil a solve costs less than one step of orthogonalization, and this beats a
 * Krylov scan by far.
 */
final class SeriesScan {
  /** Below this order a Krylov scan is cheap enough, and it needs fewer solves. */
  private static final int HUGE = 50_000;

  /** A factorization with no more bytes per state is about as cheap as a few solves. */
  private static final int CHEAP_BYTES = 500;

  /** With more, the sector is so wide that Krylov models are cheaper. */
  private static final int MOST_SEGMENTS = 200;

  /** At the slowest rate this many gain over thirty digits, so more would not help. */
  private static final int MOST_TERMS = 400;

  /** A test costs a pass over the states, so it is made only every few terms. */
  private static final int TERMS_PER_STAGE = 3;

  /** Steps of a fortieth of the distance to any pole miss a peak by less than the resolution. */
  private static final int TEST_POINTS = 400;

  /**
   * Where the gain is near the highest, it is resolved to this share, and then refined as a peak.
   */
  private static final double RESOLUTION = 2e-3;

  /** Segments are done in waves of this size, each knowing the highest gain of the earlier ones. */
  private static final int WAVE = 2;

  private record Covered(List<Candidate> candidates, double level, boolean complete) {}

  private final FixedSystem system;
  private final NumericalRange range;
  private final Run run;

  private SeriesScan(FixedSystem system, NumericalRange range, Run run) {
    this.system = system;
    this.range = range;
    this.run = run;
  }

  /** The scan, if it suits the system and its series converge. */
  static Optional<Scan> ifCheap(Findings findings, NumericalRange range, Run run) {
    FixedSystem system = findings.system();
    long bytes = system.analysis().bytes();
    Band band = findings.band();
    if (!range.isSector()
        || system.order() < HUGE
        || bytes == 0
        || bytes > (long) CHEAP_BYTES * system.order()
        || band.low() == band.high()) {
      return Optional.empty();
    }
    Optional<Scan> scan = new SeriesScan(system, range, run).scan(band, findings.highest().gain());
    scan.ifPresent(
        done -> findings.addRivals(done.candidates().stream().map(Candidate::peak).toList()));
    return scan;
  }

  private Optional<Scan> scan(Band band, double known) {
    var segments = new ArrayList<Segment>();
    for (double low = band.low();
        low < band.high();
        low = segments.get(segments.size() - 1).band().high()) {
      if (segments.size() == MOST_SEGMENTS) {
        return Optional.empty();
      }
      segments.add(Segment.first(range, new Band(low, band.high())));
    }
    var candidates = new ArrayList<Candidate>();
    double level = known;
    int used = 0;
    while (used < segments.size()) {
      double before = level;
      double quiet = range.quietFrom(system, level);
      List<Supplier<Covered>> tasks =
          segments.stream()
              .skip(used)
              .limit(WAVE)
              .filter(segment -> segment.band().low() < quiet)
              .<Supplier<Covered>>map(segment -> () -> cover(segment, band, before, quiet))
              .toList();
      if (tasks.isEmpty()) {
        break;
      }
      used += tasks.size();
      for (Covered covered :
          Checkpoint.inParallel(
              run, tasks, system.bytesWith(2 * system.port(system.narrowSide()).columns()))) {
        if (!covered.complete) {
          return Optional.empty();
        }
        candidates.addAll(covered.candidates);
        level = Math.max(level, covered.level);
      }
    }
    String check =
        String.format(
            Locale.ROOT,
            "all poles have a damping ratio of at least %.2g, and %d power series with error bounds"
                + " show no higher peak",
            range.damping(),
            used);
    segments
        .subList(1, Math.max(1, used))
        .forEach(segment -> join(candidates, segment.band().low()));
    return Optional.of(new Scan(candidates, List.of(), check));
  }

  /** A joint of two segments is a peak only if it is one from both sides. */
  private static void join(List<Candidate> candidates, double joint) {
    IntStream.range(0, candidates.size())
        .filter(index -> candidates.get(index).peak().frequency() == joint)
        .findFirst()
        .ifPresent(candidates::remove);
  }

  private Covered cover(Segment segment, Band whole, double known, double quiet) {
    Resolvent resolvent = system.factor(segment.shift()).orElse(null);
    if (resolvent == null) {
      return new Covered(List.of(), known, false);
    }
    var series = new Series(segment, range, resolvent);
    double[] grid = testPoints(segment.band());
    while (series.length() < MOST_TERMS) {
      series.grow(TERMS_PER_STAGE);
      double level =
          Arrays.stream(grid).map(x -> series.gain(x) - series.error(x)).reduce(known, Math::max);
      if (Arrays.stream(grid)
          .allMatch(
              x ->
                  x >= quiet
                      || series.error(x) <= Math.max(level - series.gain(x), RESOLUTION * level))) {
        List<Candidate> candidates =
            LocalMaxima.of(series::gain, grid, false).stream()
                .filter(peak -> series.error(peak.frequency()) <= 2 * RESOLUTION * level)
                .map(peak -> candidate(peak, series, whole))
                .toList();
        return new Covered(candidates, level, true);
      }
    }
    return new Covered(List.of(), known, false);
  }

  private Candidate candidate(Peak peak, Series series, Band whole) {
    double frequency = peak.frequency();
    double reach = range.clearance(frequency);
    return new Candidate(
        peak,
        new Band(whole.clamp(frequency - reach), whole.clamp(frequency + reach)),
        (1 + RESOLUTION) * peak.gain() + series.error(frequency));
  }

  /** Steps in proportion to the clearance, of which a segment spans about ten. */
  private double[] testPoints(Band band) {
    DoubleStream.Builder grid = DoubleStream.builder();
    for (double x = band.low(); x < band.high(); x += 10 * range.clearance(x) / TEST_POINTS) {
      grid.add(x);
    }
    return grid.add(band.high()).build().toArray();
  }
}
