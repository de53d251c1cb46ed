package org.hinfmin.model.internal.equation;

import java.util.Arrays;
import java.util.List;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ComplexCoefficient;

/**
 * Evaluates an expression that holds s or i. Its real parts are evaluated as real ones, so that the
 * root or logarithm of a negative parameter stays undefined.
 */
record ComplexScalar(Scalar expression) implements ComplexCoefficient {
  /** Where a typical value is taken if that at 0 will not do. No made-up model has a pole there. */
  private static final Complex GENERIC = Complex.imaginary(0.8314696123025452);

  @Override
  public boolean dependsOnS() {
    return expression.dependsOnS();
  }

  @Override
  public boolean holdsImaginaryUnit() {
    return expression.holdsImaginaryUnit();
  }

  @Override
  public double value(double[] point) {
    return Double.NaN;
  }

  @Override
  public double[] gradient(double[] point) {
    double[] gradient = new double[point.length];
    Arrays.fill(gradient, Double.NaN);
    return gradient;
  }

  @Override
  public double typicalValue(double[] point) {
    Complex still = value(point, Complex.ZERO);
    Complex typical = still.isFinite() && still.abs() > 0 ? still : value(point, GENERIC);
    return Math.copySign(typical.abs(), typical.re());
  }

  @Override
  public Complex value(double[] point, Complex s) {
    return value(expression, point, s);
  }

  static Complex value(Scalar node, double[] point, Complex s) {
    if (node.isReal()) {
      return Complex.real(node.value(point));
    }
    List<Scalar> operands = node.operands();
    Complex x = operands.isEmpty() ? s : value(operands.get(0), point, s);
    Complex y = operands.size() < 2 ? s : value(operands.get(1), point, s);
    return switch (node.kind()) {
      case CONSTANT, PARAMETER, LAPLACE -> s;
      case IMAGINARY_UNIT -> ComplexFunctions.I;
      case REAL_PART -> x.plus(value(operands.get(0), point, s.conjugate()).conjugate()).times(0.5);
      case SUM -> x.plus(y);
      case PRODUCT -> x.times(y);
      case QUOTIENT -> x.times(y.inverse());
      case POWER -> ComplexFunctions.power(x, y);
      case CALL -> node.function().value(x);
    };
  }

  @Override
  public Complex[] gradient(double[] point, Complex s) {
    var gradient = new Complex[point.length + 1];
    Arrays.fill(gradient, Complex.ZERO);
    propagate(expression, point, s, Complex.ONE, gradient);
    return gradient;
  }

  private static void propagate(
      Scalar node, double[] point, Complex s, Complex weight, Complex[] gradient) {
    if (weight.abs() == 0 || node.kind() == Scalar.Kind.CONSTANT) {
      return;
    }
    if (node.isReal()) {
      double[] slopes = node.gradient(point);
      for (int i = 0; i < slopes.length; i++) {
        gradient[i] = slopes[i] == 0 ? gradient[i] : gradient[i].plus(weight.times(slopes[i]));
      }
    } else if (node.kind() == Scalar.Kind.LAPLACE) {
      gradient[point.length] = gradient[point.length].plus(weight);
    } else if (node.kind() == Scalar.Kind.REAL_PART) {
      // Mirrored as the value is: with −i for i, a branch cut would be met from its other side.
      var whole = new ComplexScalar(node.operands().get(0));
      Complex[] here = whole.gradient(point, s);
      Complex[] mirrored = whole.gradient(point, s.conjugate());
      for (int i = 0; i < gradient.length; i++) {
        Complex slope = here[i].plus(mirrored[i].conjugate()).times(0.5);
        gradient[i] = slope.abs() == 0 ? gradient[i] : gradient[i].plus(weight.times(slope));
      }
    } else {
      for (int i = 0; i < node.operands().size(); i++) {
        Scalar operand = node.operands().get(i);
        Complex partial = partial(node, point, s, i == 0);
        // At s = 0, (x·s)^0.5 does not depend on x, though the slope of the root is infinite.
        if (partial.abs() != 0 || operand.dependsOnS()) {
          propagate(operand, point, s, weight.times(partial), gradient);
        }
      }
    }
  }

  private static Complex partial(Scalar node, double[] point, Complex s, boolean first) {
    if (node.kind() == Scalar.Kind.SUM) {
      return Complex.ONE;
    }
    Complex x = value(node.operands().get(0), point, s);
    if (node.kind() == Scalar.Kind.CALL) {
      return node.function().derivative(x);
    }
    Complex y = value(node.operands().get(1), point, s);
    if (node.kind() == Scalar.Kind.POWER) {
      return (first ? y : x).abs() == 0
          ? Complex.ZERO
          : first
              ? y.times(ComplexFunctions.power(x, y.minus(Complex.ONE)))
              : ComplexFunctions.power(x, y).times(ComplexFunctions.log(x));
    }
    return node.kind() == Scalar.Kind.PRODUCT
        ? (first ? y : x)
        : first ? y.inverse() : x.times(y.inverse()).times(y.inverse()).times(-1);
  }

  @Override
  public double variation(double[] point, Complex from, Complex to) {
    return dependsOnS()
        ? enclose(expression, point, Enclosure.spanning(from, to)).reachFrom(value(point, from))
        : 0;
  }

  private static Enclosure enclose(Scalar node, double[] point, Enclosure s) {
    if (!node.dependsOnS()) {
      return Enclosure.of(value(node, point, Complex.ZERO));
    }
    List<Scalar> operands = node.operands();
    Enclosure x = operands.isEmpty() ? s : enclose(operands.get(0), point, s);
    Enclosure y = operands.size() < 2 ? s : enclose(operands.get(1), point, s);
    return switch (node.kind()) {
      case CONSTANT, PARAMETER, IMAGINARY_UNIT, LAPLACE -> s;
      case REAL_PART ->
          x.plus(enclose(operands.get(0), point, s.conjugate()).conjugate())
              .times(Complex.real(0.5));
      case SUM -> x.plus(y);
      case PRODUCT -> x.times(y);
      case QUOTIENT -> x.times(y.inverse());
      case POWER -> x.power(y);
      case CALL -> node.function().value(x);
    };
  }

  @Override
  public double delay(double[] point, Complex s) {
    return delay(expression, point, s);
  }

  @Override
  public double corner(double[] point) {
    return Asymptote.of(expression, point).corner();
  }

  /** Delays add up in a product, and in a sum the longest counts. */
  private static double delay(Scalar node, double[] point, Complex s) {
    if (!node.dependsOnS() || node.operands().isEmpty()) {
      return 0;
    }
    Scalar first = node.operands().get(0);
    Scalar last = node.operands().get(node.operands().size() - 1);
    double inner = delay(first, point, s);
    return switch (node.kind()) {
      case CONSTANT, PARAMETER, LAPLACE, IMAGINARY_UNIT, REAL_PART -> inner;
      case SUM -> Math.max(inner, delay(last, point, s));
      case PRODUCT, QUOTIENT -> inner + delay(last, point, s);
      case POWER ->
          last.dependsOnS()
              ? inner
                  + delay(last, point, s)
                  + turning(last, point, s) * ComplexFunctions.log(value(first, point, s)).abs()
              : inner * Math.max(1, value(last, point, s).abs());
      case CALL -> inner + node.function().turningRate() * turning(first, point, s);
    };
  }

  /** At a branch point the rate is infinite, but the angle that is turned through is not. */
  private static double turning(Scalar exponent, double[] point, Complex s) {
    double rate = new ComplexScalar(exponent).gradient(point, s)[point.length].abs();
    return Double.isFinite(rate) ? rate : 0;
  }
}
