package org.hinfmin.engine.internal.task;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hinfmin.api.ControllerSearch;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Options;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Stability;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Algorithm;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.spi.SolverFailure;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Curve;
import org.hinfmin.engine.Exploration;
import org.hinfmin.engine.Modes;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.Sweep;
import org.hinfmin.engine.internal.checkpoint.Journal;
import org.hinfmin.engine.internal.checkpoint.Recall;
import org.hinfmin.engine.internal.checkpoint.RecalledOptimizer;
import org.hinfmin.engine.internal.checkpoint.RecalledSolver;
import org.hinfmin.engine.internal.domain.DecayLimit;
import org.hinfmin.engine.internal.domain.Sidedness;
import org.hinfmin.engine.internal.domain.StabilityVerdict;
import org.hinfmin.engine.internal.domain.TimeDomain;
import org.hinfmin.engine.internal.explore.Explorer;
import org.hinfmin.engine.internal.explore.Subject;
import org.hinfmin.engine.internal.gains.GainBox;
import org.hinfmin.engine.internal.ports.TangentialSearch;
import org.hinfmin.engine.internal.providers.Catalog;
import org.hinfmin.engine.internal.providers.Choice;
import org.hinfmin.engine.internal.run.CountingSolver;
import org.hinfmin.engine.internal.run.EngineRun;
import org.hinfmin.engine.internal.run.ParameterValues;
import org.hinfmin.engine.internal.run.RunClock;
import org.hinfmin.engine.internal.run.SharedValues;
import org.hinfmin.engine.internal.run.WatchedSolver;
import org.hinfmin.engine.internal.sampling.CurveSampler;
import org.hinfmin.engine.internal.sampling.ModeList;
import org.hinfmin.engine.internal.sampling.SweepSampler;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.jspecify.annotations.Nullable;

/** One computation from start to result: chooses the providers, runs them, and checks stability. */
final class Task implements Computation {

  private final Catalog catalog;
  private final Choice choice;
  private final Sidedness sides;
  private final DecayLimit limit;
  private final ParametricSystem original;
  private final TimeDomain domain;
  private final ParametricSystem system;
  private final Options options;
  private final WatchedSolver watched;
  private final CountingSolver solver;
  private final RunClock clock;
  private final EngineRun run;
  private final Progress progress;

  private final Map<String, String> used = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  Task(Catalog catalog, ParametricSystem original, Options options, Progress progress) {
    this(catalog, original, options, progress, null);
  }

  private Task(
      Catalog catalog,
      ParametricSystem original,
      Options options,
      Progress progress,
      @Nullable Task outer) {
    catalog.check(options);
    this.catalog = catalog;
    this.original = original;
    this.options = options;
    domain = TimeDomain.of(original);
    system = domain.continuousSystem();
    watched =
        outer != null
            ? outer.watched
            : new WatchedSolver(
                catalog
                    .choose(SparseSolver.class, RunOptions.SOLVER, options, any -> true)
                    .configured(options));
    solver =
        outer != null ? outer.solver : new CountingSolver(watched, options.get(RunOptions.THREADS));
    choice = new Choice(catalog, system, options);
    sides = new Sidedness(original, choice::complexSolver);
    NormSolver normSolver = choice.normSolver();
    limit = new DecayLimit(domain, options.get(RunOptions.DECAY_MARGIN));
    boolean required =
        options.get(RunOptions.REQUIRE_STABLE)
            || limit.margin() > 0
            || original.feedback().isPresent();
    this.progress = progress;
    clock =
        outer != null
            ? outer.clock
            : new RunClock(
                    options.get(RunOptions.TIME_LIMIT), progress, solver::longestFactorization)
                .watching(() -> watched.failure().isPresent());
    Optional<Recall> recall = catalog.journal().map(journal -> new Recall(journal, clock));
    run =
        new EngineRun(
            domain.continuousOptions(options),
            domain.continuousProgress(progress),
            recall.<SparseSolver>map(each -> new RecalledSolver(solver, each)).orElse(solver),
            normSolver,
            recall
                .<Optimizer>map(each -> new RecalledOptimizer(choice.optimizer(), each))
                .orElseGet(choice::optimizer),
            required && (original.order() > 0 || original.dependsOnS())
                ? Optional.of(limit)
                : Optional.empty(),
            new SharedValues(system),
            recall,
            clock,
            0);
    used.put(RunOptions.SOLVER.name(), solver.id());
    used.put(RunOptions.NORM_SOLVER.name(), normSolver.id());
  }

  /** A task for a part of this one's work, on the same clock and with the same solver. */
  Task derive(ParametricSystem part, Options given) {
    return new Task(catalog, part, given, progress, this);
  }

  EngineRun run() {
    return run;
  }

  TimeDomain domain() {
    return domain;
  }

