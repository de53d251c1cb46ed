package org.hinfmin.report;

import java.awt.Color;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hinfmin.api.FrequencyUnit;
import org.jfree.chart.axis.NumberAxis;

/** The plots of stored results and sweeps. */
public final class Plots {
  private static final double MARGIN = 0.05;

  /** A gain this far under the highest is not shown at first, since it would flatten the rest. */
  private static final double DEPTH = 1e-8;

  /** A goal is compared with its limit, so only its top matters. */
  private static final double GOAL_DEPTH = 1e-3;

  /** Values that span more than this ratio get a logarithmic axis. */
  private static final double WIDE = 20;

  private Plots() {}

  public static Plot convergence(List<String> parameters, List<Json> steps, FrequencyUnit unit) {
    var traces = new Traces();
    double[] numbers = IntStream.rangeClosed(1, steps.size()).asDoubleStream().toArray();
    traces.add(
        "full",
        numbers,
        steps.stream().mapToDouble(step -> step.number("gain")).toArray(),
        ChartStyle.SERIES.get(0),
        ChartStyle.Line.DOTS);
    traces.add(
        "reduced",
        numbers,
        steps.stream().mapToDouble(step -> step.number("reduced_norm")).toArray(),
        ChartStyle.SERIES.get(1),
        ChartStyle.Line.DOTS);
    var across = ChartStyle.styled(new NumberAxis("iteration"));
    across.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    across.setRange(0.5, Math.max(steps.size(), 3) + 0.5);
    return traces.finish(
        "Convergence",
        across,
        valueAxis(traces, "peak gain"),
        Csv.iterations(parameters, steps, unit));
  }

  /** The gain over frequency of results by their names. The first also shows its reduced model. */
  public static Plot gain(Map<String, Json> results) {
    var traces = new Traces();
    Json first = results.values().iterator().next();
    if (results.size() == 1 && !first.object("curve").objects("goals").isEmpty()) {
      return allGoals(first);
    }
    FrequencyUnit unit = Frequencies.unitOf(first);
    double[] frequencies =
        results.values().stream()
            .flatMapToDouble(result -> Arrays.stream(frequencies(result, unit)))
            .sorted()
            .toArray();
    int index = 0;
    for (Map.Entry<String, Json> result : results.entrySet()) {
      Json curve = result.getValue().object("curve");
      String alone = result.getValue().has("controller") ? "closed loop" : "full system";
      String name = results.size() == 1 ? alone : result.getKey();
      traces.add(
          name,
          frequencies(result.getValue(), unit),
          curve.numbers("gains"),
          ChartStyle.SERIES.get(2 * (index++ % 2)),
          ChartStyle.Line.SOLID);
    }
    traces.add(
        "open loop",
        frequencies(first, unit),
        first.object("curve").numbers("open_loop_gains"),
        ChartStyle.SERIES.get(3),
        ChartStyle.Line.SOLID);
    double highest = traces.values().max().orElse(1);
    double[] shown =
        DoubleStream.concat(traces.values(), DoubleStream.of(first.number("norm")))
            .map(gain -> Math.max(gain, DEPTH * highest))
            .toArray();
    traces.add(
        "reduced model",
        frequencies(first, unit),
        first.object("curve").numbers("reduced_gains"),
        ChartStyle.SERIES.get(1),
        ChartStyle.Line.DASHED);
    if (frequencies.length > 0) {
      // A peak at 0 or at infinity has no place on this axis, so it is drawn at the nearer end.
      double at =
          Math.min(
              Math.max(unit.fromRadians(Math.abs(first.number("frequency"))), frequencies[0]),
              frequencies[frequencies.length - 1]);
      String label =
          "peak "
              + Numbers.rounded(first.number("norm"), 6)
              + " at "
              + Frequencies.text(first.number("frequency"), unit, 5);
      traces.add(
          label,
          new double[] {at},
          new double[] {first.number("norm")},
          ChartStyle.MARK,
          ChartStyle.Line.MARK);
    }
    String across =
        results.values().stream().anyMatch(Summary::hasNegativeFrequencies)
            ? "frequency |ω| (" + unit + "), with the larger of the gains at ω and −ω"
            : "frequency (" + unit + ")";
    return traces.finish(
        "Gain over frequency: " + first.text("model"),
        ReadableAxis.showing(across, true, Arrays.stream(frequencies), MARGIN / 4),
        ReadableAxis.showing("largest singular value", highest > 0, Arrays.stream(shown), MARGIN),
        Csv.curve(first));
  }

  /** Each goal's weighted gain by its name, nominal against worst case, under its limit. */
  public static Map<String, Plot> goals(Json result) {
    var plots = new LinkedHashMap<String, Plot>();
    List<Json> curves = result.object("curve").objects("goals");
    for (int k = 0; k < curves.size(); k++) {
      plots.put(
          curves.get(k).text("name"), goal(result, result.objects("goals").get(k), curves.get(k)));
    }
    return plots;
  }

  private static Plot goal(Json result, Json goal, Json curves) {
    var traces = new Traces();
    FrequencyUnit unit = Frequencies.unitOf(result);
    addGoal(
        traces,
        "",
        goal,
        curves,
        unit,
        ChartStyle.SERIES.get(0),
        ChartStyle.SERIES.get(2),
        ChartStyle.SERIES.get(1));
    return finishGoals(
        traces,
        result.objects("goals").size() > 1
            ? "Goal " + goal.text("name")
            : "Gain over frequency: " + result.text("model"),
        unit,
        Csv.curve(result, curves.object("worst")));
  }

