package org.hinfmin.model.internal.equation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The smooth functions that equations may apply to scalars, each with its derivative. */
enum MathFunction {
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

  static List<String> names() {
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
