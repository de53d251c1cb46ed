package org.hinfmin.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hinfmin.api.FrequencyUnit;

/** A result for people: the answer first, then what it rests on. */
public final class Summary {
  private static final int NORM_DIGITS = 10;
  private static final int DIGITS = 7;

  /**
   * One line.
   *
   * @param label empty for the gap between the answer and the evidence
   */
  public record Row(String label, String text) {}

  private Summary() {}

  public static List<Row> of(Json result) {
    Json evidence = result.object("evidence");
    boolean minimized = evidence.has("optimum");
    boolean early = !result.text("status").equals("converged");
    var rows = new ArrayList<Row>();
    rows.add(
        new Row(
            "Model",
            result.text("model")
                + ": "
                + String.join(
                    ", ",
                    counted(result, "order", "state"),
                    counted(result, "inputs", "input"),
                    counted(result, "outputs", "output"))));
    rows.add(
        new Row(
            normName(result),
            Double.isNaN(result.number("norm"))
                ? "not known"
                : Numbers.rounded(result.number("norm"), NORM_DIGITS)
                    + where(result, Frequencies.unitOf(result))
                    + (result.has("upper_bound")
                        ? " (proved at most " + upperBound(result) + ")"
                        : "")));
    for (String name : result.object("parameters").keys()) {
      if (result.has("controller") && name.matches("[A-D]K_\\d+_\\d+")) {
        continue;
      }
      String bound = evidence.object("active_bounds").text(name);
      String value =
          Numbers.rounded(result.object("parameters").number(name), DIGITS)
              + " "
              + result.object("ranges").object(name).text("unit");
      rows.add(
          new Row("  " + name, value.strip() + (bound.isEmpty() ? "" : "  (" + bound + " bound)")));
    }
    addController(result, rows);
    rows.addAll(GoalSummary.loop(result));
    rows.addAll(GoalSummary.goals(result));
    rows.add(new Row("", ""));
    if (minimized) {
      rows.add(new Row("Optimum", optimum(evidence)));
    }
    addControllerSearch(evidence.object("controller_search"), rows);
    rows.add(new Row("Peak", evidence.text("peak_check")));
    GoalSummary.search(result).ifPresent(rows::add);
    if (evidence.has("norm_error")) {
      rows.add(new Row("Accuracy", accuracy(evidence.number("norm_error"), result.number("norm"))));
    }
    rows.add(new Row("Stable", stability(result, evidence)));
    if (minimized || early) {
      String gap =
          evidence.has("gap") ? " (gap " + Numbers.rounded(evidence.number("gap"), 1) + ")" : "";
      rows.add(
          new Row(
              result.text("status").equals("infeasible")
                  ? "Infeasible"
                  : early ? "Stopped early" : "Converged",
              evidence.text("stop_reason") + gap));
    }
    rows.add(
        new Row(
            "Work",
            (minimized
                    ? Numbers.counted(result.objects("iterations").size(), "iteration") + ", "
                    : "")
                + counted(result, "factorizations", "factorization")
                + ", "
                + Numbers.rounded(result.number("seconds"), 2)
                + " s"));
    return rows;
  }

  /** What a sweep's values rest on, and what a missing one means. */
  public static String sweepBasis(Json sweep) {
    String source =
        sweep.has("error")
            ? "From a reduced model, within about "
                + Numbers.rounded(sweep.number("error"), 1)
                + " of the full system at "
                + Numbers.counted((int) sweep.number("tests"), "test point")
                + "."
            : "From the full system.";
    if (!sweep.text("status").equals("converged")) {
      return source + " It was stopped before all points were reached.";
    }
    return Arrays.stream(sweep.numbers("norms")).allMatch(Double::isFinite)
        ? source
        : source + " Points left out are unstable, undefined or were not reached.";
  }

  static String upperBound(Json result) {
    return Numbers.roundedUp(result.number("upper_bound"), DIGITS);
  }

  private static String accuracy(double error, double norm) {
    return "within about "
        + Numbers.rounded(error, 1)
        + (error < norm
            ? ", or " + Numbers.rounded(error / norm, 1) + " of the value"
            : ", so the value may be all rounding error");
  }

  private static void addControllerSearch(Json search, List<Row> rows) {
    if (search.number("starts_at_best") > 0) {
      rows.add(
          new Row(
              "Starts",
              (int) search.number("starts_at_best")
                  + " of "
                  + (int) search.number("starts")
                  + " came within 1% of this norm"
                  + (search.has("stationarity")
                      ? "; stationarity "
                          + Numbers.rounded(search.number("stationarity"), 1)
                          + " (0 at a local minimum)"
                      : "")));
    }
    if (search.has("full_order_bound")) {
      rows.add(
          new Row(
              "Any order",
              "no controller gets below "
                  + Numbers.rounded(search.number("full_order_bound"), 5)
                  + " (Riccati equations)"));
    }
  }

