package org.hinfmin.model.internal.equation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Complex;

/**
 * A scalar expression in the parameters, differentiated automatically in reverse mode. One that
 * holds s or i has no real value, and is evaluated by its {@link #coefficient()}.
 */
public final class Scalar implements Value, Coefficient {
  /** Bounds the time and the stack that one evaluation takes. */
  private static final int MOST_OPERATIONS = 2000;

  enum Kind {
    CONSTANT,
    PARAMETER,
    LAPLACE,
    IMAGINARY_UNIT,
    /** The part of its operand that is real for real s. */
    REAL_PART,
    SUM,
    PRODUCT,
    QUOTIENT,
    POWER,
    CALL
  }

  static final Scalar S = new Scalar(Kind.LAPLACE, 0, MathFunction.EXP, List.of());
  static final Scalar I = new Scalar(Kind.IMAGINARY_UNIT, 0, MathFunction.EXP, List.of());

  private final Kind kind;

  /** A constant's value, or a parameter's index. */
  private final double number;

  private final List<Scalar> operands;
  private final MathFunction function;
  private final int operations;
  private final boolean dependsOnS;
  private final boolean complex;

  private Scalar(Kind kind, double number, MathFunction function, List<Scalar> operands) {
    this.kind = kind;
    this.number = number;
    this.function = function;
    this.operands = operands;
    operations = 1 + operands.stream().mapToInt(operand -> operand.operations).sum();
    dependsOnS = kind == Kind.LAPLACE || operands.stream().anyMatch(operand -> operand.dependsOnS);
    complex =
        kind == Kind.IMAGINARY_UNIT
            || (kind != Kind.REAL_PART && operands.stream().anyMatch(operand -> operand.complex));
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

  /** The expression behind a coefficient, if it was made from an equation. */
  public static Optional<Scalar> behind(Coefficient coefficient) {
    return coefficient instanceof ComplexScalar wrapped
        ? Optional.of(wrapped.expression())
        : coefficient instanceof Scalar scalar ? Optional.of(scalar) : Optional.empty();
  }

  /** What a term must be given: the expression itself only if it is real and free of s. */
  public Coefficient coefficient() {
    return isReal() ? this : new ComplexScalar(this);
  }

  boolean isReal() {
    return !dependsOnS && !complex;
  }

  boolean dependsOnS() {
    return dependsOnS;
  }

  boolean holdsImaginaryUnit() {
    return complex;
  }

  Kind kind() {
    return kind;
  }

  MathFunction function() {
    return function;
  }

  List<Scalar> operands() {
    return operands;
  }

  /** The expression with −i for i. It leaves s as it is, so that it stays analytic. */
  Scalar conjugate() {
    if (kind == Kind.IMAGINARY_UNIT) {
      return constant(-1).times(this);
    }
    return complex
        ? new Scalar(kind, number, function, operands.stream().map(Scalar::conjugate).toList())
        : this;
  }

  /** The g of this = g + i·h, where g and h are real for real s. */
  public Scalar realPart() {
    return part(true);
  }

  /** The h of the same. */
  public Scalar imaginaryPart() {
    return part(false);
  }

  /** Sums and real multiples are taken apart, so that a part which is 0 shows as that. */
  private Scalar part(boolean real) {
    if (!complex || kind == Kind.IMAGINARY_UNIT) {
      return real == complex ? constant(0) : complex ? constant(1) : this;
    }
    Scalar first = operands.get(0);
    Scalar last = operands.get(operands.size() - 1);
    if (kind == Kind.SUM) {
      Scalar left = first.part(real);
      Scalar right = last.part(real);
      return left.isZero() ? right : right.isZero() ? left : left.plus(right);
    }
    if (kind == Kind.PRODUCT && first.complex != last.complex) {
      Scalar part = (first.complex ? first : last).part(real);
      return part.isZero() ? part : part.times(first.complex ? last : first);
    }
    return new Scalar(
        Kind.REAL_PART, 0, function, List.of(real ? this : I.conjugate().times(this)));
  }

  public boolean isZero() {
    return kind == Kind.CONSTANT && number == 0;
  }

  /** This times the imaginary unit. */
  public Scalar timesI() {
    return I.times(this);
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
      case LAPLACE -> Formula.name("s");
      case IMAGINARY_UNIT -> Formula.name(names.contains("i") ? "1i" : "i");
      case REAL_PART ->
          parts.get(0).plus(operands.get(0).conjugate().formula(names)).over(Formula.number(2));
      case SUM -> parts.get(0).plus(parts.get(1));
      case PRODUCT -> parts.get(0).times(parts.get(1));
      case QUOTIENT -> parts.get(0).over(parts.get(1));
      case POWER -> parts.get(0).power(parts.get(1));
      case CALL -> parts.get(0).inside(function.name().toLowerCase(Locale.ROOT));
    };
  }

  public Scalar plus(Scalar other) {
    return folded(Kind.SUM, function, this, other);
  }

  public Scalar times(Scalar other) {
    return isOne() ? other : other.isOne() ? this : folded(Kind.PRODUCT, function, this, other);
  }

  public Scalar over(Scalar other) {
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
    if (kind == Kind.REAL_PART && !dependsOnS) {
      return ComplexScalar.value(operands.get(0), point, Complex.ZERO).re();
    }
    double x = operands.isEmpty() ? 0 : operands.get(0).value(point);
    double y = operands.size() < 2 ? 0 : operands.get(1).value(point);
    return switch (kind) {
      case CONSTANT -> number;
      case PARAMETER -> point[(int) number];
      case LAPLACE, IMAGINARY_UNIT, REAL_PART -> Double.NaN;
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
    if (kind == Kind.REAL_PART) {
      Complex[] slopes = new ComplexScalar(operands.get(0)).gradient(point, Complex.ZERO);
      Arrays.setAll(gradient, i -> gradient[i] + weight * slopes[i].re());
      return;
    }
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
      case CONSTANT, PARAMETER, LAPLACE, IMAGINARY_UNIT, REAL_PART, SUM -> 1;
    };
  }
}
