package org.hinfmin.control.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hinfmin.numerics.dense.Columns;

/**
 * An objective and a constraint, which is met where it is not positive, at one gain.
 *
 * @param pieces the objective is the largest of them, which comes first
 * @param constraintGradient zero if the constraint is far from binding
 */
record Sample(double[] point, List<Piece> pieces, double constraint, double[] constraintGradient) {
  /**
   * One of the functions that meet at the objective's kinks, such as one peak of the gain.
   *
   * @param place tells it from the others at a nearby gain
   */
  record Piece(double place, double value, double[] gradient) {}

  double value() {
    return pieces.get(0).value;
  }

  double[] gradient() {
    return pieces.get(0).gradient;
  }

  /** What has become of a piece of an earlier sample. */
  Piece successor(Piece earlier) {
    return Collections.min(
        pieces, Comparator.comparingDouble(piece -> Math.abs(piece.place - earlier.place)));
  }

  /** The exact penalty function. */
  double penalty(double weight) {
    return weight * value() + Math.max(0, constraint);
  }

  double[] penaltyGradient(double weight) {
    double[] sum = new double[point.length];
    Columns.add(sum, weight, gradient());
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
