package org.hinfmin.engine.internal.sampling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Algorithm;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.spi.Survey;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Sweep;
import org.hinfmin.engine.internal.domain.Sidedness;
import org.hinfmin.engine.internal.domain.TimeDomain;

/**
 * Computes the peak gain on a grid: by the algorithm's survey if it has one, or else point by
 * point.
 */
public record SweepSampler(
    TimeDomain domain, Sidedness sides, Optional<Algorithm> algorithm, Run run) {
  /** More would take hours even from a reduced model, and are refused at once. */
  private static final int MOST_POINTS = 1_000_000;

  /** Up to this order, a norm works on one thread and takes at most these bytes. */
  private static final int SMALL_ORDER = 300;

  /** A few dense matrices of twice that order. */
  private static final long SMALL_BYTES = 30_000_000;

  private static final Peak UNKNOWN = new Peak(Double.NaN, Double.NaN);

  /** The values along each swept parameter. */
  public static Map<String, List<Double>> axes(
      List<Parameter> parameters, List<String> swept, int count) {
    if (swept.isEmpty()
        || Set.copyOf(swept).size() < swept.size()
        || count < 2
        || Math.pow(count, swept.size()) > MOST_POINTS) {
      throw new InputException(
          "a sweep needs different parameters, at least 2 points along each, and at most "
              + MOST_POINTS
              + " in all.");
    }
    List<String> names = parameters.stream().map(Parameter::name).toList();
    var axes = new LinkedHashMap<String, List<Double>>();
    swept.forEach(name -> axes.put(name, axis(parameters.get(names.indexOf(name)), count)));
    return Collections.unmodifiableMap(axes);
  }

  public Sweep sample(double[] base, Sweep.Slice slice) {
    List<String> swept = slice.swept();
    List<Parameter> parameters = domain.continuousSystem().parameters();
    Map<String, List<Double>> axes = axes(parameters, swept, slice.count());
    List<double[]> points = grid(parameters, base, axes);
    int total = points.size();
    ParametricSystem narrowed = narrowed(base, swept);
    run.poleLimit()
        .ifPresent(limit -> run.progress().stage("checking the stability at " + total + " points"));
    List<Boolean> wanted =
        IntStream.range(0, total)
            .mapToObj(i -> slice.holds(i, total) && isWanted(points.get(i)))
            .toList();
    List<double[]> taken =
        IntStream.range(0, total).filter(wanted::get).mapToObj(points::get).toList();
    Optional<Survey> survey =
        algorithm
            .filter(any -> !taken.isEmpty())
            .flatMap(quick -> quick.survey(narrowed, taken, run));
    Iterator<Peak> found =
        survey.map(Survey::peaks).orElseGet(() -> onFullSystem(taken)).iterator();
    List<Peak> peaks =
        IntStream.range(0, total)
            .mapToObj(
                i ->
                    wanted.get(i)
                        ? domain.original(
                            sides.signed(List.of(found.next()), points.get(i), run).get(0))
                        : UNKNOWN)
            .toList();
    boolean whole =
        IntStream.range(0, total)
            .noneMatch(i -> slice.holds(i, total) && Double.isNaN(peaks.get(i).gain()));
    return new Sweep(
        axes,
        peaks,
        whole ? Status.CONVERGED : run.stopReason().orElse(Status.CONVERGED),
        survey.stream().mapToDouble(Survey::error).findFirst(),
        survey.map(Survey::tests).orElse(0));
  }

  /** All combinations of the axes' values, with the last varying fastest. */
  public static List<double[]> grid(
      List<Parameter> parameters, double[] base, Map<String, List<Double>> axes) {
    List<String> names = parameters.stream().map(Parameter::name).toList();
    List<double[]> points = List.of(base);
    for (Map.Entry<String, List<Double>> axis : axes.entrySet()) {
      points =
          points.stream()
              .flatMap(
                  point ->
                      axis.getValue().stream()
                          .map(
                              value -> {
                                double[] moved = point.clone();
                                moved[names.indexOf(axis.getKey())] = value;
                                return moved;
                              }))
              .toList();
    }
    return points;
  }

  /** Whether the system is defined there and, if that is required, stable. */
  private boolean isWanted(double[] point) {
    try {
      return domain.continuousSystem().isDefinedAt(point)
          && run.poleLimit()
              .map(
                  limit ->
                      run.stopReason().isEmpty()
                          && Objects.equals(limit.check(point, 0, run).stable(), true))
              .orElse(true);
    } catch (SingularPencilException singular) {
      return false;
    }
  }

  private List<Peak> onFullSystem(List<double[]> points) {
    var done = new AtomicInteger();
    List<Supplier<Peak>> tasks =
        points.stream()
            .<Supplier<Peak>>map(
                point ->
                    () ->
                        run.stopReason().isPresent()
                            ? UNKNOWN
                            : peakAt(
                                point, "point " + done.incrementAndGet() + " of " + points.size()))
            .toList();
    // A large system's norm uses the threads itself, and knows what its factorizations need.
    return domain.continuousSystem().order() > SMALL_ORDER
        ? tasks.stream().map(Supplier::get).toList()
        : run.inParallel(tasks, SMALL_BYTES);
  }

  /** The system with all but the swept parameters fixed. */
  private ParametricSystem narrowed(double[] base, List<String> swept) {
    ParametricSystem system = domain.continuousSystem();
    var parameters = new ArrayList<Parameter>();
    for (Parameter each : system.parameters()) {
      double value = base[parameters.size()];
      parameters.add(swept.contains(each.name()) ? each : new Parameter(each.name(), value, value));
    }
    boolean whole =
        IntStream.range(0, base.length)
            .allMatch(
                i ->
                    parameters.get(i).min() == system.parameters().get(i).min()
                        && parameters.get(i).max() == system.parameters().get(i).max());
    // The run's own system shares what has been prepared of it.
    return whole
        ? system
        : new ParametricSystem(
            parameters, system.e(), system.a(), system.b(), system.c(), system.d());
  }

  private Peak peakAt(double[] point, String stage) {
    run.progress().stage(stage);

    try {
      PeakGain norm = run.normSolver().peakGain(domain.continuousSystem(), point, run);
      return norm.complete() ? norm.peak() : UNKNOWN;
    } catch (SingularPencilException singular) {
      return UNKNOWN;
    }
  }

  private static List<Double> axis(Parameter parameter, int count) {
    double min = parameter.min();
    double max = parameter.max();
    if (min == max) {
      throw new InputException(
          "'" + parameter.name() + "' is fixed, so it cannot be swept. Give it a range.");
    }
    if (!parameter.values().isEmpty()) {
      return parameter.values().stream().sorted().toList();
    }
    if (!parameter.isBounded()) {
      throw new InputException(
          "'"
              + parameter.name()
              + "' has no finite range, so it cannot be swept. Give it bounds, as in"
              + " 'controller: {bounds: [-10, 10]}'.");
    }
    return IntStream.range(0, count)
        .mapToDouble(i -> i / (count - 1.0))
        .mapToObj(
            t ->
                t == 1
                    ? max
                    : parameter.isLogarithmic()
                        ? min * Math.pow(max / min, t)
                        : min + t * (max - min))
        .toList();
  }
}
