package org.hinfmin.engine.internal.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.Band;
import org.hinfmin.api.FrequencyUnit;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.ModalDamping;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Curve;
import org.hinfmin.engine.Exploration;
import org.hinfmin.engine.Modes;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.Sweep;
import org.hinfmin.engine.TradeOff;
import org.hinfmin.engine.internal.damping.DampingRatio;
import org.hinfmin.engine.internal.damping.Truncation;
import org.hinfmin.engine.internal.explore.Explorer;
import org.hinfmin.engine.internal.providers.Catalog;
import org.hinfmin.engine.internal.run.ParameterValues;
import org.hinfmin.engine.internal.sampling.SweepSampler;
import org.hinfmin.model.Interconnection;
import org.hinfmin.numerics.bound.ModalRoute;
import org.hinfmin.numerics.damping.DampedModes;

/**
 * Computes with the lowest modes of a large structure that has a damping ratio, and adds modes
 * until the answer rests on converged ones.
 */
public final class TruncatedTask implements Computation {

  /** So many random loads find all six rigid-body modes, and any multiple mode. */
  private static final int PROBES = 6;

  private final Catalog catalog;
  private final ParametricSystem system;
  private final DampedModes modes;
  private final Truncation truncation;
  private final Options options;
  private final FrequencyUnit unit;
  private final Progress progress;
  private final Run outer;
  private final long started;

  private TruncatedTask(
      Catalog catalog,
      ParametricSystem system,
      DampedModes modes,
      Options options,
      Run outer,
      long started) {
    this.catalog = catalog;
    this.system = system;
    this.modes = modes;
    this.options = options;
    this.outer = outer;
    this.started = started;
    unit = options.get(RunOptions.FREQUENCY_UNIT);
    progress = outer.progress();
    truncation = new Truncation(system, modes, outer);
  }

  /**
   * The computation for any system. It is an ordinary task unless a damping ratio calls for modes.
   */
  public static Computation of(
      Catalog catalog, ParametricSystem system, Options options, Progress progress) {
    return of(catalog, system, 0, options, progress);
  }

  /**
   * Likewise for a list of modes, which must hold those too that no port excites. They are the
   * nominal system's.
   */
  public static Computation withEveryMode(
      Catalog catalog, ParametricSystem system, Options options, Progress progress) {
    return of(catalog, system.isPlain() ? system : nominal(system), PROBES, options, progress);
  }

  private static ParametricSystem nominal(ParametricSystem system) {
    double[] typical = ParameterValues.typical(system.parameters());
    return Interconnection.withParameters(
        system,
        IntStream.range(0, typical.length)
            .mapToObj(
                i ->
                    system.parameters().get(i).isUncertain()
                        ? certain(system.parameters().get(i)).withStart(typical[i])
                        : system.parameters().get(i))
            .toList());
  }

  private static Parameter certain(Parameter uncertain) {
    return new Parameter(uncertain.name(), uncertain.min(), uncertain.max())
        .withUnit(uncertain.unit());
  }

  private static Computation of(
      Catalog catalog, ParametricSystem system, int probes, Options options, Progress progress) {
    long started = System.nanoTime();
    ModalDamping damping = system.modalDamping().orElse(null);
    if (damping == null) {
      return GoalTask.of(catalog, system, options, progress);
    }
    var task = new Task(catalog, system, options, progress);
    var ratio = new DampingRatio(system, damping, ParameterValues.typical(system.parameters()));
    progress.stage("computing modes");
    return ratio
        .modes(probes, task.run())
        .<Computation>map(
            modes -> new TruncatedTask(catalog, system, modes, options, task.run(), started))
        .orElseGet(
            () ->
                GoalTask.of(
                    catalog,
                    ratio.dense().withGoals(system.goals()).withConstraints(system.constraints()),
                    options,
                    progress));
  }

