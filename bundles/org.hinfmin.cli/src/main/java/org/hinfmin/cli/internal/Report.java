package org.hinfmin.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.hinfmin.api.Band;
import org.hinfmin.api.Model;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.engine.Result;

/** A result with its model, and the judgements that the text and the JSON output share. */
record Report(Model model, Result result, Band band) {
  /** A lower bound this close to the norm, relatively, shows the minimum to be global. */
  private static final double TIGHT = 1e-5;

  boolean isMinimization() {
    return result.providers().containsKey(RunOptions.ALGORITHM.name());
  }

  /** Whether the optimizer's lower bound has met the norm. */
  boolean isGlobal() {
    return result.minimum().lowerBound().stream()
        .anyMatch(bound -> bound >= (1 - TIGHT) * result.norm());
  }

  /** "lower" or "upper" for each free parameter that ended on a bound. */
  Map<String, String> activeBounds() {
    var active = new LinkedHashMap<String, String>();
    for (Parameter parameter : model.system().parameters()) {
      double value = valueOf(parameter);
      if (isMinimization()
          && parameter.min() < parameter.max()
          && (value == parameter.min() || value == parameter.max())) {
        active.put(parameter.name(), value == parameter.min() ? "lower" : "upper");
      }
    }
    return active;
  }

  double valueOf(Parameter parameter) {
    return Objects.requireNonNull(result.parameters().get(parameter.name()));
  }
}
