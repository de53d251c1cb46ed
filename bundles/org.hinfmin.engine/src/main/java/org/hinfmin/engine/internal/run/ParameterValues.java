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
import org.jspecify.annotations.Nullable;

/**
 * Turns the values that a user has given into a point.
 *
 * @param warnings hears of values outside their ranges
 */
public record ParameterValues(List<Parameter> parameters, Consumer<String> warnings) {
  /** The start of each parameter, or else the middle of its range, or the value nearest to 0. */
  public static double[] typical(List<Parameter> parameters) {
    return parameters.stream()
        .mapToDouble(
            each ->
                each.isUncertain()
                    ? nominal(each)
                    : each.start()
                        .orElse(
                            each.isLogarithmic()
                                ? Math.sqrt(each.min() * each.max())
                                : each.isBounded()
                                    ? (each.min() + each.max()) / 2
                                    : Math.max(each.min(), Math.min(each.max(), 0))))
        .toArray();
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

  /** A range is uncertain about its middle, even if it is searched on a log scale. */
  private static double nominal(Parameter parameter) {
    return parameter.start().orElse(parameter.min() + (parameter.max() - parameter.min()) / 2);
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
      return nominal(parameter);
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
