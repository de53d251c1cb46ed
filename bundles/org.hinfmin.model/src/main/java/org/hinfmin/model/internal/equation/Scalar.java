package org.hinfmin.model.internal.equation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.Coefficient;

/** A scalar expression in the parameters, differentiated automatically in reverse mode. */
public final class Scalar implements Value, Coefficient {
  /** Bounds the time and the stack that one evaluation takes. */
  private static final int MOST_OPERATIONS = 2000;

  private enum Kind {
    CONSTANT,
    PARAMETER,
    SUM,
    PRODUCT,
    QUOTIENT,
    POWER,
    CALL
  }

  private final Kind kind;

  /** A constant's value, or a parameter's index. */
  private final double number;

  private final List<Scalar> operands;
  private final MathFunction function;
  private final int operations;

  private Scalar(Kind kind, double number, MathFunction function, List<Scalar> operands) {
    this.kind = kind;
    this.number = number;
    this.function = function;
    this.operands = operands;
    operations = 1 + operands.stream().mapToInt(operand -> operand.operations).sum();
    if (operations > MOST_OPERATIONS) {
      throw new InputException(
          "a coefficient has more than " + MOST_OPERATIONS + " operations. Simplify the equation.");
    }
  }

  public static Scalar constant(double value) {
    return new Scalar(Kind.CONSTANT, value, MathFunction.EXP, List.of());
  }

  public static Scalar parameter(int index) {
    return new Scalar(Kind.PARAMETER, index, MathFunction.EXP, List.of());
  }

  /** The value, if it depends on no parameter. */
  public OptionalDouble asConstant() {
    return kind == Kind.CONSTANT ? OptionalDouble.of(number) : OptionalDouble.empty();
  }

  /**
   * The expression in the syntax of equations, which is also MATLAB's, given the parameters' names.
   */
  public Formula formula(List<String> names) {
    List<Formula> parts = operands.stream().map(operand -> operand.formula(names)).toList();
    return switch (kind) {
      case CONSTANT -> Formula.number(number);
      case PARAMETER -> Formula.name(names.get((int) number));
      case SUM -> parts.get(0).plus(parts.get(1));
      case PRODUCT -> parts.get(0).times(parts.get(1));
      case QUOTIENT -> parts.get(0).over(parts.get(1));
      case POWER -> parts.get(0).power(parts.get(1));
      case CALL -> parts.get(0).inside(function.name().toLowerCase(Locale.ROOT));
    };
  }

  Scalar plus(Scalar other) {
    return folded(Kind.SUM, function, this, other);
  }

  Scalar times(Scalar other) {
    return isOne() ? other : other.isOne() ? this : folded(Kind.PRODUCT, function, this, other);
  }

  Scalar over(Scalar other) {
    return folded(Kind.QUOTIENT, function, this, other);
  }

  Scalar power(Scalar exponent) {
    return folded(Kind.POWER, function, this, exponent);
  }

  Scalar apply(MathFunction applied) {
    return folded(Kind.CALL, applied, this);
  }

  private boolean isOne() {
    return kind == Kind.CONSTANT && number == 1;
  }

  private static Scalar folded(Kind kind, MathFunction function, Scalar... operands) {
    var scalar = new Scalar(kind, 0, function, List.of(operands));
    if (!Arrays.stream(operands).allMatch(operand -> operand.kind == Kind.CONSTANT)) {
      return scalar;
    }
    double value = scalar.value(new double[0]);
    if (!Double.isFinite(value)) {
      throw new InputException(
          "a constant part is " + value + ". Check each division, log, sqrt and power.");
    }
    return constant(value);
  }

  @Override
  public double value(double[] point) {
    double x = operands.isEmpty() ? 0 : operands.get(0).value(point);
    double y = operands.size() < 2 ? 0 : operands.get(1).value(point);
    return switch (kind) {
      case CONSTANT -> number;
      case PARAMETER -> point[(int) number];
      case SUM -> x + y;
      case PRODUCT -> x * y;
      case QUOTIENT -> x / y;
      case POWER -> Math.pow(x, y);
      case CALL -> function.value(x);
    };
  }

  @Override
  public double[] gradient(double[] point) {
    double[] gradient = new double[point.length];
    propagate(point, 1, gradient);
    return gradient;
  }

  private void propagate(double[] point, double weight, double[] gradient) {
    if (kind == Kind.PARAMETER) {
      gradient[(int) number] += weight;
    }
    // A zero weight ends the walk, so that 0 · sqrt(x) has a finite slope at x = 0.
    for (int i = 0; weight != 0 && i < operands.size(); i++) {
      operands
          .get(i)
          .propagate(point, kind == Kind.SUM ? weight : weight * partial(point, i == 0), gradient);
    }
  }

  private double partial(double[] point, boolean first) {
    double x = operands.get(0).value(point);
    double y = operands.size() < 2 ? 0 : operands.get(1).value(point);
    return switch (kind) {
      case PRODUCT -> first ? y : x;
      case QUOTIENT -> first ? 1 / y : -x / (y * y);
      case POWER ->
          first
              ? (y == 0 ? 0 : y * Math.pow(x, y - 1))
              : (x == 0 ? 0 : Math.pow(x, y) * Math.log(x));
      case CALL -> function.derivative(x);
      case CONSTANT, PARAMETER, SUM -> 1;
    };
  }
}
