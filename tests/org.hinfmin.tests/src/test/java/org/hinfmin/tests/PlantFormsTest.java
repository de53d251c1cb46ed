package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.ParametricSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plant as one system, against the same plant in blocks. */
class PlantFormsTest {
  @TempDir Path folder;

  @Test
  void bothFormsGiveTheSameLoop() throws IOException {
    String common =
        """
        parameters: {p: [1, 2]}
        controller: {order: 1}
        sample-time: 0.1
        """;
    ParametricSystem whole =
        Systems.parse(
            folder,
            common
                + """
                matrices: {B0: [[1, 2, 3], [4, 5, 6]], Bp: [[0, 0, 7], [0, 0, 0]]}
                plant:
                  E: [[2, 0], [1, 3]]
                  A: [[-1, 2], [0, -3]]
                  B: B0 + p^2*Bp
                  C: [[1, 2], [3, 4], [5, 6], [7, 8]]
                  D: [[1, 2, 3], [4, 5, 6], [7, 8, 9], [10, 11, 12]]
                  measurements: 1
                  controls: 2
                """);
    ParametricSystem blocks =
        Systems.parse(
            folder,
            common
                + """
                matrices: {B0: [[2, 3], [5, 6]], Bp: [[0, 7], [0, 0]]}
                plant:
                  E: [[2, 0], [1, 3]]
                  A: [[-1, 2], [0, -3]]
                  B1: [[1], [4]]
                  B2: B0 + p^2*Bp
                  C1: [[1, 2], [3, 4], [5, 6]]
                  C2: [[7, 8]]
                  D11: [[1], [4], [7]]
                  D12: [[2, 3], [5, 6], [8, 9]]
                  D21: 10
                  D22: [[11, 12]]
                """);
    assertThat(values(whole)).isDeepEqualTo(values(blocks));
    assertThat(values(whole.feedback().orElseThrow().plant().orElseThrow()))
        .isDeepEqualTo(values(blocks.feedback().orElseThrow().plant().orElseThrow()));
    assertThat(whole.sampleTime()).hasValue(0.1);
  }

  private static double[][] values(ParametricSystem system) {
    double[] point = {1.5, 2, 3, 4, 5, 6, 7};
    return system.matrices().stream().map(each -> each.dense(point).data).toArray(double[][]::new);
  }

  /** With u = k y and y = x + d u, the loop is 1/(s + 1 − k/(1 − d k)). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"'' | 0", "D: 0, | 0", "D: [[0, 0], [0, 0.5]], | 0.5"})
  void theLastInputAndOutputAreTheControllers(String feedthrough, double d) throws IOException {
    ParametricSystem loop =
        Systems.parse(
            folder,
            "plant: {A: -1, B: [[1, 1]], C: [[1], [1]], "
                + feedthrough
                + " measurements: 1, controls: 1}\ncontroller: {bounds: [-2, 0]}");
    assertThat(Systems.minimize(loop).norm())
        .isCloseTo(1 / (1 + 2 / (1 + 2 * d)), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "B: b, C: c, B2: 1 | (plant.B): 'B' belongs to a plant as one system, and 'B2' | Write"
            + " either",
        "B1: 1, controls: 1 | (plant.controls): 'controls' belongs | Write either",
        "B: b, C: c, controls: 1 | (plant): 'measurements' is missing | 'measurements: 1'",
        "B: b, C: c, measurements: 1 | (plant): 'controls' is missing | 'controls: 1'",
        "B: b, measurements: 1, controls: 1 | (plant): C is missing | needs A, B, C",
        "B: b, C: c, measurements: 2, controls: 1 | (plant.measurements): | Write 1.",
        "B: b, C: c, measurements: 1, controls: 3 | (plant.controls): | from 1 to 2",
        "B: b, C: c, measurements: 1, controls: 0 | (plant.controls): | from 1 to 2",
        "B: b, C: c, measurements: 1, controls: 1.5 | (plant.controls): | from 1 to 2",
        "B: 1, C: c, measurements: 1, controls: 1 | (plant.controls): | there is only one",
        "B: b, C: c, D: 1, measurements: 1, controls: 1 | (plant.D): | needs 2 rows",
        "B: b, C: c, measurement: 1 | (plant.measurement): | measurements",
      })
  void namesThePlaceAndTheCure(String entries, String place, String cure) {
    String text =
        String.join(
            "\n",
            List.of(
                "matrices: {b: [[1, 2, 3]], c: [[1], [2]]}",
                "plant: {A: -1, " + entries + "}",
                "controller: {order: 0}"));
    assertThatThrownBy(() -> Systems.parse(folder, text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("model.hinf, line 3 " + place, cure);
  }
}
