package org.hinfmin.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.model.internal.equation.Equation;
import org.hinfmin.model.internal.equation.Scalar;
import org.hinfmin.model.internal.equation.Value;

/** Reads a coefficient that is written as in a model file's equations. */
public final class CoefficientText {
  private CoefficientText() {}

  /** The function of these parameters, in their order, with its exact gradient. */
  public static Coefficient parse(String text, List<Parameter> parameters) {
    var names = new LinkedHashMap<String, Value>();
    for (int i = 0; i < parameters.size(); i++) {
      names.put(parameters.get(i).name(), Scalar.parameter(i));
    }
    return ((Scalar) Equation.evaluate(text, names, new HashSet<>())).coefficient();
  }
}
