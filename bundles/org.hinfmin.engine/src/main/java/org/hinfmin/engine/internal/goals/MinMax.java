package org.hinfmin.engine.internal.goals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.Iteration;
import org.hinfmin.api.Peak;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Run;
import org.hinfmin.engine.internal.gains.Start;
import org.hinfmin.engine.internal.goals.ReducedProblem.Standing;
import org.hinfmin.numerics.stop.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * The greedy loop for goals and worst cases. The reduced problem holds few scenarios, so its
 * minimum is never too high, and a minimizer at which the oracles find nothing worse is one of the
 * whole problem.
 */
final class MinMax {
  /** While the gap is larger, the minimizer is only followed locally, which is much cheaper. */
  private static final double NEARLY_CLOSED = 1e-4;

  /**
   * With a smaller gap the next step is short, and a scenario that is this much lower will stay so.
   */
  private static final double NEAR = 0.1;

  /** A peak is found this much more accurately than the last gap, but no worse than the next. */
  private static final double PEAK_ACCURACY = 0.01;

  /** Enough to tell which of two points is better. */
  private static final double LOOSEST_PEAK = 1e-3;

  /** Dense evaluations of a reduced system agree no better than this, whatever the options say. */
  private static final double FINEST = 1e-9;

  /** A search for the worst case alone has mostly ended by this step. */
  private static final int SETTLED_BY = 3;

  /**
   * After this many searches of the full system that the reduced one could not learn from, none
   * will help.
   */
  private static final int MOST_IDLE = 3;

  private final Oracles oracles;
  private final List<Aim> aims;
  private final List<Start> starts;
  private final Run run;
  private final double tolerance;
  private final List<Iteration> iterations = new ArrayList<>();
  private ReducedProblem problem;
  private Start current;
  private Start best;
  private @Nullable Standing bestStanding;
  private double gap = Double.POSITIVE_INFINITY;

  /** Whether the last search of the whole box still holds, since the problem has hardly changed. */
  private boolean searched;

  private int idle;

  /**
   * Prepares the loop.
   *
   * @param starts the first is the most promising; if its box has no dimension, only the worst
   *     cases are sought
   */
  MinMax(Oracles oracles, List<Aim> aims, List<Start> starts, Run run) {
    this.oracles = oracles;
    this.aims = aims;
    this.starts = starts;
    this.run = run;
    tolerance = Math.max(FINEST, run.options().get(RunOptions.NORM_TOLERANCE));
    problem = oracles.problem(aims, tolerance);
    current = starts.get(0);
    best = current;
  }

  Solution run() {
    return Checkpoint.during(
        run,
        this::iterate,
        stopped -> solution(best, oracles.soFar(best.point()), stopped.status(), stopped.reason()));
  }

  private Solution iterate() {
    while (iterations.size() < run.options().get(RunOptions.MAX_ITERATIONS)) {
      boolean wholeBox = iterations.isEmpty() || (!searched && gap <= NEARLY_CLOSED);
      minimizeReduced(wholeBox);
      double[] predicted = problem.logarithms(current.point());
      Standing promised = problem.standing(current.point(), predicted);
      int order = oracles.model().order();
      oracles.examine(current.point(), aims, accuracy(), wholeBox);
      double[] found = problem.logarithms(current.point());
      note(predicted, promised, found);
      searched = gap <= NEARLY_CLOSED && (searched || wholeBox);
      boolean closed =
          gap <= tolerance / 2 && (iterations.size() > 1 || order == oracles.model().order());
      Optional<Solution> solution =
          unbounded().or(() -> searched && closed ? confirm(found) : Optional.empty());
      if (solution.isPresent()) {
        return solution.get();
      }
    }
    return solution(
        best,
        oracles.verify(best.point(), tolerance),
        Status.ITERATION_LIMIT,
        "the iteration limit was reached");
  }

  /**
   * The gain grows without bound towards an unstable case, so a search for the worst one would
   * never settle.
   */
  private Optional<Solution> unbounded() {
    return current.box().dimension() > 0 || iterations.size() != SETTLED_BY
        ? Optional.empty()
        : oracles
            .unstableCase(current.point())
            .map(worst -> solution(current, worst, Status.CONVERGED, "an unstable case was found"));
  }

