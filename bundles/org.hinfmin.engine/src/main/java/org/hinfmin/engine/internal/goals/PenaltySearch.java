package org.hinfmin.engine.internal.goals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Objective;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.Search;
import org.hinfmin.engine.internal.gains.Start;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.search.UnitBox;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * Minimizes a reduced problem with the run's optimizer. Starts are first made stable. A penalty is
 * raised for as long as the minimizer violates it, and the barrier is lowered in stages.
 */
record PenaltySearch(ReducedProblem problem, Run run) {
  /** Above the multipliers of most problems, and low enough that a descent can follow the kink. */
  private static final double FIRST_PENALTY = 10;

  /** A limit that is worth more than this many times its own change is as good as out of reach. */
  private static final double HIGHEST_ON_LIMITS = 1e4;

  /** Constraints come before limits. */
  private static final double HIGHEST_ON_CONSTRAINTS = 1e7;

  /**
   * A barrier of weight w costs about that share of the norm, and only if the poles' limit binds.
   */
  private static final double[] BARRIERS = {1e-3, 1e-5, 1e-7};

  /** Enough to tell basins apart. */
  private static final double ROUGH = 1e-4;

  /** Far below the tolerance of a norm, and the clearance of a constraint. */
  private static final double FINE = 1e-10;

  /** A batch that keeps two, four or eight threads busy. */
  private static final int DESCENTS = 8;

  /** So many of the least unstable starts are moved, if too few are stable. */
  private static final int MOST_STABILIZED = 32;

  private record Scored(Start start, double value) {}

  /**
   * The minimizer, or the point that comes nearest to being stable and feasible.
   *
   * @param others further starts; with any, the whole box is searched
   */
  Start minimize(Start current, List<Start> others) {
    boolean wholeBox = !others.isEmpty();
    List<Start> starts = stable(current, others);
    Start best = starts.get(0);
    if (!(excess(best) < 0)) {
      return best;
    }
    double onLimits = FIRST_PENALTY;
    double onConstraints = FIRST_PENALTY;
    while (true) {
      best =
          descend(
              wholeBox ? lowestBasin(best, starts, onLimits, onConstraints) : best,
              onLimits,
              onConstraints);
      ReducedProblem.Standing standing =
          problem.standing(best.point(), problem.logarithms(best.point()));
      if (!standing.constrained() && onConstraints < HIGHEST_ON_CONSTRAINTS) {
        onConstraints *= FIRST_PENALTY;
      } else if (standing.constrained()
          && standing.overLimits() > 0
          && onLimits < HIGHEST_ON_LIMITS) {
        onLimits *= FIRST_PENALTY;
        onConstraints = Math.max(onConstraints, onLimits);
      } else {
        return best;
      }
    }
  }

  /**
   * A descent at the lowest barrier sticks where it meets the poles' limit, and only then are the
   * stages needed.
   */
  private Start descend(Start start, double onLimits, double onConstraints) {
    DoubleFunction<Measure> merit =
        barrier -> {
          var weights =
              new ReducedProblem.Weights(onLimits, onConstraints, barrier, problem.slopes(start));
          return point -> problem.merit(point, weights);
        };
    Scored direct = minimize(merit.apply(BARRIERS[BARRIERS.length - 1]), start, true, FINE);
    if (!isNearLimit(direct.start)) {
      return direct.start;
    }
    Scored staged = direct;
    for (double barrier : BARRIERS) {
      staged = minimize(merit.apply(barrier), staged.start, true, Math.max(FINE, barrier * ROUGH));
    }
    return (staged.value < direct.value ? staged : direct).start;
  }

  private boolean isNearLimit(Start start) {
    return problem
        .poles()
        .map(poles -> poles.highest(start.point()))
        .filter(
            excess ->
                -excess.value()
                    < BARRIERS[0]
                        * Columns.norm(start.box().slopes(start.unit(), excess.gradient())))
        .isPresent();
  }

