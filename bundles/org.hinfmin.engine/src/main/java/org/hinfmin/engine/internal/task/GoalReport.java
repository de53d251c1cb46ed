package org.hinfmin.engine.internal.task;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.ControllerSearch;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Pole;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.system.Constraint;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.ConstraintResult;
import org.hinfmin.engine.GoalResult;
import org.hinfmin.engine.Margins;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.internal.domain.StabilityVerdict;
import org.hinfmin.engine.internal.gains.Start;
import org.hinfmin.engine.internal.goals.Aim;
import org.hinfmin.engine.internal.goals.FullProblem;
import org.hinfmin.engine.internal.goals.LoopMargins;
import org.hinfmin.engine.internal.goals.Solution;
import org.hinfmin.engine.internal.goals.UncertainSet;
import org.hinfmin.engine.internal.goals.WorstCases;
import org.hinfmin.engine.internal.run.ParameterValues;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * Turns the end of a min-max search into a result.
 *
 * @param base the task of the system without weights, whose stability counts
 * @param tasks that of each goal
 */
record GoalReport(
    ParametricSystem original, Task base, List<Task> tasks, FullProblem full, Options options) {
  /** A constraint is active within this share of what the parameters' own sizes are worth in it. */
  private static final double ACTIVE = 1e-5;

  /** A gain beyond this share of a wall that is not the user's has run away. */
  private static final double AT_WALL = 0.1;

  /**
   * How a minimization went.
   *
   * @param design the algorithm's own, if that is the answer
   */
  record Search(List<Aim> aims, Optional<Minimum> design) {}

  /**
   * The result.
   *
   * @param binding whether the limits, the constraints and any required stability were to be kept
   */
  Result of(
      List<Goal> goals,
      Solution solution,
      UncertainSet set,
      Optional<Search> search,
      boolean binding) {
    double[] nominal = set.nominal(solution.start().point());
    WorstCases worst = judged(solution.worst(), nominal);
    StabilityVerdict verdict = base.verdict(worst.critical(), binding && base.requiresStability());
    List<GoalResult> results =
        IntStream.range(0, goals.size())
            .mapToObj(k -> result(goals.get(k), k, worst.goals().get(k), nominal))
            .toList();
    List<ConstraintResult> constraints =
        IntStream.range(0, worst.constraints().size())
            .mapToObj(k -> result(original.constraints().get(k), worst.constraints().get(k)))
            .toList();
    List<String> missed = missed(results, constraints);
    int leader = Aim.leader(search.map(Search::aims).orElse(Aim.of(goals)), worst.logarithms());
    boolean alone =
        set.isSingle() && goals.stream().filter(goal -> goal.atMost().isEmpty()).count() <= 1;
    Minimum found =
        minimum(
            solution, alone ? worst : withoutBounds(worst), leader, binding ? missed : List.of());
    Minimum minimum =
        search
            .flatMap(how -> evidence(how, solution))
            .map(found::withControllerSearch)
            .orElse(found);
    Outcome outcome = tasks.get(leader).finish(minimum, verdict);
    var providers = new LinkedHashMap<>(outcome.providers());
    var warnings = new LinkedHashSet<>(base.warnings());
    if (search.isPresent()) {
      providers.put(
          RunOptions.ALGORITHM.name(), search.get().design.isPresent() ? "controller" : "min-max");
      providers.put(RunOptions.OPTIMIZER.name(), base.run().optimizer().id());
      warnings.addAll(Task.remarks(minimum));
    }
    String cure =
        minimum.status() == Status.INFEASIBLE ? " Ease that limit, or widen the ranges." : "";
    missed.forEach(shortfall -> warnings.add("Here " + shortfall + "." + cure));
    if (!Arrays.equals(worst.critical(), nominal) && verdict.stability().pole() != null) {
      warnings.add(
          "The nominal system is stable, but that at "
              + uncertain(worst.critical()).entrySet().stream()
                  .map(each -> each.getKey() + " = " + text(each.getValue()))
                  .collect(Collectors.joining(", "))
              + " is not. So the worst-case gain is infinite.");
    }
    warnings.addAll(outcome.warnings());
    results.stream()
        .filter(each -> !each.equals(results.get(leader)))
        .forEach(each -> warnings.addAll(doubts(each)));
    List<Margins> margins = margins(nominal);
    return new Outcome(
        outcome.minimum(),
        ParameterValues.named(original.parameters(), nominal, each -> !each.isUncertain()),
        outcome.stability(),
        outcome.abscissa(),
        Optional.empty(),
        Collections.unmodifiableMap(providers),
        base.factorizations(),
        base.run().clock().elapsed(),
        List.copyOf(warnings),
        uncertain(nominal),
        results,
        constraints,
        margins);
  }

  /** If a system that is stable as it stands can become unstable, no gain bounds it. */
  WorstCases judged(WorstCases worst, double[] nominal) {
    Pole pole =
        Arrays.equals(worst.critical(), nominal)
            ? null
            : base.limit()
                .check(worst.critical(), base.limit().margin(), base.run().withGrace())
                .pole();
    if (pole == null) {
      return worst;
    }
    var unbounded =
        new PeakGain(
            new Peak(Math.abs(pole.imaginary()), Double.POSITIVE_INFINITY),
            List.of(),
            true,
            "an unstable case was found",
            List.of());
    return new WorstCases(
        Collections.nCopies(tasks.size(), new WorstCases.Case(worst.critical(), unbounded)),
        worst.critical(),
        worst.constraints());
  }

  /** A bound on one goal at one case is none on the norm. */
  private static WorstCases withoutBounds(WorstCases worst) {
    UnaryOperator<PeakGain> plain =
        norm ->
            new PeakGain(
                norm.peak(),
                norm.rivals(),
                norm.complete(),
                norm.check(),
                norm.warnings(),
                norm.error(),
                norm.unresolved());
    return new WorstCases(
        worst.goals().stream()
            .map(each -> new WorstCases.Case(each.point(), plain.apply(each.norm())))
            .toList(),
        worst.critical(),
        worst.constraints());
  }

  private Map<String, Double> uncertain(double[] point) {
    return ParameterValues.named(original.parameters(), point, Parameter::isUncertain);
  }

  private GoalResult result(Goal goal, int index, WorstCases.Case worst, double[] nominal) {
    Task task = tasks.get(index);
    PeakGain norm = task.original(worst.norm(), worst.point());
    return new GoalResult(
        goal,
        norm,
        uncertain(worst.point()),
        Arrays.equals(worst.point(), nominal)
            ? norm.peak()
            : task.original(full.norm(index, nominal).norm(), nominal).peak());
  }

  private static ConstraintResult result(Constraint constraint, Evaluation excess) {
    double size =
        IntStream.range(0, excess.point().length)
            .mapToDouble(i -> Math.abs(excess.gradient()[i] * excess.point()[i]))
            .sum();
    return new ConstraintResult(
        constraint.text(), excess.value() <= 0, Math.abs(excess.value()) <= ACTIVE * size);
  }

  private static List<String> missed(List<GoalResult> goals, List<ConstraintResult> constraints) {
    return Stream.concat(
            constraints.stream()
                .filter(each -> !each.met())
                .map(each -> "the constraint '" + each.text() + "' does not hold"),
            goals.stream()
                .filter(each -> !each.isMet() && !Double.isNaN(each.norm().gain()))
                .map(
                    each ->
                        "the goal '"
                            + each.goal().name()
                            + "' is "
                            + text(each.norm().gain())
                            + ", above its limit of "
                            + text(each.goal().atMost().orElseThrow())))
        .toList();
  }

  private static String text(double value) {
    return String.format(Locale.ROOT, "%.7g", value)
        .replaceFirst("(\\.\\d*?)0+(e|$)", "$1$2")
        .replaceFirst("\\.(e|$)", "$1");
  }

  /** No search passes as converged while a goal's frequencies are left open. */
  private Minimum minimum(Solution solution, WorstCases worst, int leader, List<String> missed) {
    Status status = solution.status();
    String reason = solution.reason();
    if (!status.isEarly() && !worst.goals().stream().allMatch(each -> each.norm().complete())) {
      status = base.run().stopReason().orElse(Status.STALLED);
      reason = "some frequencies could not be resolved";
    } else if (!status.isEarly() && !missed.isEmpty()) {
      status = Status.INFEASIBLE;
      reason =
          "no point was found that keeps all limits and constraints; at the nearest, "
              + String.join(" and ", missed);
    }
    WorstCases.Case top = worst.goals().get(leader);
    return new Minimum(top.point(), top.norm(), status, reason)
        .withIterations(solution.iterations())
        .withGap(status.isEarly() ? Double.NaN : solution.gap());
  }

  private Optional<ControllerSearch> evidence(Search search, Solution solution) {
    Start end = solution.start();
    boolean runaway =
        original
            .feedback()
            .filter(
                loop ->
                    IntStream.range(0, end.point().length)
                        .anyMatch(i -> isDirect(loop, i, end.point()) && isAtWall(end, i)))
            .isPresent();
    return search.design.isPresent()
        ? search.design.get().controllerSearch()
        : Optional.of(new ControllerSearch(0, 0, Double.NaN, true, OptionalDouble.empty()))
            .filter(any -> runaway);
  }

  /** The other entries of a controller can trade their sizes against each other. */
  private static boolean isDirect(Feedback loop, int parameter, double[] point) {
    return !loop.pids().isEmpty()
        || loop.d().terms().stream()
            .anyMatch(term -> term.coefficient().gradient(point)[parameter] != 0);
  }

  private boolean isAtWall(Start end, int parameter) {
    Parameter box = end.ranges().get(parameter);
    Parameter given = original.parameters().get(parameter);
    double value = end.point()[parameter];
    return (box.max() < given.max() && value > AT_WALL * box.max())
        || (box.min() > given.min()
            && value < (box.isLogarithmic() ? box.min() / AT_WALL : AT_WALL * box.min()));
  }

  private List<String> doubts(GoalResult goal) {
    Stream<String> open =
        goal.norm().complete()
            ? Stream.of()
            : Stream.of(OpenBands.warning(goal.norm(), options.get(RunOptions.FREQUENCY_UNIT)));
    return Stream.concat(goal.norm().warnings().stream(), open)
        .map(warning -> "For the goal '" + goal.goal().name() + "': " + warning)
        .toList();
  }

  private List<Margins> margins(double[] nominal) {
    Feedback loop =
        original
            .feedback()
            .filter(each -> each.plant().isPresent() && !original.isComplex())
            .orElse(null);
    if (loop == null || !Objects.equals(base.verdict(nominal, false).stability().stable(), true)) {
      return List.of();
    }
    base.run().progress().stage("computing the margins");
    return Checkpoint.during(
        base.run().withGrace(),
        () ->
            IntStream.range(0, loop.d().rows())
                .mapToObj(control -> margins(loop, control, nominal))
                .toList(),
        stopped -> List.of());
  }

  private Margins margins(Feedback loop, int control, double[] nominal) {
    Task task = base.derive(LoopMargins.brokenAt(loop, control), options);
    Margins found = LoopMargins.of(task.system(), nominal, task.run().withGrace());
    DoubleUnaryOperator own =
        frequency -> task.domain().original(new Peak(frequency, 0)).frequency();
    return new Margins(
        found.gain(),
        own.applyAsDouble(found.gainFrequency()),
        found.lowerGain(),
        found.phase(),
        own.applyAsDouble(found.phaseFrequency()));
  }
}
