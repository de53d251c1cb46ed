package org.hinfmin.engine.internal.explore;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Peak;
import org.hinfmin.api.Pole;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Modes;
import org.hinfmin.engine.Responses;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.internal.goals.Channel;
import org.hinfmin.engine.internal.run.ParameterValues;
import org.hinfmin.engine.internal.sampling.ModeList;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.SingularTriplet;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.response.FrequencySamples;
import org.hinfmin.numerics.response.InverseTransform;
import org.hinfmin.numerics.response.Settling;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.numerics.small.QuickResponse;
import org.hinfmin.numerics.small.SmallSystem;
import org.hinfmin.numerics.transfer.Once;

/** The responses of a dense model at one point, in the ports and the time of the user's system. */
final class PointResponses implements Responses {
  /** Of a large system, so many of the slowest poles are computed. */
  private static final int SLOWEST = 12;

  /** About one for each column of a plot. */
  private static final int TIMES = 1000;

  /** Dynamics begin where a channel has moved by this share of its peak. */
  private static final double MOVED = 0.1;

  /** A pole whose real part is below this share of its modulus may lie on the axis. */
  private static final double ON_AXIS = 1e-8;

  private final ParametricSystem original;
  private final Subject subject;
  private final Fit fit;
  private final double[] point;
  private final Optional<Result> norm;
  private final QuickResponse response;
  private final FrequencySamples samples;
  private final List<Double> frequencies;
  private final Map<String, List<Double>> gains = new LinkedHashMap<>();
  private final Once<List<Pole>> poles = new Once<>(this::findPoles);

  PointResponses(
      ParametricSystem original,
      Subject subject,
      Fit fit,
      double[] point,
      double[] peaks,
      Optional<Result> norm) {
    this.original = original;
    this.subject = subject;
    this.fit = fit;
    this.point = point;
    this.norm = norm;
    response = fit.at(point);
    samples = new FrequencySamples(response, fit.band(), peaks);
    frequencies =
        Arrays.stream(samples.frequencies())
            .mapToObj(each -> subject.domain().original(new Peak(each, 0)).frequency())
            .toList();
    goals().forEach(goal -> gains.put(goal.name(), gainsOf(goal)));
  }

  private List<Goal> goals() {
    return original.goals().isEmpty() ? List.of(new Goal("")) : original.goals();
  }

  /** An entry of H at s, or with the sign −1 one that gives the gain at the negative frequency. */
  private Complex entry(ComplexMatrix value, int output, int input, int sign) {
    return original.hasNegativeFrequencies()
        ? value
            .get(output, input)
            .plus(Complex.imaginary(sign).times(value.get(original.outputs() + output, input)))
        : value.get(output, input);
  }

  private List<Double> gainsOf(Goal goal) {
    Optional<SmallSystem> weight = goal.weight().map(filter -> AffineModel.of(filter).at(point));
    double[] at = samples.frequencies();
    return IntStream.range(0, at.length)
        .mapToObj(
            k ->
                goal.band()
                        .filter(band -> band.clamp(frequencies.get(k)) != frequencies.get(k))
                        .isPresent()
                    ? Double.NaN
                    : IntStream.of(1, -1)
                        .limit(original.hasNegativeFrequencies() ? 2 : 1)
                        .mapToObj(sign -> block(goal, samples.at(at[k]), sign))
                        .map(
                            block ->
                                weight
                                    .map(
                                        each ->
                                            each.response(Complex.imaginary(at[k])).times(block))
                                    .orElse(block))
                        .mapToDouble(SingularTriplet::largestValue)
                        .max()
                        .orElseThrow())
        .toList();
  }

  private ComplexMatrix block(Goal goal, ComplexMatrix value, int sign) {
    List<Integer> outputs = goal.outputs(original);
    List<Integer> inputs = goal.inputs(original);
    var block = new ComplexMatrix(outputs.size(), inputs.size());
    for (int i = 0; i < outputs.size(); i++) {
      for (int j = 0; j < inputs.size(); j++) {
        block.set(i, j, entry(value, outputs.get(i), inputs.get(j), sign));
      }
    }
    return block;
  }

  @Override
  public Map<String, Double> parameters() {
    return ParameterValues.named(original.parameters(), point, any -> true);
  }

  @Override
  public Optional<Result> norm() {
    return norm;
  }

  /** If all goals have limits, the one counts that uses most of its own. */
  @Override
  public Peak peak() {
    boolean lowers = goals().stream().anyMatch(goal -> goal.atMost().isEmpty());
    return goals().stream()
        .filter(goal -> goal.atMost().isEmpty() || !lowers)
        .max(Comparator.comparingDouble(goal -> peakOf(goal).gain() / goal.atMost().orElse(1)))
        .map(this::peakOf)
        .orElseThrow();
  }

  private Peak peakOf(Goal goal) {
    List<Double> curve = Objects.requireNonNull(gains.get(goal.name()));
    return IntStream.range(0, curve.size())
        .mapToObj(k -> new Peak(frequencies.get(k), curve.get(k)))
        .filter(sample -> Double.isFinite(sample.gain()))
        .min(Peak.HIGHEST_FIRST)
        .orElse(new Peak(Double.NaN, Double.NaN));
  }

  @Override
  public Source source() {
    return new Source(
        fit.model().a().rows(),
        fit.reduced() || Double.isFinite(subject.reach()),
        fit.error(),
        fit.tests());
  }

  @Override
  public List<Double> frequencies() {
    return frequencies;
  }

