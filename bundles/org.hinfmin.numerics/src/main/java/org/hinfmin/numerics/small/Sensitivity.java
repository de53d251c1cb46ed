package org.hinfmin.numerics.small;

import java.util.Arrays;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ComplexCoefficient;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.Vector;

/** Sums the derivatives by the parameters of products leftᵀ M(μ, s) right. */
final class Sensitivity {
  private final double[] point;
  private final Complex s;
  private final double[] gradient;

  Sensitivity(double[] point, Complex s) {
    this.s = s;
    this.point = point;
    gradient = new double[point.length];
  }

  /** Adds the real part of factor · leftᵀ ∂M right. */
  Sensitivity add(Complex factor, Vector left, AffineModel.Sum matrix, Vector right) {
    for (ModelTerm term : matrix.terms()) {
      if (term.coefficient() instanceof ComplexCoefficient function) {
        Complex product = product(left, term, right).times(factor);
        Complex[] slopes = function.gradient(point, s);
        Arrays.setAll(gradient, i -> gradient[i] + product.times(slopes[i]).re());
      } else {
        double[] slopes = term.coefficient().gradient(point);
        if (Columns.norm(slopes) != 0) {
          Columns.add(gradient, product(left, term, right).times(factor).re(), slopes);
        }
      }
    }
    return this;
  }

  private static Complex product(Vector left, ModelTerm term, Vector right) {
    return left.dot(right.map(term::times));
  }

  double[] gradient() {
    return gradient;
  }
}
