package org.hinfmin.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinfmin.api.FrequencyUnit;

/** A result as one page that needs no other file and runs no script. */
public final class HtmlReport {
  private static final int NORM_DIGITS = 10;
  private static final int DIGITS = 7;
  private static final int PLOT_WIDTH = 860;
  private static final int PLOT_HEIGHT = 440;
  private static final int LOW_PLOT_HEIGHT = 300;
  private static final String HEAD =
      """
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      """;

  private final Json result;
  private final ResponseSection responses;
  private final FrequencyUnit unit;

  private HtmlReport(Json result, ResponseSection responses) {
    this.result = result;
    this.responses = responses;
    unit = Frequencies.unitOf(result);
  }

  /** Writes the report of a result document, which has plots if it has a {@code curve}. */
  public static void write(Path file, Json result, ResponseSection responses) {
    AtomicFile.write(file, new HtmlReport(result, responses).page(Optional.empty(), List.of()));
  }

  /** Writes the report of a stored result, and says in it whether the model has changed since. */
  public static void write(Path file, Path resultFile, ResponseSection responses) {
    Json result = ResultFile.read(resultFile);
    List<String> changed = ResultFile.changedSources(resultFile, result);
    Optional<String> source =
        ResultFile.model(resultFile, result)
            .filter(model -> changed.isEmpty() && model.toString().endsWith(".hinf"))
            .flatMap(HtmlReport::textOf);
    AtomicFile.write(file, new HtmlReport(result, responses).page(source, changed));
  }

