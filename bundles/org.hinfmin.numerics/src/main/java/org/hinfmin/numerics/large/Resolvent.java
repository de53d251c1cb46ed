package org.hinfmin.numerics.large;

import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.numerics.dense.Complex;
import org.hinfmin.numerics.dense.Vector;
import org.jspecify.annotations.Nullable;

/** Solves with sE − A and its transpose at one point s. */
public final class Resolvent {
  /** A correction below this share of the solution is not followed by another. */
  private static final double SETTLED = 1e-11;

  private static final int MOST_REFINEMENTS = 6;

  /** With a higher {@link #sensitivity()}, rounding errors decide what the solutions are. */
  static final double NEARLY_SINGULAR = 1e-3;

  private final FixedSystem system;
  private final Complex shift;
  private final SparseSolver.Factorization factors;

  Resolvent(FixedSystem system, Complex shift, SparseSolver.Factorization factors) {
    this.system = system;
    this.shift = shift;
    this.factors = factors;
  }

  public FixedSystem system() {
    return system;
  }

  public Complex shift() {
    return shift;
  }

  public Vector solve(Side side, Vector right) {
    return solveInPlace(side, right.copy(!shift.isReal()));
  }

  /** The next Krylov vector, (sE − A)⁻¹ E x. */
  public Vector advance(Side side, Vector x) {
    Vector image = system.timesE(side, x);
    return shift.isReal() || image.im() != null ? solveInPlace(side, image) : solve(side, image);
  }

  /**
   * A solve with iterative refinement. One plain step makes up for growth under threshold pivoting.
   * If that changes much, the matrix is ill-conditioned, and further steps use exact residuals.
   */
  public Vector solveAccurately(Side side, Vector right) {
    Vector x = solve(side, right);
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_REFINEMENTS; step++) {
      Vector residual =
          step == 0
              ? plainResidual(side, right, x)
              : ExactResidual.of(system, side, shift, right, x);
      Vector correction = solveInPlace(side, residual);
      double size = correction.norm();
      if (!(size < previous)) {
        break;
      }
      x.add(Complex.real(1), correction);
      if (size <= SETTLED * x.norm()) {
        break;
      }
      previous = step == 0 ? previous : size / 2;
    }
    return x;
  }

  private Vector plainResidual(Side side, Vector right, Vector x) {
    Vector residual = x.map(part -> side.multiply(system.a(), part));
    residual.add(Complex.real(1), right);
    residual.add(shift.times(-1), system.timesE(side, x));
    return residual;
  }

  /**
   * The relative change of a typical solution if every entry were rounded anew. Unlike a condition
   * number, it is small for a matrix that is merely graded.
   */
  double sensitivity() {
    Vector right = solve(Side.INPUT, Vector.random(system.order(), 0));
    Vector left = solve(Side.OUTPUT, Vector.random(system.order(), 1));
    double shorter = Math.min(right.normalize(), left.normalize());
    return Math.ulp(1.0) * shorter * termSize(squares(List.of(left)), squares(List.of(right)));
  }

  /** The root of the sum of the squared terms of yᵀ(sE − A)x, given the squares of y and x. */
  public double termSize(double[] leftSquares, double[] rightSquares) {
    DMatrixSparseCSC a = system.a();
    double[] e = system.e().nz_values;
    double modulus = shift.abs();
    double sum = 0;
    for (int j = 0; j < a.numCols; j++) {
      for (int p = a.col_idx[j]; p < a.col_idx[j + 1]; p++) {
        double entry = Math.abs(a.nz_values[p]) + modulus * Math.abs(e[p]);
        sum += entry * entry * leftSquares[a.nz_rows[p]] * rightSquares[j];
      }
    }
    return Math.sqrt(sum);
  }

  /** For each row, the sum of the squared moduli. */
  public static double[] squares(List<Vector> vectors) {
    double[] squares = new double[vectors.get(0).length()];
    for (Vector vector : vectors) {
      for (double[] part : vector.parts()) {
        for (int i = 0; i < part.length; i++) {
          squares[i] += part[i] * part[i];
        }
      }
    }
    return squares;
  }

  /** Overwrites the vector, which must be complex if the shift is, and returns it. */
  public Vector solveInPlace(Side side, Vector x) {
    if (shift.isReal()) {
      x.parts().forEach(part -> apply(side, part, null));
    } else {
      apply(side, x.re(), x.im());
    }
    return x;
  }

  private void apply(Side side, double[] real, double @Nullable [] imaginary) {
    if (side == Side.INPUT) {
      factors.solve(real, imaginary);
    } else {
      factors.solveTransposed(real, imaginary);
    }
  }
}
