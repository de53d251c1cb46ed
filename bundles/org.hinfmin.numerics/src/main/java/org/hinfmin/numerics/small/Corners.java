package org.hinfmin.numerics.small;

import java.util.Arrays;
import java.util.List;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.sparse.Weight;

/**
 * Finds the frequency above which a general K(s) and its ports only follow powers of the frequency.
 */
public final class Corners {
  /** A term of K, with the sums of the moduli in the rows of its matrix. */
  public record Sized(Weight weight, double[] rows) {}

  /** A power is measured over this ratio, against which the ripple of a delay is small. */
  private static final double SPAN = 1e6;

  /** Powers that differ by less than this may be equal. */
  private static final double DISTINCT = 0.25;

  /**
   * Two varying terms count only if their powers are about a whole step apart, as mass and damping
   * are.
   */
  private static final double WHOLE_STEP = 0.8;

  private Corners() {}

  /**
   * The highest corner of any weight, or frequency at which one term of a row overtakes another; or
   * 0.
   */
  public static double highest(List<Weight> weights, List<Sized> terms) {
    double own =
        weights.stream().mapToDouble(Weight::corner).filter(Double::isFinite).reduce(0, Math::max);
    double from = own > 0 ? own : 1;
    double[] sizes = terms.stream().mapToDouble(term -> size(term.weight, from * SPAN)).toArray();
    double[] powers = new double[sizes.length];
    Arrays.setAll(
        powers,
        j -> Math.log(size(terms.get(j).weight, from * SPAN * SPAN) / sizes[j]) / Math.log(SPAN));
    double highest = own;
    for (int j = 0; j < sizes.length; j++) {
      for (int k = 0; k < sizes.length; k++) {
        double lead = powers[j] - powers[k];
        if (Double.isFinite(lead)
            && lead > (terms.get(k).weight.varies() ? WHOLE_STEP : DISTINCT)) {
          double ratio = sizes[k] / sizes[j] * largestRatio(terms.get(k).rows, terms.get(j).rows);
          double whole = Math.abs(lead - Math.rint(lead)) < 1 - WHOLE_STEP ? Math.rint(lead) : lead;
          highest = Math.max(highest, from * SPAN * Math.pow(ratio, 1 / whole));
        }
      }
    }
    return highest;
  }

  /**
   * With a delay, the larger of two values a third of a turn apart, since one may lie in a trough.
   */
  private static double size(Weight weight, double frequency) {
    double delay = weight.delay(Complex.imaginary(frequency));
    double beside = delay > 0 ? frequency + Math.min(frequency, 2 / delay) : frequency;
    return Math.max(
        weight.at(Complex.imaginary(frequency)).abs(), weight.at(Complex.imaginary(beside)).abs());
  }

  private static double largestRatio(double[] numerators, double[] denominators) {
    double largest = 0;
    for (int i = 0; i < numerators.length; i++) {
      largest = denominators[i] > 0 ? Math.max(largest, numerators[i] / denominators[i]) : largest;
    }
    return largest;
  }
}