  /**
   * The optimizer searches the box of the best point so far, and descends from the lowest of the
   * other starts.
   */
  private Start lowestBasin(Start best, List<Start> starts, double onLimits, double onConstraints) {
    var weights =
        new ReducedProblem.Weights(onLimits, onConstraints, BARRIERS[0], problem.slopes(best));
    Measure merit = point -> problem.merit(point, weights);
    List<Start> chosen =
        Stream.concat(
                Stream.of(best),
                ranked(
                        starts.subList(1, starts.size()),
                        each -> new Scored(each, merit.at(each.point()).value()))
                    .stream()
                    .limit(Math.min(DESCENTS - 1, best.box().dimension() + 1))
                    .map(Scored::start))
            .toList();
    return ranked(
            IntStream.range(0, chosen.size()).boxed().toList(),
            k -> minimize(merit, chosen.get(k), k > 0, ROUGH))
        .get(0)
        .start;
  }

  /**
   * The starts that are stable or can be made so, with the current one first if it is; or else the
   * least unstable.
   */
  private List<Start> stable(Start current, List<Start> others) {
    var stable = new ArrayList<Start>();
    Scored first = stabilize(current);
    List<Scored> rest = ranked(others, each -> new Scored(each, excess(each)));
    Stream.concat(Stream.of(first), rest.stream())
        .filter(each -> each.value < 0)
        .forEach(each -> stable.add(each.start));
    List<Start> unstable =
        rest.stream()
            .filter(each -> !(each.value < 0))
            .map(Scored::start)
            .limit(MOST_STABILIZED)
            .toList();
    Scored least = first;
    for (int from = 0;
        from < unstable.size() && stable.size() < (from == 0 ? DESCENTS : 1);
        from += DESCENTS) {
      List<Scored> moved =
          ranked(
              unstable.subList(from, Math.min(unstable.size(), from + DESCENTS)), this::stabilize);
      moved.stream().filter(each -> each.value < 0).forEach(each -> stable.add(each.start));
      least = moved.get(0).value < least.value ? moved.get(0) : least;
    }
    return stable.isEmpty() ? List.of(least.start) : stable;
  }

  private double excess(Start start) {
    return problem.poles().map(poles -> poles.highest(start.point()).value()).orElse(-1.0);
  }

  /** Lowers the excess, like its logarithm while it is large, as far as the first stable point. */
  private Scored stabilize(Start start) {
    double first = excess(start);
    if (first < 0 || !Double.isFinite(first)) {
      return new Scored(start, first);
    }
    double size = first > 0 ? BARRIERS[0] * first : 1;
    Measure violation =
        point -> {
          Evaluation excess = problem.poles().orElseThrow().highest(point);
          if (excess.value() < 0) {
            return new Evaluation(point, -1, new double[point.length]);
          }
          Columns.scale(excess.gradient(), 1 / (size + excess.value()));
          return new Evaluation(point, Math.log1p(excess.value() / size), excess.gradient());
        };
    Start end = minimize(violation, start, true, ROUGH).start;
    return new Scored(end, excess(end));
  }

  private <T> List<Scored> ranked(List<T> items, Function<T, Scored> work) {
    return Checkpoint.inParallel(
            run, items.stream().<Supplier<Scored>>map(item -> () -> work.apply(item)).toList(), 0)
        .stream()
        .sorted(Comparator.comparingDouble(Scored::value))
        .toList();
  }

  private Scored minimize(Measure measure, Start start, boolean local, double tolerance) {
    UnitBox box = start.box();
    Objective inBox =
        unit -> {
          Evaluation found = measure.at(box.toParameters(unit, start.point()));
          return new Evaluation(unit.clone(), found.value(), box.slopes(unit, found.gradient()));
        };
    Evaluation best =
        run.optimizer()
            .minimize(
                new Search(inBox, List.of(start.unit())).withLocal(local).withTolerance(tolerance),
                run.options())
            .best();
    return new Scored(start.movedTo(best.point()), best.value());
  }
}
