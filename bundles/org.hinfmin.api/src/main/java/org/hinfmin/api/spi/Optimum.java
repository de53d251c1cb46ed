package org.hinfmin.api.spi;

/**
 * An optimizer's answer.
 *
 * @param best the lowest evaluation
 * @param lowerBound a bound on the objective over the whole box, or negative infinity for none
 */
public record Optimum(Evaluation best, double lowerBound) {
  /** An answer that claims nothing about the rest of the box. */
  public static Optimum local(Evaluation best) {
    return new Optimum(best, Double.NEGATIVE_INFINITY);
  }
}
