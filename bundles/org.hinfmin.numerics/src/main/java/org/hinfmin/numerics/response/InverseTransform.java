package org.hinfmin.numerics.response;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * Step and impulse responses from a transfer function's values on a line to the right of its poles.
 * That needs no states, and so takes delays, fractional powers and a singular E alike. A reduced
 * model's false poles lie to the right of the line, and drop out.
 *
 * @param channels the transfer function's entries at a value of s, or in discrete time of z
 * @param growth the largest real part of a pole, or 0 if that is negative
 */
public record InverseTransform(
    Function<Complex, Vector> channels, OptionalDouble sampleTime, double growth) {
  /** The sum repeats the response with twice its duration, damped by e to this power, or 1e-7. */
  private static final double DAMPING = 16;

  /** With so many terms for each sample, a jump disturbs only its next neighbours. */
  private static final int TERMS = 8;

  /** The first samples lie near the jump at 0, and come from a shorter sum that resolves it. */
  private static final int EARLY = 16;

  /** That sum has so many terms for each sample. */
  private static final int EARLY_TERMS = 48;

  /** The terms are tapered by exp(−36 x⁸), which ends at rounding level. */
  private static final double TAPER = 36;

  /** Up to this share of the terms, the taper takes less than a thousandth. */
  private static final double UNTAPERED = 0.27;

  /** A second sum with this share of the terms checks the first. */
  private static final double CHECKING = 0.75;

  /** The two must agree within this share of the channel's largest value. */
  private static final double AGREEMENT = 2e-3;

  /** The work grows with the square of the steps in discrete time. */
  private static final int MOST_STEPS = 4000;

  /**
   * Samples of each channel.
   *
   * @param bandwidth in rad/s; faster motion is averaged out
   */
  public record Samples(double[] times, double[][] steps, double[][] impulses, double bandwidth) {}

  /** So many samples after time 0, or in discrete time all from 0 on. */
  public Samples over(double duration, int count) {
    if (sampleTime.isPresent()) {
      return discrete(sampleTime.getAsDouble(), duration);
    }
    double step = duration / count;
    var late = new Sum(count, TERMS, step);
    var early = new Sum(EARLY, EARLY_TERMS, step);
    double[] times = new double[count];
    Arrays.setAll(times, k -> (k + 1) * step);
    return new Samples(
        times,
        checked(late, early, true),
        checked(late, early, false),
        UNTAPERED * TERMS * Math.PI / step);
  }

  private static double[][] checked(Sum late, Sum early, boolean integrated) {
    double[][] found = new double[late.values[0].length()][];
    for (int channel = 0; channel < found.length; channel++) {
      double[] samples = late.samples(channel, integrated, 1);
      double[] check = late.samples(channel, integrated, CHECKING);
      System.arraycopy(early.samples(channel, integrated, 1), 0, samples, 0, EARLY);
      System.arraycopy(early.samples(channel, integrated, CHECKING), 0, check, 0, EARLY);
      // Both sums see a jump or an impulse, but disagree on its height.
      double largest =
          IntStream.range(0, samples.length)
              .filter(k -> Math.abs(samples[k] - check[k]) <= AGREEMENT * Math.abs(samples[k]))
              .mapToDouble(k -> Math.abs(samples[k]))
              .max()
              .orElse(0);
      double allowed = Math.max(AGREEMENT * largest, late.rounding(channel, integrated));
      Arrays.setAll(
          samples, k -> Math.abs(samples[k] - check[k]) <= allowed ? samples[k] : Double.NaN);
      found[channel] = samples;
    }
    return found;
  }

  /** The trapezoidal rule on the Bromwich line, for samples at multiples of a step. */
  private final class Sum {
    /** What the line's distance makes of the rounding of the terms, with room to spare. */
    private static final double ROUNDING = 1e-9;

    private final int count;
    private final double period;
    private final double shift;
    private final Vector[] values;

    Sum(int count, int termsEach, double step) {
      this.count = count;
      period = 2 * count * step;
      shift = growth + DAMPING / period;
      values = new Vector[count * termsEach];
      for (int n = 0; n < values.length; n++) {
        Checkpoint.pass();
        values[n] = channels.apply(node(n));
      }
    }

    private Complex node(int n) {
      return new Complex(shift, 2 * Math.PI * n / period);
    }

    double rounding(int channel, boolean integrated) {
      return ROUNDING * values[0].get(channel).abs() / (integrated ? 1 : period / values.length);
    }

    double[] samples(int channel, boolean integrated, double share) {
      Vector folded = Vector.zero(2 * count, true);
      for (int n = 0; n < share * values.length; n++) {
        Complex value = values[n].get(channel);
        double weight = Math.exp(-TAPER * Math.pow(n / (share * values.length), 8));
        folded.add(
            n % (2 * count),
            (integrated ? value.times(node(n).inverse()) : value)
                .times(weight * (n == 0 ? 1 : 2) / period));
      }
      double[] samples = new double[count];
      Arrays.setAll(
          samples,
          k ->
              Math.exp(shift * period * (k + 1) / (2 * count))
                  * horner(folded, Math.PI * (k + 1) / count));
      return samples;
    }
  }

  /** The real part of a polynomial at a point of the unit circle. */
  private static double horner(Vector coefficients, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double[] imaginary = Objects.requireNonNull(coefficients.im());
    double re = 0;
    double im = 0;
    for (int n = imaginary.length - 1; n >= 0; n--) {
      double next = re * cos - im * sin + coefficients.re()[n];
      im = re * sin + im * cos + imaginary[n];
      re = next;
    }
    return re;
  }

  /** The same rule on a circle, where it is exact but for the damped repetition. */
  private Samples discrete(double step, double duration) {
    int count = (int) Math.max(EARLY, Math.min(MOST_STEPS, Math.floor(duration / step) + 1));
    double logRadius = growth * step + DAMPING / (2 * count);
    Vector[] values = new Vector[count + 1];
    Arrays.setAll(
        values,
        n ->
            channels.apply(
                new Complex(Math.cos(Math.PI * n / count), Math.sin(Math.PI * n / count))
                    .times(Math.exp(logRadius))));
    double[][] impulses = new double[values[0].length()][count];
    double[][] steps = new double[impulses.length][];
    for (int channel = 0; channel < impulses.length; channel++) {
      Vector terms = Vector.zero(count + 1, true);
      for (int n = 0; n <= count; n++) {
        terms.set(n, values[n].get(channel).times((n % count == 0 ? 0.5 : 1) / count));
      }
      Arrays.setAll(
          impulses[channel], k -> Math.exp(logRadius * k) * horner(terms, Math.PI * k / count));
      steps[channel] = impulses[channel].clone();
      Arrays.parallelPrefix(steps[channel], Double::sum);
    }
    double[] times = new double[count];
    Arrays.setAll(times, k -> k * step);
    return new Samples(times, steps, impulses, Math.PI / step);
  }
}
