package org.hinfmin.subspace.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.spi.Survey;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.search.UnitBox;
import org.hinfmin.numerics.small.PeakSearch;
import org.hinfmin.numerics.small.SmallSystem;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * The peak gains at many points from a growing reduced system. Its false peaks come and go as it
 * grows, so a point is settled only when three successive models agree there. Between models, the
 * full system is interpolated where they disagree most, or else far from all earlier tests. Settled
 * values must then pass one more test, and searches of all frequencies at the corners must find no
 * peak that they lack.
 *
 * <p>It gives up on a system with sharp resonances. There a mode that no test has met can be the
 * highest at other points, and nothing short of a search at each would show it.
 */
final class GreedySurvey {
  /** Two models can agree by chance, and three seldom do. */
  private static final int AGREEMENTS = 2;

  /**
   * Models agree within this share of the tolerance, since they have part of their error in common.
   */
  private static final double CLOSE = 0.2;

  /**
   * A peak is sharp if, this share of its frequency to either side, it has fallen to the next
   * share.
   */
  private static final double BESIDE = 0.1;

  /** That is a resonance with a damping ratio below about 0.15. */
  private static final double FALLEN = 0.85;

  /** Roughly the vectors that one search keeps. */
  private static final int SEARCH_VECTORS = 50;

  /** Beyond these limits, a norm at each point is quicker or safer. */
  private static final int FEWEST_POINTS = 10;

  /** A model that fails this often will not settle. */
  private static final int MOST_VALIDATIONS = 3;

  /** Beyond this reduced order, its evaluations cost as much as norms. */
  private static final int WIDEST = 150;

  /** A peak this little above the gain at an end of the band is reported there. */
  private static final double TIE = 1e-9;

  /**
   * What is known at one point.
   *
   * @param change the relative difference from the value before, or the largest of those that
   *     agreed
   * @param agreements how many models in a row have agreed with the one before
   */
  private record Estimate(double[] unit, Peak peak, double change, int agreements) {
    static Estimate unknown(double[] unit) {
      return new Estimate(unit, new Peak(0, Double.NaN), 0, 0);
    }

    boolean isSettled() {
      return agreements >= AGREEMENTS;
    }
  }

