package org.hinfmin.subspace.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hinfmin.api.Iteration;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.reduction.GreedyPeakSearch;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * The greedy subspace loop. It departs from the published one in its stopping rule: a small change
 * is not enough. The reduced and the full norm must also agree at a minimizer over the whole box,
 * and an independent search over all frequencies must find no higher peak there.
 */
final class GreedyMinimization {
  /** While the gap is larger, the minimizer is only followed locally, which is much cheaper. */
  private static final double NEARLY_CLOSED = 1e-4;

  /** A peak is found this much more accurately than the last gap, but no worse than the next. */
  private static final double PEAK_ACCURACY = 0.01;

  private static final double LOOSEST_PEAK = 1e-3;

  /** After this many steps that change neither the point nor the bases, none will. */
  private static final int MOST_IDLE = 3;

  private final ParametricSystem system;
  private final Run run;
  private final Options options;
  private final BiFunction<double[], double[], List<double[]>> neighbours;
  private final UnitBox box;
  private final Surrogate surrogate;
  private final Region region;
  private final Candidates candidates;
  private final Agreement agreement;
  private final List<Iteration> iterations = new ArrayList<>();
  private ParameterSample current;
  private double gap = Double.POSITIVE_INFINITY;
  private double lowerBound = Double.NaN;

  private GreedyMinimization(
      ParametricSystem system,
      Surrogate surrogate,
      Run run,
      BiFunction<double[], double[], List<double[]>> neighbours) {
    this.system = system;
    this.surrogate = surrogate;
    this.run = run;
    this.options = run.options();
    this.neighbours = neighbours;
    box = new UnitBox(system.parameters());
    region = Region.of(surrogate, box, run);
    candidates = new Candidates(system, surrogate, region, run);
    agreement = new Agreement(region.normTolerance(options));
    current = surrogate.visits().get(0);
  }

  /**
   * Runs the loop.
   *
   * @param neighbours gives further points to interpolate at, from the last two minimizers
   * @param reduces false to work on a dense copy of the whole system
   */
  static Minimum minimize(
      ParametricSystem system,
      Run run,
      BiFunction<double[], double[], List<double[]>> neighbours,
      boolean reduces) {
    var box = new UnitBox(system.parameters());
    var finder = new Anchor.Finder(system, box, run);
    run.progress().stage("building the first reduced model");
    return Checkpoint.during(
        run,
        () -> {
          var surrogate = new Surrogate(finder.find(), box, run);
          return new GreedyMinimization(system, surrogate, run, neighbours).run(reduces);
        },
        finder::unexplored);
  }

  private Minimum run(boolean reduces) {
    return Checkpoint.during(
        run,
        () -> {
          surrogate.explore(reduces);
          region.admits(current);
          return iterate();
        },
        stopped -> minimum(candidates.bestAfterStop(current), stopped.status(), stopped.reason()));
  }

  private Minimum iterate() {
    int limit = options.get(RunOptions.MAX_ITERATIONS);
    int idle = 0;
    while (iterations.size() < limit) {
      ParameterSample previous = current;
      int width = surrogate.reducedOrder();
      boolean wholeBox = iterations.isEmpty() || gap <= Math.max(NEARLY_CLOSED, agreement());
      step(wholeBox);
      idle = surrogate.reducedOrder() == width && current.equals(previous) ? idle + 1 : 0;
      agreement.observe(gap, idle > 0, this::noise);
      boolean exact = surrogate.reducedOrder() == width && gap <= NEARLY_CLOSED;
      if (wholeBox && (gap <= agreement() || exact) && hasSettled(previous) && isConfirmed()) {
        return minimum(
                current, Status.CONVERGED, "the reduced and the full norm agree at the minimizer")
            .withGap(gap)
            .withLowerBound(lowerBound);
      }
      if (region.seemsEmpty()) {
        return bestSoFar(Status.STALLED, "the reduced model has no stable point");
      }
      if (surrogate.reducedOrder() >= GreedyPeakSearch.LARGEST_ORDER) {
        return bestSoFar(Status.STALLED, "the reduced model reached its largest size");
      }
      idle = surrogate.reducedOrder() == width ? idle : 0;
      if (idle == MOST_IDLE) {
        return bestSoFar(Status.STALLED, "interpolation no longer improves the reduced model");
      }
      if (iterations.size() > 1) {
        interpolateNeighbours(previous);
      }
    }
    return bestSoFar(Status.ITERATION_LIMIT, "the iteration limit was reached");
  }

