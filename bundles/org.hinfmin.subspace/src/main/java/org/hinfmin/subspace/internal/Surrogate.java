package org.hinfmin.subspace.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Run;
import org.hinfmin.numerics.reduction.Bases;
import org.hinfmin.numerics.reduction.GreedyPeakSearch;
import org.hinfmin.numerics.reduction.Interpolant;
import org.hinfmin.numerics.reduction.OrthogonalBases;
import org.hinfmin.numerics.reduction.Projection;
import org.hinfmin.numerics.reduction.ReducedPeaks;
import org.hinfmin.numerics.search.Lowest;
import org.hinfmin.numerics.search.UnitBox;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.numerics.small.Directions;
import org.hinfmin.numerics.small.PeakSearch;
import org.hinfmin.numerics.spectrum.FrequencyRange;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.FullSystem;
import org.jspecify.annotations.Nullable;

/** The reduced parametric system, and the means to make it agree with the full one at a point. */
final class Surrogate {
  /** Exploring ends once this many predictions in a row are within the error below. */
  private static final int GOOD_IN_A_ROW = 3;

  /** Minima that differ by less are told apart by the loop itself. */
  private static final double GOOD_PREDICTION = 0.02;

  /** The most points explored: the two corners and a few between. */
  private static final int EXPLORATION_BASE = 8;

  /** And so many more for each parameter, since each costs a factorization. */
  private static final int EXPLORATION_PER_PARAMETER = 4;

  /** Exploring must leave the bases room for the minimization itself. */
  private static final int EXPLORATION_WIDTH = 60;

  /** Gains below this share of a typical one are rounding error, and are treated as zero. */
  private static final double NEGLIGIBLE = 1e-12;

  /** Relative differences are taken against at least this many times the negligible gain. */
  private static final double NEAR_ZERO = 1e6;

  /** Other parameters can make poles this many times faster than those seen so far. */
  private static final double FASTER = 100;

  /** Points are tested in batches of this size, whatever the number of threads. */
  static final int AT_ONCE = 2;

  private final FullSystem full;
  private final long interpolantBytes;
  private final UnitBox box;
  private final Run run;
  private final Projection projection;
  private final ReducedPeaks peaks;
  private final List<ParameterSample> samples = new ArrayList<>();
  private final boolean illConditioned;
  private final boolean reduces;
  private final Lowest lowest = new Lowest();

  /** What is added to a norm before its logarithm is taken or it is divided by. */
  private double floor = Double.MIN_NORMAL;

  private double horizon;

  /** Holds the factors at 0 until the first bases have used them. */
  private @Nullable FixedSystem atAnchor;

  /**
   * Begins with empty bases.
   *
   * @param reduces false to keep all states
   */
  Surrogate(Anchor anchor, UnitBox box, boolean reduces, Run run) {
    this.reduces = reduces;
    this.full = anchor.full();
    this.box = box;
    interpolantBytes = Interpolant.bytes(anchor.fixed());
    this.run = run;
    illConditioned = anchor.fixed().isIllConditioned();
    Bases bases =
        reduces
            ? Bases.suiting(
                full,
                box.toParameters(anchor.unit()),
                () -> new FrequencyRange(anchor.fixed()).slowest(),
                run)
            : new OrthogonalBases(run);
    projection = new Projection(full.system(), bases, illConditioned, run);
    peaks =
        new ReducedPeaks(anchor.band(), anchor.scale(), run.options().get(RunOptions.TOLERANCE));
    horizon = FASTER * Math.max(anchor.band().high(), FASTER * anchor.scale());
    atAnchor = anchor.fixed();
    sampleAt(anchor.unit());
  }

  /** Builds the first bases, from the anchor and from points spread over the box. */
  void explore() {
    if (!reduces) {
      projection.complete();
    }
    ParameterSample first = samples.get(0);
    var search =
        new GreedyPeakSearch(
            Objects.requireNonNull(atAnchor), first.point(), projection, peaks, run, List.of());
    atAnchor = null;
    try {
      search.interpolate(List.of(peaks.band().low()));
      if (projection.reducedOrder() == 0) {
        search.interpolate(List.of(peaks.band().high()));
      }
    } finally {
      first.setGains(search.samples());
    }
    testAllOver();
    double[] gains =
        samples.stream()
            .mapToDouble(ParameterSample::gain)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    floor = Double.MIN_NORMAL + (gains.length == 0 ? 0 : NEGLIGIBLE * gains[gains.length / 2]);
  }

