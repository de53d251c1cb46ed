package org.hinfmin.numerics.reduction;

import java.util.ArrayList;
import java.util.List;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.Vector;

/** Real orthonormal columns. */
final class Basis {
  /** A pass that shortens a vector by less than this has left it orthogonal to rounding. */
  private static final double CLEAN_PASS = 0.5;

  private static final int MOST_PASSES = 3;

  private final List<double[]> columns = new ArrayList<>();

  List<double[]> columns() {
    return columns;
  }

  /**
   * Turns a vector in place into a unit vector orthogonal to the basis.
   *
   * @return the length of its part outside the basis, or 0 if there is none to speak of
   */
  double orthonormalize(double[] x) {
    var vector = new Vector(x, null);
    double outside = vector.normalize();
    for (int pass = 0; pass < MOST_PASSES && outside > 0 && Double.isFinite(outside); pass++) {
      Columns.subtract(columns, Columns.dots(columns, List.of(x)), List.of(x));
      double kept = vector.normalize();
      outside *= kept;
      if (kept > CLEAN_PASS) {
        return outside;
      }
    }
    return 0;
  }

  /** A new unit vector orthogonal to the basis: from the preferred one, or else a random one. */
  double[] complement(double[] preferred) {
    double[] x = preferred.clone();
    for (int seed = columns.size(); orthonormalize(x) < Math.sqrt(Math.ulp(1.0)); seed++) {
      x = Vector.random(x.length, seed).re();
    }
    return x;
  }
}
