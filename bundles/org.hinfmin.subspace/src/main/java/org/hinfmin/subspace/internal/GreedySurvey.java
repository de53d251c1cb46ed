package org.hinfmin.subspace.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.spi.Survey;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.small.DensePeaks;

/**
 * The peak gains at many points from a growing reduced system. Its false peaks come and go as it
 * grows, so a point is settled only when two successive models agree there. Each test against the
 * full system is made where they disagree most. Settled values must then pass further tests, and
 * searches of all frequencies must find no peak that they lack.
 */
final class GreedySurvey {
  private static final int TESTS_IN_A_ROW = 2;

  /**
   * Searches come in pairs. Where they show rival peaks, which may trade places, two pairs must
   * pass.
   */
  private static final int PAIR = 2;

  /** Roughly the vectors that one search keeps. */
  private static final int SEARCH_VECTORS = 50;

  /** Beyond these limits, a norm at each point is quicker or safer. */
  private static final int FEWEST_POINTS = 10;

  private static final int MOST_SEARCHES = 12;
  private static final int WIDEST = 150;

  /** A peak this little above the gain at an end of the band is reported there. */
  private static final double TIE = 1e-9;

  /**
   * What is known at one point.
   *
   * @param change the relative difference from the value before; infinite for the first
   */
  private record Estimate(double[] unit, Peak peak, double change) {}

  private final ParametricSystem system;
  private final Run run;
  private final Surrogate surrogate;
  private final double tolerance;
  private final List<Visit> searched = new ArrayList<>();
  private final List<Estimate> estimates = new ArrayList<>();
  private int tests;

  private GreedySurvey(ParametricSystem system, List<double[]> points, Run run) {
    this.system = system;
    this.run = run;
    var box = new UnitBox(system.parameters());
    Options options = run.options();
    tolerance =
        options.get(
            options.asMap().containsKey(RunOptions.TOLERANCE.name())
                ? RunOptions.TOLERANCE
                : RunOptions.NORM_TOLERANCE);
    run.progress().stage("building a reduced model");
    surrogate = new Surrogate(Anchor.find(system, box, run), box, run, true);
    points.forEach(point -> estimates.add(unknown(box.toUnit(point))));
  }

  static Optional<Survey> of(ParametricSystem system, List<double[]> points, Run run) {
    try {
      return points.size() < FEWEST_POINTS
          ? Optional.empty()
          : new GreedySurvey(system, points, run).run();
    } catch (Stopped | SingularPencilException unfinished) {
      return Optional.empty();
    }
  }

  private Optional<Survey> run() {
    while (isAffordable()) {
      if (!estimates.stream().allMatch(this::isSettled)) {
        update();
        if (!estimates.stream().allMatch(this::isSettled)) {
          test(mostDoubtful());
        }
        continue;
      }
      double error = validate();
      if (error <= tolerance) {
        double change = estimates.stream().mapToDouble(Estimate::change).max().orElseThrow();
        return Optional.of(
            new Survey(
                estimates.stream().map(Estimate::peak).toList(), Math.max(error, change), tests));
      }
      estimates.replaceAll(estimate -> unknown(estimate.unit));
    }
    return Optional.empty();
  }

  private boolean isAffordable() {
    return 2 * tests <= estimates.size() + FEWEST_POINTS
        && searched.size() < MOST_SEARCHES
        && surrogate.width() <= WIDEST;
  }

  private static Estimate unknown(double[] unit) {
    return new Estimate(unit, new Peak(0, Double.NaN), Double.POSITIVE_INFINITY);
  }

  private boolean isSettled(Estimate estimate) {
    return estimate.change <= tolerance;
  }

  private void update() {
    run.progress().stage("evaluating the reduced model");
    List<Supplier<Estimate>> tasks =
        estimates.stream()
            .<Supplier<Estimate>>map(old -> () -> isSettled(old) ? old : updated(old))
            .toList();
    List<Estimate> updated = run.inParallel(tasks, 0);
    estimates.clear();
    estimates.addAll(updated);
  }