  /**
   * Where the reduced system is too low the optimizer will go and find out, but where it is too
   * high it hides a minimum. So its peaks are tested all over the box until they prove right.
   */
  private void testAllOver() {
    int budget = EXPLORATION_BASE + EXPLORATION_PER_PARAMETER * box.dimension();
    int good = 0;
    int index = 0;
    while (index < budget && good < GOOD_IN_A_ROW && reducedOrder() < EXPLORATION_WIDTH) {
      int count = Math.min(AT_ONCE, GOOD_IN_A_ROW - good);
      List<ParameterSample> batch =
          IntStream.range(index, index + count)
              .mapToObj(box::spread)
              .filter(unit -> full.system().isDefinedAt(box.toParameters(unit)))
              .map(this::sampleAt)
              .toList();
      for (double error : test(batch, 0)) {
        good = error < GOOD_PREDICTION ? good + 1 : 0;
      }
      index += count;
    }
  }

  /** Samples the full system at the reduced peak, and interpolates there. */
  void challenge(ParameterSample sample) {
    test(List.of(sample), 0);
  }

  /**
   * Likewise at several points, but only a peak that was mispredicted is interpolated, since a
   * sample costs less, and a narrower reduced system is quicker.
   */
  void probe(List<ParameterSample> batch) {
    test(batch, GOOD_PREDICTION);
  }

  /**
   * The relative errors of the reduced peaks, which are interpolated unless below the given one.
   */
  private double[] test(List<ParameterSample> batch, double harmless) {
    List<Peak> predicted = batch.stream().map(this::predict).toList();
    List<Interpolant> found =
        Checkpoint.inParallel(
            run,
            IntStream.range(0, batch.size())
                .<Supplier<Interpolant>>mapToObj(
                    i -> () -> searchAt(batch.get(i)).test(predicted.get(i), harmless))
                .toList(),
            interpolantBytes);
    projection.expand(found);
    double[] errors = new double[batch.size()];
    for (int i = 0; i < errors.length; i++) {
      batch.get(i).addProbe(found.get(i).sample());
      errors[i] = Math.abs(predicted.get(i).gain() / found.get(i).sample().gain() - 1);
      if (errors[i] < GOOD_PREDICTION) {
        batch.get(i).markLocated();
      }
    }
    return errors;
  }

  private Peak predict(ParameterSample sample) {
    return peaks.tracked(projection.reduced().at(sample.point()), top -> false).get(0);
  }

  int reducedOrder() {
    return projection.reducedOrder();
  }

  Projection projection() {
    return projection;
  }

  FixedSystem fullAt(ParameterSample sample) {
    return full.at(sample.point()).assumingIllConditioned(illConditioned);
  }

  /** The modulus above which a reduced pole is an infinite one that rounding has moved. */
  double horizon() {
    return horizon;
  }

  /** Takes note of a true pole or peak at this frequency, which may lie above the band so far. */
  void reach(double frequency) {
    if (frequency > peaks.band().high()) {
      horizon = Double.isFinite(frequency) ? Math.max(horizon, FASTER * frequency) : horizon;
      peaks.widen(run.options().get(RunOptions.BAND).clamp(Math.min(horizon, FASTER * frequency)));
    }
  }

  AffineModel reduced() {
    return projection.reduced();
  }

  /** The norm behind a value of the objective. */
  double normOf(double value) {
    return Math.max(0, Math.exp(value) - floor);
  }

  /** All points at which the full system was sampled. */
  List<ParameterSample> samples() {
    return samples;
  }

  /** The logarithm of the reduced system's norm. */
  Evaluation evaluate(double[] unit) {
    return dense(unit)
        .map(dense -> evaluate(unit, dense))
        .orElseGet(() -> Evaluation.infinite(unit));
  }

  /** The reduced system at a point that an optimizer asks for, if it is defined there. */
  Optional<PeakSearch> dense(double[] unit) {
    Checkpoint.pass();
    return Optional.of(box.toParameters(unit))
        .filter(full.system()::isDefinedAt)
        .map(this::denseAt);
  }

