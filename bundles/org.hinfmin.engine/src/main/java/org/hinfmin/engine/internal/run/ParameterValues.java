package org.hinfmin.engine.internal.run;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.model.ModelLoader;
import org.hinfmin.model.Ranges;
import org.jspecify.annotations.Nullable;

/**
 * Turns the values that a user has given into a point.
 *
 * @param warnings hears of values outside their ranges
 */
public record ParameterValues(List<Parameter> parameters, Consumer<String> warnings) {

  public static double[] typical(List<Parameter> parameters) {
    return parameters.stream().mapToDouble(Ranges::typical).toArray();
  }

  /** The fault of a point at which the system has no value. */
  public static InputException undefinedAt(List<Parameter> parameters, double[] point) {
    return new InputException(
        "a coefficient is NaN or infinite at "
            + named(parameters, point, any -> true)
            + ". Choose values at which each log, sqrt and division is defined.");
  }

  /** The values of some parameters by their names, in the system's order. */
  public static Map<String, Double> named(
      List<Parameter> parameters, double[] point, Predicate<Parameter> chosen) {
    var values = new LinkedHashMap<String, Double>();
    for (int i = 0; i < point.length; i++) {
      if (chosen.test(parameters.get(i))) {
        values.put(parameters.get(i).name(), point[i]);
      }
    }
    return Collections.unmodifiableMap(values);
  }

  /** A point from which some parameters are swept. */
  public double[] base(Collection<String> swept, Map<String, Double> values) {
    var placed = new LinkedHashMap<>(values);
    for (String name : swept) {
      placed.put(
          name,
          parameters.stream()
              .filter(each -> each.name().equals(name))
              .mapToDouble(Parameter::min)
              .findFirst()
              .orElse(0));
    }
    return point(placed);
  }

  public double[] point(Map<String, Double> values) {
    List<String> names = parameters.stream().map(Parameter::name).toList();
    for (String name : values.keySet()) {
      if (!names.contains(name)) {
        throw new InputException(
            "the model has no parameter '" + name + "'. " + ModelLoader.suggest(name, names));
      }
    }
    return parameters.stream()
        .mapToDouble(parameter -> valueOf(parameter, values.get(parameter.name())))
        .toArray();
  }

  private double valueOf(Parameter parameter, @Nullable Double given) {
    String range =
        ("[" + parameter.min() + ", " + parameter.max() + "]").replace("Infinity", "inf");
    if (given != null) {
      if (given < parameter.min() || given > parameter.max()) {
        warnings.accept(
            parameter.name() + " = " + given + " lies outside its range " + range + ".");
      }
      return given;
    }
    if (parameter.min() == parameter.max() || parameter.isUncertain()) {
      return Ranges.typical(parameter);
    }
    boolean free = Double.isInfinite(parameter.min()) && Double.isInfinite(parameter.max());
    double example =
        Double.isFinite(parameter.max()) ? parameter.max() : Math.max(1, parameter.min());
    return parameter
        .start()
        .orElseThrow(
            () ->
                new InputException(
                    "the parameter '"
                        + parameter.name()
                        + "' has no value. Give one"
                        + (free ? "" : " from " + range)
                        + ", as in --at "
                        + parameter.name()
                        + "="
                        + example
                        + "."));
  }
}