  /** Minimizes the reduced norm, finds the full system's peak there, and expands the bases. */
  private void step(boolean wholeBox) {
    run.progress().stage("minimizing the reduced norm");
    surrogate.lowest().reset();
    Optimum optimum = region.search(starts(wholeBox), wholeBox, gap);
    double predicted = Math.max(0, Math.exp(optimum.best().value()) - surrogate.floor());
    lowerBound =
        Double.isFinite(optimum.lowerBound())
            ? Math.max(0, Math.exp(optimum.lowerBound()) - surrogate.floor())
            : Double.NaN;
    double[] unit =
        system.isDefinedAt(box.toParameters(optimum.best().point()))
            ? optimum.best().point()
            : current.unit();
    boolean repeated = Arrays.equals(unit, current.unit());
    current = surrogate.visitAt(unit);
    if (region.admits(current)) {
      surrogate.refine(unit, repeated ? options.get(RunOptions.TOLERANCE) : peakTolerance());
    } else if (!current.isSampled()) {
      surrogate.challenge(current);
    }
    gap =
        current.isOutside()
            ? Double.POSITIVE_INFINITY
            : surrogate.difference(predicted, current.gain());
    Peak peak =
        current.isOutside()
            ? new Peak(current.peak().frequency(), Double.POSITIVE_INFINITY)
            : current.peak();
    List<Double> point = Arrays.stream(current.point()).boxed().toList();
    iterations.add(
        new Iteration(iterations.size() + 1, point, predicted, peak, surrogate.reducedOrder()));
    run.progress().iteration(iterations.get(iterations.size() - 1));
  }

  private List<double[]> starts(boolean wholeBox) {
    ParameterSample lowest = candidates.lowest(ParameterSample::isSampled).orElse(current);
    return wholeBox && !lowest.equals(current)
        ? List.of(current.unit(), lowest.unit())
        : List.of(current.unit());
  }

  private void interpolateNeighbours(ParameterSample previous) {
    for (double[] neighbour : neighbours.apply(previous.unit(), current.unit())) {
      Checkpoint.pass();
      if (system.isDefinedAt(box.toParameters(neighbour))) {
        surrogate.refine(neighbour, peakTolerance());
      }
    }
  }

  /** The published test: a small relative change in the parameters or in the norm. */
  private boolean hasSettled(ParameterSample previous) {
    if (iterations.size() < 2) {
      return false;
    }
    double[] sum = previous.point().clone();
    Columns.add(sum, 1, current.point());
    return UnitBox.distance(previous.point(), current.point())
            <= options.get(RunOptions.PARAMETER_TOLERANCE) * Columns.norm(sum) / 2
        || surrogate.difference(previous.gain(), current.gain()) <= agreement();
  }

  /** Looks for a reason to go on, and teaches it to the reduced system if there is one. */
  private boolean isConfirmed() {
    // A point that looked lower has a false peak in the reduced system or a missed one in the full.
    List<ParameterSample> lower = surrogate.visits().stream().filter(this::isBelowCurrent).toList();
    for (int from = 0; from < lower.size(); from += Surrogate.AT_ONCE) {
      Checkpoint.pass();
      List<ParameterSample> batch =
          lower.stream().skip(from).limit(Surrogate.AT_ONCE).filter(region::admits).toList();
      surrogate.probe(batch);
      for (ParameterSample visit : batch) {
        if (isBelowCurrent(visit)
            && isBelowCurrent(surrogate.refine(visit.unit(), peakTolerance()))
            && region.confirms(visit, run)) {
          return false;
        }
      }
    }
    if (!region.confirms(current, run)) {
      gap = Double.POSITIVE_INFINITY;
      return false;
    }
    double expected = current.gain();
    PeakGain norm = candidates.verify(current, run);
    Checkpoint.pass();
    if (norm.gain() <= expected || surrogate.difference(norm.gain(), expected) <= agreement()) {
      return true;
    }
    gap = surrogate.difference(norm.gain(), expected);
    agreement.observe(gap, false, this::noise);
    surrogate.interpolate(
        current,
        Stream.concat(Stream.of(norm.peak()), norm.rivals().stream())
            .map(Peak::frequency)
            .toList());
    return false;
  }

  private boolean isBelowCurrent(ParameterSample visit) {
    return !visit.isOutside()
        && visit.gain() < current.gain()
        && surrogate.difference(visit.gain(), current.gain()) > agreement();
  }

  private Minimum bestSoFar(Status status, String reason) {
    return minimum(candidates.best(current, run), status, reason);
  }

  private Minimum minimum(ParameterSample visit, Status status, String reason) {
    Minimum minimum =
        new Minimum(visit.point(), candidates.normAt(visit), status, reason)
            .withIterations(iterations);
    return surrogate.projection().isUsable() ? minimum.withReduced(surrogate.reduced()) : minimum;
  }

  /** The relative error that rounding leaves in the norm at the current point. */
  private double noise() {
    double ofNorm = current.verified().map(norm -> norm.error() / norm.gain()).orElse(0.0);
    return Math.max(surrogate.noiseAt(current), Double.isNaN(ofNorm) ? 0 : ofNorm);
  }

  private double agreement() {
    return agreement.level();
  }

  private double peakTolerance() {
    return Math.max(
        options.get(RunOptions.TOLERANCE),
        Math.min(LOOSEST_PEAK, PEAK_ACCURACY * Math.min(gap * gap, gap)));
  }
}
