package org.hinfmin.ui.shared;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Ranges;
import org.hinfmin.model.Shape;
import org.hinfmin.report.Json;
import org.hinfmin.report.ResultFile;
import org.hinfmin.ui.document.ModelFiles;

/** The values of parameters that the user begins with, and types. */
public final class Values {
  private Values() {}

  /** A number or a constant expression; an {@link InputException} if it is neither. */
  public static double parse(String name, String text) {
    double value;
    try {
      value = Shape.constant(text);
    } catch (InputException e) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value)) {
      throw new InputException(
          "'" + text + "' is no value for " + name + ". Type a number, as in 2.5e3.");
    }
    return value;
  }

  /** Those of a result, by their names. */
  public static Map<String, Double> of(Json result) {
    Json parameters = result.object("parameters");
    return parameters.keys().stream().collect(Collectors.toMap(name -> name, parameters::number));
  }

  /** Those of the model's latest result where they lie in their ranges, and else typical ones. */
  public static Map<String, Double> start(IFile model, ParametricSystem system) {
    Map<String, Double> latest;
    try {
      latest =
          ModelFiles.results(model).stream()
              .reduce((earlier, later) -> later)
              .map(file -> of(ResultFile.read(Workspace.path(file))))
              .orElse(Map.of());
    } catch (InputException damaged) {
      latest = Map.of();
    }
    var values = new LinkedHashMap<String, Double>();
    for (Parameter each : system.parameters()) {
      double known = latest.getOrDefault(each.name(), Double.NaN);
      values.put(
          each.name(), known >= each.min() && known <= each.max() ? known : Ranges.typical(each));
    }
    // A PID controller's filter has no value at 0.
    if (!system.isDefinedAt(values.values().stream().mapToDouble(x -> x).toArray())) {
      system.parameters().stream()
          .filter(each -> each.min() == 0 && each.max() > 0)
          .forEach(each -> values.replace(each.name(), 0.0, Math.min(1, each.max())));
    }
    return values;
  }
}
