package org.hinfmin.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hinfmin.api.FrequencyUnit;

/** The lines of a summary on goals, constraints, worst cases and margins. */
final class GoalSummary {
  private static final int DIGITS = 7;

  /** Margins are rules of thumb. */
  private static final int MARGIN_DIGITS = 4;

  private GoalSummary() {}

  static List<Summary.Row> goals(Json result) {
    var rows = new ArrayList<Summary.Row>();
    FrequencyUnit unit = Frequencies.unitOf(result);
    List<Json> goals = result.objects("goals");
    for (Json goal : goals) {
      if (goals.size() > 1 || goal.has("at_most") || goal.has("band")) {
        rows.add(
            new Summary.Row(
                "Goal " + goal.text("name"),
                Numbers.rounded(goal.number("norm"), DIGITS)
                    + Summary.where(goal, unit)
                    + band(goal, unit)
                    + limit(goal)));
      }
      if (!goal.object("worst_case").keys().isEmpty()) {
        rows.add(
            new Summary.Row(
                goals.size() > 1 ? "  worst at" : "Worst at",
                worstCase(goal)
                    + "; nominal gain "
                    + Numbers.rounded(goal.number("nominal_norm"), DIGITS)));
      }
    }
    for (Json constraint : result.objects("constraints")) {
      rows.add(
          new Summary.Row("Constraint", constraint.text("text") + "  (" + state(constraint) + ")"));
    }
    return rows;
  }

  static String worstCase(Json goal) {
    Json values = goal.object("worst_case");
    return values.keys().stream()
        .map(name -> name + " = " + Numbers.rounded(values.number(name), DIGITS))
        .collect(Collectors.joining(", "));
  }

  static String state(Json constraint) {
    return !constraint.text("met").equals("true")
        ? "NOT kept"
        : constraint.text("active").equals("true") ? "kept, at its boundary" : "kept";
  }

  private static String band(Json goal, FrequencyUnit unit) {
    double[] band = goal.numbers("band");
    return band.length < 2
        ? ""
        : ", in the band "
            + Frequencies.number(band[0], unit, DIGITS)
            + ":"
            + Frequencies.text(band[1], unit, DIGITS);
  }

  private static String limit(Json goal) {
    return goal.has("at_most")
        ? "  ("
            + (goal.text("met").equals("true") ? "within" : "ABOVE")
            + " its limit of "
            + Numbers.rounded(goal.number("at_most"), DIGITS)
            + ")"
        : "";
  }

  /** What the worst cases rest on. */
  static Optional<Summary.Row> search(Json result) {
    return result.object("nominal").keys().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Summary.Row(
                "Worst case",
                "found by search and not proved; "
                    + (result.has("controller") ? "margins are nominal, and " : "")
                    + "stability was checked at the cases found"));
  }

  static List<Summary.Row> loop(Json result) {
    var rows = new ArrayList<Summary.Row>();
    List<Json> pids = result.objects("pid");
    for (int k = 0; k < pids.size(); k++) {
      Json pid = pids.get(k);
      String suffix = pids.size() > 1 ? "_" + (k + 1) : "";
      pid.keys().stream()
          .filter(term -> !result.object("parameters").has(term + suffix) && pid.number(term) != 0)
          .forEach(
              term ->
                  rows.add(
                      new Summary.Row(
                          "  " + term + suffix,
                          Numbers.rounded(pid.number(term), DIGITS) + "  (fixed)")));
    }
    transfer(result).ifPresent(text -> rows.add(new Summary.Row("Controller", text)));
    List<Json> margins = result.objects("margins");
    for (int k = 0; k < margins.size(); k++) {
      String where = margins.size() > 1 ? " at u" + (k + 1) : "";
      rows.add(
          new Summary.Row(
              "Gain margin" + where, gainMargin(margins.get(k), Frequencies.unitOf(result))));
      rows.add(
          new Summary.Row(
              "Phase margin" + where, phaseMargin(margins.get(k), Frequencies.unitOf(result))));
    }
    return rows;
  }

  /** The text of a controller with one input, one output and some states. */
  private static Optional<String> transfer(Json result) {
    Json transfer = result.object("controller_transfer");
    List<double[]> gains = result.object("controller").rows("DK");
    if (transfer.numbers("denominator").length < 2
        || gains.size() != 1
        || gains.get(0).length != 1) {
      return Optional.empty();
    }
    String variable = result.object("equations").has("sample-time") ? "z" : "s";
    double[] numerator = transfer.first("numerators").rows("numerators").get(0);
    return Optional.of(
        "("
            + polynomial(numerator, variable)
            + ")/("
            + polynomial(transfer.numbers("denominator"), variable)
            + ")");
  }

  private static String polynomial(double[] coefficients, String variable) {
    var text = new StringBuilder();
    for (int k = 0; k < coefficients.length; k++) {
      int power = coefficients.length - 1 - k;
      double size = Math.abs(coefficients[k]);
      if (size != 0) {
        text.append(
                text.isEmpty()
                    ? coefficients[k] < 0 ? "-" : ""
                    : coefficients[k] < 0 ? " - " : " + ")
            .append(
                size == 1 && power > 0
                    ? ""
                    : Numbers.rounded(size, DIGITS) + (power > 0 ? "*" : ""))
            .append(power == 0 ? "" : power == 1 ? variable : variable + "^" + power);
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private static String gainMargin(Json margins, FrequencyUnit unit) {
    double gain = margins.number("gain");
    double lower = margins.number("lower_gain");
    return (Double.isInfinite(gain)
            ? "infinite"
            : factor(gain)
                + Summary.where(Json.of("frequency", margins.number("gain_frequency")), unit))
        + (lower > 0 ? "; the gain must not fall below " + factor(lower) : "");
  }

  private static String factor(double gain) {
    return Numbers.rounded(gain, MARGIN_DIGITS)
        + " ("
        + Numbers.rounded(20 * Math.log10(gain), MARGIN_DIGITS - 1)
        + " dB)";
  }

  private static String phaseMargin(Json margins, FrequencyUnit unit) {
    return Double.isInfinite(margins.number("phase"))
        ? "infinite, since the loop's gain is nowhere 1"
        : Numbers.rounded(margins.number("phase"), MARGIN_DIGITS)
            + " degrees"
            + Summary.where(Json.of("frequency", margins.number("phase_frequency")), unit);
  }
}
