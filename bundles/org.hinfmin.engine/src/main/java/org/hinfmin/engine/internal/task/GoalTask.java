package org.hinfmin.engine.internal.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Curve;
import org.hinfmin.engine.Exploration;
import org.hinfmin.engine.GoalResult;
import org.hinfmin.engine.Modes;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.Sweep;
import org.hinfmin.engine.TradeOff;
import org.hinfmin.engine.internal.explore.Explorer;
import org.hinfmin.engine.internal.gains.ControllerStarts;
import org.hinfmin.engine.internal.gains.Start;
import org.hinfmin.engine.internal.goals.Aim;
import org.hinfmin.engine.internal.goals.Channel;
import org.hinfmin.engine.internal.goals.FullProblem;
import org.hinfmin.engine.internal.goals.GoalSolver;
import org.hinfmin.engine.internal.goals.Solution;
import org.hinfmin.engine.internal.goals.UncertainSet;
import org.hinfmin.engine.internal.goals.WorstCases;
import org.hinfmin.engine.internal.providers.AutoOptimizer;
import org.hinfmin.engine.internal.providers.Catalog;
import org.hinfmin.engine.internal.run.ParameterValues;
import org.hinfmin.engine.internal.sampling.SweepSampler;
import org.hinfmin.engine.internal.sampling.TradeOffSampler;
import org.hinfmin.model.Interconnection;

/**
 * The computations of a system that has goals, constraints, uncertain parameters or a PID
 * controller.
 */
final class GoalTask implements Computation {
  /** What the one goal of a system without any is called. */
  private static final String WHOLE = "all";

  private final Catalog catalog;
  private final ParametricSystem original;
  private final Options options;
  private final List<Goal> goals;
  private final Task base;
  private final List<Task> tasks;
  private final FullProblem full;
  private final GoalReport report;

  GoalTask(Catalog catalog, ParametricSystem original, Options options, Progress progress) {
    this.catalog = catalog;
    this.original = original;
    this.options = options;
    goals = original.goals().isEmpty() ? List.of(new Goal(WHOLE)) : original.goals();
    var ports = new SharedPorts(original, goals);
    base = new Task(catalog, ports.system(), options, progress);
    tasks =
        goals.stream()
            .map(
                goal ->
                    base.derive(
                        Interconnection.weighted(original, goal),
                        goal.band()
                            .map(band -> options.with(RunOptions.BAND, band))
                            .orElse(options)))
            .toList();
    full =
        new FullProblem(
            base.system(),
            IntStream.range(0, goals.size())
                .mapToObj(
                    k ->
                        new Channel(
                            ports.goal(goals.get(k)), tasks.get(k).system(), tasks.get(k).run()))
                .toList(),
            original.constraints(),
            base.limit(),
            base.run());
    report = new GoalReport(original, base, tasks, full, options);
  }

  /** The ordinary task for a plain system. */
  static Computation of(
      Catalog catalog, ParametricSystem system, Options options, Progress progress) {
    return system.isPlain()
        ? new Task(catalog, system, options, progress)
        : new GoalTask(catalog, system, options, progress);
  }

  private UncertainSet set(double[] nominal, Set<String> pinned) {
    return new UncertainSet(
        original.parameters(), nominal, pinned, new AutoOptimizer(catalog), base.run());
  }

  @Override
  public Result norm(Map<String, Double> values) {
    double[] point = base.point(values);
    UncertainSet set = set(point, values.keySet());
    return report.of(
        goals, new GoalSolver(full, set).evaluate(point), set, Optional.empty(), false);
  }

  @Override
  public Result minimize() {
    return new Minimization().minimize(goals);
  }

  /** The minimizations of one run, which share their reduced model. */
  private final class Minimization {
    private final double[] nominal = ParameterValues.typical(original.parameters());
    private final UncertainSet set = set(nominal, Set.of());
    private final GoalSolver solver = new GoalSolver(full, set);
    private final List<Start> starts = new ArrayList<>();

    Minimization() {
      String algorithm = options.get(RunOptions.ALGORITHM);
      if (!List.of(RunOptions.AUTO, "basic", "direct").contains(algorithm)) {
        throw new InputException(
            "the algorithm '"
                + algorithm
                + "' takes no goals, constraints, uncertain parameters or PID. Choose auto, basic"
                + " or direct.");
      }
      boolean unused = base.requiresStability();
    }

    Result minimize(List<Goal> wanted) {
      return minimize(wanted, Aim.of(wanted));
    }

    Result minimize(List<Goal> wanted, List<Aim> aims) {
      if (original.parameters().stream()
          .allMatch(each -> each.isUncertain() || each.min() == each.max())) {
        return report.of(wanted, solver.evaluate(nominal), set, Optional.empty(), true);
      }
      Optional<Minimum> design = starts.isEmpty() ? findStarts(wanted) : Optional.empty();
      boolean isWholeAnswer =
          design.isPresent()
              && wanted.size() == 1
              && set.isSingle()
              && original.constraints().isEmpty();
      Solution solution =
          isWholeAnswer
              ? new Solution(
                  starts.get(0),
                  full.at(design.get().point()),
                  design.get().status(),
                  design.get().reason(),
                  Double.NaN,
                  design.get().iterations())
              : solver.solve(aims, starts);
      starts.add(0, solution.start());
      return report.of(
          wanted,
          solution,
          set,
          Optional.of(new GoalReport.Search(aims, design.filter(any -> isWholeAnswer))),
          true);
    }

