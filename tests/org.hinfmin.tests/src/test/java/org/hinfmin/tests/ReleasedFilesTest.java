package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.report.HtmlReport;
import org.hinfmin.report.Json;
import org.hinfmin.report.Numbers;
import org.hinfmin.report.Plots;
import org.hinfmin.report.ResponseSection;
import org.hinfmin.report.ResultFile;
import org.hinfmin.report.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;

/** What each release printed is still printed, and what it stored still opens. */
class ReleasedFilesTest {
  /** A line of a release's commands.txt: the file with the output, and then the arguments. */
  record Command(Path release, String output, List<String> arguments) {
    @Override
    public String toString() {
      return release.getFileName() + ": " + String.join(" ", arguments);
    }
  }

  static List<Command> commands() throws IOException {
    var commands = new ArrayList<Command>();
    for (Path release : Releases.all()) {
      for (String line : Files.readAllLines(release.resolve("commands.txt"))) {
        List<String> words = List.of(line.split(" +"));
        commands.add(new Command(release, words.get(0), words.subList(1, words.size())));
      }
    }
    return commands;
  }

  static List<Path> results() throws IOException {
    return Releases.files(".hinfresult");
  }

  /** Those whose model has not been edited since, and whose search of frequencies was finished. */
  static List<Path> repeatableResults() throws Exception {
    var repeatable = new ArrayList<Path>();
    for (Path file : results()) {
      Map<?, ?> evidence = (Map<?, ?>) stored(file).get("evidence");
      if (editedSources(file).isEmpty() && evidence.get("peak_check_complete").equals(true)) {
        repeatable.add(file);
      }
    }
    return repeatable;
  }

