package org.hinfmin.model.internal.equation;

import java.util.List;
import org.hinfmin.api.system.Complex;

/**
 * How large an expression is far up the imaginary axis: about size · ω^power. Cancellation between
 * terms of one power is ignored.
 *
 * @param corner the frequency from which that holds
 */
record Asymptote(double size, double power, double corner) {
  static Asymptote of(Scalar node, double[] point) {
    if (!node.dependsOnS()) {
      return new Asymptote(ComplexScalar.value(node, point, Complex.ZERO).abs(), 0, 0);
    }
    List<Scalar> operands = node.operands();
    Asymptote x = operands.isEmpty() ? new Asymptote(1, 1, 0) : of(operands.get(0), point);
    Asymptote y = operands.size() < 2 ? x : of(operands.get(1), point);
    double corner = Math.max(x.corner, y.corner);
    return switch (node.kind()) {
      case CONSTANT, PARAMETER, IMAGINARY_UNIT, LAPLACE, REAL_PART -> x;
      case SUM -> x.plus(y);
      case PRODUCT -> new Asymptote(x.size * y.size, x.power + y.power, corner);
      case QUOTIENT -> new Asymptote(x.size / y.size, x.power - y.power, corner);
      case POWER ->
          operands.get(1).dependsOnS()
              ? y.asArgument()
              : x.raised(ComplexScalar.value(operands.get(1), point, Complex.ZERO).re());
      case CALL -> node.function() == MathFunction.SQRT ? x.raised(0.5) : x.asArgument();
    };
  }

  private Asymptote plus(Asymptote other) {
    double later = Math.max(corner, other.corner);
    if (size == 0 || other.size == 0 || power == other.power) {
      return new Asymptote(size + other.size, size == 0 ? other.power : power, later);
    }
    Asymptote steeper = power > other.power ? this : other;
    return new Asymptote(
        steeper.size,
        steeper.power,
        Math.max(later, Math.pow(other.size / size, 1 / (power - other.power))));
  }

  private Asymptote raised(double exponent) {
    return new Asymptote(Math.pow(size, exponent), power * exponent, corner);
  }

  /** A transcendental function changes its ways where its argument passes 1. */
  private Asymptote asArgument() {
    return new Asymptote(1, 0, plus(new Asymptote(1, 0, 0)).corner);
  }
}
