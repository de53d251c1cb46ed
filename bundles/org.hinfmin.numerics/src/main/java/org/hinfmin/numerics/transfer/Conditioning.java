package org.hinfmin.numerics.transfer;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.Side;

/**
 * How near K(s) is to being singular, measured against the rounding of its entries. Unlike a
 * condition number, this does not depend on units, and is small for a penalty on the diagonal.
 */
public final class Conditioning {
  /** Above this, the factors' own errors could pass for the stiffness of a free motion. */
  private static final double FACTORS_MATTER = 1e-4;

  /** Above this, they would have to be far worse than they are to hide a true stiffness. */
  private static final double HOPELESS = 100;

  private Conditioning() {}

  /**
   * The uncertainty of yᵀKx as a share of its value, for the x and y that make that largest. From 1
   * on, rounding may be all that keeps the matrix from being singular.
   */
  static double of(Resolvent resolvent) {
    double rough = roughly(resolvent);
    return rough < FACTORS_MATTER || rough > HOPELESS
        ? rough
        : measure(resolvent, resolvent::solveIfRegular);
  }

  /** The same for the factors, whose own errors are about as large as that uncertainty. */
  public static double roughly(Resolvent resolvent) {
    return measure(resolvent, (side, right) -> Optional.of(resolvent.solveRoughly(side, right)));
  }

  /** One step of the power method for that ratio, which leaves no chance of a small divisor. */
  private static double measure(
      Resolvent resolvent, BiFunction<Side, Vector, Optional<Vector>> solver) {
    Vector right = resolvent.solveRoughly(Side.INPUT, Vector.random(resolvent.system().order(), 0));
    Vector left = resolvent.solveRoughly(Side.OUTPUT, Vector.random(resolvent.system().order(), 1));
    right.normalize();
    left.normalize();
    double[] magnitudes = resolvent.magnitudes();
    Vector x =
        solver.apply(Side.INPUT, load(resolvent, magnitudes, Side.INPUT, left, right)).orElse(null);
    if (x == null || !Double.isFinite(x.normalize())) {
      return Double.POSITIVE_INFINITY;
    }
    Vector load = load(resolvent, magnitudes, Side.OUTPUT, x, left);
    Vector y = solver.apply(Side.OUTPUT, load).orElse(null);
    if (y == null) {
      return Double.POSITIVE_INFINITY;
    }
    double ratio =
        new Uncertainty()
            .addOperator(load.dot(x).inverse(), y, resolvent.system(), resolvent.shift(), x)
            .ofValue();
    return Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio;
  }

  /** The conjugate of a vector, weighted by the squared terms that each entry takes part in. */
  private static Vector load(
      Resolvent resolvent, double[] magnitudes, Side side, Vector own, Vector other) {
    DMatrixSparseCSC a = resolvent.system().a();
    double[] squares = Resolvent.squares(List.of(other));
    double[] weights = new double[squares.length];

    boolean byRow = side == Side.INPUT;
    for (int j = 0; j < a.numCols; j++) {
      for (int p = a.col_idx[j]; p < a.col_idx[j + 1]; p++) {
        double entry = magnitudes[p];
        int i = a.nz_rows[p];
        weights[byRow ? i : j] += entry * entry * squares[byRow ? j : i];
      }
    }
    Vector load = own.conjugate();
    load.parts().forEach(part -> Columns.multiply(part, part, weights));
    load.normalize();
    return load;
  }
}
