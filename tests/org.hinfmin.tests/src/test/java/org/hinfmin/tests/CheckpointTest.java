package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Result;
import org.hinfmin.report.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run may die at any byte of its checkpoint. */
class CheckpointTest {
  @TempDir Path folder;

  private Result resume(ParametricSystem system, Options options, String identity) {
    return Systems.ENGINE.minimize(
        system, options, Progress.NONE, folder.resolve("saved"), identity);
  }

  @ParameterizedTest
  @CsvSource({
    "heat, 900, auto",
    "heat, 400, direct",
    "building, 600, auto",
    "mast, 400, auto",
    "rod, 20, controller",
    "rod, 210, auto"
  })
  void aCutOrDamagedCheckpointLeadsToTheSameAnswer(String example, int order, String algorithm)
      throws Exception {
    ParametricSystem system = Systems.example(example, order, folder);
    Options options = Systems.options("algorithm", algorithm, "threads", "1");
    Result whole = resume(system, options, "model");
    byte[] saved = Files.readAllBytes(folder.resolve("saved"));
    assertThat(saved.length).isGreaterThan(100);

    assertThat(resume(system, options, "model").parameters()).isEqualTo(whole.parameters());
    assertThat(folder.resolve("saved")).as("nothing was computed again").hasSize(saved.length);

    saved[saved.length / 3] ^= 1;
    Files.write(folder.resolve("saved"), Arrays.copyOf(saved, saved.length / 2));
    Result resumed = resume(system, options, "model");
    assertThat(resumed.parameters()).isEqualTo(whole.parameters());
    assertThat(resumed.norm()).isEqualTo(whole.norm());
  }

  @ParameterizedTest
  @CsvSource({
    "'HinfMin checkpoint, format 1\nother\n', another model",
    "'HinfMin checkpoint, format 2\nmodel\n', newer HinfMin",
    "my notes, no HinfMin checkpoint"
  })
  void aForeignFileIsRefusedAndKept(String text, String reason) throws Exception {
    ParametricSystem system = Systems.example("heat", 100, folder);
    Files.writeString(folder.resolve("saved"), text);

    assertThatThrownBy(() -> resume(system, Options.DEFAULTS, "model"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
    assertThat(folder.resolve("saved")).hasContent(text);
  }

  @Test
  void aKilledProcessResumesWithFewerFactorizations() throws Exception {
    Systems.example("heat", 2500, folder);
    Json whole =
        Json.parse(
            Program.run(folder, "minimize", "model.hinf", "--algorithm=direct", "--json").out());
    Process doomed =
        Program.builder(
                folder, "minimize", "model.hinf", "--algorithm=direct", "--checkpoint=saved")
            .start();
    Cluster.await("some work", () -> folder.resolve("saved").toFile().length() > 3_000_000);
    assertThat(doomed.destroyForcibly().waitFor()).isNotZero();
    Json resumed =
        Json.parse(
            Program.run(
                    folder,
                    "minimize",
                    "model.hinf",
                    "--algorithm=direct",
                    "--resume=saved",
                    "--json")
                .out());

    assertThat(resumed.number("norm")).isCloseTo(whole.number("norm"), withinPercentage(1e-8));
    assertThat(resumed.number("factorizations")).isLessThan(whole.number("factorizations"));
    assertThat(folder.resolve("saved")).doesNotExist();
  }
}
