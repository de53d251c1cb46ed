package org.hinfmin.numerics.small;

import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexLu;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.Vector;

/**
 * A pole of a small system with its eigenvectors.
 *
 * @param right of length 1, with K(pole) right = 0
 * @param left likewise for the transposes, which are not conjugated
 * @param mass leftᵀ K′(pole) right
 */
public record DenseMode(Complex pole, Vector right, Vector left, Complex mass) {
  /**
   * A correction above this share of the pole comes from a multiple pole, and is no improvement.
   */
  private static final double LARGEST_CORRECTION = 1e-6;

  /** Finds the vectors by inverse iteration, and polishes the pole with them. */
  public static DenseMode of(SmallSystem system, Complex pole) {
    ComplexMatrix operator = system.operator(pole);
    var lu = new ComplexLu(operator.copy());
    Vector right = lu.solve(Vector.random(operator.rows(), 1));
    right.normalize();
    Vector left = lu.solveTransposed(right.conjugate());
    left.normalize();
    right = lu.solve(left.conjugate());
    right.normalize();
    Complex mass = left.dot(system.slope(pole).times(right));
    Complex quotient = pole.minus(left.dot(operator.times(right)).times(mass.inverse()));
    boolean better = quotient.minus(pole).abs() < LARGEST_CORRECTION * pole.abs();
    return new DenseMode(better ? quotient : pole, right, left, mass);
  }

  /** The derivatives by the parameters of the real part of weight · pole. */
  public double[] gradient(AffineModel system, double[] point, Complex weight) {
    Complex factor = weight.times(mass.inverse());
    return new Sensitivity(point, pole)
        .add(factor, left, system.a(), right)
        .add(factor.times(pole).times(-1), left, system.e(), right)
        .gradient();
  }
}
