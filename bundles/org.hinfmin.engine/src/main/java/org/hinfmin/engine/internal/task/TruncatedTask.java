package org.hinfmin.engine.internal.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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
import org.hinfmin.api.system.ModalDamping;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Curve;
import org.hinfmin.engine.Modes;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.Sweep;
import org.hinfmin.engine.internal.damping.DampingRatio;
import org.hinfmin.engine.internal.providers.Catalog;
import org.hinfmin.engine.internal.run.ParameterValues;
import org.hinfmin.numerics.bound.ModalRoute;
import org.hinfmin.numerics.damping.DampedModes;
import org.hinfmin.numerics.modal.ModalExport;
import org.hinfmin.numerics.modal.ModalModel;

/**
 * Computes with the lowest modes of a large structure that has a damping ratio, and adds modes
 * until the answer rests on converged ones.
 */
public final class TruncatedTask implements Computation {
  /** The other modes cannot make the peak if, at resonance, they stay below this share of it. */
  private static final double HARMLESS = 0.3;

  /** Modes are added until what the others do to the peak's height is within this share. */
  private static final double ACCURACY = 1e-6;

  /** So many random loads find all six rigid-body modes, and any multiple mode. */
  private static final int PROBES = 6;

  private final Catalog catalog;
  private final ParametricSystem system;
  private final DampedModes modes;
  private final double ratio;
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
    ratio = system.modalDamping().orElseThrow().ratio();
  }

  /**
   * The computation for any system. It is an ordinary task unless a damping ratio calls for modes.
   */
  public static Computation of(
      Catalog catalog, ParametricSystem system, Options options, Progress progress) {
    return of(catalog, system, 0, options, progress);
  }

  /** Likewise for a list of modes, which must hold those too that no port excites. */
  public static Computation withEveryMode(
      Catalog catalog, ParametricSystem system, Options options, Progress progress) {
    return of(catalog, system, PROBES, options, progress);
  }

  private static Computation of(
      Catalog catalog, ParametricSystem system, int probes, Options options, Progress progress) {
    long started = System.nanoTime();
    var task = new Task(catalog, system, options, progress);
    ModalDamping damping = system.modalDamping().orElse(null);
    if (damping == null) {
      return task;
    }
    var ratio = new DampingRatio(system, damping, ParameterValues.typical(system.parameters()));
    progress.stage("computing modes");
    return ratio
        .modes(probes, task.run())
        .<Computation>map(
            modes -> new TruncatedTask(catalog, system, modes, options, task.run(), started))
        .orElseGet(() -> new Task(catalog, ratio.dense(), options, progress));
  }

  private double elapsed() {
    return (System.nanoTime() - started) / 1e9;
  }

  private Task task(Options given) {
    double left = Math.max(0, options.get(RunOptions.TIME_LIMIT) - elapsed());
    ModalModel model = modes.model();
    ParametricSystem written = written(model);
    var task =
        new Task(
            catalog,
            written,
            Double.isFinite(left) ? given.with(RunOptions.TIME_LIMIT, left) : given,
            progress);
    ModalRoute.offer(written, model, ParameterValues.typical(system.parameters()), task.run());
    return task;
  }

  private ParametricSystem written(ModalModel model) {
    return ModalExport.of(model, system.parameters()).withPositiveFrequencies();
  }

  private boolean grow() {
    return outer.stopReason().isEmpty() && modes.grow();
  }

  /** Whether the modes that have not converged can make no higher peak. */
  private boolean covers(double[] point, Peak peak) {
    double top = options.get(RunOptions.BAND).high();
    return Double.isInfinite(peak.gain())
        ? peak.frequency() <= modes.reach(point)
        : top <= modes.reach(point)
            || (peak.frequency() <= modes.reach(point)
                && modes.remainder(point, ratio, top) <= HARMLESS * peak.gain());
  }

  /** What the last doubling of the modes did to the gain there. The next would do far less. */
  private double error(double[] point, Peak peak) {
    if (!Double.isFinite(peak.gain() + peak.frequency()) || Double.isInfinite(modes.reach(point))) {
      return 0;
    }
    ToDoubleFunction<ParametricSystem> gain =
        model ->
            outer.normSolver()
                .gains(model, point, new double[] {peak.frequency()}, outer.withGrace())[0];
    double change =
        Math.abs(
            gain.applyAsDouble(written(modes.model()))
                - gain.applyAsDouble(written(modes.coarser())));
    return Double.isFinite(change) ? change : 0;
  }

  private boolean settles(double[] point, Peak peak) {
    return covers(point, peak) && error(point, peak) <= ACCURACY * peak.gain();
  }

  private Result settled(Function<Task, Result> computation) {
    Result result = computation.apply(task(options));
    while (!settles(result.minimum().point(), result.minimum().norm().peak()) && growFor(result)) {
      result = computation.apply(task(options));
    }
    Minimum found = result.minimum();
    double reach = modes.reach(found.point());
    if (covers(found.point(), found.norm().peak()) || Double.isNaN(found.norm().gain())) {
      return restated(result, List.of());
    }
    // The stand-ins' own peaks are none of the structure's, so the answer must come from below
    // them.
    Band band = options.get(RunOptions.BAND);
    if (reach <= band.low()) {
      throw new InputException(
          "with damping-ratio, this structure's modes are computed up to "
              + String.format(Locale.ROOT, "%.4g %s", unit.fromRadians(reach), unit)
              + " only. Give a band that begins lower, or Rayleigh damping instead.");
    }
    return restated(
        computation.apply(task(options.with(RunOptions.BAND, band.upTo(reach)))),
        List.of(new Band(reach, band.high())));
  }

  /** Goes on without further runs for as long as the peak in hand would not be settled. */
  private boolean growFor(Result result) {
    boolean grown = false;
    while (!settles(result.minimum().point(), result.minimum().norm().peak()) && grow()) {
      grown = true;
    }
    return grown;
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
            norm.error() + error(found.point(), norm.peak()),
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
            .withReduced(found.reduced().orElseGet(() -> written(modes.model())));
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
        List.copyOf(warnings));
  }

  @Override
  public Result norm(Map<String, Double> values) {
    return settled(task -> task.norm(values));
  }

  @Override
  public Result minimize() {
    return settled(Task::minimize);
  }

  /** The curve ends where the converged modes do. */
  @Override
  public Curve curve(Minimum minimum, int count) {
    boolean growing = true;
    while (growing) {
      growing = !settles(minimum.point(), minimum.norm().peak()) && grow();
    }
    return task(options.with(
            RunOptions.BAND, options.get(RunOptions.BAND).upTo(modes.reach(minimum.point()))))
        .curve(minimum, count);
  }

  @Override
  public Sweep sweep(List<String> swept, int count, Map<String, Double> values) {
    while (true) {
      Task task = task(options);
      Sweep sweep = task.sweep(swept, count, values);
      List<double[]> points = task.gridOf(sweep, values);
      List<Peak> peaks =
          IntStream.range(0, points.size())
              .mapToObj(
                  i ->
                      covers(points.get(i), sweep.peaks().get(i))
                          ? sweep.peaks().get(i)
                          : new Peak(Double.NaN, Double.NaN))
              .toList();
      boolean settled =
          IntStream.range(0, points.size())
              .allMatch(
                  i ->
                      Double.isNaN(sweep.peaks().get(i).gain())
                          || settles(points.get(i), sweep.peaks().get(i)));
      if (settled || !grow()) {
        return new Sweep(sweep.axes(), peaks, sweep.status(), sweep.error(), sweep.tests());
      }
    }
  }

  @Override
  public Modes modes(Map<String, Double> values, int count) {
    Result norm = norm(values);
    boolean growing = true;
    while (growing) {
      growing = modes.converged() <= count && grow();
    }
    double reach = modes.reach(norm.minimum().point());
    return new Modes(
        task(options).modesAt(norm, count).stream()
            .filter(mode -> mode.frequency() <= reach * (1 + ACCURACY))
            .toList(),
        norm);
  }
}
