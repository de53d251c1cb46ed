package org.hinfmin.subspace.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.hinfmin.api.Iteration;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Peak;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.search.UnitBox;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * The greedy subspace loop: Algorithm 1 of Aliyev, Benner, Mengi and Voigt, with oracles for its
 * step 3.
 */
final class GreedyMinimization {

  private final ParametricSystem system;
  private final Run run;

  private final BiFunction<double[], double[], List<double[]>> neighbours;
  private final UnitBox box;
  private final Surrogate surrogate;
  private final Region region;
  private final Candidates candidates;
  private final StoppingRule rule;
  private final List<Oracle> oracles;
  private final List<Iteration> iterations = new ArrayList<>();
  private ParameterSample current;

  private double lowerBound = Double.NaN;

  private GreedyMinimization(
      ParametricSystem system,
      Surrogate surrogate,
      Run run,
      BiFunction<double[], double[], List<double[]>> neighbours) {
    this.system = system;
    this.surrogate = surrogate;
    this.run = run;

    this.neighbours = neighbours;
    box = new UnitBox(system.parameters());
    region = Region.of(surrogate, box, run);
    candidates = new Candidates(system, surrogate, region, run);
    rule = new StoppingRule(surrogate, region, run.options());
    // The cheapest objection comes first, and a pole beyond the limit spares the search for a peak.
    oracles =
        List.of(
            new RivalOracle(surrogate, region, rule, run),
            new PoleOracle(region, run),
            new PeakOracle(surrogate, candidates, rule));
    current = surrogate.samples().get(0);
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
          var surrogate = new Surrogate(finder.find(), box, reduces, run);
          return new GreedyMinimization(system, surrogate, run, neighbours).run();
        },
        finder::unexplored);
  }

  private Minimum run() {
    return Checkpoint.during(
        run,
        () -> {
          surrogate.explore();
          region.admits(current);
          return iterate();
        },
        stopped -> minimum(candidates.bestAfterStop(current), stopped.status(), stopped.reason()));
  }

  private Minimum iterate() {
    while (true) {
      ParameterSample previous = current;
      double predicted = minimizeReduced(rule.beginStep());
      double accuracy =
          current.equals(previous) ? run.options().get(RunOptions.TOLERANCE) : rule.accuracy();
      oracles.forEach(oracle -> oracle.examine(current, accuracy));
      report(predicted);
      if (rule.isMet(predicted, previous, current) && oracles.stream().noneMatch(this::refutes)) {
        return minimum(
                current, Status.CONVERGED, "the reduced and the full norm agree at the minimizer")
            .withGap(rule.gap())
            .withLowerBound(lowerBound);
      }
      StoppingRule.Failure failure = rule.endStep().orElse(null);
      if (failure != null) {
        return minimum(candidates.best(current, run), failure.status(), failure.reason());
      }
      interpolateNeighbours(previous);
    }
  }

  /** Moves to the reduced system's minimizer, and returns its norm there. */
  private double minimizeReduced(boolean wholeBox) {
    run.progress().stage("minimizing the reduced norm");
    surrogate.lowest().reset();
    Optimum optimum = region.search(starts(wholeBox), wholeBox, rule.gap());
    lowerBound =
        Double.isFinite(optimum.lowerBound()) ? surrogate.normOf(optimum.lowerBound()) : Double.NaN;
    if (system.isDefinedAt(box.toParameters(optimum.best().point()))) {
      current = surrogate.sampleAt(optimum.best().point());
    }
    return surrogate.normOf(optimum.best().value());
  }

  private boolean refutes(Oracle oracle) {
    OptionalDouble gap = oracle.refute(current);
    gap.ifPresent(found -> rule.reopen(found, current));
    return gap.isPresent();
  }

  private void report(double predicted) {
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

  /** Algorithm 2's further points, which need two minimizers. */
  private void interpolateNeighbours(ParameterSample previous) {
    if (iterations.size() == 1) {
      return;
    }
    for (double[] neighbour : neighbours.apply(previous.unit(), current.unit())) {
      Checkpoint.pass();
      if (system.isDefinedAt(box.toParameters(neighbour))) {
        surrogate.refine(neighbour, rule.accuracy());
      }
    }
  }

  private Minimum minimum(ParameterSample sample, Status status, String reason) {
    Minimum minimum =
        new Minimum(sample.point(), candidates.normAt(sample), status, reason)
            .withIterations(iterations);
    return surrogate.projection().isUsable()
        ? minimum.withReduced(surrogate.reduced().toSystem())
        : minimum;
  }
}
