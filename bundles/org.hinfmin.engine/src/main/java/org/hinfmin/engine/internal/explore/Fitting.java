package org.hinfmin.engine.internal.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.reduction.Interpolant;
import org.hinfmin.numerics.response.FrequencySamples;
import org.hinfmin.numerics.small.QuickResponse;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Response;

/**
 * Tests an approximation on the full system at one point, and has it absorb the tests that it
 * fails. The band widens while that is cheap, and narrows if the approximation cannot follow.
 */
final class Fitting {
  /** A tenth of what can be seen in a plot. */
  private static final double TOLERANCE = 1e-3;

  /** Enough to fill the bases twice. */
  private static final int MOST_ROUNDS = 30;

  /** The band widens a decade at a time. */
  private static final double WIDER = 10;

  /** It narrows to this share of a frequency that has failed. */
  private static final double NARROWER = 0.7;

  /** It always reaches this factor beyond the peaks, to show their flanks. */
  private static final double FLANK = 1.5;

  /** A second test this close to a first one would tell nothing new. */
  private static final double SAME = 1e-3;

  private final Approximation approximation;
  private final FixedSystem full;
  private final double[] point;
  private final Band range;
  private final double[] peaks;
  private final Run run;
  private final TreeSet<Double> tried = new TreeSet<>();

  /** The full system's values that the approximation has not absorbed. */
  private final TreeMap<Double, ComplexMatrix> tests = new TreeMap<>();

  private Optional<QuickResponse> previous = Optional.empty();

  /**
   * Prepares to fit within a range.
   *
   * @param peaks the full system's, where they lie in the range
   */
  Fitting(
      Approximation approximation,
      FixedSystem full,
      double[] point,
      Band range,
      double[] peaks,
      Run run) {
    this.approximation = approximation;
    this.full = full;
    this.point = point;
    this.range = range;
    this.peaks = peaks;
    this.run = run;
  }

  /**
   * Begins with the band of an earlier fit, if there is one.
   *
   * @param untested hears of each model before it is tested
   */
  Fit fit(Optional<Fit> earlier, double fastest, Consumer<Fit> untested) {
    double first = approximation.prepare(point, range, peaks);
    boolean reduced = approximation.model().a().rows() < full.order();
    double least =
        reduced
            ? range.clamp(FLANK * Arrays.stream(peaks).reduce(WIDER * range.low(), Math::max))
            : range.high();
    double top = range.clamp(Math.max(least, earlier.map(fit -> fit.band().high()).orElse(first)));
    boolean widens = earlier.isEmpty();
    for (int round = 1; ; round++) {
      var band = new Band(range.low(), top);
      var fit = new Fit(approximation.model(), reduced, band, fastest, Double.NaN, 0);
      QuickResponse response = fit.at(point);
      var samples = new FrequencySamples(response, band, peaks);
      untested.accept(fit);
      run.progress().stage("testing a reduced model of order " + fit.model().a().rows());
      List<Response> failed = test(doubtful(samples, band), samples);
      previous = Optional.of(response);
      if (round == MOST_ROUNDS) {
        return judged(fit, samples);
      }
      if (failed.isEmpty()) {
        boolean fades = samples.height(samples.at(top)) < FrequencySamples.DEPTH;
        if (!widens || fades || top == range.high() || !approximation.hasRoom()) {
          return judged(fit, samples);
        }
        top = range.clamp(WIDER * top);
      } else if (!absorb(failed)) {
        if (top == least) {
          return judged(fit, samples);
        }
        widens = false;
        top = Math.max(least, NARROWER * frequency(failed.get(0)));
      }
    }
  }

  private static double frequency(Response response) {
    return response.resolvent().shift().im();
  }

  /**
   * Where the approximation is most likely wrong: at the top of the band, in the widest gap between
   * tests, at a crest that has not been tested, and where it has changed most.
   */
  private List<Double> doubtful(FrequencySamples samples, Band band) {
    double[] ends =
        DoubleStream.concat(
                tried.headSet(band.high()).stream().mapToDouble(x -> x),
                DoubleStream.of(band.low(), band.high()))
            .sorted()
            .toArray();
    Stream<Double> gap =
        IntStream.range(1, ends.length)
            .boxed()
            .max(Comparator.comparingDouble(k -> ends[k] / ends[k - 1]))
            .map(k -> Math.sqrt(ends[k] * ends[k - 1]))
            .stream();
    Stream<Double> changed =
        previous.stream()
            .flatMap(
                old ->
                    Arrays.stream(samples.frequencies())
                        .filter(this::isNew)
                        .mapToObj(
                            x ->
                                new Peak(
                                    x,
                                    samples.difference(
                                        samples.at(x), old.at(Complex.imaginary(x)))))
                        .filter(change -> change.gain() > TOLERANCE)
                        .min(Peak.HIGHEST_FIRST)
                        .map(Peak::frequency)
                        .stream());
    return Stream.of(
            Stream.of(band.high()).filter(this::isNew),
            gap,
            samples.crests().stream().filter(this::isNew).limit(1),
            changed)
        .flatMap(some -> some)
        .distinct()
        .sorted()
        .toList();
  }

  private boolean isNew(double frequency) {
    return tried.subSet((1 - SAME) * frequency, (1 + SAME) * frequency).isEmpty();
  }

  /** Gives the tests that have failed, by rising frequency. */
  private List<Response> test(List<Double> frequencies, FrequencySamples samples) {
    tried.addAll(frequencies);
    var failed = new ArrayList<Response>();
    List<Supplier<Optional<Response>>> tasks =
        frequencies.stream()
            .<Supplier<Optional<Response>>>map(
                frequency ->
                    () -> full.respond(frequency).filter(response -> fails(response, samples)))
            .toList();
    Checkpoint.inParallel(run, tasks, Interpolant.bytes(full))
        .forEach(response -> response.ifPresent(failed::add));
    return failed;
  }

  /** A test that has passed lets go of its factors at once. */
  private synchronized boolean fails(Response response, FrequencySamples samples) {
    tests.put(frequency(response), response.value());
    return samples.difference(response.value(), samples.at(frequency(response))) > TOLERANCE;
  }

  private boolean absorb(List<Response> failed) {
    boolean any = false;
    for (Response response : failed) {
      if (approximation.absorb(point, response)) {
        tests.remove(frequency(response));
        any = true;
      }
    }
    return any;
  }

  private Fit judged(Fit fit, FrequencySamples samples) {
    Map<Double, ComplexMatrix> inBand = tests.headMap(fit.band().high(), true);
    return new Fit(
        fit.model(),
        fit.reduced(),
        fit.band(),
        fit.fastest(),
        inBand.entrySet().stream()
            .mapToDouble(test -> samples.difference(test.getValue(), samples.at(test.getKey())))
            .max()
            .orElse(Double.NaN),
        inBand.size());
  }
}
