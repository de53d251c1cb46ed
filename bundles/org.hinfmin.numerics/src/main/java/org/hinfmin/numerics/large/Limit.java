package org.hinfmin.numerics.large;

import java.util.ArrayList;
import java.util.List;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.SingularTriplet;

/**
 * What the response does on the way to a point where it cannot be evaluated: infinity, or a pole on
 * the axis. It is sampled on a ladder of frequencies, as far as rounding errors allow.
 *
 * @param unbounded whether it grows without bound
 * @param frequency the first step from which it no longer changes, or the last sound one
 * @param gain the gain in the limit
 */
public record Limit(boolean unbounded, double frequency, double gain) {
  /** A change counts only if it is this many times the rounding error. */
  private static final double SIGNIFICANT = 100;

  /** Steps differ by a factor of 100 or more, so a pole makes each change this much larger. */
  private static final double GROWTH = 10;

  /** A sample whose relative rounding error exceeds this is kept only to show growth. */
  private static final double SOUND = 1e-9;

  /** The real part approaches its limit with the square of the step, hence a loose threshold. */
  private static final double SETTLED = 1e-5;

  private record Step(double frequency, ComplexMatrix value, double noise, double change) {}

  /**
   * Climbs the ladder.
   *
   * @param level a gain that is reached elsewhere, or 0; much smaller changes do not matter
   */
  public static Limit along(FixedSystem system, double[] ladder, double level) {
    var steps = new ArrayList<Step>();
    double scale = level;
    for (double frequency : ladder) {
      Response response = system.respond(frequency).orElse(null);
      if (response == null || !Double.isFinite(response.gain())) {
        continue;
      }
      ComplexMatrix value = response.value();
      double noise = response.noise();
      double change =
          steps.isEmpty() ? 0 : value.minus(steps.get(steps.size() - 1).value).frobenius();
      if (steps.isEmpty()
          || noise <= SOUND * Math.max(scale, value.frobenius())
          || change > SIGNIFICANT * noise) {
        steps.add(new Step(frequency, value, noise, change));
        scale = Math.max(scale, value.frobenius());
      }
    }
    return steps.isEmpty()
        ? new Limit(true, ladder[0], Double.POSITIVE_INFINITY)
        : judge(steps, scale);
  }

  private static Limit judge(List<Step> steps, double scale) {
    int index = steps.size() - 1;
    Step last = steps.get(index);
    if (index >= 2
        && last.change > SIGNIFICANT * last.noise
        && last.change > GROWTH * steps.get(index - 1).change) {
      return new Limit(true, last.frequency, Double.POSITIVE_INFINITY);
    }
    ComplexMatrix limit = extrapolate(steps.get(Math.max(0, index - 1)), last);
    while (index > 0 && steps.get(index).change <= SETTLED * scale) {
      index--;
    }
    return new Limit(false, steps.get(index).frequency, SingularTriplet.largestValue(limit));
  }

  /**
   * The limit is real, and the real part's error is even in the step, so Richardson's rule fits.
   */
  private static ComplexMatrix extrapolate(Step before, Step last) {
    double ratio = Math.max(before.frequency / last.frequency, last.frequency / before.frequency);
    double weight = ratio > 1 ? 1 / (ratio * ratio - 1) : 0;
    var limit = new ComplexMatrix(last.value.rows(), last.value.columns());
    for (int i = 0; i < limit.rows(); i++) {
      Columns.add(limit.re[i], 1 + weight, last.value.re[i]);
      Columns.add(limit.re[i], -weight, before.value.re[i]);
    }
    return limit;
  }
}
