package org.hinfmin.model.internal;

import java.util.List;
import java.util.Map;
import org.hinfmin.api.system.Parameter;

/** Reads the range of a parameter, with its start, scale and unit. */
final class ParameterEntries {
  private static final List<String> KEYS = List.of("min", "max", "start", "scale", "unit");

  private ParameterEntries() {}

  static Parameter read(String name, YamlValue entry) {
    if (entry.isList() && entry.items().size() == 2) {
      return ranged(name, entry, entry.items().get(0), entry.items().get(1));
    }
    Map<String, YamlValue> keys = entry.isMap() ? entry.entries(KEYS) : Map.of();
    YamlValue min = keys.get("min");
    YamlValue max = keys.get("max");
    if (min == null || max == null) {
      throw entry.fault(
          "'"
              + name
              + "' needs two bounds. Write [0.5, 2] or {min: 0.5, max: 2}, with decimal points.");
    }
    Parameter parameter = ranged(name, entry, min, max);
    for (Map.Entry<String, YamlValue> key : keys.entrySet()) {
      parameter = withDetail(parameter, key.getKey(), key.getValue());
    }
    return parameter;
  }

  private static Parameter ranged(String name, YamlValue entry, YamlValue min, YamlValue max) {
    double low = min.number();
    double high = max.number();
    return entry.placing(() -> new Parameter(name, low, high));
  }

  private static Parameter withDetail(Parameter parameter, String key, YamlValue value) {
    if (key.equals("start")) {
      double start = value.number();
      return value.placing(() -> parameter.withStart(start));
    }
    if (key.equals("scale")) {
      String scale = value.text();
      if (!List.of("log", "linear").contains(scale)) {
        throw value.fault("'" + scale + "' is no scale. Write log or linear.");
      }
      return value.placing(() -> parameter.withLogScale(scale.equals("log")));
    }
    return key.equals("unit") ? parameter.withUnit(value.text()) : parameter;
  }
}
