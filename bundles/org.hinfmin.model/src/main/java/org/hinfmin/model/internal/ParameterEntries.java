package org.hinfmin.model.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.hinfmin.api.system.Parameter;
import org.jspecify.annotations.Nullable;

/** Reads the range of a parameter, with its start, scale and unit. */
public final class ParameterEntries {
  private static final List<String> KEYS =
      List.of("min", "max", "start", "scale", "unit", "uncertain", "nominal", "values");

  /** Every combination of the lists is searched. */
  private static final int MOST_VALUES = 1000;

  /** As people, YAML, MATLAB and Python's JSON spell it. */
  private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?\\.?inf(inity)?");

  private ParameterEntries() {}

  static Parameter read(String name, YamlValue entry) {
    Map<String, YamlValue> keys = keysOf(entry);
    YamlValue values = keys.get("values");
    if (values != null) {
      return withDetails(listed(name, values, keys), keys);
    }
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

  private static Parameter listed(String name, YamlValue values, Map<String, YamlValue> keys) {
    if (keys.containsKey("min")
        || keys.containsKey("max")
        || (keys.containsKey("uncertain") && !isUncertain(keys))) {
      throw values.fault(
          "of a list of values the worst counts, so it has no bounds and is never tuned. Write"
              + " {values: [1, 2]} alone.");
    }
    List<Double> numbers =
        InlineMatrix.rows(values).stream().flatMap(List::stream).map(YamlValue::number).toList();
    if (numbers.size() > MOST_VALUES) {
      throw values.fault(
          "there are more than "
              + MOST_VALUES
              + " values. Give a range with 'uncertain: true' instead.");
    }
    return values.placing(() -> Parameter.among(name, numbers));
  }

  private static boolean isUncertain(Map<String, YamlValue> keys) {
    YamlValue entry = keys.get("uncertain");
    if (entry != null && !entry.text().matches("(?i)true|false|yes|no")) {
      throw entry.fault("write true or false here. The range goes into min and max.");
    }
    return entry != null && entry.text().matches("(?i)true|yes");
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
    if (keysOf(entry).containsKey("values")) {
      throw entry.fault("a controller's entry takes no list of values. Give a number, or a range.");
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
    Parameter parameter =
        isUncertain(keys)
            ? Objects.requireNonNull(keys.get("uncertain")).placing(plain::asUncertain)
            : plain;
    YamlValue nominal = keys.get("nominal");
    if (nominal != null && (!parameter.isUncertain() || keys.containsKey("start"))) {
      throw nominal.fault(
          "only an uncertain parameter has a nominal value, and then no start. Add 'uncertain:"
              + " true', or write 'start' alone.");
    }
    for (Map.Entry<String, YamlValue> key : keys.entrySet()) {
      parameter = withDetail(parameter, key.getKey(), key.getValue());
    }
    return parameter;
  }

  private static Parameter withDetail(Parameter parameter, String key, YamlValue value) {
    if (key.equals("start") || key.equals("nominal")) {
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
