package org.hinfmin.model.internal;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hinfmin.api.system.Parameter;
import org.jspecify.annotations.Nullable;

/** Reads the range of a parameter, with its start, scale and unit. */
public final class ParameterEntries {
  private static final List<String> KEYS = List.of("min", "max", "start", "scale", "unit");

  /** As people, YAML, MATLAB and Python's JSON spell it. */
  private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?\\.?inf(inity)?");

  private ParameterEntries() {}

  static Parameter read(String name, YamlValue entry) {
    Map<String, YamlValue> keys = keysOf(entry);
    YamlValue min = keys.get("min");
    YamlValue max = keys.get("max");
    if (min == null || max == null) {
      throw entry.fault(
          "'"
              + name
              + "' needs two bounds. Write [0.5, 2] or {min: 0.5, max: 2}, with decimal points.");
    }
    double low = min.number();
    double high = max.number();
    return withDetails(entry.placing(() -> new Parameter(name, low, high)), keys);
  }

  /**
   * An entry of a controller. An end that it leaves out is that of the controller's bounds, or else
   * infinite.
   */
  public static Parameter readGain(
      String name, @Nullable YamlValue own, @Nullable YamlValue bounds) {
    YamlValue entry = own == null ? bounds : own;
    if (entry == null) {
      return Parameter.gain(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double low = end("min", entry, bounds, Double.NEGATIVE_INFINITY);
    double high = end("max", entry, bounds, Double.POSITIVE_INFINITY);
    return withDetails(entry.placing(() -> Parameter.gain(name, low, high)), keysOf(entry));
  }

  private static double end(
      String key, YamlValue range, @Nullable YamlValue fallback, double open) {
    if (!range.isMap() && keysOf(range).isEmpty()) {
      throw range.fault(
          "this is no range. Write [-5, 5], [0, inf] or {start: 2}, or leave it out for no"
              + " bounds.");
    }
    YamlValue end = keysOf(range).get(key);
    if (end == null) {
      return fallback == null ? open : end(key, fallback, null, open);
    }
    String text = end.text();
    if (INFINITE.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return end.number();
  }

  /** A list of two is short for min and max. Anything else that is no map has no keys. */
  private static Map<String, YamlValue> keysOf(YamlValue entry) {
    if (entry.isList() && entry.items().size() == 2) {
      return Map.of("min", entry.items().get(0), "max", entry.items().get(1));
    }
    return entry.isMap() ? entry.entries(KEYS) : Map.of();
  }

  private static Parameter withDetails(Parameter plain, Map<String, YamlValue> keys) {
    Parameter parameter = plain;
    for (Map.Entry<String, YamlValue> key : keys.entrySet()) {
      parameter = withDetail(parameter, key.getKey(), key.getValue());
    }
    return parameter;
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
