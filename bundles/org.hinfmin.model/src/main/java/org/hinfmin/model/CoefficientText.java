package org.hinfmin.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Constraint;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.internal.equation.Equation;
import org.hinfmin.model.internal.equation.Fraction;
import org.hinfmin.model.internal.equation.Inequality;
import org.hinfmin.model.internal.equation.Realization;
import org.hinfmin.model.internal.equation.Scalar;
import org.hinfmin.model.internal.equation.Value;

/** Reads a coefficient that is written as in a model file's equations. */
public final class CoefficientText {
  private CoefficientText() {}

  /** The function of these parameters, in their order, with its exact gradient. */
  public static Coefficient parse(String text, List<Parameter> parameters) {
    return scalar(text, parameters).coefficient();
  }

  /** The constraints of a text such as {@code a + b <= 1} or {@code 1 <= a/b <= 3}. */
  public static List<Constraint> constraints(String text, List<Parameter> parameters) {
    return Inequality.parse(text, side -> scalar(side, parameters));
  }

  /** The system of a transfer function such as {@code 2*exp(-s)/(5*s + 1)}. */
  public static ParametricSystem transferFunction(String text, List<Parameter> parameters) {
    return Realization.of(
        List.of(
            List.of(
                Fraction.of(
                    scalar(text, parameters), parameters.stream().map(Parameter::name).toList()))),
        parameters);
  }

  /** The filter with one weight for all of so many signals, or with one for each. */
  public static ParametricSystem weight(
      List<String> texts, int signals, List<Parameter> parameters) {
    return Realization.ofWeights(
        texts.stream().map(text -> scalar(text, parameters)).toList(), signals, parameters);
  }

  private static Scalar scalar(String text, List<Parameter> parameters) {
    var names = new LinkedHashMap<String, Value>();
    for (int i = 0; i < parameters.size(); i++) {
      names.put(parameters.get(i).name(), Scalar.parameter(i));
    }
    return (Scalar) Equation.evaluate(text, names, new HashSet<>());
  }
}
