package org.hinfmin.model.internal.equation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hinfmin.api.system.Complex;

/** The smooth functions that equations may apply to scalars, each with its derivative. */
public enum MathFunction {
  EXP,
  LOG,
  LOG10,
  LOG2,
  SQRT,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH;

  public static List<String> names() {
    return Arrays.stream(values())
        .map(function -> function.name().toLowerCase(Locale.ROOT))
        .toList();
  }

  static Optional<MathFunction> named(String name) {
    int index = names().indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of(values()[index]);
  }

  double value(double x) {
    return switch (this) {
      case EXP -> Math.exp(x);
      case LOG -> Math.log(x);
      case LOG10 -> Math.log10(x);
      case LOG2 -> Math.log(x) / Math.log(2);
      case SQRT -> Math.sqrt(x);
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
    };
  }

  /** How many times as fast as its argument the exponentials that it is made of turn. */
  int turningRate() {
    return switch (this) {
      case TAN, TANH -> 2;
      case EXP, SIN, COS, SINH, COSH -> 1;
      case LOG, LOG10, LOG2, SQRT, ASIN, ACOS, ATAN -> 0;
    };
  }

  Complex value(Complex z) {
    Complex turned = ComplexFunctions.turned(z);
    return switch (this) {
      case EXP -> ComplexFunctions.exp(z);
      case LOG, LOG10, LOG2 -> ComplexFunctions.log(z).times(derivative(1));
      case SQRT -> ComplexFunctions.sqrt(z);
      case SIN -> ComplexFunctions.turnedBack(ComplexFunctions.sinh(turned));
      case COS -> ComplexFunctions.cosh(turned);
      case TAN -> ComplexFunctions.turnedBack(ComplexFunctions.tanh(turned));
      case ASIN -> ComplexFunctions.asin(z);
      case ACOS -> Complex.real(Math.PI / 2).minus(ComplexFunctions.asin(z));
      case ATAN -> ComplexFunctions.atan(z);
      case SINH -> ComplexFunctions.sinh(z);
      case COSH -> ComplexFunctions.cosh(z);
      case TANH -> ComplexFunctions.tanh(z);
    };
  }

  Enclosure value(Enclosure z) {
    return switch (this) {
      case EXP -> z.exp();
      case LOG, LOG10, LOG2 -> z.log().times(Complex.real(derivative(1)));
      case SQRT -> z.sqrt();
      case SIN -> z.turned().sinh().turned().negated();
      case COS -> z.turned().cosh();
      case TAN -> z.turned().tanh().turned().negated();
      case ASIN -> z.asin();
      case ACOS -> z.asin().negated().plus(Math.PI / 2);
      case ATAN -> z.atan();
      case SINH -> z.sinh();
      case COSH -> z.cosh();
      case TANH -> z.tanh();
    };
  }

  Complex derivative(Complex z) {
    return switch (this) {
      case EXP -> value(z);
      case LOG, LOG10, LOG2 -> z.inverse().times(derivative(1));
      case SQRT -> value(z).inverse().times(0.5);
      case SIN -> COS.value(z);
      case COS -> SIN.value(z).times(-1);
      case TAN -> Complex.ONE.plus(value(z).times(value(z)));
      case ASIN -> SQRT.value(Complex.ONE.minus(z.times(z))).inverse();
      case ACOS -> ASIN.derivative(z).times(-1);
      case ATAN -> Complex.ONE.plus(z.times(z)).inverse();
      case SINH -> COSH.value(z);
      case COSH -> SINH.value(z);
      case TANH -> Complex.ONE.minus(value(z).times(value(z)));
    };
  }

  double derivative(double x) {
    return switch (this) {
      case EXP -> Math.exp(x);
      case LOG -> 1 / x;
      case LOG10 -> 1 / (x * Math.log(10));
      case LOG2 -> 1 / (x * Math.log(2));
      case SQRT -> 0.5 / Math.sqrt(x);
      case SIN -> Math.cos(x);
      case COS -> -Math.sin(x);
      case TAN -> 1 / Math.pow(Math.cos(x), 2);
      case ASIN -> 1 / Math.sqrt(1 - x * x);
      case ACOS -> -1 / Math.sqrt(1 - x * x);
      case ATAN -> 1 / (1 + x * x);
      case SINH -> Math.cosh(x);
      case COSH -> Math.sinh(x);
      case TANH -> 1 / Math.pow(Math.cosh(x), 2);
    };
  }
}
