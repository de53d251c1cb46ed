package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.hinfmin.report.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies on one machine. */
class BatchTest {
  static final String SWEEP =
      "format: 1\n"
          + "command: sweep\n"
          + "models: model.hinf\n"
          + "over: [c_lower, c_upper]\n"
          + "points: 5\n"
          + "slices: 4\n";

  @TempDir Path folder;

  static List<String> states(Program status) {
    return Json.parse(status.out()).objects("tasks").stream()
        .map(task -> task.text("state"))
        .toList();
  }

  static List<Json> results(Program merged) {
    return Json.parse(merged.out()).objects("runs").stream()
        .map(run -> run.object("result"))
        .toList();
  }

  static void assertEqualsTheWholeSweep(Path folder, Program merged) throws Exception {
    double[] whole =
        Json.parse(
                Program.run(folder, "sweep", "model.hinf", "--points=5", "--full", "--json").out())
            .numbers("norms");
    double[] joined = results(merged).get(0).numbers("norms");

    assertThat(merged.status()).isZero();
    assertThat(joined).hasSameSizeAs(whole).hasSize(25);
    for (int k = 0; k < whole.length; k++) {
      assertThat(joined[k]).isCloseTo(whole[k], withinPercentage(1e-6));
    }
  }

  private Program batch(String... options) throws Exception {
    ProcessBuilder builder = Program.builder(folder, "batch", "study.yaml");
    builder.command().addAll(List.of(options));
    return Program.finish(builder.start());
  }

  @Test
  void theSlicesOfASweepMakeTheWhole() throws Exception {
    Systems.example("building", 40, folder);
    Files.writeString(folder.resolve("study.yaml"), SWEEP);

    assertThat(batch("--jobs=2").status()).isZero();
    assertEqualsTheWholeSweep(folder, batch("--merge", "--json"));
    assertThat(batch("--merge").out().lines()).hasSize(26);
  }

  @Test
  void onlyWhatIsMissingStaleOrFailedIsRunAgain() throws Exception {
    Systems.example("building", 20, folder.resolve("a"));
    Systems.example("chain", 20, folder.resolve("=<b>"));
    Files.writeString(folder.resolve("broken.hinf"), "format: 1\n");
    Files.writeString(
        folder.resolve("study.yaml"),
        "format: 1\nmodels: [broken.hinf, a/model.hinf, =<b>/model.hinf]\nseeds: ['1:2']\n");
    assertThat(states(batch("--json")))
        .containsExactly("failed", "failed", "done", "done", "done", "done");

    Files.writeString(folder.resolve("a/model.hinf"), "# changed\n", StandardOpenOption.APPEND);
    Program partial = batch("--merge", "--json");
    assertThat(partial.status()).isNotZero();
    assertThat(states(partial))
        .containsExactly("failed", "failed", "stale", "stale", "done", "done");
    assertThat(Json.parse(partial.out()).objects("runs"))
        .filteredOn(run -> run.has("result"))
        .hasSize(2);

    Files.writeString(
        folder.resolve("study.yaml"),
        "format: 1\nmodels: [=<b>/model.hinf, a/model.hinf]\nseeds: [1, 2, 3]\n");
    Program again = batch();
    assertThat(again.status()).isZero();
    assertThat(again.err().lines()).hasSize(4);
    assertThat(batch("--merge", "--report=all.html").out()).doesNotContain("\n=").contains("'=<b>");
    assertThat(folder.resolve("all.html")).content().contains("=&lt;b&gt;").doesNotContain("=<b>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {format: 2, models: model.hinf} | newer HinfMin
          {format: 1, models: other.hinf} | there is no model other.hinf
          {format: 1, models: model.hinf, options: {tolerence: 1}} | tolerance
          {format: 1, models: model.hinf, slices: 3} | no meaning for minimize
          {format: 1, models: model.hinf, seeds: ["1:2000000000"]} | split the study
          """)
  void aFaultyStudyIsRefusedWithItsPlace(String text, String cure) throws Exception {
    Files.writeString(folder.resolve("model.hinf"), "");
    Files.writeString(folder.resolve("study.yaml"), text);
    Program refused = batch();

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("study.yaml, line 1", cure);
    assertThat(folder.resolve("study-results")).doesNotExist();
  }
}