  private void minimizeReduced(boolean wholeBox) {
    if (current.box().dimension() > 0) {
      run.progress().stage("minimizing the reduced problem");
      if (!wholeBox && gap < NEAR) {
        IntStream.range(0, aims.size())
            .filter(k -> aims.get(k).counts())
            .forEach(k -> problem.goals().get(k).focus(current.point(), NEAR));
      }
      current =
          new PenaltySearch(problem, run)
              .minimize(
                  current,
                  wholeBox
                      ? Stream.concat(Stream.of(best), starts.stream().skip(1)).toList()
                      : List.of());
    }
  }

  private double accuracy() {
    return Math.max(tolerance / 10, Math.min(LOOSEST_PEAK, PEAK_ACCURACY * gap));
  }

  /** Takes note of what the oracles found at the minimizer. */
  private void note(double[] predicted, Standing promised, double[] found) {
    Standing standing = problem.standing(current.point(), found);
    boolean surprised =
        standing.stable() != promised.stable() || standing.constrained() != promised.constrained();
    // The gains of a point that cannot be made stable mean nothing.
    gap =
        surprised
            ? Double.POSITIVE_INFINITY
            : standing.stable() || current.box().dimension() == 0
                ? problem.gap(predicted, found)
                : 0;
    if (bestStanding == null || Standing.BEST_FIRST.compare(standing, bestStanding) <= 0) {
      best = current;
      bestStanding = standing;
    }
    int leader = problem.leader(found);
    double[] worst = problem.goals().get(leader).highest(current.point()).point();
    ReducedGoal goal = oracles.model().goal(leader);
    iterations.add(
        new Iteration(
            iterations.size() + 1,
            Arrays.stream(worst).boxed().toList(),
            Math.exp(predicted[problem.leader(predicted)]),
            goal.isDefinedAt(worst) ? goal.peak(worst) : new Peak(Double.NaN, Double.NaN),
            oracles.model().order()));
    run.progress().iteration(iterations.get(iterations.size() - 1));
  }

  /**
   * The solution, unless a thorough search of the full system gives the reduced problem something
   * to learn.
   */
  private Optional<Solution> confirm(double[] expected) {
    double[] point = current.point();
    boolean stable = problem.standing(point, expected).stable();
    WorstCases worst = oracles.verify(point, tolerance / 2);
    double[] actual = worst.logarithms();
    double[] learnt = problem.logarithms(point);
    Standing standing = problem.standing(point, actual);
    boolean tuned = current.box().dimension() > 0;
    boolean learns = problem.gap(expected, learnt) > tolerance / 2 || standing.stable() != stable;
    gap = standing.stable() != stable ? Double.POSITIVE_INFINITY : problem.gap(expected, actual);
    searched = gap <= NEARLY_CLOSED;
    // What is left is rounding, and a limit that it breaks is aimed at from further below.
    boolean brokenLimit =
        tuned && standing.overLimits() > 0 && problem.standing(point, expected).overLimits() == 0;
    if (brokenLimit && !learns && searched) {
      problem = oracles.problem(aims, problem.margin() + 2 * gap);
    }
    if (best.equals(current)) {
      bestStanding = standing;
    }
    if (tuned && !stable) {
      return Optional.of(
          solution(
              current, worst, Status.NO_STABLE_POINT, "the reduced model has no stable point"));
    }
    // A goal that does not bind has no say in the gap, but its worst case is reported all the same.
    double apart =
        IntStream.range(0, actual.length)
            .filter(k -> aims.get(k).counts() && actual[k] != learnt[k])
            .mapToDouble(k -> Math.abs(actual[k] - learnt[k]))
            .max()
            .orElse(0);
    if (!learns && !brokenLimit && Math.max(gap, apart) <= Math.max(NEARLY_CLOSED, noise(worst))) {
      return Optional.of(
          solution(
              current,
              worst,
              Status.CONVERGED,
              "the reduced and the full problem agree at the worst cases"));
    }
    idle = learns ? 0 : idle + 1;
    return idle < MOST_IDLE
        ? Optional.empty()
        : Optional.of(
            solution(
                current,
                worst,
                Status.STALLED,
                "interpolation no longer improves the reduced model"));
  }

  /** The relative error that rounding leaves in the full system's norms. */
  private static double noise(WorstCases worst) {
    return worst.goals().stream()
        .mapToDouble(each -> each.norm().error() / each.norm().gain())
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private Solution solution(Start start, WorstCases worst, Status status, String reason) {
    return new Solution(
        start,
        worst,
        status,
        reason,
        status == Status.CONVERGED ? gap : Double.NaN,
        List.copyOf(iterations));
  }
}
