package org.hinfmin.norm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.spi.Run;
import org.hinfmin.numerics.dense.Complex;
import org.hinfmin.numerics.large.FixedSystem;
import org.hinfmin.numerics.large.Response;
import org.hinfmin.numerics.small.LocalMaxima;

/**
 * Samples the gain on a grid whose steps are no longer than the proven distance to the poles, so
 * that no peak fits between two samples. For a huge narrow-banded pencil, a factorization costs
 * less than one step of orthogonalization, and this beats a Krylov scan by far.
 */
final class GridScan {
  /** Below this order a Krylov scan is cheap enough, and it resolves more. */
  private static final int HUGE = 50_000;

  /** A factorization with no more bytes per state is about as cheap as a solve. */
  private static final int CHEAP_BYTES = 500;

  private static final int MOST_SAMPLES = 2000;

  /** Half a step from its top, a resonance is still at 0.89 of it. */
  private static final double SAMPLED_SHARE = 0.8;

  /** Far above the poles the gain is smooth in 1/ω, and steps may grow by this factor. */
  private static final double FAR = 4;

  private GridScan() {}

  static Optional<Scan> ifCheap(Findings findings, Run run) {
    FixedSystem system = findings.system();
    long bytes = system.analysis().bytes();
    if (system.order() < HUGE || bytes == 0 || bytes > (long) CHEAP_BYTES * system.order()) {
      return Optional.empty();
    }
    return Sector.of(system.e(), system.a())
        .flatMap(
            sector ->
                grid(sector, findings.band()).map(grid -> sample(grid, sector, findings, run)));
  }

  private static Optional<List<Double>> grid(Sector sector, Band band) {
    var grid = new ArrayList<Double>();
    double frequency = band.low();
    while (frequency < band.high() && grid.size() < MOST_SAMPLES) {
      grid.add(frequency);
      frequency =
          frequency > FAR * sector.radius()
              ? FAR * frequency
              : frequency + sector.clearance(frequency);
    }
    grid.add(band.high());
    return grid.size() > MOST_SAMPLES ? Optional.empty() : Optional.of(grid);
  }

  private static Scan sample(List<Double> grid, Sector sector, Findings findings, Run run) {
    FixedSystem system = findings.system();
    var tasks = new ArrayList<Supplier<Peak>>();
    for (double frequency : grid) {
      tasks.add(
          () ->
              new Peak(frequency, run.stopReason().isPresent() ? 0 : roughGain(system, frequency)));
    }
    List<Peak> samples = run.inParallel(tasks, system.bytesWith(2));
    var candidates = new ArrayList<Candidate>();
    for (int i : LocalMaxima.crests(samples, SAMPLED_SHARE)) {
      var band = new Band(grid.get(Math.max(0, i - 1)), grid.get(Math.min(grid.size() - 1, i + 1)));
      candidates.add(new Candidate(samples.get(i), band, samples.get(i).gain() / SAMPLED_SHARE));
    }
    String check =
        String.format(
            Locale.ROOT,
            "all poles have a damping ratio of at least %.2g, and %d samples at that spacing show"
                + " no higher peak",
            sector.damping(),
            grid.size());
    return new Scan(candidates, true, check);
  }

  private static double roughGain(FixedSystem system, double frequency) {
    return system
        .factor(Complex.imaginary(frequency))
        .map(resolvent -> Response.rough(resolvent).gain())
        .orElse(0.0);
  }
}