  /** The system as the providers see it. */
  ParametricSystem system() {
    return system;
  }

  int factorizations() {
    return solver.count();
  }

  DecayLimit limit() {
    return limit;
  }

  /** The algorithm, if it designs this loop's controller by itself. */
  Optional<Algorithm> designer() {
    return Optional.of(choice.algorithm(original.order(), true))
        .filter(algorithm -> algorithm.designs(system));
  }

  @Override
  public Result norm(Map<String, Double> values) {
    return finish(normAt(point(values)), false);
  }

  private Minimum normAt(double[] point) {
    if (!system.isDefinedAt(point)) {
      throw ParameterValues.undefinedAt(system.parameters(), point);
    }
    run.progress().stage("searching all frequencies");
    PeakGain norm = run.normSolver().peakGain(system, point, run);
    return new Minimum(point, norm, Status.CONVERGED, "the search over frequency is complete");
  }

  @Override
  public Result minimize() {
    boolean required = requiresStability();
    Algorithm algorithm = choice.algorithm(original.order(), required);
    if (system.parameters().stream().allMatch(parameter -> parameter.min() == parameter.max())) {
      return finish(normAt(point(Map.of())), required);
    }
    used.put(RunOptions.ALGORITHM.name(), algorithm.id());
    used.put(RunOptions.OPTIMIZER.name(), run.optimizer().id());
    Minimum minimum =
        FixedSystem.isWide(system) && !algorithm.designs(system)
            ? new TangentialSearch(system, run).minimize(narrow -> minimizeWith(algorithm, narrow))
            : minimizeWith(algorithm, system);
    warnings.addAll(remarks(minimum));
    return finish(minimum, required);
  }

  /** Whether a minimization must keep the system stable. It is a fault if that has no meaning. */
  boolean requiresStability() {
    if (run.poleLimit().isPresent() && system.isComplex()) {
      throw new InputException(
          "stability has no meaning with a loss factor or another complex term in a structure, so"
              + " it cannot be required. Leave that out, or give the losses as damping.");
    }
    return run.poleLimit().isPresent();
  }

  /** What a user should know of a minimizer. */
  static List<String> remarks(Minimum minimum) {
    var remarks = new ArrayList<String>();
    if (minimum.controllerSearch().filter(ControllerSearch::gainsGrow).isPresent()) {
      remarks.add(
          "The gains grow without limit while the norm hardly falls. For a controller that can be"
              + " built, give bounds, or weigh the control effort and the sensor noise.");
    }
    if (Double.isInfinite(minimum.norm().gain())) {
      remarks.add(
          "The gain is infinite at every point that was checked, so the parameters mean nothing.");
    }
    return remarks;
  }

  private Minimum minimizeWith(Algorithm algorithm, ParametricSystem given) {
    Feedback loop = given.feedback().orElse(null);
    if (loop != null) {
      return algorithm.designs(given)
          ? algorithm.minimize(given, run)
          : new GainBox(given, loop, run, algorithm).minimize();
    }
    given.parameters().forEach(Task::requireBounds);
    return freeMinimum(algorithm, given).orElseGet(() -> algorithm.minimize(given, run));
  }

  static void requireBounds(Parameter parameter) {
    if (!parameter.isBounded()) {
      throw new InputException(
          "'" + parameter.name() + "' is no entry of a controller, so it needs two finite bounds.");
    }
  }

  /**
   * The minimum without the limit on the poles, if that keeps the limit anyway. It is tried where
   * the system is stable at both ends of the box, as any passive one is. There the limit seldom
   * binds, and a barrier would be misled by modes that are hardly damped wherever one goes.
   */
  private Optional<Minimum> freeMinimum(Algorithm algorithm, ParametricSystem given) {
    boolean promising =
        run.poleLimit().isPresent()
            && limit.margin() == 0
            && Stream.<ToDoubleFunction<Parameter>>of(Parameter::min, Parameter::max)
                .map(end -> system.parameters().stream().mapToDouble(end).toArray())
                .allMatch(corner -> system.isDefinedAt(corner) && isStable(corner));
    return promising
        ? Optional.of(algorithm.minimize(given, run.withoutPoleLimit()))
            .filter(found -> run.stopReason().isPresent() || isStable(found.point()))
        : Optional.empty();
  }

  private boolean isStable(double[] point) {
    try {
      return Objects.equals(limit.checkOriginal(point, 0, run).stable(), true);
    } catch (SingularPencilException singular) {
      return false;
    }
  }

  @Override
  public Curve curve(Result result, int count) {
    return curve(result.minimum(), count);
  }

  Curve curve(Minimum minimum, int count) {
    return new CurveSampler(domain, minimum, run)
        .sample(count, original.feedback().map(Feedback::openLoop));
  }