  /** All goals in one plot, each in a colour of its own. */
  private static Plot allGoals(Json result) {
    List<Json> curves = result.object("curve").objects("goals");
    if (curves.size() == 1) {
      return goal(result, result.objects("goals").get(0), curves.get(0));
    }
    var traces = new Traces();
    FrequencyUnit unit = Frequencies.unitOf(result);
    for (int k = 0; k < curves.size(); k++) {
      Color colour = ChartStyle.SERIES.get(k % ChartStyle.SERIES.size());
      addGoal(
          traces,
          curves.get(k).text("name"),
          result.objects("goals").get(k),
          curves.get(k),
          unit,
          colour,
          colour,
          colour);
    }
    return finishGoals(traces, "Goals: " + result.text("model"), unit, Csv.curve(result));
  }

  /** The colours are those of the worst case, the nominal one and the limit. */
  private static void addGoal(
      Traces traces, String name, Json goal, Json curves, FrequencyUnit unit, Color... colours) {
    String prefix = name.isEmpty() ? "" : name + ": ";
    double[] across = Frequencies.converted(curves.object("worst").numbers("frequencies"), unit);
    String worst =
        curves.has("nominal")
            ? prefix + "worst case" + (name.isEmpty() ? ", " + GoalSummary.worstCase(goal) : "")
            : name.isEmpty() ? "weighted gain" : name;
    traces.add(
        worst, across, curves.object("worst").numbers("gains"), colours[0], ChartStyle.Line.SOLID);
    Json nominal = curves.object("nominal");
    traces.add(
        prefix + "nominal",
        Frequencies.converted(nominal.numbers("frequencies"), unit),
        nominal.numbers("gains"),
        colours[1],
        ChartStyle.Line.THIN);
    if (across.length > 0) {
      double limit = goal.number("at_most");
      traces.add(
          prefix + "limit " + Numbers.rounded(limit, 6),
          new double[] {across[0], across[across.length - 1]},
          new double[] {limit, limit},
          colours[2],
          ChartStyle.Line.DASHED);
    }
  }

  private static Plot finishGoals(Traces traces, String title, FrequencyUnit unit, String csv) {
    double highest = traces.values().max().orElse(1);
    return traces.finish(
        title,
        ReadableAxis.showing("frequency (" + unit + ")", true, traces.positions(), MARGIN / 4),
        ReadableAxis.showing(
            "weighted gain",
            highest > 0,
            traces.values().map(gain -> Math.max(gain, GOAL_DEPTH * highest)),
            MARGIN),
        csv);
  }

  /** The lowest norm over the limit on another goal. */
  public static Plot tradeOff(Json tradeOff) {
    var traces = new Traces();
    List<Json> points = tradeOff.objects("points");
    double[] limits = points.stream().mapToDouble(point -> point.number("limit")).toArray();
    traces.add(
        "lowest norm within the limit",
        limits,
        points.stream().mapToDouble(Csv::convergedNorm).toArray(),
        ChartStyle.SERIES.get(0),
        ChartStyle.Line.DOTS);
    return traces.finish(
        "Trade-off: " + tradeOff.text("model"),
        gainAxis("limit on " + tradeOff.text("goal"), limits, MARGIN / 2),
        valueAxis(traces, "norm"),
        Csv.tradeOff(tradeOff));
  }

  private static double[] frequencies(Json result, FrequencyUnit unit) {
    return Frequencies.converted(result.object("curve").numbers("frequencies"), unit);
  }

  /**
   * A curve over one parameter, or a heat map over two.
   *
   * @param result whose point is marked; an empty object marks none
   */
  public static Plot sweep(Json sweep, Json result) {
    List<Json> axes = sweep.objects("axes");
    if (axes.size() == 2) {
      return HeatMap.of(sweep, result);
    }
    Json axis = axes.get(0);
    var traces = new Traces();
    traces.add(
        sweep.has("error") ? "reduced model" : "full system",
        axis.numbers("values"),
        sweep.numbers("norms"),
        ChartStyle.SERIES.get(0),
        ChartStyle.Line.DOTS);
    traces.add(
        "result",
        new double[] {result.object("parameters").number(axis.text("name"))},
        new double[] {result.number("norm")},
        ChartStyle.MARK,
        ChartStyle.Line.MARK);
    return traces.finish(
        "Peak gain over " + axis.text("name"),
        parameterAxis(axis, MARGIN / 2),
        valueAxis(traces, "peak gain"),
        Csv.sweep(sweep));
  }

  static ReadableAxis parameterAxis(Json axis, double margin) {
    String label =
        axis.text("name") + (axis.text("unit").isEmpty() ? "" : " [" + axis.text("unit") + "]");
    return ReadableAxis.showing(
        label, axis.text("scale").equals("log"), Arrays.stream(axis.numbers("values")), margin);
  }

  static ReadableAxis gainAxis(String label, double[] gains, double margin) {
    var range = Arrays.stream(gains).filter(Double::isFinite).summaryStatistics();
    return ReadableAxis.showing(
        label,
        range.getMin() > 0 && range.getMax() > WIDE * range.getMin(),
        Arrays.stream(gains),
        margin);
  }

  private static ReadableAxis valueAxis(Traces traces, String label) {
    return gainAxis(label, traces.values().toArray(), MARGIN);
  }
}
