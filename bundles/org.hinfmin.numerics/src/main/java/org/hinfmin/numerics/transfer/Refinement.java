package org.hinfmin.numerics.transfer;

import java.util.ArrayList;
import java.util.function.BinaryOperator;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Vector;

/**
 * Iterative refinement with exact residuals. Plain steps fail once the factors are wrong by half
 * along some shape, as at a resonance of a fine mesh. Each correction is then found by conjugate
 * residuals with the factors as preconditioner, which learns those few shapes (after Carson and
 * Higham, 2017).
 */
final class Refinement {
  /** Where a plain step gains a digit, it is the cheaper way. */
  private static final double PLAIN = 0.1;

  /** Enough for plain steps that gain one digit each. */
  private static final int MOST_STEPS = 12;

  /** A direction for each badly factored shape, of which a free body has six, and some to spare. */
  private static final int MOST_DIRECTIONS = 12;

  /** A correction is found to this share, and the next exact residual takes over from there. */
  private static final double INNER_TOLERANCE = 1e-5;

  /** Steps that have stopped shrinking below this share of the solution are rounding error. */
  private static final double NOISE = 1e-7;

  private final BinaryOperator<Vector> corrector;

  /**
   * Prepares refinement.
   *
   * @param corrector from a right-hand side and a guess, the factors' solution for the exact
   *     residual
   */
  Refinement(BinaryOperator<Vector> corrector) {
    this.corrector = corrector;
  }

  /**
   * Improves a solution in place, and tells whether it reached the relative tolerance.
   *
   * @param factorError the relative error that the factors are known to make, or 0
   */
  boolean improve(Vector right, Vector x, double factorError, double tolerance) {
    double contraction = factorError;
    double previous = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MOST_STEPS; count++) {
      Vector step = corrector.apply(right, x);
      double length = x.norm() + Double.MIN_NORMAL;
      contraction = Math.max(contraction, step.norm() / Math.min(previous, length));
      step = contraction < PLAIN ? step : conjugateResiduals(step);
      double size = step.norm();
      if (!(size < previous)) {
        return size <= NOISE * length;
      }
      x.add(Complex.real(1), step);
      if (Math.min(1, contraction / PLAIN) * size <= tolerance * length) {
        return true;
      }
      previous = size;
    }
    return false;
  }

  /** The step whose own correction cancels the given one. */
  private Vector conjugateResiduals(Vector correction) {
    Vector step = Vector.zero(correction.length(), correction.im() != null);
    var directions = new ArrayList<Vector>();
    var effects = new ArrayList<Vector>();
    double goal = INNER_TOLERANCE * correction.norm();
    while (correction.norm() > goal && directions.size() < MOST_DIRECTIONS) {
      Vector direction = correction.copy(false);
      Vector effect = corrector.apply(Vector.zero(0, false), direction);
      for (int k = 0; k < effects.size(); k++) {
        Complex overlap = effects.get(k).conjugate().dot(effect).times(-1);
        effect.add(overlap, effects.get(k));
        direction.add(overlap, directions.get(k));
      }
      direction.scale(1 / effect.normalize());
      Complex weight = effect.conjugate().dot(correction).times(-1);
      step.add(weight, direction);
      correction.add(weight, effect);
      directions.add(direction);
      effects.add(effect);
    }
    return step;
  }
}
