package org.hinfmin.numerics.spectrum;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.transfer.FixedSystem;

/**
 * The limit of the gain at 0 where A is singular. It climbs from the lowest frequency that rounding
 * leaves meaningful, and only the first change that outweighs rounding tells what happens at 0:
 * further up, any mode makes the gain fall like that of a free mass.
 */
final class StaticLimit {
  /** Growth means infinity if it is this many times its uncertainty. Less leaves it open. */
  private static final double BEYOND_DOUBT = 5;

  /** Over an octave, a change doubles at least towards a pole, and halves at least otherwise. */
  private static final double GROWING = 1.5;

  /** Looser than a half, for a fractional power and for noise. */
  private static final double SHRINKING = 0.75;

  /** Growth follows a power of the frequency if its rates agree within this factor. */
  private static final double STEADY = 1.3;

  /** Up to where the real part leaves its limit by this share, the gain has no peak. */
  private static final double FLAT = 1e-7;

  /** The first steps are octaves, since the first true mode may be near. All are powers of two. */
  private static final int OCTAVES = 3;

  /** The ratio of frequencies where the response moves. */
  private static final double SHORT_STEP = 4;

  /** The ratio where it is flat, which saves factorizations. */
  private static final double LONG_STEP = 128;

  /** Enough to climb from the lowest resolution to any pole. */
  private static final int MOST_STEPS = 40;

  /**
   * The response at one frequency.
   *
   * @param even whether its real part is even in the frequency and its limit real, as for a real
   *     pencil
   */
  private record Sample(double frequency, ComplexMatrix value, double noise, boolean even) {
    /** The part that nears the limit soonest. */
    ComplexMatrix steady() {
      return even ? value.realPart() : value;
    }

    /** Extrapolates by Richardson's rule, if the power with which the limit is neared is known. */
    Estimate limitWith(Sample higher) {
      if (!even) {
        return new Estimate(
            value, noise + value.minus(higher.value).frobenius() / (1 / SHRINKING - 1));
      }
      double weight = 1 / (Math.pow(higher.frequency / frequency, 2) - 1);
      ComplexMatrix limit = value.realPart();
      ComplexMatrix change = limit.minus(higher.value.realPart());
      for (int i = 0; i < limit.rows(); i++) {
        Columns.add(limit.re[i], weight, change.re[i]);
      }
      return new Estimate(limit, noise + weight * change.frobenius());
    }
  }

  private final FixedSystem system;
  private final double resolution;
  private final Map<Double, Sample> samples = new HashMap<>();

  private StaticLimit(FixedSystem system, double resolution) {
    this.system = system;
    this.resolution = resolution;
  }

  /**
   * The gain is NaN if the response neither settles nor grows steadily.
   *
   * @param firstMode where a resonance is known to lie, which noise might hide from the climb
   */
  static Limit of(FixedSystem system, double resolution, double firstMode) {
    return new StaticLimit(system, resolution).climb(firstMode);
  }

  /** Goes up while that lessens the noise more than it costs, or the response stays flat. */
  private Limit climb(double firstMode) {
    Estimate best = at(resolution).limitWith(at(2 * resolution));
    double start = resolution;
    double frequency = resolution;
    boolean settles = false;
    for (int step = 0; step < MOST_STEPS; step++) {
      double next =
          frequency * (step < OCTAVES ? 2 : isFlat(at(frequency), best) ? LONG_STEP : SHORT_STEP);
      if (!settles && significance(frequency, next) > 1) {
        if (DoubleStream.of(frequency, 2 * frequency).anyMatch(this::grows)) {
          return new Limit(resolution, Double.POSITIVE_INFINITY, 0);
        }
        if (significance(frequency, 2 * frequency) > 1 && !(growth(frequency) < SHRINKING)) {
          return new Limit(frequency, Double.NaN, Double.NaN);
        }
        settles = significance(frequency, 2 * frequency) > 1;
      }
      Estimate estimate = at(frequency).limitWith(at(next));
      boolean flat = estimate.error() <= FLAT * at(frequency).value.frobenius();
      boolean agrees =
          estimate.value().minus(best.value()).frobenius() <= estimate.error() + best.error();
      if (step > 0
          && (next > firstMode / 2 || !(flat || (agrees && estimate.error() < best.error())))) {
        break;
      }
      best = estimate.error() < best.error() ? estimate : best;
      start = frequency;
      if (!flat && estimate.error() > 2 * at(frequency).noise) {
        break;
      }
      frequency = next;
    }
    return new Limit(start, Double.isFinite(best.error()) ? best.gain() : Double.NaN, best.error());
  }

  private static boolean isFlat(Sample sample, Estimate limit) {
    double drift = sample.steady().minus(limit.value()).frobenius();
    return LONG_STEP * LONG_STEP * drift <= FLAT * sample.value.frobenius();
  }

  private boolean grows(double frequency) {
    double lower = growth(frequency);
    return lower >= GROWING
        && significance(4 * frequency, 8 * frequency) > BEYOND_DOUBT
        && growth(2 * frequency) >= GROWING
        && Math.abs(Math.log(lower / growth(2 * frequency))) <= Math.log(STEADY);
  }

  /** The change over the octave above a frequency, as a multiple of that over the next. */
  private double growth(double frequency) {
    return change(frequency, 2 * frequency) / change(2 * frequency, 4 * frequency);
  }

  private double significance(double low, double high) {
    return change(low, high) / Math.max(at(low).noise, at(high).noise);
  }

  private double change(double low, double high) {
    return at(low).value.minus(at(high).value).frobenius();
  }

  /** A frequency that happens to be a pole tells nothing. */
  private Sample at(double frequency) {
    return samples.computeIfAbsent(
        frequency,
        key ->
            system
                .respond(frequency)
                .map(
                    response ->
                        new Sample(
                            frequency,
                            response.value(),
                            response.uncertaintyOfValue(),
                            system.isRealPencil()))
                .orElseGet(
                    () ->
                        new Sample(
                            frequency,
                            system.feedthrough().dense(Complex.imaginary(frequency)),
                            Double.POSITIVE_INFINITY,
                            false)));
  }
}
