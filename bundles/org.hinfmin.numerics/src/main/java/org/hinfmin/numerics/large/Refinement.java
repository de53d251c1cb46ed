package org.hinfmin.numerics.large;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hinfmin.numerics.dense.Complex;
import org.hinfmin.numerics.dense.Vector;

/**
 * Iterative refinement with Anderson's acceleration (Walker and Ni, 2011). Plain refinement fails
 * once the factors are wrong by half along some shape; this learns those few shapes as it goes.
 */
final class Refinement {
  /** A step for each badly factored shape, of which a free body has six, and some to finish. */
  private static final int MOST_STEPS = 24;

  /** Steps that have stopped shrinking below this share of the solution are its own rounding. */
  private static final double NOISE = 1e-9;

  /** Earlier changes of the solution, and the orthonormal changes of the correction they caused. */
  private final List<Vector> causes = new ArrayList<>();

  private final List<Vector> effects = new ArrayList<>();

  private Refinement() {}

  /**
   * Improves a solution in place, and tells whether it reached the relative tolerance.
   *
   * @param corrector gives the factors' solution for the exact residual of a vector
   * @param contraction by how much a plain step is expected to shrink the error, or 1 if unknown
   */
  static boolean improve(
      Vector x, UnaryOperator<Vector> corrector, double contraction, double tolerance) {
    return new Refinement().run(x, corrector, Math.min(1, contraction), tolerance);
  }

  private boolean run(
      Vector x, UnaryOperator<Vector> corrector, double contraction, double tolerance) {
    Vector correction = corrector.apply(x);
    double previous = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MOST_STEPS; count++) {
      Vector step = accelerated(correction);
      double size = step.norm();
      if (!Double.isFinite(size) || (size >= previous && size <= NOISE * x.norm())) {
        return Double.isFinite(size);
      }
      x.add(Complex.real(1), step);
      if (contraction * size <= tolerance * x.norm()) {
        return true;
      }
      Vector next = corrector.apply(x);
      correction.add(Complex.real(-1), next);
      learn(step, correction);
      correction = next;
      previous = size;
    }
    return false;
  }

  private Vector accelerated(Vector correction) {
    Vector step = correction.copy(false);
    for (int k = 0; k < effects.size(); k++) {
      Complex weight = effects.get(k).conjugate().dot(correction);
      step.add(weight, causes.get(k));
      step.add(weight.times(-1), effects.get(k));
    }
    return step;
  }

  private void learn(Vector cause, Vector effect) {
    for (int k = 0; k < effects.size(); k++) {
      Complex weight = effects.get(k).conjugate().dot(effect).times(-1);
      effect.add(weight, effects.get(k));
      cause.add(weight, causes.get(k));
    }
    double length = effect.normalize();
    if (length >= Double.MIN_NORMAL) {
      cause.scale(1 / length);
      causes.add(cause);
      effects.add(effect);
    }
  }
}
