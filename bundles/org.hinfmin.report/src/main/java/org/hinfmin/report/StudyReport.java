package org.hinfmin.report;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The merged results of a study as one table, and as one page. Frequencies are in rad/s. */
public final class StudyReport {
  private static final int DIGITS = 7;
  private static final int PLOT_HEIGHT = 440;

  private StudyReport() {}

  /** As in "12 tasks: 10 done, 2 queued". */
  public static String tally(Json study) {
    var counts = new LinkedHashMap<String, Integer>();
    study.objects("tasks").forEach(task -> counts.merge(task.text("state"), 1, Integer::sum));
    return Numbers.counted(study.objects("tasks").size(), "task")
        + ": "
        + counts.entrySet().stream()
            .map(each -> each.getValue() + " " + each.getKey())
            .collect(Collectors.joining(", "));
  }

  /** What sets a run apart. A prefix keeps a parameter's name from meeting another column's. */
  private static Map<String, Object> setting(Json run) {
    var cells = new LinkedHashMap<String, Object>(Map.of("model", run.text("model")));
    Json options = run.object("options");
    options
        .keys()
        .forEach(key -> cells.put(key.replace('-', '_'), numberOrText(options.text(key))));
    run.object("at")
        .keys()
        .forEach(name -> cells.put("parameter_" + name, run.object("at").number(name)));
    return cells;
  }

  private static Object numberOrText(String text) {
    return text.matches("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d{1,3})?") ? new BigDecimal(text) : text;
  }

  private static Stream<Map<String, Object>> rows(Json run) {
    Json result = run.object("result");
    if (result.has("axes")) {
      return IntStream.range(0, result.numbers("norms").length).mapToObj(points(run, result));
    }
    Map<String, Object> cells = setting(run);
    cells.put("status", run.has("result") ? result.text("status") : run.text("state"));
    if (run.has("result")) {
      cells.put("norm", result.number("norm"));
      cells.put("frequency", result.number("frequency"));
      cells.put("stable", result.text("stable"));
      result
          .objects("goals")
          .forEach(
              goal ->
                  cells.put("goal_" + goal.text("name").replace('-', '_'), goal.number("norm")));
      result
          .object("parameters")
          .keys()
          .forEach(
              name -> cells.put("parameter_" + name, result.object("parameters").number(name)));
      cells.put("warnings", String.join(" ", result.texts("warnings")));
    }
    return Stream.of(cells);
  }

  private static IntFunction<Map<String, Object>> points(Json run, Json sweep) {
    Map<String, double[]> axes = Csv.grid(sweep);
    double[] norms = sweep.numbers("norms");
    double[] frequencies = sweep.numbers("frequencies");
    return k -> {
      Map<String, Object> cells = setting(run);
      axes.forEach((name, values) -> cells.put("parameter_" + name, values[k]));
      cells.put("norm", norms[k]);
      cells.put("frequency", frequencies[k]);
      return cells;
    };
  }

  private static List<String> headings(List<Map<String, Object>> rows) {
    return rows.stream()
        .flatMap(row -> row.keySet().stream())
        .distinct()
        .sorted(Comparator.comparing("warnings"::equals))
        .toList();
  }

  public static String csv(Json study) {
    List<Map<String, Object>> rows =
        study.objects("runs").stream().flatMap(StudyReport::rows).toList();
    List<String> headings = headings(rows);
    return Stream.concat(
            Stream.of(headings.stream().map(Csv::cell)),
            rows.stream()
                .map(row -> headings.stream().map(key -> Csv.value(row.getOrDefault(key, "")))))
        .map(cells -> cells.collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  public static void write(Path file, Json study) {
    Map<Boolean, List<Json>> bySweep =
        study.objects("runs").stream()
            .collect(Collectors.partitioningBy(run -> run.object("result").has("axes")));
    List<Map<String, Object>> rows =
        bySweep.getOrDefault(false, List.of()).stream().flatMap(StudyReport::rows).toList();
    List<String> headings = headings(rows);
    Html content =
        Html.joined(
            Html.of(
                "header",
                Html.of("p.kind", "HinfMin study: " + study.text("command")),
                Html.of("h1", study.text("study")),
                Html.of("p.note", tally(study))),
            Html.section(
                "Results",
                Html.table(
                    "numbers",
                    headings.stream()
                        .map(
                            key ->
                                key.equals("frequency")
                                    ? "frequency (rad/s)"
                                    : key.replaceFirst("^parameter_", ""))
                        .toList(),
                    rows.stream()
                        .map(
                            row ->
                                headings.stream()
                                    .map(key -> shown(row.getOrDefault(key, "")))
                                    .toList())
                        .toList())),
            bySweep.getOrDefault(true, List.of()).stream().map(StudyReport::sweep).toList(),
            Html.section(
                "Failures",
                study.objects("tasks").stream()
                    .filter(task -> task.has("error"))
                    .map(task -> Html.of("p", task.text("model") + ": " + task.text("error")))
                    .toList()));
    AtomicFile.write(file, HtmlReport.document(study.text("study"), content));
  }

  private static Object shown(Object cell) {
    return cell instanceof Double number ? Numbers.rounded(number, DIGITS) : cell;
  }

  private static Html sweep(Json run) {
    return Html.section(
        setting(run).entrySet().stream()
            .map(
                each ->
                    each.getKey().replaceFirst("^parameter_", "") + " " + shown(each.getValue()))
            .collect(Collectors.joining(", ")),
        Html.of("p.note", Summary.sweepBasis(run.object("result"))),
        HtmlReport.figure(
            () -> Plots.sweep(run.object("result"), Json.of()),
            PLOT_HEIGHT,
            "The peak gain over the parameters"));
  }
}
