package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hinfmin.engine.Result;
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