  static List<Path> matFiles() throws IOException {
    return Releases.files(".mat");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandPrintsWhatItDid(Command command) throws Exception {
    ReleasedJson.assertKept(
        "",
        stored(command.release().resolve(command.output())),
        print(command.release(), command.arguments()));
  }

  @ParameterizedTest
  @MethodSource("repeatableResults")
  void aModelGivesItsStoredNorm(Path file) throws Exception {
    Map<?, ?> stored = stored(file);
    var arguments = new ArrayList<>(List.of("norm", modelOf(file).toString()));
    ((Map<?, ?>) stored.get("parameters"))
        .forEach((name, value) -> arguments.addAll(List.of("--at", name + "=" + value)));
    var answer = new LinkedHashMap<>(stored);
    // The rest tells of the minimization. So does the frequency, since peaks tie at an optimum.
    answer
        .keySet()
        .retainAll(
            List.of(
                "model",
                "order",
                "inputs",
                "outputs",
                "norm",
                "parameters",
                "stable",
                "ranges",
                "equations",
                "matrices",
                "controller",
                "open_loop"));
    ReleasedJson.assertKept("", answer, print(file.getParent(), arguments));
  }

  @Test
  void noModelOrOutputGoesUnchecked() throws Exception {
    var checked = new HashSet<Path>();
    for (Path result : repeatableResults()) {
      checked.add(modelOf(result));
    }
    for (Command command : commands()) {
      checked.add(command.release().resolve(command.output()));
      command.arguments().forEach(word -> checked.add(command.release().resolve(word)));
    }
    assertThat(checked).containsAll(Releases.files(".hinf")).containsAll(Releases.files(".json"));
  }

  @ParameterizedTest
  @MethodSource("results")
  void aResultIsReadWholeAndKnowsWhetherItIsStale(Path file) throws Exception {
    Json result = ResultFile.read(file);
    Map<?, ?> read = ReleasedJson.parse(result.toString());
    stored(file).forEach((key, value) -> assertThat(read.get(key)).as("%s", key).isEqualTo(value));
    assertThat(ResultFile.model(file, result)).contains(modelOf(file));
    assertThat(ResultFile.changedSources(file, result)).isEqualTo(editedSources(file));
  }

  @ParameterizedTest
  @MethodSource("results")
  void aResultHasItsSummaryAndItsReport(Path file, @TempDir Path folder) throws Exception {
    Map<?, ?> stored = stored(file);
    var shown = new ArrayList<>(List.of((String) stored.get("model")));
    shown.add(Numbers.rounded((Double) stored.get("norm"), 10));
    ((Map<?, ?>) stored.get("parameters"))
        .forEach((name, value) -> shown.add(Numbers.rounded((Double) value, 7)));
    if (stored.get("open_loop") instanceof Map<?, ?> open) {
      shown.add(Numbers.rounded((Double) open.get("norm"), 7));
    }
    assertThat(
            Summary.of(ResultFile.read(file)).stream()
                .map(Summary.Row::text)
                .collect(Collectors.joining("\n")))
        .contains(shown);

    HtmlReport.write(folder.resolve("report.html"), file, ResponseSection.without(""));
    String page = Files.readString(folder.resolve("report.html"));
    assertThat(page).contains(shown);
    int plots =
        (list(stored.get("curve"), "gains").isEmpty() ? 0 : 1)
            + (list(stored, "iterations").size() < 2 ? 0 : 1)
            + list(stored, "sweeps").size();
    assertThat(page.split("data:image/png", -1).length - 1).as("plots").isEqualTo(plots);
  }

  static List<Path> resultsWithCurves() throws IOException {
    var sampled = new ArrayList<Path>();
    for (Path file : results()) {
      if (!list(stored(file).get("curve"), "gains").isEmpty()) {
        sampled.add(file);
      }
    }
    return sampled;
  }

  @ParameterizedTest
  @MethodSource("resultsWithCurves")
  void aResultPlotsItsCurve(Path file) throws IOException {
    Object curve = stored(file).get("curve");
    List<String[]> rows =
        Plots.gain(Map.of("", ResultFile.read(file)))
            .csv()
            .lines()
            .skip(1)
            .map(line -> line.split(","))
            .toList();
    assertThat(rows.stream().map(row -> Double.valueOf(row[0])).toList())
        .isEqualTo(list(curve, "frequencies"));
    assertThat(rows.stream().map(row -> Double.valueOf(row[1])).toList())
        .isEqualTo(list(curve, "gains"));
  }

  @ParameterizedTest
  @MethodSource("matFiles")
  void anExportIsAModelWithItsStoredPeak(Path file) throws IOException {
    ParametricSystem system = Systems.ENGINE.load(file).system();
    try (MatFile mat = Mat5.readFromFile(file.toFile())) {
      var point = new HashMap<String, Double>();
      for (int i = 0; i < system.parameters().size(); i++) {
        point.put(
            system.parameters().get(i).name(), mat.getMatrix("parameter_values").getDouble(i));
      }
      assertThat(Systems.ENGINE.norm(system, point, Options.DEFAULTS, Progress.NONE).norm())
          .isCloseTo(
              mat.getMatrix("peak_gain").getDouble(0),
              withinPercentage(100 * ReleasedJson.TOLERANCE));
    }
  }

  private static Map<?, ?> print(Path folder, List<String> arguments) throws Exception {
    var all = new ArrayList<>(arguments);
    all.add("--json");
    Program run = Program.run(folder, all.toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isZero();
    return run.json();
  }

  private static Map<?, ?> stored(Path file) throws IOException {
    return ReleasedJson.parse(Files.readString(file));
  }

  private static List<?> list(Object object, String key) {
    return ((Map<?, ?>) object).get(key) instanceof List<?> items ? items : List.of();
  }

  private static Path modelOf(Path result) throws IOException {
    return pathOf(list(stored(result), "sources").get(0), result);
  }

  private static Path pathOf(Object source, Path result) {
    return result.resolveSibling((String) ((Map<?, ?>) source).get("path")).normalize();
  }

  private static List<String> editedSources(Path result) throws Exception {
    var edited = new ArrayList<String>();
    for (Object source : list(stored(result), "sources")) {
      Path file = pathOf(source, result);
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
      if (!HexFormat.of().formatHex(digest).equals(((Map<?, ?>) source).get("sha256"))) {
        edited.add(file.getFileName().toString());
      }
    }
    return edited;
  }
}