  private Estimate updated(Estimate old) {
    DensePeaks dense = surrogate.dense(old.unit).orElseThrow();
    Peak peak = surrogate.climbedPeak(dense);
    if (change(old, peak) <= tolerance) {
      peak = surrogate.certifiedPeak(dense, TIE);
    }
    return new Estimate(old.unit, peak, change(old, peak));
  }

  /** An infinite gain is never taken from a reduced system. */
  private double change(Estimate old, Peak peak) {
    return Double.isFinite(old.peak.gain())
        ? surrogate.difference(old.peak.gain(), peak.gain())
        : Double.POSITIVE_INFINITY;
  }

  /** The largest relative error of settled values, as far as the first that is too large. */
  private double validate() {
    double error = 0;
    for (int passed = 0; passed < TESTS_IN_A_ROW && error <= tolerance; passed++) {
      error = Math.max(error, test(furthestFrom(surrogate.visits())));
    }
    for (int pairs = 0; pairs < (hasRivals() ? 2 : 1) && error <= tolerance; pairs++) {
      error = Math.max(error, searchPair());
    }
    return error;
  }

  private boolean hasRivals() {
    return searched.stream()
        .flatMap(visit -> visit.verified().stream())
        .anyMatch(norm -> !norm.rivals().isEmpty());
  }

  /** The relative error at a point, against the peak that interpolation finds there. */
  private double test(int index) {
    run.progress().stage("test " + ++tests + " of the reduced model");
    Estimate estimate = estimates.get(index);
    Peak found = surrogate.refine(estimate.unit, tolerance / 10).peak();
    if (!isSettled(estimate)) {
      estimates.set(index, new Estimate(estimate.unit, found, estimate.change));
    }
    return change(estimate, found);
  }

  /**
   * The larger relative error at two far points, against independent searches of all frequencies.
   */
  private double searchPair() {
    run.progress().stage("searching all frequencies of the full system");
    var indices = new ArrayList<Integer>();
    var tasks = new ArrayList<Supplier<PeakGain>>();
    while (indices.size() < PAIR) {
      int index = furthestFrom(searched);
      Visit visit = surrogate.visitAt(estimates.get(index).unit);
      indices.add(index);
      searched.add(visit);
      tasks.add(() -> run.normSolver().peakGain(system, visit.point(), run));
    }
    tests += PAIR;
    List<PeakGain> norms =
        run.inParallel(tasks, surrogate.fullAt(searched.get(0)).bytesWith(SEARCH_VECTORS));
    Stopped.check(run);
    return Math.max(
        learn(estimates.get(indices.get(0)), norms.get(0)),
        learn(estimates.get(indices.get(1)), norms.get(1)));
  }

  private double learn(Estimate estimate, PeakGain norm) {
    if (!norm.complete() || Double.isInfinite(norm.gain())) {
      return Double.POSITIVE_INFINITY;
    }
    Visit visit = surrogate.visitAt(estimate.unit);
    visit.setVerified(norm);
    // A rival that the reduced system lacks here may be the highest peak elsewhere.
    List<Peak> lacking =
        norm.rivals().stream().filter(rival -> !surrogate.reaches(visit, rival)).toList();
    double error = lacking.isEmpty() ? change(estimate, norm.peak()) : Double.POSITIVE_INFINITY;
    if (error > tolerance) {
      surrogate.interpolate(
          visit,
          Stream.concat(Stream.of(norm.peak()), lacking.stream()).map(Peak::frequency).toList());
    }
    return error;
  }

  private int mostDoubtful() {
    int worst = highest(Estimate::change);
    return Double.isInfinite(estimates.get(worst).change)
        ? furthestFrom(surrogate.visits())
        : worst;
  }

  private int furthestFrom(List<Visit> visits) {
    return highest(
        each ->
            visits.stream()
                .mapToDouble(visit -> UnitBox.distance(visit.unit(), each.unit))
                .min()
                .orElse(0));
  }

  private int highest(ToDoubleFunction<Estimate> score) {
    return estimates.indexOf(Collections.max(estimates, Comparator.comparingDouble(score)));
  }
}
