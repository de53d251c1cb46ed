package org.hinfmin.api.spi;

/**
 * An objective at one point.
 *
 * @param point where it was evaluated
 * @param value never NaN; positive infinity where the norm is infinite or undefined
 * @param gradient at a kink, that of one of the pieces that meet; zero if the value is infinite
 */
public record Evaluation(double[] point, double value, double[] gradient) {
  public static Evaluation infinite(double[] point) {
    return new Evaluation(point.clone(), Double.POSITIVE_INFINITY, new double[point.length]);
  }

  public boolean isFinite() {
    return Double.isFinite(value);
  }
}
