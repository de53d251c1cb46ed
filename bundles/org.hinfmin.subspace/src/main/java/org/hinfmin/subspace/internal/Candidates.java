package org.hinfmin.subspace.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.stop.Unfinished;

/** Verifies visited points on the full system, and picks the best when a run ends early. */
record Candidates(ParametricSystem system, Surrogate surrogate, Region region, Run run) {
  static final Comparator<Visit> BEST_FIRST =
      Comparator.comparingDouble(Visit::excess).thenComparingDouble(Visit::gain);

  /** Each is a search of all frequencies. */
  private static final int MOST_FINAL_CHECKS = 5;

  /** Enough to tell which of two points is better. */
  private static final double ROUGH_PEAK = 1e-3;

  /** The norm from a search of all frequencies, which is made once unless it is stopped. */
  PeakGain verify(Visit visit, Run verifying) {
    if (!visit.isVerified()) {
      run.progress().stage("searching all frequencies of the full system");
      try {
        visit.setVerified(
            run.normSolver().peakGain(system, visit.point(), visit.samples(), verifying));
      } catch (SingularPencilException singular) {
        var peak = new Peak(0, Double.POSITIVE_INFINITY);
        visit.setVerified(
            new PeakGain(
                peak, List.of(), true, "sE - A is singular at every frequency", List.of()));
      }
    }
    return visit.verified().orElseThrow();
  }

  /** What is known of the norm at a point. */
  PeakGain normAt(Visit visit) {
    PeakGain found =
        visit.verified().orElseGet(() -> Unfinished.norm(run.options().get(RunOptions.BAND)));
    return new PeakGain(
        visit.peak(),
        found.rivals(),
        found.complete(),
        found.check(),
        found.warnings(),
        found.error(),
        found.unresolved());
  }

  /**
   * The best point of a run that has not converged. Sampled gains are lower bounds, so the lowest
   * is verified until a verified one stays lowest.
   */
  Visit best(Visit current, Run finishing) {
    for (int check = 0; check < MOST_FINAL_CHECKS; check++) {
      Visit lowest =
          lowestInside(check == 0 ? Visit::isLocated : Visit::isSampled, current, finishing);
      verify(lowest, finishing);
      Checkpoint.pass();
    }
    return lowest(Visit::isVerified).orElse(current);
  }

  /** Likewise after a stop. It adds the point that the last search had reached, as time allows. */
  Visit bestAfterStop(Visit current) {
    Run grace = run.withGrace();
    return Checkpoint.during(
        grace,
        () -> {
          if (surrogate.projection().isUsable()) {
            region.underWay().map(surrogate::visitAt).ifPresent(this::locate);
          }
          Visit lowest = lowestInside(Visit::isLocated, current, grace);
          for (int check = 0; check < MOST_FINAL_CHECKS && !lowest.isVerified(); check++) {
            verify(lowest, grace);
            Checkpoint.pass();
            lowest = lowestInside(Visit::isLocated, current, grace);
          }
          return lowest;
        },
        again -> lowest(Visit::isLocated).or(() -> lowest(Visit::isSampled)).orElse(current));
  }

  private void locate(Visit visit) {
    if (!visit.isLocated()) {
      region.admits(visit);
      surrogate.refine(visit.unit(), ROUGH_PEAK);
    }
  }

  Optional<Visit> lowest(Predicate<Visit> eligible) {
    return surrogate.visits().stream().filter(eligible).min(BEST_FIRST);
  }

  /**
   * The lowest visit that the region confirms, a preferred one if possible; or the least unstable.
   */
  private Visit lowestInside(Predicate<Visit> preferred, Visit current, Run checking) {
    return surrogate.visits().stream()
        .filter(visit -> !visit.isOutside())
        .sorted(
            Comparator.comparing((Visit visit) -> !preferred.test(visit)).thenComparing(BEST_FIRST))
        .filter(visit -> region.confirms(visit, checking))
        .findFirst()
        .orElseGet(
            () ->
                current.isOutside() && region.seemsEmpty()
                    ? current
                    : lowest(any -> true).orElse(current));
  }
}