  @Override
  public Modes modes(Map<String, Double> values, int count) {
    Result norm = norm(values);
    return new Modes(modesAt(norm, count), norm);
  }

  @Override
  public Exploration explore() {
    return new Explorer(original, options, this::norm, any -> subject(Double.POSITIVE_INFINITY));
  }

  Subject subject(double reach) {
    return new Subject(domain, run, reach);
  }

  List<Modes.Mode> modesAt(Result norm, int count) {
    return new ModeList(original, domain, run).of(norm, count);
  }

  @Override
  public Sweep sweep(Sweep.Slice slice, Map<String, Double> values) {
    return new SweepSampler(domain, sides, choice.surveyor(original.order()), run)
        .sample(
            new ParameterValues(system.parameters(), warnings::add).base(slice.swept(), values),
            slice);
  }

  double[] point(Map<String, Double> values) {
    return new ParameterValues(system.parameters(), warnings::add).point(values);
  }

  StabilityVerdict verdict(double[] point, boolean required) {
    run.progress().stage("checking stability");
    return required
        ? StabilityVerdict.of(limit, point, run.withGrace())
        : StabilityVerdict.notRequired(limit.checkOriginal(point, limit.margin(), run.withGrace()));
  }

  /** What has been noted so far. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** A norm with its frequencies in the system's own time domain. */
  PeakGain original(PeakGain norm, double[] point) {
    return domain.original(sides.signed(norm, point, run.withGrace()));
  }

  private Result finish(Minimum found, boolean stabilityRequired) {
    return finish(found, verdict(found.point(), stabilityRequired));
  }

  Outcome finish(Minimum found, StabilityVerdict verdict) {
    var remarks = new ArrayList<>(warnings);
    watched.failure().map(SolverFailure::getMessage).ifPresent(remarks::add);
    catalog.journal().flatMap(Journal::warning).ifPresent(remarks::add);
    Stability stability = verdict.stability();
    Minimum minimum = restated(found, verdict);
    if (!verdict.shortfall().isEmpty()) {
      remarks.add("Stability was required, but " + verdict.shortfall() + ".");
    }
    Optional<Result> openLoop =
        original
            .feedback()
            .filter(any -> run.stopReason().isEmpty())
            .map(parts -> openLoop(parts, minimum.point()));
    remarks.addAll(minimum.norm().warnings());
    if (!minimum.norm().complete()) {
      remarks.add(OpenBands.warning(minimum.norm(), options.get(RunOptions.FREQUENCY_UNIT)));
    }
    if (Objects.equals(stability.stable(), false) && Double.isFinite(minimum.norm().gain())) {
      remarks.add(
          "The system is unstable here, so this is its L-infinity norm; its H-infinity norm is"
              + " infinite unless the unstable modes are hidden.");
    }
    return new Outcome(
        minimum,
        named(minimum.point()),
        stability,
        verdict.abscissa(),
        openLoop,
        Collections.unmodifiableMap(used),
        solver.count() + openLoop.map(Result::factorizations).orElse(0),
        clock.elapsed(),
        List.copyOf(remarks),
        Map.of(),
        List.of(),
        List.of(),
        List.of());
  }

  private Result openLoop(Feedback parts, double[] point) {
    double left = Math.max(0, options.get(RunOptions.TIME_LIMIT) - clock.elapsed());
    Options timed = Double.isFinite(left) ? options.with(RunOptions.TIME_LIMIT, left) : options;
    return new Task(catalog, parts.openLoop(), timed, progress).norm(named(point));
  }

  /** Gives frequencies their own time domain, and lets no unfinished search pass as converged. */
  private Minimum restated(Minimum found, StabilityVerdict verdict) {
    PeakGain norm = found.norm();
    boolean unfinished = !norm.complete() && !found.status().isEarly();
    Status status = unfinished ? run.stopReason().orElse(Status.STALLED) : found.status();
    String reason =
        !unfinished
            ? found.reason()
            : status == Status.STALLED
                ? "some frequencies could not be resolved"
                : "the search over frequency was cut short";
    boolean fellShort = verdict.status(status) != status;
    Minimum restated =
        new Minimum(
                found.point(),
                original(norm, found.point()),
                verdict.status(status),
                fellShort ? verdict.shortfall() : reason)
            .withIterations(found.iterations().stream().map(domain::original).toList())
            .withGap(found.gap().orElse(Double.NaN))
            .withLowerBound(found.lowerBound().orElse(Double.NaN));
    restated = found.controllerSearch().map(restated::withControllerSearch).orElse(restated);
    return found.reduced().flatMap(sides::reduced).map(restated::withReduced).orElse(restated);
  }

  private Map<String, Double> named(double[] point) {
    return ParameterValues.named(system.parameters(), point, any -> true);
  }
}