  private static void addController(Json result, List<Row> rows) {
    Json controller = result.object("controller");
    for (String name : result.objects("pid").isEmpty() ? controller.keys() : List.<String>of()) {
      List<double[]> matrix = controller.rows(name);
      if (!matrix.isEmpty() && matrix.get(0).length > 0) {
        rows.add(
            new Row(
                "  " + name,
                matrix.stream().map(Summary::entries).collect(Collectors.joining("; ", "[", "]"))));
      }
    }
    int bound = result.object("evidence").object("active_bounds").keys().size();
    if (result.has("controller") && result.objects("pid").isEmpty() && bound > 0) {
      rows.add(
          new Row(
              "  at a bound",
              String.join(", ", result.object("evidence").object("active_bounds").keys())));
    }
    if (result.has("open_loop")) {
      Json open = result.object("open_loop");
      String verdict =
          !open.has("stable")
              ? "stability undecided"
              : open.text("stable").equals("true") ? "stable" : "unstable";
      rows.add(
          new Row(
              "Open loop",
              verdict
                  + ", peak gain "
                  + Numbers.rounded(open.number("norm"), DIGITS)
                  + where(open, Frequencies.unitOf(result))));
    }
  }

  private static String entries(double[] row) {
    return Arrays.stream(row)
        .mapToObj(entry -> Numbers.rounded(entry, DIGITS))
        .collect(Collectors.joining(", "));
  }

  /** What the result's number may be called. */
  public static String normName(Json result) {
    if (!result.object("nominal").keys().isEmpty()) {
      return "Worst-case gain";
    }
    if (result.objects("goals").size() > 1
        || result.objects("goals").stream().anyMatch(goal -> goal.has("band"))) {
      return "Largest gain";
    }
    if (isBanded(result)
        || isOneSided(result)
        || !result.object("evidence").text("peak_check_complete").equals("true")) {
      return "Peak gain";
    }
    return result.text("stable").equals("true") ? "H-infinity norm" : "L-infinity norm";
  }

  /** Whether the system is complex, and its negative frequencies were left out. */
  private static boolean isOneSided(Json result) {
    return result.text("complex").equals("true") && !hasNegativeFrequencies(result);
  }

  static boolean hasNegativeFrequencies(Json result) {
    return result.text("negative_frequencies").equals("true");
  }

  private static String counted(Json result, String key, String noun) {
    return Numbers.counted((int) result.number(key), noun);
  }

  private static boolean isBanded(Json result) {
    double[] band = result.object("evidence").numbers("band");
    return band.length == 2 && (band[0] > 0 || Double.isFinite(band[1]));
  }

  static String where(Json result, FrequencyUnit unit) {
    double frequency = result.number("frequency");
    double[] band = result.object("evidence").numbers("band");
    return (Double.isInfinite(frequency)
            ? " as the frequency goes to " + (frequency < 0 ? "minus infinity" : "infinity")
            : " at " + Frequencies.text(frequency, unit, DIGITS))
        + (isBanded(result)
            ? ", in the band "
                + Frequencies.number(band[0], unit, DIGITS)
                + ":"
                + Frequencies.number(band[1], unit, DIGITS)
                + (unit == FrequencyUnit.RADIANS_PER_SECOND ? "" : " " + unit)
                + (hasNegativeFrequencies(result) ? " of either sign" : "")
            : "");
  }

  private static String optimum(Json evidence) {
    String subject = evidence.has("gap") ? "the reduced model" : "the full system";
    return switch (evidence.text("optimum")) {
      case "unfinished" -> "not reached; this is the best point so far";
      case "global" -> "global for " + subject + ", if the curvature bound holds";
      default ->
          "local, and the lowest found"
              + (evidence.has("lower_bound")
                  ? "; "
                      + subject
                      + " stays above "
                      + Numbers.rounded(evidence.number("lower_bound"), 4)
                      + " if the curvature bound holds"
                  : "");
    };
  }

  private static String stability(Json result, Json evidence) {
    String verdict =
        !result.has("stable") ? "undecided" : result.text("stable").equals("true") ? "yes" : "no";
    if (evidence.has("unstable_pole")) {
      Json pole = evidence.object("unstable_pole");
      String imaginary = Numbers.rounded(Math.abs(pole.number("imaginary")), 5) + "i";
      // A complex system may have only one pole of the pair, and the check does not tell which.
      String pair =
          result.text("complex").equals("true")
              ? " + " + imaginary + " or its conjugate"
              : " +/- " + imaginary;
      verdict +=
          ", with a pole at "
              + Numbers.rounded(pole.number("real"), 5)
              + (pole.number("imaginary") == 0 ? "" : pair);
    }
    return verdict + " (" + evidence.text("stability_check") + ")";
  }
}
