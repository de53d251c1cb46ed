package org.hinfmin.numerics.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.SingularTriplet;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Resolvent;
import org.hinfmin.numerics.transfer.Response;

/**
 * Samples of the response on the way to a point where it cannot be evaluated: infinity, or a pole
 * on the axis. The ladder ends before rounding errors take over, because from there on a pencil
 * with a rounded singular part behaves like another one, and no error estimate shows it.
 */
public final class AsymptoticLimit {
  /** Errors grow with up to the cube of the step, so from here on only short steps are safe. */
  private static final double CAUTION = 1e-10;

  /** The ratio of heights where errors matter. */
  private static final double SHORT_STEP = 10;

  /** The ratio elsewhere, which saves factorizations. */
  private static final double LONG_STEP = 100;

  /** A decade each, through all the digits that there are. */
  private static final int MOST_RETREATS = 16;

  /** The first rung must be this sound, so that there is room for more. */
  private static final double ROOMY = 1e-5;

  /**
   * The ladder goes on past its usual end, by at most this factor, while the response is unruly.
   */
  private static final double EXTENSION = 1e12;

  /** Past all poles, changes shrink in proportion to the height; this many times more is unruly. */
  private static final double UNRULY = 3;

  /** A change counts only if it is this many times the rounding error. */
  private static final double SIGNIFICANT = 100;

  /** Growth means infinity only if it is this far above rounding errors, which can grow too. */
  static final double BEYOND_DOUBT = 1e4;

  /** Towards a pole each change is at least 10 times the last; otherwise at most a tenth. */
  private static final double GROWTH = 3;

  /** The real part approaches its limit with the square of the step, hence a loose threshold. */
  private static final double SETTLED = 1e-5;

  /** One sample; its height is a measure that goes to infinity at the point. */
  record Rung(
      double height, double frequency, ComplexMatrix value, double noise, double sensitivity) {
    double relativeNoise() {
      return noise / (value.frobenius() + Double.MIN_NORMAL);
    }
  }

  private final List<Rung> rungs = new ArrayList<>();
  private boolean cutShort = true;

  /**
   * Climbs from one height towards another. If the first is not sound, it starts lower.
   *
   * @param frequency gives the frequency at a height
   */
  public AsymptoticLimit(
      FixedSystem system, DoubleUnaryOperator frequency, double from, double to) {
    double height = from;
    Optional<Rung> next = rung(system, frequency, height);
    for (int retreat = 0;
        retreat < MOST_RETREATS && !next.filter(AsymptoticLimit::hasRoom).isPresent();
        retreat++) {
      height /= SHORT_STEP;
      next = rung(system, frequency, height);
    }
    while (next.isPresent() && !isDrowned(next.get())) {
      rungs.add(next.get());
      if (2 * height >= (isUnruly(rungs.size() - 1) ? EXTENSION * to : to)) {
        cutShort = false;
        break;
      }
      if (wouldDrown()) {
        break;
      }
      height *=
          Math.max(next.get().sensitivity, next.get().relativeNoise()) > CAUTION
              ? SHORT_STEP
              : LONG_STEP;
      next = rung(system, frequency, height).map(this::withGrownNoise);
    }
  }

  /** Noise that has begun to grow does not fall again; an estimate that says so has broken down. */
  private Rung withGrownNoise(Rung rung) {
    Rung last = last();
    double floor =
        last.noise > SHORT_STEP * rungs.get(0).noise
            ? last.noise * Math.max(1, rung.sensitivity / last.sensitivity)
            : 0;
    return new Rung(
        rung.height, rung.frequency, rung.value, Math.max(rung.noise, floor), rung.sensitivity);
  }

  /** Whether rounding errors ended the ladder, or grew so fast that they could hide slow growth. */
  boolean isNoisy() {
    return cutShort
        || last().noise * rungs.get(0).height > SHORT_STEP * rungs.get(0).noise * last().height;
  }

  private static boolean hasRoom(Rung rung) {
    return rung.sensitivity < ROOMY;
  }

  /** Noise that falls with the response is harmless, even if it is the larger of the two. */
  private boolean isDrowned(Rung rung) {
    return !rungs.isEmpty()
        && rung.noise > SHORT_STEP * rungs.get(0).noise
        && rung.noise
            > Resolvent.NEARLY_SINGULAR
                * Math.max(rung.value.frobenius(), rungs.get(0).value.frobenius());
  }