  @Override
  public Map<String, List<Double>> gains() {
    return Collections.unmodifiableMap(gains);
  }

  @Override
  public List<Complex> values(Channel channel) {
    check(channel);
    return Arrays.stream(samples.frequencies())
        .mapToObj(each -> entry(samples.at(each), channel.output(), channel.input(), 1))
        .toList();
  }

  private void check(Channel channel) {
    if (Math.min(channel.input(), channel.output()) < 0
        || channel.input() >= original.inputs()
        || channel.output() >= original.outputs()) {
      throw new InputException(
          "there is no channel from input "
              + (channel.input() + 1)
              + " to output "
              + (channel.output() + 1)
              + ". Name an input from 1 to "
              + original.inputs()
              + ", and an output from 1 to "
              + original.outputs()
              + ".");
    }
  }

  @Override
  public List<Pole> poles() {
    return poles.get();
  }

  /** The real form of a complex system adds mirrored poles, which cannot be told from its own. */
  private List<Pole> findPoles() {
    if (original.dependsOnS() || original.hasNegativeFrequencies()) {
      return List.of();
    }
    Stream<Pole> found =
        fit.reduced() && norm.isPresent() && original.isRealPencil()
            ? new ModeList(original, subject.domain(), subject.run())
                .at(point, Double.NaN, SLOWEST).stream().map(Modes.Mode::pole)
            : densePoles(fit.reduced() ? fit.band().high() : fit.fastest())
                .filter(pole -> pole.imaginary() >= 0);
    return found
        .filter(pole -> modulus(pole) <= subject.reach() && Double.isFinite(modulus(pole)))
        .sorted(Comparator.comparingDouble(PointResponses::modulus))
        .toList();
  }

  private static double modulus(Pole pole) {
    return Math.hypot(pole.real(), pole.imaginary());
  }

  /** The continuous form of a discrete system has a pole at −1 for each input, which is z = 0. */
  private Stream<Pole> densePoles(double fastest) {
    return response.poles().stream()
        .filter(pole -> pole.abs() <= fastest)
        .filter(
            pole ->
                original.sampleTime().isEmpty()
                    || Math.min(pole.plus(Complex.ONE).abs(), pole.minus(Complex.ONE).abs())
                        > Math.sqrt(ON_AXIS))
        .map(pole -> subject.domain().inOwnPlane(new Pole(pole.re(), pole.im())));
  }

  @Override
  public Transients transients(List<Channel> channels, OptionalDouble duration) {
    channels.forEach(this::check);
    if (channels.isEmpty() || !(duration.orElse(1) > 0 && Double.isFinite(duration.orElse(1)))) {
      throw new InputException("a response needs a channel, and a duration above 0 s.");
    }
    Optional<Boolean> stable = norm.map(result -> result.stability().stable());
    double growth =
        stable.orElse(false) || original.isComplex()
            ? 0
            : Stream.concat(
                    densePoles(fit.fastest()),
                    norm
                        .filter(any -> original.sampleTime().isEmpty())
                        .map(result -> result.stability().pole())
                        .stream())
                .filter(pole -> pole.real() > ON_AXIS * modulus(pole))
                .mapToDouble(Pole::real)
                .reduce(0, Math::max);
    String obstacle = obstacle(stable, growth);
    if (!obstacle.isEmpty()) {
      return new Transients(List.of(), List.of(), List.of(), Double.NaN, obstacle);
    }
    var transform = new InverseTransform(x -> valuesAt(x, channels), original.sampleTime(), growth);
    InverseTransform.Samples found =
        transform.over(duration.orElseGet(() -> Settling.duration(transform, slowest())), TIMES);
    return new Transients(
        Arrays.stream(found.times()).boxed().toList(),
        lists(found.steps()),
        lists(found.impulses()),
        found.bandwidth(),
        "");
  }

  private String obstacle(Optional<Boolean> stable, double growth) {
    if (original.isComplex()) {
      return "A loss factor, or any other complex term, gives no real response over time.";
    }
    if (fit.reduced() && Explorer.wanted(original, subject.run().options()).low() > 0) {
      return "The band leaves out the low frequencies, on which a response over time rests.";
    }
    if (norm.isPresent() && !stable.orElse(false) && fit.reduced()) {
      return "The system is not known to be stable, and a reduced model would miss how it grows.";
    }
    if (norm.isPresent() && stable.isEmpty() && !response.isPencil()) {
      return "The stability is undecided, and the response over time rests on it.";
    }
    return growth > 0 && fit.reduced()
        ? "The reduced model is unstable here. Only the full system can tell whether that is so."
        : "";
  }

  private Vector valuesAt(Complex x, List<Channel> channels) {
    ComplexMatrix value =
        response.at(
            original.sampleTime().isEmpty()
                ? x
                : x.minus(Complex.ONE).times(x.plus(Complex.ONE).inverse()));
    Vector entries = Vector.zero(channels.size(), true);
    for (int k = 0; k < channels.size(); k++) {
      entries.set(k, value.get(channels.get(k).output(), channels.get(k).input()));
    }
    return entries;
  }

  private double slowest() {
    double[] at = samples.frequencies();
    return frequencies.get(
        IntStream.range(0, at.length)
            .filter(k -> samples.height(samples.at(at[k]).minus(samples.at(at[0]))) > MOVED)
            .findFirst()
            .orElse(0));
  }

  private static List<List<Double>> lists(double[][] rows) {
    return Arrays.stream(rows).map(row -> Arrays.stream(row).boxed().toList()).toList();
  }
}