  private double elapsed() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** The computation on the modes so far, up to a frequency. */
  private Computation task(double top) {
    double left = Math.max(0, options.get(RunOptions.TIME_LIMIT) - elapsed());
    Options timed = Double.isFinite(left) ? options.with(RunOptions.TIME_LIMIT, left) : options;
    Options banded =
        Double.isFinite(top)
            ? timed.with(RunOptions.BAND, options.get(RunOptions.BAND).upTo(top))
            : timed;
    ParametricSystem written = truncation.written(modes.model(), top);
    Computation computation = GoalTask.of(catalog, written, banded, progress);
    if (computation instanceof Task plain) {
      ModalRoute.offer(
          written, modes.model(), ParameterValues.typical(system.parameters()), plain.run());
    }
    return computation;
  }

  private Result settled(Function<Computation, Result> computation) {
    Result result = computation.apply(task(Double.POSITIVE_INFINITY));
    while (truncation.growFor(truncation.claims(result))) {
      result = computation.apply(task(Double.POSITIVE_INFINITY));
    }
    Band open = openBand(result).orElse(null);
    // The stand-ins' own peaks are none of the structure's, so the answer must come from below
    // them.
    return open == null
        ? restated(result, List.of())
        : restated(computation.apply(task(open.low())), List.of(open));
  }

  /** The frequencies at which modes that have not converged could make a higher peak. */
  private Optional<Band> openBand(Result result) {
    List<Truncation.Claim> open =
        truncation.claims(result).stream()
            .filter(claim -> !truncation.covers(claim) && !Double.isNaN(claim.peak().gain()))
            .toList();
    double reach = open.stream().mapToDouble(claim -> modes.reach(claim.point())).min().orElse(0);
    if (open.stream().anyMatch(claim -> reach <= truncation.bandOf(claim.goal()).low())) {
      throw new InputException(
          "with damping-ratio, this structure's modes are computed up to "
              + String.format(Locale.ROOT, "%.4g %s", unit.fromRadians(reach), unit)
              + " only. Give a band that begins lower, or Rayleigh damping instead.");
    }
    return open.stream()
        .map(claim -> truncation.bandOf(claim.goal()).high())
        .max(Double::compare)
        .map(top -> new Band(reach, top));
  }

  private Result restated(Result result, List<Band> open) {
    Minimum found = result.minimum();
    PeakGain norm = found.norm();
    var restated =
        new PeakGain(
            norm.peak(),
            norm.rivals(),
            norm.complete() && open.isEmpty(),
            Double.isInfinite(modes.reach(found.point()))
                ? norm.check()
                : "the lowest "
                    + modes.converged()
                    + " modes were computed, and the others are estimated to stay far lower",
            norm.warnings(),
            norm.error()
                + truncation.claims(result).stream()
                    .filter(claim -> claim.peak().equals(norm.peak()))
                    .mapToDouble(truncation::error)
                    .max()
                    .orElse(0),
            Stream.concat(norm.unresolved().stream(), open.stream()).toList());
    boolean stalls = !open.isEmpty() && !found.status().isEarly();
    Minimum minimum =
        new Minimum(
                found.point(),
                restated,
                stalls ? outer.stopReason().orElse(Status.STALLED) : found.status(),
                stalls ? "the band reaches above the modes that were computed" : found.reason())
            .withIterations(found.iterations())
            .withGap(found.gap().orElse(Double.NaN))
            .withLowerBound(found.lowerBound().orElse(Double.NaN))
            .withReduced(
                found
                    .reduced()
                    .orElseGet(() -> truncation.written(modes.model(), Double.POSITIVE_INFINITY)));
    var warnings = new ArrayList<>(result.warnings());
    if (!open.isEmpty()) {
      warnings.add(
          OpenBands.warning(restated, unit)
              + " Give a band that ends below those, or where the mesh stops being valid.");
    }
    return new Outcome(
        minimum,
        result.parameters(),
        result.stability(),
        result.abscissa(),
        result.openLoop(),
        result.providers(),
        result.factorizations() + 1,
        elapsed(),
        List.copyOf(warnings),
        result.nominal(),
        result.goals(),
        result.constraints(),
        result.margins());
  }