  PeakSearch denseAt(double[] point) {
    return peaks.prepare(projection.reduced().at(point));
  }

  Evaluation evaluate(double[] unit, PeakSearch dense) {
    double[] point = box.toParameters(unit);
    AffineModel reduced = projection.reduced();
    Directions worst = dense.system().directions(peaks.climbed(dense).frequency());
    return lowest.offer(
        Double.isFinite(worst.gain())
            ? box.logarithm(unit, worst.gain() + floor, worst.gradient(reduced, point))
            : Evaluation.infinite(unit));
  }

  /** Follows the evaluations, so that a search which is stopped has something to show. */
  Lowest lowest() {
    return lowest;
  }

  /** How far rounding can change the response at the highest gain known here, relatively. */
  double noiseAt(ParameterSample sample) {
    return fullAt(sample)
        .respond(peaks.band().clamp(sample.peak().frequency()))
        .map(response -> response.uncertaintyOfValue() / Math.max(sample.gain(), NEAR_ZERO * floor))
        .orElse(0.0);
  }

  /** The reduced system's peak. */
  Peak climbedPeak(PeakSearch dense) {
    return peakAt(dense, peaks.climbed(dense).frequency());
  }

  /** Likewise with a proof. A peak that tops an end of the band by less than a share goes there. */
  Peak certifiedPeak(PeakSearch dense, double tie) {
    Peak peak = peakAt(dense, peaks.certified(dense).frequency());
    Band wanted = run.options().get(RunOptions.BAND);
    double low = peakAt(dense, peaks.band().low()).gain();
    double high = peakAt(dense, peaks.band().high()).gain();
    if (low >= (1 - tie) * peak.gain()) {
      return new Peak(wanted.low(), low);
    }
    return high >= (1 - tie) * peak.gain() ? new Peak(wanted.high(), high) : peak;
  }

  private static Peak peakAt(PeakSearch dense, double frequency) {
    return new Peak(frequency, dense.system().directions(frequency).gain());
  }

  /** Whether the reduced system is about as high as this estimate of a peak. */
  boolean reaches(ParameterSample sample, Peak peak) {
    return difference(
            peakAt(denseAt(sample.point()), peaks.band().clamp(peak.frequency())).gain(),
            peak.gain())
        < GOOD_PREDICTION;
  }

  /** The relative difference of two gains. */
  double difference(double first, double second) {
    if (Double.isInfinite(first) || Double.isInfinite(second)) {
      return first == second ? 0 : Double.POSITIVE_INFINITY;
    }
    return Math.abs(first - second) / Math.max(Math.min(first, second), NEAR_ZERO * floor);
  }

  /** Finds the full system's peak at a point where it is defined, and interpolates there. */
  ParameterSample refine(double[] unit, double tolerance) {
    ParameterSample sample = sampleAt(unit);
    GreedyPeakSearch search = searchAt(sample);
    try {
      search.refine(tolerance);
    } finally {
      sample.setGains(search.samples());
    }
    sample.markLocated();
    return sample;
  }

  void interpolate(ParameterSample sample, List<Double> frequencies) {
    frequencies.forEach(this::reach);
    frequencies.stream()
        .filter(x -> x > 0)
        .forEach(
            x ->
                peaks.widen(
                    Math.max(
                        run.options().get(RunOptions.BAND).low(),
                        Math.min(x / 2, peaks.band().low()))));
    GreedyPeakSearch search = searchAt(sample);
    search.interpolate(frequencies.stream().map(peaks.band()::clamp).toList());
    sample.setGains(search.samples());
  }

  private GreedyPeakSearch searchAt(ParameterSample sample) {
    return new GreedyPeakSearch(
        fullAt(sample), sample.point(), projection, peaks, run, sample.gains());
  }

  ParameterSample sampleAt(double[] unit) {
    for (ParameterSample sample : samples) {
      if (Arrays.equals(sample.unit(), unit)) {
        return sample;
      }
    }
    var sample = new ParameterSample(unit, box.toParameters(unit));
    samples.add(sample);
    return sample;
  }
}
