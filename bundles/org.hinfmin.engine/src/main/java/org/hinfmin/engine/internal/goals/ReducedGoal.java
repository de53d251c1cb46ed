package org.hinfmin.engine.internal.goals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Interconnection;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.reduction.Projection;
import org.hinfmin.numerics.reduction.ReducedPeaks;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.numerics.small.Directions;
import org.hinfmin.numerics.small.PeakSearch;
import org.hinfmin.numerics.small.SmallSystem;
import org.hinfmin.numerics.spectrum.FrequencyRange;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.PreparedSystem;
import org.jspecify.annotations.Nullable;

/** The logarithm of one goal's peak gain on the shared reduced model. */
final class ReducedGoal implements Measure {
  /** This far above its fastest pole, a gain is at its limit to seven digits. */
  private static final double BEYOND = 3e3;

  /** And this far below its slowest, to ten. */
  private static final double BESIDE_POLE = 1e-5;

  /** A peak of this share of the highest may overtake it at the next step. */
  private static final double RIVAL_SHARE = 0.9;

  /** Each costs a factorization, and with few parameters no more meet at a kink. */
  private static final int MOST_AT_ONCE = 4;

  /** Maxima of a plateau that lie closer than this share of their frequency are one. */
  private static final double SAME_PEAK = 1e-4;

  /** A band that has to widen does so by this factor. */
  private static final double WIDENING = 100;

  private final Goal goal;
  private final ParametricSystem system;
  private final Projection projection;
  private final ReducedPeaks peaks;
  private final Band wanted;
  private final double firstTop;

  /**
   * Where the limit of a loop's gain is read, since a controller may be faster than any band so
   * far; or NaN.
   */
  private final double beyondAll;

  private int order;
  private @Nullable AffineModel weighted;

  ReducedGoal(
      Goal goal,
      ParametricSystem system,
      Projection projection,
      FrequencyRange range,
      double fastest,
      double[] anchor,
      Run run) {
    this.goal = goal;
    this.system = system;
    this.projection = projection;
    wanted = goal.band().orElseThrow();
    Optional<FrequencyRange> filter =
        goal.weight()
            .filter(weight -> weight.order() > 0)
            .map(
                weight ->
                    new FrequencyRange(
                        new PreparedSystem(
                                Interconnection.withParameters(weight, system.parameters()),
                                anchor,
                                run.solver())
                            .at(anchor)
                            .fixed()));
    Band own = range.within(wanted);
    boolean poleAtZero =
        Stream.concat(Stream.of(range), filter.stream())
            .anyMatch(each -> each.singularOrigin().isPresent());
    double low =
        poleAtZero && wanted.low() == 0
            ? Math.max(own.low(), BESIDE_POLE * range.slowest())
            : own.low();
    boolean changes = system.feedback().isPresent() || filter.isPresent();
    double high =
        Math.max(
            own.high(),
            changes
                ? BEYOND * Math.max(fastest, filter.map(FrequencyRange::scale).orElse(0.0))
                : low);
    peaks =
        new ReducedPeaks(
            new Band(wanted.clamp(low), wanted.clamp(high)),
            range.scale(),
            run.options().get(RunOptions.TOLERANCE));
    firstTop = peaks.band().high();
    beyondAll =
        system.feedback().isPresent() && Double.isInfinite(wanted.high())
            ? BEYOND * BEYOND * high
            : Double.NaN;
  }

  Band band() {
    return peaks.band();
  }

  boolean isDefinedAt(double[] point) {
    return system.isDefinedAt(point)
        && goal.weight().filter(weight -> !weight.isDefinedAt(point)).isEmpty();
  }

  PeakSearch prepare(SmallSystem dense) {
    return peaks.prepare(dense);
  }

  private synchronized AffineModel model() {
    if (weighted == null || order != projection.reducedOrder()) {
      order = projection.reducedOrder();
      weighted = AffineModel.of(Interconnection.weighted(projection.reduced().toSystem(), goal));
    }
    return weighted;
  }

  @Override
  public Evaluation at(double[] point) {
    Checkpoint.pass();
    if (!isDefinedAt(point)) {
      return Evaluation.infinite(point);
    }
    AffineModel model = model();
    Directions worst = worst(model.at(point));
    double gain = worst.gain() + Double.MIN_NORMAL;
    if (!Double.isFinite(gain)) {
      return Evaluation.infinite(point);
    }
    double[] gradient = worst.gradient(model, point);
    Columns.scale(gradient, 1 / gain);
    return new Evaluation(point, Math.log(gain), gradient);
  }

  private Directions worst(SmallSystem dense) {
    Directions peak = dense.directions(peaks.climbed(peaks.prepare(dense)).frequency());
    Directions limit = Double.isNaN(beyondAll) ? peak : dense.directions(beyondAll);
    return limit.gain() > peak.gain() && Double.isFinite(limit.gain()) ? limit : peak;
  }

  double gain(double[] point, double frequency) {
    return model().at(point).directions(frequency).gain();
  }

  Peak peak(double[] point) {
    Directions worst = worst(model().at(point));
    return new Peak(worst.frequency(), worst.gain());
  }

  /** The frequencies of the highest peak and its rivals, of which later searches take note. */
  List<Double> contenders(double[] point) {
    List<Peak> found = peaks.tracked(model().at(point), top -> false);
    var frequencies = new ArrayList<Double>();
    for (Peak peak : found) {
      if (frequencies.size() < MOST_AT_ONCE
          && !(peak.gain() < RIVAL_SHARE * found.get(0).gain())
          && frequencies.stream()
              .noneMatch(other -> Math.abs(other - peak.frequency()) <= SAME_PEAK * other)) {
        frequencies.add(peak.frequency());
      }
    }
    return frequencies;
  }

  /** Whether the gain at one of these frequencies is within the tolerance of the peak. */
  boolean isHighestAt(double[] point, List<Double> frequencies, double tolerance) {
    SmallSystem dense = model().at(point);
    double top = worst(dense).gain();
    return frequencies.stream()
        .anyMatch(frequency -> top <= (1 + tolerance) * dense.directions(frequency).gain());
  }

  /** Takes note of a true peak, and gives the frequency in the band that stands for it. */
  double expect(double frequency) {
    if (frequency > peaks.band().high()) {
      peaks.widen(
          wanted.clamp(Double.isFinite(frequency) ? WIDENING * frequency : firstTop * WIDENING));
    } else if (frequency > 0) {
      peaks.widen(wanted.clamp(Math.min(frequency / 2, peaks.band().low())));
    }
    peaks.remember(peaks.band().clamp(frequency));
    return peaks.band().clamp(frequency);
  }

  Goal goal() {
    return goal;
  }
}