  private static Optional<String> textOf(Path model) {
    try {
      return Optional.of(Files.readString(model));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private String page(Optional<String> source, List<String> changed) {
    return document(
        result.text("model"),
        Html.joined(
            header(),
            warnings(changed),
            Html.section("Parameters", parameters()),
            Html.section(
                "Controller",
                result.objects("pid").isEmpty() ? controller() : Html.NOTHING,
                facts(GoalSummary.loop(result).stream()),
                loop()),
            Html.section("Goals", facts(GoalSummary.goals(result).stream())),
            Html.section("Gain over frequency", gain()),
            Html.section("Modes", modes()),
            Html.section("Responses", responses.html(result)),
            ModelSection.of(result, source),
            Html.section("Evidence", evidence()),
            Html.section("Convergence", convergence()),
            Html.section(
                "Sweeps",
                result.objects("sweeps").stream()
                    .map(
                        sweep ->
                            figure(
                                () -> Plots.sweep(sweep, result),
                                PLOT_HEIGHT,
                                "The peak gain over the parameters"))
                    .toList()),
            Html.section("How it was run", settings(), sources())));
  }

  static String document(String title, Html content) {
    Html head =
        Html.of(
            "head",
            Html.trusted(HEAD),
            Html.of("title", title + " – HinfMin"),
            Html.of("style", style()));
    return "<!DOCTYPE html>\n<html lang=\"en\">\n"
        + head
        + "\n"
        + Html.of("body", Html.of("main", content))
        + "\n</html>\n";
  }

  private static Html style() {
    try (InputStream in =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
      return Html.trusted(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Html header() {
    String status = result.text("status");
    double[] band = result.object("evidence").numbers("band");
    boolean banded = band.length == 2 && (band[0] > 0 || Double.isFinite(band[1]));
    return Html.of(
        "header",
        Html.of(
            "p.kind",
            "HinfMin report: "
                + (result.object("evidence").has("optimum") ? "minimization" : "peak gain")),
        Html.of("h1", result.text("model")),
        Html.of(
            "p.note",
            counted("order", "state")
                + ", "
                + counted("inputs", "input")
                + ", "
                + counted("outputs", "output")
                + (banded
                    ? "; frequencies from "
                        + Frequencies.number(band[0], unit, DIGITS)
                        + " to "
                        + Frequencies.text(band[1], unit, DIGITS)
                        + " only"
                        + (Summary.hasNegativeFrequencies(result) ? ", of either sign" : "")
                    : "")),
        Html.of(
            "dl.answer",
            card(
                "main",
                Summary.normName(result),
                Numbers.rounded(result.number("norm"), NORM_DIGITS)),
            result.has("upper_bound")
                ? card("plain", "Proved at most", Summary.upperBound(result))
                : Html.NOTHING,
            card("plain", "At the frequency", frequency(result)),
            card(
                result.text("stable").equals("true") ? "good" : "doubtful",
                "Stable",
                stability(result)),
            card(
                status.equals("converged") ? "good" : "doubtful",
                "Status",
                status.replace('-', ' '))));
  }

  private String counted(String key, String noun) {
    return Numbers.counted((int) result.number(key), noun);
  }

  private static Html card(String kind, String label, String value) {
    return Html.of("div." + kind, Html.of("dt", label), Html.of("dd", value));
  }

  private String frequency(Json peak) {
    double frequency = peak.number("frequency");
    return Double.isInfinite(frequency)
        ? (frequency < 0 ? "minus infinity" : "infinity")
        : Frequencies.text(frequency, unit, DIGITS);
  }

  private static String stability(Json peak) {
    return !peak.has("stable") ? "undecided" : peak.text("stable").equals("true") ? "yes" : "no";
  }

  private Html warnings(List<String> changed) {
    var all = new ArrayList<>(result.texts("warnings"));
    if (!changed.isEmpty()) {
      all.add(
          0,
          "These files have changed since this result was computed: "
              + String.join(", ", changed)
              + ".");
    }
    return all.isEmpty()
        ? Html.NOTHING
        : Html.of("ul.warnings", all.stream().map(each -> Html.of("li", each)).toList());
  }

  private Html parameters() {
    var rows = new ArrayList<List<Object>>();
    for (String name : result.object("parameters").keys()) {
      Json range = result.object("ranges").object(name);
      double value = result.object("parameters").number(name);
      String bound = result.object("evidence").object("active_bounds").text(name);
      rows.add(
          List.of(
              Html.of("code", name),
              Html.joined(Html.of("b", Numbers.rounded(value, DIGITS)), " " + range.text("unit")),
              Numbers.rounded(range.number("min"), DIGITS),
              gauge(value, range),
              Numbers.rounded(range.number("max"), DIGITS),
              Stream.of(
                      range.text("scale").equals("log") ? "log scale" : "",
                      bound.isEmpty() ? "" : "at the " + bound + " bound")
                  .filter(remark -> !remark.isEmpty())
                  .collect(Collectors.joining(", "))));
    }
    for (String name : result.object("nominal").keys()) {
      Json range = result.object("ranges").object(name);
      double value = result.object("nominal").number(name);
      rows.add(
          List.of(
              Html.of("code", name),
              Numbers.rounded(value, DIGITS) + " " + range.text("unit"),
              Numbers.rounded(range.number("min"), DIGITS),
              gauge(value, range),
              Numbers.rounded(range.number("max"), DIGITS),
              "uncertain, nominal value"));
    }
    return Html.table("parameters", List.of("Name", "Value", "From", "", "To", ""), rows);
  }

  /** A dot where the value lies in its range, if that is finite. */
  private static Html gauge(double value, Json range) {
    DoubleUnaryOperator warp = range.text("scale").equals("log") ? Math::log : x -> x;
    double low = warp.applyAsDouble(range.number("min"));
    double width = warp.applyAsDouble(range.number("max")) - low;
    double share = (warp.applyAsDouble(value) - low) / width;
    return Double.isFinite(width) && share >= 0 && share <= 1
        ? Html.trusted(
            "<span class=\"gauge\"><i style=\"left:" + Math.round(100 * share) + "%\"></i></span>")
        : Html.NOTHING;
  }

  private Html controller() {
    Json controller = result.object("controller");
    List<Html> matrices =
        controller.keys().stream()
            .filter(name -> controller.rows(name).stream().anyMatch(row -> row.length > 0))
            .map(
                name ->
                    Html.of(
                        "div",
                        Html.of("var", ModelSection.subscripted(name)),
                        " = ",
                        Html.of(
                            "table.matrix",
                            controller.rows(name).stream().map(HtmlReport::matrixRow).toList())))
            .toList();
    return matrices.isEmpty() ? Html.NOTHING : Html.of("div.matrices scroll", matrices);
  }

  private static Html matrixRow(double[] row) {
    return Html.of(
        "tr",
        Arrays.stream(row)
            .mapToObj(value -> Html.of("td", Numbers.rounded(value, DIGITS)))
            .toList());
  }

  private Html loop() {
    return result.has("open_loop")
        ? Html.table(
            "numbers",
            List.of("", "Peak gain", "At the frequency", "Stable"),
            List.of(
                loopRow("Before: open loop", result.object("open_loop")),
                loopRow("After: closed loop", result)))
        : Html.NOTHING;
  }

  private List<Object> loopRow(String name, Json peak) {
    return List.of(
        name, Numbers.rounded(peak.number("norm"), DIGITS), frequency(peak), stability(peak));
  }

  private Html gain() {
    List<Json> goals = result.object("curve").objects("goals");
    if (goals.size() > 1) {
      return Html.of(
          "div",
          goals.stream()
              .map(goal -> goal.text("name"))
              .map(
                  name ->
                      Html.joined(
                          Html.of("h3", name),
                          figure(
                              () -> Objects.requireNonNull(Plots.goals(result).get(name)),
                              LOW_PLOT_HEIGHT,
                              "The weighted gain of " + name)))
              .toList());
    }
    return result.object("curve").numbers("gains").length == 0
        ? Html.NOTHING
        : figure(
            () -> Plots.gain(Map.of("", result)),
            PLOT_HEIGHT,
            "The largest singular value over frequency");
  }

  private Html modes() {
    List<List<String>> rows = ModeTable.of(result);
    return Html.table(
        "numbers", rows.get(0), rows.stream().skip(1).map(List::<Object>copyOf).toList());
  }

  private Html evidence() {
    return facts(
        Summary.of(result).stream()
            .dropWhile(row -> !row.label().isEmpty() || !row.text().isEmpty())
            .skip(1));
  }

  private static Html facts(Stream<Summary.Row> rows) {
    return Html.table(
        "facts", List.of(), rows.map(row -> List.<Object>of(row.label(), row.text())).toList());
  }

  private Html convergence() {
    List<Json> steps = result.objects("iterations");
    var rows = new ArrayList<List<Object>>();
    for (Json step : steps) {
      rows.add(
          List.of(
              rows.size() + 1,
              Numbers.rounded(step.number("reduced_norm"), NORM_DIGITS),
              Numbers.rounded(step.number("gain"), NORM_DIGITS),
              frequency(step),
              step.text("reduced_order")));
    }
    return Html.joined(
        steps.size() < 2
            ? Html.NOTHING
            : figure(
                () -> Plots.convergence(result.object("parameters").keys(), steps, unit),
                LOW_PLOT_HEIGHT,
                "The full and the reduced peak gain in each iteration"),
        Html.table(
            "numbers",
            List.of("Iteration", "Reduced norm", "Full gain", "At the frequency", "Reduced order"),
            rows));
  }

  private Html settings() {
    var settings = new LinkedHashMap<String, String>();
    for (Json part : List.of(result.object("options"), result.object("providers"))) {
      part.keys().forEach(key -> settings.put(key, part.text(key)));
    }
    return Html.table(
        "facts",
        List.of(),
        settings.entrySet().stream()
            .map(each -> List.<Object>of(each.getKey(), Html.of("code", each.getValue())))
            .toList());
  }

  private Html sources() {
    return Html.table(
        "sources",
        List.of("File", "SHA-256"),
        result.objects("sources").stream()
            .map(
                each ->
                    List.<Object>of(
                        each.text("path").replaceFirst("(?s).*/", ""),
                        Html.of("code", each.text("sha256"))))
            .toList());
  }

  /** The rest of the report is worth having where no text can be drawn. */
  static Html figure(Supplier<Plot> plot, int height, String description) {
    return Fonts.obstacle()
        .map(why -> Html.of("p.note", why))
        .orElseGet(
            () ->
                Html.of(
                    "figure", Html.image(plot.get().untitledPng(PLOT_WIDTH, height), description)));
  }
}
