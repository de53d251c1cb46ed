package org.hinfmin.numerics.small;

import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.Term;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.SparseProducts;

/** Sums the derivatives by the parameters of products leftᵀ M(μ) right. */
final class Sensitivity {
  private final double[] point;
  private final double[] gradient;

  Sensitivity(double[] point) {
    this.point = point;
    gradient = new double[point.length];
  }

  /** Adds the real part of factor · leftᵀ ∂M right. */
  Sensitivity add(Complex factor, Vector left, AffineMatrix matrix, Vector right) {
    for (Term term : matrix.terms()) {
      double[] slopes = term.coefficient().gradient(point);
      if (Columns.norm(slopes) != 0) {
        Vector image = right.map(part -> SparseProducts.times(term.matrix(), part));
        Columns.add(gradient, left.dot(image).times(factor).re(), slopes);
      }
    }
    return this;
  }

  double[] gradient() {
    return gradient;
  }
}
