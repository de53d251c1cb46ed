package org.hinfmin.numerics.small;

import java.util.function.UnaryOperator;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexLu;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.SingularTriplet;
import org.hinfmin.numerics.dense.Vector;

/**
 * The worst-case input at one frequency and what it does, from which the gain's gradient follows.
 *
 * @param frequency in rad/s
 * @param gain the largest singular value of H
 * @param input the right singular vector v
 * @param output the conjugate of the left singular vector u
 * @param state (iωE − A)⁻¹ B v
 * @param costate (iωE − A)⁻ᵀ Cᵀ conj(u)
 */
public record Directions(
    double frequency, double gain, Vector input, Vector output, Vector state, Vector costate) {

  /**
   * Builds them from the factors of a small K and the other three matrices, of which it takes over
   * D.
   */
  static Directions of(
      double frequency, ComplexLu lu, ComplexMatrix b, ComplexMatrix c, ComplexMatrix d) {
    return of(
        frequency,
        response(lu, b, c, d),
        input -> lu.solve(b.times(input)),
        output -> lu.solveTransposed(c.transpose().times(output)));
  }

  /** H = C K⁻¹ B + D, in the place of D. */
  static ComplexMatrix response(ComplexLu lu, ComplexMatrix b, ComplexMatrix c, ComplexMatrix d) {
    ComplexMatrix loads = b.transpose();
    for (int j = 0; j < b.columns(); j++) {
      Vector seen = c.times(lu.solve(loads.row(j)));
      for (int i = 0; i < d.rows(); i++) {
        d.set(i, j, d.get(i, j).plus(seen.get(i)));
      }
    }
    return d;
  }

  /**
   * Builds them from the response H and the two solves. The gain is infinite if H is not finite.
   */
  public static Directions of(
      double frequency,
      ComplexMatrix response,
      UnaryOperator<Vector> state,
      UnaryOperator<Vector> costate) {
    boolean finite = Double.isFinite(response.frobenius());
    SingularTriplet triplet =
        SingularTriplet.largest(
            finite ? response : new ComplexMatrix(response.rows(), response.columns()));
    Vector output = triplet.left().conjugate();
    return new Directions(
        frequency,
        finite ? triplet.value() : Double.POSITIVE_INFINITY,
        triplet.right(),
        output,
        state.apply(triplet.right()),
        costate.apply(output));
  }

  /** The derivatives of the gain by the parameters, Re(u* ∂H v), at fixed frequency. */
  public double[] gradient(AffineModel system, double[] point) {
    Complex one = Complex.real(1);
    return new Sensitivity(point, Complex.imaginary(frequency))
        .add(Complex.imaginary(-frequency), costate, system.e(), state)
        .add(one, costate, system.a(), state)
        .add(one, costate, system.b(), input)
        .add(one, output, system.c(), state)
        .add(one, output, system.d(), input)
        .gradient();
  }
}