  /**
   * Steady growth of the noise is a safer guide than the next estimate, which may have broken down.
   */
  private boolean wouldDrown() {
    int last = rungs.size() - 1;
    if (last < 2) {
      return false;
    }
    double growth =
        Math.min(
            noiseShare(last) / noiseShare(last - 1), noiseShare(last - 1) / noiseShare(last - 2));
    return growth > SHORT_STEP
        && Math.min(growth, LONG_STEP) * noiseShare(last) > SHORT_STEP * Resolvent.NEARLY_SINGULAR;
  }

  private double noiseShare(int index) {
    Rung rung = rungs.get(index);
    return rung.noise / Math.max(rung.value.frobenius(), rungs.get(0).value.frobenius());
  }

  private boolean isUnruly(int index) {
    return index >= 2
        && isSignificant(index)
        && change(index) * rungs.get(index - 1).height
            > UNRULY * change(index - 1) * rungs.get(index - 2).height;
  }

  /** The frequency beyond which the response shows no sign of further poles. */
  double pastAllPoles() {
    int index = rungs.size() - 1;
    while (index > 1 && !isUnruly(index)) {
      index--;
    }
    return rungs.get(index).frequency;
  }

  private static Optional<Rung> rung(
      FixedSystem system, DoubleUnaryOperator frequencyAt, double height) {
    double frequency = frequencyAt.applyAsDouble(height);
    Resolvent resolvent = system.factor(Complex.imaginary(frequency)).orElse(null);
    double sensitivity = resolvent == null ? Double.NaN : resolvent.sensitivity();
    if (resolvent == null || !(sensitivity <= Resolvent.NEARLY_SINGULAR)) {
      return Optional.empty();
    }
    var response = Response.accurate(resolvent);
    return Optional.of(new Rung(height, frequency, response.value(), response.noise(), sensitivity))
        .filter(rung -> Double.isFinite(rung.value.frobenius()));
  }

  /** Whether no frequency on the way could be evaluated. */
  boolean isEmpty() {
    return rungs.isEmpty();
  }

  /** Whether the response grows without bound. */
  public boolean isUnbounded() {
    for (int index = rungs.size() - 1;
        index >= 2 && change(index) > GROWTH * change(index - 1);
        index--) {
      if (change(index) > BEYOND_DOUBT * rungs.get(index).noise) {
        return true;
      }
    }
    return false;
  }

  /** The gain nearest to the point. */
  public double lastGain() {
    return SingularTriplet.largestValue(last().value);
  }

  Rung last() {
    return rungs.get(rungs.size() - 1);
  }

  /** The first rung from which the response hardly changes. */
  Rung settled() {
    double scale = rungs.stream().mapToDouble(rung -> rung.value.frobenius()).max().orElseThrow();
    int index = rungs.size() - 1;
    while (index > 0 && (change(index) <= SETTLED * scale || !isSignificant(index))) {
      index--;
    }
    return rungs.get(index);
  }

  /**
   * The limit at infinity, and a bound on its error. It is real, and the real part's error is even
   * in the height, so Richardson's rule applies. The latest pair that tells more than noise is
   * taken.
   */
  Estimate limit() {
    int index = rungs.size() - 1;
    while (index > 1
        && realPart(index).minus(realPart(index - 1)).frobenius() < rungs.get(index).noise) {
      index--;
    }
    ComplexMatrix value = realPart(index);
    if (index == 0) {
      return new Estimate(value, rungs.get(0).value.frobenius());
    }
    double ratio = rungs.get(index).height / rungs.get(index - 1).height;
    ComplexMatrix difference = value.minus(realPart(index - 1));
    double weight = 1 / (ratio * ratio - 1);
    for (int i = 0; i < value.rows(); i++) {
      Columns.add(value.re[i], weight, difference.re[i]);
    }
    return new Estimate(value, weight * difference.frobenius() + rungs.get(index).noise);
  }

  private ComplexMatrix realPart(int index) {
    return rungs.get(index).value.realPart();
  }

  private double change(int index) {
    return rungs.get(index).value.minus(rungs.get(index - 1).value).frobenius();
  }

  private boolean isSignificant(int index) {
    return change(index) > SIGNIFICANT * (rungs.get(index).noise + rungs.get(index - 1).noise);
  }
}