    /** Gives the nominal design of a controller too, if an algorithm can make one. */
    private Optional<Minimum> findStarts(List<Goal> wanted) {
      Feedback loop = original.feedback().orElse(null);
      if (loop == null) {
        original.parameters().forEach(Task::requireBounds);
        starts.addAll(GoalSolver.spread(original.parameters(), nominal));
        return Optional.empty();
      }
      var drawn = new ControllerStarts(original, loop, nominal, base.run());
      solver.expectCrossovers(drawn.frequencies());
      Optional<Minimum> design = NominalDesign.of(original, wanted, nominal, base, options);
      design.ifPresent(found -> starts.add(drawn.around(found.point())));
      starts.addAll(drawn.draw());
      return design;
    }
  }

  @Override
  public TradeOff tradeOff(String goal, List<Double> limits, int count) {
    var minimization = new Minimization();
    return new TradeOffSampler(goals, goal, minimization::minimize, base.run())
        .sample(limits, count);
  }

  @Override
  public Curve curve(Result result, int count) {
    var curves = new ArrayList<Curve.OfGoal>();
    for (int k = 0; k < goals.size(); k++) {
      GoalResult found = result.goals().get(k);
      Curve worst = curve(k, result, found.worstCase(), found.norm(), count);
      var nominal = new PeakGain(found.nominal(), List.of(), true, "", List.of());
      curves.add(
          new Curve.OfGoal(
              found.goal().name(),
              worst,
              found.worstCase().isEmpty()
                  ? Optional.empty()
                  : Optional.of(curve(k, result, result.nominal(), nominal, count))));
    }
    Curve leader =
        IntStream.range(0, goals.size())
            .filter(k -> result.goals().get(k).norm().peak().equals(result.minimum().norm().peak()))
            .mapToObj(k -> curves.get(k).worst())
            .findFirst()
            .orElse(curves.get(0).worst());
    return new Curve(
        leader.frequencies(),
        leader.gains(),
        List.of(),
        List.of(),
        base.run().stopReason().orElse(Status.CONVERGED),
        curves);
  }

  private Curve curve(
      int goal, Result result, Map<String, Double> uncertain, PeakGain norm, int count) {
    var values = new HashMap<>(result.parameters());
    values.putAll(uncertain);
    return tasks.get(goal).curve(new Minimum(base.point(values), norm, result.status(), ""), count);
  }

  /** A point is left out if it breaks a constraint, or lacks a stability that is required. */
  @Override
  public Sweep sweep(Sweep.Slice slice, Map<String, Double> values) {
    List<String> swept = slice.swept();
    double[] start = new ParameterValues(original.parameters(), any -> {}).base(swept, values);
    Map<String, List<Double>> axes = SweepSampler.axes(original.parameters(), swept, slice.count());
    var solver =
        new GoalSolver(
            full,
            set(
                start,
                Stream.concat(swept.stream(), values.keySet().stream())
                    .collect(Collectors.toSet())));
    List<double[]> points = SweepSampler.grid(original.parameters(), start, axes);
    List<Peak> peaks =
        IntStream.range(0, points.size())
            .mapToObj(
                i ->
                    Optional.of(points.get(i))
                        .filter(any -> slice.holds(i, points.size()))
                        .flatMap(point -> peakAt(solver, point))
                        .orElse(new Peak(Double.NaN, Double.NaN)))
            .toList();
    return new Sweep(axes, peaks, base.run().stopReason().orElse(Status.CONVERGED));
  }

  private Optional<Peak> peakAt(GoalSolver solver, double[] point) {
    if (base.run().stopReason().isPresent()
        || !tasks.stream().allMatch(task -> task.system().isDefinedAt(point))) {
      return Optional.empty();
    }
    try {
      Solution found = solver.evaluate(point);
      WorstCases worst = report.judged(found.worst(), found.start().point());
      int leader = Aim.leader(Aim.of(goals), worst.logarithms());
      WorstCases.Case top = worst.goals().get(leader);
      boolean wanted =
          !found.status().isEarly()
              && top.norm().complete()
              && worst.constraints().stream().allMatch(excess -> excess.value() <= 0)
              && (base.run().poleLimit().isEmpty()
                  || base.verdict(worst.critical(), true).shortfall().isEmpty());
      return wanted
          ? Optional.of(tasks.get(leader).original(top.norm(), top.point()).peak())
          : Optional.empty();
    } catch (SingularPencilException singular) {
      return Optional.empty();
    }
  }

  @Override
  public Modes modes(Map<String, Double> values, int count) {
    return base.modes(values, count);
  }

  @Override
  public Exploration explore() {
    Task everyPort = base.derive(original, options);
    return new Explorer(
        original, options, this::norm, any -> everyPort.subject(Double.POSITIVE_INFINITY));
  }
}
