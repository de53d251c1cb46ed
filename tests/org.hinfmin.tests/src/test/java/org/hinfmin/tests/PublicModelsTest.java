package org.hinfmin.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published benchmark models, which are not part of the project. */
class PublicModelsTest {
  @ParameterizedTest
  @CsvSource({
    "t2dal, T2DAL_BCI, 11.542883685, true",
    "secm, SECM, 1.8558276202, false",
    "anemometer, anemometer_1p, 0.01322738326, true"
  })
  void reproducesThePapersMinima(
      String name, String data, double norm, boolean stable, @TempDir Path folder)
      throws IOException {
    Files.copy(PublicModels.require("paper/" + data + ".mat"), folder.resolve(data + ".mat"));
    Path model =
        Files.copy(
            Systems.ROOT.resolve("releng/benchmark/" + name + ".hinf"),
            folder.resolve("model.hinf"));
    Result result = Systems.minimize(Systems.ENGINE.load(model).system());
    assertThat(result.norm()).isCloseTo(norm, withinPercentage(1e-6));
    assertThat(result.stability().stable()).isEqualTo(stable);
  }

  private static ParametricSystem loop(String plant, String controller, Path folder)
      throws IOException {
    Files.copy(PublicModels.require("compleib/" + plant + ".mat"), folder.resolve("plant.mat"));
    List<String> names = List.of("A", "B1", "B2", "C1", "C2", "D11", "D12", "D21");
    return Systems.parse(
        folder,
        "matrices: {%s}\nplant: {%s}\ncontroller: %s"
            .formatted(
                names.stream().map(name -> name + ": plant.mat#" + name).collect(joining(", ")),
                names.stream().map(name -> name + ": " + name).collect(joining(", ")),
                controller));
  }

  /** Its best gain is large and of rank one. Descents in the entries alone end above 0.28. */
  @Test
  void followsAValleyOfLargeGains(@TempDir Path folder) throws IOException {
    assertThat(Systems.minimize(loop("TF3", "{order: 0}", folder)).norm()).isBetween(0.27, 0.276);
  }

  /**
   * Rounding puts every estimate of this peak off by 1%. Its height is from 60-digit arithmetic.
   */
  @Test
  void climbsAPeakWhoseEstimateIsBelowASampleOfIt(@TempDir Path folder) throws IOException {
    Map<String, Double> gains =
        Map.of(
            "DK_1_1", -6497907404173039.0,
            "DK_1_2", -4.57754893002422e17,
            "DK_1_3", -1.0975564203913893e29);
    assertThat(
            Systems.ENGINE
                .norm(loop("PAS", "{order: 0}", folder), gains, Options.DEFAULTS, Progress.NONE)
                .norm())
        .isCloseTo(3.42021923944e-9, withinPercentage(1e-6));
  }

  /** The value for peec comes from iterative refinement in 50-digit arithmetic. */
  @ParameterizedTest
  @CsvSource({
    "building.mat, 0.00527633376157",
    "cdplayer.mat, 2319820.96914",
    "iss, 0.1158873137",
    "bips98_606.mat, 201.95566551",
    "peec.mat, 0.3526141"
  })
  void reproducesKnownNorms(String file, double norm) {
    assertThat(
            Systems.norm(Systems.ENGINE.load(PublicModels.require("benchmarks/" + file)).system())
                .norm())
        .isCloseTo(norm, withinPercentage(1e-4));
  }
}