  private final ParametricSystem system;
  private final Run run;
  private final Surrogate surrogate;
  private final double tolerance;
  private final List<Estimate> estimates = new ArrayList<>();
  private int tests;
  private boolean unsuited;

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
    surrogate = new Surrogate(new Anchor.Finder(system, box, run).find(), box, true, run);
    surrogate.explore();
    points.forEach(point -> estimates.add(Estimate.unknown(box.toUnit(point))));
  }

  static Optional<Survey> of(ParametricSystem system, List<double[]> points, Run run) {
    try {
      return points.size() < FEWEST_POINTS
          ? Optional.empty()
          : Checkpoint.during(
              run, () -> new GreedySurvey(system, points, run).run(), stopped -> Optional.empty());
    } catch (SingularPencilException singular) {
      return Optional.empty();
    }
  }

  private Optional<Survey> run() {
    for (int round = 0; round < MOST_VALIDATIONS && settle(); round++) {
      double error = validate();
      if (error <= tolerance && !unsuited) {
        double change = estimates.stream().mapToDouble(Estimate::change).max().orElseThrow();
        return Optional.of(
            new Survey(
                estimates.stream().map(Estimate::peak).toList(),
                Math.max(error, change / CLOSE),
                tests));
      }
      estimates.replaceAll(estimate -> Estimate.unknown(estimate.unit));
    }
    return Optional.empty();
  }

  /** Returns false if it gave up. */
  private boolean settle() {
    while (!unsuited
        && 2 * tests <= estimates.size() + FEWEST_POINTS
        && surrogate.reducedOrder() <= WIDEST) {
      List<Estimate> updated =
          Checkpoint.inParallel(
              run,
              estimates.stream()
                  .<Supplier<Estimate>>map(old -> () -> old.isSettled() ? old : updated(old))
                  .toList(),
              0);
      estimates.clear();
      estimates.addAll(updated);
      if (estimates.stream().allMatch(Estimate::isSettled)) {
        return estimates.stream().noneMatch(estimate -> isSharp(estimate.unit, estimate.peak));
      }
      Estimate worst = highest(Estimate::change);
      test(worst.change > CLOSE * tolerance ? worst : furthestFromTests());
    }
    return false;
  }

  private Estimate updated(Estimate old) {
    PeakSearch dense = surrogate.dense(old.unit).orElseThrow();
    Peak peak = surrogate.climbedPeak(dense);
    if (Double.isNaN(old.peak.gain())) {
      return new Estimate(old.unit, peak, 0, 0);
    }
    if (old.agreements == AGREEMENTS - 1 && difference(old, peak) <= CLOSE * tolerance) {
      peak = surrogate.certifiedPeak(dense, TIE);
    }
    double change = difference(old, peak);
    return change <= CLOSE * tolerance
        ? new Estimate(
            old.unit,
            peak,
            old.agreements > 0 ? Math.max(change, old.change) : change,
            old.agreements + 1)
        : new Estimate(old.unit, peak, change, 0);
  }

  /** An infinite gain is never taken from a reduced system. */
  private double difference(Estimate old, Peak peak) {
    return Double.isFinite(old.peak.gain())
        ? surrogate.difference(old.peak.gain(), peak.gain())
        : Double.POSITIVE_INFINITY;
  }

  /** The largest relative error that is found in the settled values. */
  private double validate() {
    double error = test(furthestFromTests());
    return error <= tolerance && !unsuited ? Math.max(error, searchCorners()) : error;
  }

  /** The relative error at a point, against the peak that interpolation finds there. */
  private double test(Estimate estimate) {
    tests++;
    run.progress().stage("test " + tests + " of the reduced model");
    Peak found = surrogate.refine(estimate.unit, CLOSE * CLOSE * tolerance).peak();
    unsuited |= Double.isInfinite(found.gain()) || isSharp(estimate.unit, found);
    if (estimate.agreements == 0) {
      estimates.set(estimates.indexOf(estimate), new Estimate(estimate.unit, found, 0, 0));
    }
    return difference(estimate, found);
  }

  private boolean isSharp(double[] unit, Peak peak) {
    if (peak.frequency() == 0 || Double.isInfinite(peak.frequency())) {
      return false;
    }
    SmallSystem reduced = surrogate.dense(unit).orElseThrow().system();
    return DoubleStream.of(1 - BESIDE, 1 + BESIDE)
        .allMatch(
            ratio -> reduced.directions(ratio * peak.frequency()).gain() < FALLEN * peak.gain());
  }

  /** The largest relative error at the corners, against independent searches of all frequencies. */
  private double searchCorners() {
    run.progress().stage("searching all frequencies of the full system");
    int dimension = estimates.get(0).unit.length;
    List<Estimate> corners =
        IntStream.range(0, 1 << dimension)
            .mapToObj(
                bits -> IntStream.range(0, dimension).mapToDouble(k -> bits >> k & 1).toArray())
            .map(corner -> highest(each -> -UnitBox.distance(corner, each.unit)))
            .distinct()
            .toList();
    List<ParameterSample> samples =
        corners.stream().map(corner -> surrogate.sampleAt(corner.unit)).toList();
    List<PeakGain> norms =
        Checkpoint.inParallel(
            run,
            samples.stream()
                .<Supplier<PeakGain>>map(
                    sample ->
                        () ->
                            sample
                                .verified()
                                .orElseGet(
                                    () -> run.normSolver().peakGain(system, sample.point(), run)))
                .toList(),
            surrogate.fullAt(samples.get(0)).bytesWith(SEARCH_VECTORS));
    Checkpoint.pass();
    tests += corners.size();
    double error = 0;
    for (int i = 0; i < corners.size(); i++) {
      error = Math.max(error, learn(corners.get(i), samples.get(i), norms.get(i)));
    }
    return error;
  }

  private double learn(Estimate estimate, ParameterSample sample, PeakGain norm) {
    if (!norm.complete() || Double.isInfinite(norm.gain())) {
      unsuited = true;
      return Double.POSITIVE_INFINITY;
    }
    sample.setVerified(norm);
    List<Peak> peaks = Stream.concat(Stream.of(norm.peak()), norm.rivals().stream()).toList();
    // A rival that the reduced system lacks here may be the highest peak elsewhere.
    boolean lacks = norm.rivals().stream().anyMatch(rival -> !surrogate.reaches(sample, rival));
    double error = lacks ? Double.POSITIVE_INFINITY : difference(estimate, norm.peak());
    if (error > tolerance) {
      surrogate.interpolate(sample, peaks.stream().map(Peak::frequency).toList());
    }
    unsuited |= peaks.stream().anyMatch(peak -> isSharp(estimate.unit, peak));
    return error;
  }

  private Estimate furthestFromTests() {
    return highest(
        each ->
            surrogate.samples().stream()
                .mapToDouble(sample -> UnitBox.distance(sample.unit(), each.unit))
                .min()
                .orElse(0));
  }

  private Estimate highest(ToDoubleFunction<Estimate> score) {
    return Collections.max(estimates, Comparator.comparingDouble(score));
  }
}
