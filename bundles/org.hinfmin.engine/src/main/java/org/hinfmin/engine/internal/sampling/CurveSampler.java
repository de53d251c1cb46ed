package org.hinfmin.engine.internal.sampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.Band;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Peak;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Curve;
import org.hinfmin.engine.internal.domain.TimeDomain;

/** Samples the gain on a logarithmic grid, at the known peaks, and then where the curve bends. */
public final class CurveSampler {
  private static final Band STATIC_RANGE = new Band(0.01, 100);

  /** A decade to either side shows a peak's flanks. */
  public static final double AROUND_PEAK = 10;

  /** Each round halves the steps where the curve bends, so a bend gets sixteen times finer. */
  private static final int REFINEMENTS = 4;

  private final TimeDomain domain;
  private final Minimum minimum;
  private final Run run;
  private final TreeMap<Double, Double> gains = new TreeMap<>();

  public CurveSampler(TimeDomain domain, Minimum minimum, Run run) {
    this.domain = domain;
    this.minimum = minimum;
    this.run = run;
  }

  public Curve sample(int count, Optional<ParametricSystem> openLoop) {
    run.progress().stage("sampling the gain over frequency");
    Band wanted = run.options().get(RunOptions.BAND);
    double[] peaks =
        Stream.concat(Stream.of(minimum.norm().peak()), minimum.norm().rivals().stream())
            .mapToDouble(peak -> domain.continuousFrequency(Math.abs(peak.frequency())))
            .filter(frequency -> frequency > 0 && Double.isFinite(frequency))
            .toArray();
    Band shown = range(domain.continuousSystem(), minimum.point(), wanted, peaks, run);
    int even = Math.max(2, 2 * count / 3);
    add(
        IntStream.range(0, even)
            .mapToDouble(
                i -> shown.low() * Math.pow(shown.high() / shown.low(), i / (even - 1.0))));
    add(Arrays.stream(peaks).filter(frequency -> shown.clamp(frequency) == frequency));
    for (int round = REFINEMENTS; round > 0; round--) {
      add(bends().limit(Math.max(0, count - gains.size()) / round));
    }
    double[] frequencies = gains.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    return new Curve(
        Arrays.stream(frequencies)
            .mapToObj(frequency -> domain.original(new Peak(frequency, 0)).frequency())
            .toList(),
        List.copyOf(gains.values()),
        gainsOf(minimum.reduced(), frequencies),
        gainsOf(openLoop, frequencies),
        run.stopReason().orElse(Status.CONVERGED));
  }

  private List<Double> gainsOf(Optional<ParametricSystem> other, double[] frequencies) {
    return other.map(system -> TimeDomain.of(system).continuousSystem()).stream()
        .flatMapToDouble(
            system ->
                Arrays.stream(
                    run.normSolver().gains(system, minimum.point(), frequencies, run.withGrace())))
        .boxed()
        .toList();
  }

  /** The ends that the user gave; otherwise the system's own range, widened to show the peak. */
  public static Band range(
      ParametricSystem system, double[] point, Band wanted, double[] peaks, Run run) {
    Band own = run.normSolver().dynamicRange(system, point, run).orElse(STATIC_RANGE);
    double low =
        wanted.low() > 0
            ? wanted.low()
            : Math.min(own.low(), peaks.length > 0 ? peaks[0] / AROUND_PEAK : own.low());
    if (Double.isFinite(wanted.high()) && wanted.high() > 0) {
      return new Band(
          wanted.low() > 0 ? low : Math.min(low, wanted.high() / AROUND_PEAK), wanted.high());
    }
    return new Band(
        low, Math.max(own.high(), AROUND_PEAK * Math.max(low, peaks.length > 0 ? peaks[0] : 0)));
  }

  private void add(DoubleStream wanted) {
    double[] frequencies =
        wanted.distinct().filter(frequency -> !gains.containsKey(frequency)).toArray();
    if (frequencies.length > 0 && run.stopReason().isEmpty()) {
      double[] found =
          run.normSolver().gains(domain.continuousSystem(), minimum.point(), frequencies, run);
      IntStream.range(0, found.length)
          .filter(i -> !Double.isNaN(found[i]))
          .forEach(i -> gains.put(frequencies[i], found[i]));
    }
  }

  /**
   * The middles beside the samples that lie furthest off their neighbours' line, high ones first.
   */
  private DoubleStream bends() {
    double[] x = gains.keySet().stream().mapToDouble(Math::log).toArray();
    double[] y = gains.values().stream().mapToDouble(Math::log).toArray();
    double top = Arrays.stream(y).filter(Double::isFinite).max().orElse(0);
    IntToDoubleFunction bend =
        i ->
            Math.abs(
                    y[i]
                        - y[i - 1]
                        - (y[i + 1] - y[i - 1]) * (x[i] - x[i - 1]) / (x[i + 1] - x[i - 1]))
                / (1 + Math.pow(top - y[i], 2));
    return IntStream.range(1, x.length - 1)
        .filter(i -> Double.isFinite(bend.applyAsDouble(i)))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -bend.applyAsDouble(i)))
        .flatMapToDouble(
            i -> DoubleStream.of(Math.exp((x[i - 1] + x[i]) / 2), Math.exp((x[i] + x[i + 1]) / 2)))
        .distinct();
  }
}
