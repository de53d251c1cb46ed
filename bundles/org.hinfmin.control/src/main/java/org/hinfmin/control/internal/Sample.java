package org.hinfmin.control.internal;

import java.util.Optional;
import org.hinfmin.numerics.dense.Columns;

/**
 * An objective and a constraint, which is met where it is not positive, at one gain. Each gradient
 * is that of one of the pieces that meet at a kink.
 *
 * @param constraintGradient zero if the constraint is far from binding
 */
record Sample(
    double[] point,
    double value,
    double[] gradient,
    double constraint,
    double[] constraintGradient) {
  /** The exact penalty function. */
  double penalty(double weight) {
    return weight * value + Math.max(0, constraint);
  }

  double[] penaltyGradient(double weight) {
    double[] sum = new double[point.length];
    Columns.add(sum, weight, gradient);
    Columns.add(sum, constraint > 0 ? 1 : 0, constraintGradient);
    return sum;
  }

  /** Evaluates gains. */
  interface Source {
    /**
     * Nothing where the objective is undefined, or weight · objective plus violation is plainly
     * above the ceiling.
     */
    Optional<Sample> at(double[] point, double weight, double ceiling);
  }
}