  @Override
  public Result norm(Map<String, Double> values) {
    return settled(task -> task.norm(values));
  }

  @Override
  public Result minimize() {
    return settled(Computation::minimize);
  }

  @Override
  public TradeOff tradeOff(String goal, List<Double> limits, int count) {
    TradeOff found;
    do {
      found = task(Double.POSITIVE_INFINITY).tradeOff(goal, limits, count);
    } while (truncation.growFor(
        found.points().stream()
            .flatMap(point -> truncation.claims(point.result()).stream())
            .toList()));
    List<TradeOff.Point> points =
        found.points().stream()
            .map(
                point ->
                    new TradeOff.Point(
                        point.limit(),
                        restated(point.result(), openBand(point.result()).stream().toList())))
            .toList();
    boolean open = points.stream().anyMatch(point -> !point.result().minimum().norm().complete());
    return new TradeOff(
        goal, points, open && !found.status().isEarly() ? Status.STALLED : found.status());
  }

  /** The curve ends where the converged modes do. */
  @Override
  public Curve curve(Result result, int count) {
    boolean unused = truncation.growFor(truncation.claims(result));
    return task(modes.reach(result.minimum().point())).curve(result, count);
  }

  @Override
  public Sweep sweep(Sweep.Slice slice, Map<String, Double> values) {
    while (true) {
      Sweep sweep = task(Double.POSITIVE_INFINITY).sweep(slice, values);
      List<double[]> points =
          SweepSampler.grid(
              system.parameters(),
              new ParameterValues(system.parameters(), any -> {}).base(slice.swept(), values),
              sweep.axes());
      List<Goal> lowered =
          truncation.goals().stream().filter(goal -> goal.atMost().isEmpty()).toList();
      List<List<Truncation.Claim>> claims =
          IntStream.range(0, points.size())
              .mapToObj(
                  i ->
                      (lowered.isEmpty() ? truncation.goals() : lowered)
                          .stream()
                              .map(
                                  goal ->
                                      new Truncation.Claim(
                                          goal, points.get(i), sweep.peaks().get(i)))
                              .toList())
              .toList();
      boolean settled =
          claims.stream()
              .flatMap(List::stream)
              .allMatch(claim -> Double.isNaN(claim.peak().gain()) || truncation.settles(claim));
      if (settled || !truncation.grow()) {
        List<Peak> peaks =
            claims.stream()
                .map(
                    each ->
                        each.stream().allMatch(truncation::covers)
                            ? each.get(0).peak()
                            : new Peak(Double.NaN, Double.NaN))
                .toList();
        return new Sweep(sweep.axes(), peaks, sweep.status(), sweep.error(), sweep.tests());
      }
    }
  }

  /** The modes stand for the structure, and are written anew whenever some have been added. */
  @Override
  public Exploration explore() {
    var tasks = new HashMap<Integer, Task>();
    return new Explorer(
        system,
        options,
        this::norm,
        result -> {
          boolean unused = truncation.growFor(truncation.claims(result));
          tasks.keySet().retainAll(Set.of(modes.converged()));
          return tasks
              .computeIfAbsent(modes.converged(), any -> everyPort())
              .subject(modes.reach(result.minimum().point()));
        });
  }

  private Task everyPort() {
    ParametricSystem written = truncation.written(modes.model(), Double.POSITIVE_INFINITY);
    var task = new Task(catalog, written, options, progress);
    ModalRoute.offer(
        written, modes.model(), ParameterValues.typical(system.parameters()), task.run());
    return task;
  }

  @Override
  public Modes modes(Map<String, Double> values, int count) {
    Result norm = norm(values);
    boolean growing = true;
    while (growing) {
      growing = modes.converged() <= count && truncation.grow();
    }
    double reach = modes.reach(norm.minimum().point());
    return new Modes(
        ((Task) task(Double.POSITIVE_INFINITY))
            .modesAt(norm, count).stream()
                .filter(mode -> mode.frequency() <= reach * (1 + Truncation.ACCURACY))
                .toList(),
        norm);
  }
}
