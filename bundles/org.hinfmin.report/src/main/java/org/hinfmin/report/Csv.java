package org.hinfmin.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hinfmin.api.FrequencyUnit;

/** Tables of numbers as CSV, with all their digits. */
public final class Csv {
  private Csv() {}

  public static String curve(Json result) {
    return curve(result, result.object("curve"));
  }

  static String curve(Json result, Json curve) {
    FrequencyUnit unit = Frequencies.unitOf(result);
    var columns = new LinkedHashMap<String, double[]>();
    columns.put(
        Frequencies.heading(unit), Frequencies.converted(curve.numbers("frequencies"), unit));
    columns.put("gain", curve.numbers("gains"));
    if (curve.numbers("reduced_gains").length > 0) {
      columns.put("reduced_gain", curve.numbers("reduced_gains"));
    }
    return table(List.copyOf(columns.keySet()), List.copyOf(columns.values()));
  }

  public static String sweep(Json sweep) {
    Map<String, double[]> grid = grid(sweep);
    var names = new ArrayList<>(grid.keySet());
    var columns = new ArrayList<>(grid.values());
    FrequencyUnit unit = Frequencies.unitOf(sweep);
    names.addAll(List.of("norm", Frequencies.heading(unit)));
    columns.addAll(
        List.of(sweep.numbers("norms"), Frequencies.converted(sweep.numbers("frequencies"), unit)));
    return table(names, columns);
  }

  /** Each swept parameter's value at each point. */
  static Map<String, double[]> grid(Json sweep) {
    var columns = new LinkedHashMap<String, double[]>();
    int total = sweep.numbers("norms").length;
    int stride = total;
    for (Json axis : sweep.objects("axes")) {
      double[] values = axis.numbers("values");
      stride /= values.length;
      int step = stride;
      columns.put(
          axis.text("name"),
          IntStream.range(0, total).mapToDouble(i -> values[i / step % values.length]).toArray());
    }
    return columns;
  }

  /**
   * A row for each limit, with all goals and the tuned parameters. A point that has not converged
   * has no norm.
   */
  public static String tradeOff(Json tradeOff) {
    List<Json> points = tradeOff.objects("points");
    var names = new ArrayList<>(List.of("limit", "norm"));
    var values =
        new ArrayList<ToDoubleFunction<Json>>(
            List.of(point -> point.number("limit"), Csv::convergedNorm));
    for (Json first : points.subList(0, Math.min(1, points.size()))) {
      for (int k = 0; k < first.objects("goals").size(); k++) {
        int index = k;
        names.add("goal_" + first.objects("goals").get(k).text("name").replace('-', '_'));
        values.add(point -> point.objects("goals").get(index).number("norm"));
      }
      for (String name : first.object("parameters").keys()) {
        names.add(name);
        values.add(point -> point.object("parameters").number(name));
      }
    }
    return table(
        names, values.stream().map(value -> points.stream().mapToDouble(value).toArray()).toList());
  }

  static double convergedNorm(Json point) {
    return point.text("status").equals("converged") ? point.number("norm") : Double.NaN;
  }

  public static String iterations(List<String> parameters, List<Json> steps, FrequencyUnit unit) {
    var names = new ArrayList<>(List.of("reduced_norm", "gain", "frequency", "reduced_order"));
    var columns = new ArrayList<double[]>();
    names.forEach(
        key -> columns.add(steps.stream().mapToDouble(step -> step.number(key)).toArray()));
    int frequency = names.indexOf("frequency");
    names.set(frequency, Frequencies.heading(unit));
    columns.set(frequency, Frequencies.converted(columns.get(frequency), unit));
    IntStream.range(0, parameters.size())
        .forEach(
            k ->
                columns.add(
                    steps.stream().mapToDouble(step -> step.numbers("parameters")[k]).toArray()));
    names.addAll(parameters);
    return table(names, columns);
  }

  static String table(List<String> names, List<double[]> columns) {
    var text =
        new StringBuilder(names.stream().map(Csv::cell).collect(Collectors.joining(",")))
            .append('\n');
    for (int row = 0; row < columns.get(0).length; row++) {
      var line = new StringJoiner(",", "", "\n");
      for (double[] column : columns) {
        line.add(value(column[row]));
      }
      text.append(line);
    }
    return text.toString();
  }

  /** A text that begins like a word or a path cannot be a formula, and needs no mark. */
  static String value(Object value) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue())
          ? number.toString()
          : Numbers.rounded(number.doubleValue(), 1);
    }
    String text = value.toString();
    if (!text.matches("(?s)((\\p{L}|\\.{0,2}/).*)?")) {
      return cell(text);
    }
    return text.matches("[\\p{L}\\p{N}_./-]*") ? text : "\"" + text.replace("\"", "\"\"") + "\"";
  }

  /** Anything but a plain name is quoted and marked as text, so that no spreadsheet runs it. */
  static String cell(String name) {
    return name.matches("[\\p{L}_][\\p{L}\\p{N}_]*")
        ? name
        : "\"'" + name.replace("\"", "\"\"") + "\"";
  }
}
