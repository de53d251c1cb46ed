package org.hinfmin.engine.internal.explore;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.Band;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Exploration;
import org.hinfmin.engine.GoalResult;
import org.hinfmin.engine.Responses;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.internal.domain.TimeDomain;
import org.hinfmin.engine.internal.run.ParameterValues;
import org.hinfmin.engine.internal.sampling.CurveSampler;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.PreparedSystem;

/** Keeps one approximation of a system, and fits it at each point that is confirmed. */
public final class Explorer implements Exploration {
  /** Poles are estimated roughly, so one this many times faster than the range is still finite. */
  private static final double FASTER = 1e3;

  /** A delay is followed for so many radians of its phase, or eight turns. */
  private static final double DELAY_RADIANS = 50;

  /** Each parameter costs two factorizations. */
  private static final int MOST_ANTICIPATED = 4;

  private record State(
      Subject subject, Approximation approximation, Fit fit, double[] point, double[] peaks) {}

  private final ParametricSystem original;
  private final Band wanted;
  private final Function<Map<String, Double>, Result> norm;
  private final Function<Result, Subject> subjects;
  private volatile Optional<State> state = Optional.empty();

  /**
   * Begins without a model.
   *
   * @param subjects gives the full system that suits a result
   */
  public Explorer(
      ParametricSystem original,
      Options options,
      Function<Map<String, Double>, Result> norm,
      Function<Result, Subject> subjects) {
    this.original = original;
    this.norm = norm;
    this.subjects = subjects;
    wanted = wanted(original, options);
  }

  /** The band that holds those of all goals. */
  static Band wanted(ParametricSystem system, Options options) {
    Band band = options.get(RunOptions.BAND);
    return system.goals().stream()
        .map(goal -> goal.band().orElse(band))
        .reduce((a, b) -> new Band(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())))
        .orElse(band);
  }

  /** Refuses what cannot be explored, before any work is done. */
  public static void check(ParametricSystem system) {
    if (FixedSystem.isWide(system)) {
      throw new InputException(
          "the responses of a system with over 200 states need at most 16 inputs or 16 outputs, and"
              + " at most 256 of the other. Pick some with a slice, as in B(:, 1:4).");
    }
    if (system.order() == 0 && system.isRealPencil() && system.isPlain()) {
      throw new InputException(
          "the system has no states, so its response is its feedthrough. Compute its norm"
              + " instead.");
    }
  }

  @Override
  public synchronized Optional<Responses> confirm(Map<String, Double> values) {
    return Optional.of(norm.apply(values))
        .filter(result -> result.status() != Status.CANCELLED)
        .flatMap(this::confirm);
  }

  @Override
  public synchronized Optional<Responses> confirm(Result result) {
    var values = new HashMap<>(result.parameters());
    values.putAll(result.nominal());
    double[] point = point(values);
    Subject subject = subjects.apply(result);
    subject.run().progress().stage("building a reduced model");
    return Checkpoint.during(
        subject.run(),
        () -> {
          State fitted = fitted(subject, point, result);
          state = Optional.of(fitted);
          return Optional.of(
              new PointResponses(
                  original, subject, fitted.fit, point, fitted.peaks, Optional.of(result)));
        },
        stopped -> Optional.empty());
  }

  private State fitted(Subject subject, double[] point, Result result) {
    TimeDomain domain = subject.domain();
    ParametricSystem system = domain.continuousSystem();
    Run run = subject.run();
    Optional<State> earlier = state.filter(known -> known.subject.domain().equals(domain));
    Approximation approximation =
        earlier.map(State::approximation).orElseGet(() -> Approximation.of(system, point, run));
    double[] peaks =
        Stream.concat(
                Stream.of(result.minimum().norm()), result.goals().stream().map(GoalResult::norm))
            .mapToDouble(each -> domain.continuousFrequency(Math.abs(each.peak().frequency())))
            .filter(frequency -> frequency > 0 && Double.isFinite(frequency))
            .distinct()
            .toArray();
    Band own = CurveSampler.range(system, point, new Band(0, Double.POSITIVE_INFINITY), peaks, run);
    FixedSystem full =
        approximation
            .fullAt(point)
            .orElseGet(() -> PreparedSystem.of(system, point, run).at(point).fixed());
    double highest = Arrays.stream(peaks).reduce(own.low(), Math::max);
    double high =
        Double.isFinite(wanted.high())
            ? domain.continuousFrequency(wanted.high())
            : Math.max(2 * highest, DELAY_RADIANS / full.delay(highest));
    high =
        Math.min(
            subject.reach(),
            Double.isFinite(wanted.high() + high) ? high : Math.min(high, own.high()));
    double low =
        wanted.low() > 0
            ? domain.continuousFrequency(wanted.low())
            : Math.min(own.low(), high / CurveSampler.AROUND_PEAK);
    if (!(low < high)) {
      throw new InputException("the band is a single frequency. Give a wider one.");
    }
    var range = new Band(low, high);
    double[] inside = Arrays.stream(peaks).filter(peak -> range.clamp(peak) == peak).toArray();
    Fit fit =
        new Fitting(approximation, full, point, range, inside, run)
            .fit(
                earlier.map(State::fit),
                FASTER * own.high(),
                early -> {
                  if (earlier.isEmpty()) {
                    state = Optional.of(new State(subject, approximation, early, point, inside));
                  }
                });
    return new State(subject, approximation, fit, point, inside);
  }

  private double[] point(Map<String, Double> values) {
    double[] point = new ParameterValues(original.parameters(), any -> {}).point(values);
    if (!original.isDefinedAt(point)) {
      throw ParameterValues.undefinedAt(original.parameters(), point);
    }
    return point;
  }

  @Override
  public Optional<Responses> estimate(Map<String, Double> values) {
    return state.map(
        known ->
            new PointResponses(
                original,
                known.subject,
                known.fit.untested(),
                point(values),
                new double[0],
                Optional.empty()));
  }

  @Override
  public synchronized void anticipate() {
    State known = state.orElse(null);
    if (known == null) {
      return;
    }
    known.subject.run().progress().stage("extending the reduced model");
    Fit fit = known.fit;
    state =
        Checkpoint.during(
            known.subject.run(),
            () -> {
              ends(known.point).forEach(end -> absorbAt(known, end));
              return Optional.of(
                  new State(
                      known.subject,
                      known.approximation,
                      new Fit(
                          known.approximation.model(),
                          fit.reduced(),
                          fit.band(),
                          fit.fastest(),
                          Double.NaN,
                          0),
                      known.point,
                      known.peaks));
            },
            stopped -> state);
  }

  /** The points with one parameter at a bound. */
  private Stream<double[]> ends(double[] point) {
    List<Parameter> parameters = original.parameters();
    return IntStream.range(0, point.length)
        .filter(i -> parameters.get(i).isBounded())
        .limit(MOST_ANTICIPATED)
        .boxed()
        .flatMap(
            i ->
                DoubleStream.of(parameters.get(i).min(), parameters.get(i).max())
                    .filter(value -> value != point[i])
                    .mapToObj(
                        value -> {
                          double[] moved = point.clone();
                          moved[i] = value;
                          return moved;
                        }))
        .filter(original::isDefinedAt);
  }

  private static void absorbAt(State known, double[] point) {
    double frequency = known.peaks.length > 0 ? known.peaks[0] : known.fit.band().low();
    if (known.approximation.hasRoom()) {
      known
          .approximation
          .fullAt(point)
          .flatMap(full -> full.respond(frequency))
          .ifPresent(response -> known.approximation.absorb(point, response));
    }
  }
}
