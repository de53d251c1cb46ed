package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sections plant and controller. */
class PlantTest {
  private static final String SCALAR =
      """
      plant: {A: 1, B1: 1, B2: 1, C1: [[1], [0]], C2: 1, D12: [[0], [1]]}
      """;

  private static final String TWO_BY_TWO =
      """
      plant:
        A: [[0.2, 1, 0], [-2, -0.1, 0.5], [0, 0.3, -1]]
        B1: [[1, 0], [0, 0.5], [1, 0]]
        B2: [[1, 0], [0, 1], [0.5, 0.2]]
        C1: [[1, 0, 1], [0, 0, 0]]
        C2: [[1, 0, 0.1], [0, 1, 0]]
        D11: [[0.1, 0], [0, 0]]
        D12: [[0, 0], [0.3, 0.2]]
        D21: [[0, 0.1], [0.05, 0]]
      """;

  @TempDir Path folder;

  /** The gain is √(1 + k²)/|1 + k|, which is lowest at k = 1, where the loop is unstable. */
  @Test
  void stabilityIsRequiredWhateverTheOptionsSay() throws IOException {
    ParametricSystem system = Systems.parse(folder, SCALAR + "controller: {bounds: [-3, 3]}");
    Result result = Systems.minimize(system, "require-stable", "false");
    assertThat(result.parameters()).containsExactly(Map.entry("DK_1_1", -3.0));
    assertThat(result.norm()).isCloseTo(Math.sqrt(10) / 2, withinPercentage(1e-7));
    assertThat(result.openLoop().orElseThrow().norm()).isCloseTo(1, within(1e-9));
    assertThat(result.openLoop().orElseThrow().stability().stable()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "sample-time: 0.5\n"})
  void theReportedControllerClosesALoopWithTheReportedNorm(String time) throws IOException {
    ParametricSystem system =
        Systems.parse(folder, TWO_BY_TWO + time + "controller: {order: 1, bounds: [-4, 4]}");
    Result result = Systems.minimize(system);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    var text = new StringBuilder(TWO_BY_TWO.replace("plant:", "matrices:"));
    system
        .feedback()
        .orElseThrow()
        .controller(result.minimum().point())
        .forEach(
            (name, matrix) ->
                text.append("  " + name + ": " + Arrays.deepToString(matrix.get2DData()) + "\n"));
    text.append(
        """
          x: [[1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 0]]
          k: [[0], [0], [0], [1]]
        system:
          A: x*(A + B2*DK*C2)*x' + x*B2*CK*k' + k*BK*C2*x' + k*AK*k'
          B: x*(B1 + B2*DK*D21) + k*BK*D21
          C: (C1 + D12*DK*C2)*x' + D12*CK*k'
          D: D11 + D12*DK*D21
        """);
    Result closed = Systems.norm(Systems.parse(folder, text + time));
    assertThat(closed.stability().stable()).isTrue();
    assertThat(result.stability().stable()).isTrue();
    assertThat(result.norm()).isCloseTo(closed.norm(), withinPercentage(1e-5));
  }

  @Test
  void entriesCanBeFixedOrBoundedOneByOne() throws IOException {
    ParametricSystem system =
        Systems.parse(
            folder,
            TWO_BY_TWO
                + "controller:\n  bounds: [-4, 4]\n  DK: [[free, 0], [0.25, {min: -2, max: -1}]]");
    Result result = Systems.minimize(system);
    assertThat(result.parameters()).containsOnlyKeys("DK_1_1", "DK_2_2");
    DMatrixRMaj gain =
        system.feedback().orElseThrow().controller(result.minimum().point()).get("DK");
    assertThat(gain.get(0, 1)).isZero();
    assertThat(gain.get(1, 0)).isEqualTo(0.25);
    assertThat(gain.get(1, 1)).isBetween(-2.0, -1.0);
    assertThat(result.stability().stable()).isTrue();
  }

  /** With an integrator the peak is 1/(−1 − P) at ω² = −I, whatever the integral gain. */
  @Test
  void tunesAProportionalIntegralController() throws IOException {
    Result result =
        Systems.minimize(
            Systems.parse(
                folder,
                """
                plant: {A: 1, B1: 1, B2: 1, C1: 1, C2: 1}
                controller: {order: 1, AK: [[0]], BK: [[1]], CK: [[[-5, 5]]], DK: [[[-5, 5]]]}
                """));
    assertThat(result.stability().stable()).isTrue();
    assertThat(result.norm()).isCloseTo(0.25, withinPercentage(1e-5));
    assertThat(result.parameters().get("CK_1_1")).isNegative();
  }

  @Test
  void feedbackAddsNoFillToThePlant() {
    ParametricSystem loop = Systems.example("rod", 2000, folder);
    assertThat(loop.a().terms().stream().mapToInt(term -> term.matrix().nz_length).sum())
        .isLessThan(4 * 2000);
  }

  @Test
  void theRodExampleIsStabilized() {
    Result result = Systems.minimize(Systems.example("rod", 250, folder));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.stability().stable()).isTrue();
    assertThat(result.openLoop().orElseThrow().stability().stable()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "D22: [[1, 2]] | controller: {order: 0} | plant.D22): D22 is 1 x 2",
        "D21: [[1, 2]] | controller: {bounds: [0, 1]} | plant.D21): D21 is 1 x 2",
        "D22: 0 | | a plant needs a controller",
        "D22: 0 | controller: {order: 1.5} | controller.order",
        "D22: 0 | controller: {order: 1e9} | more than 1000 entries",
        "D22: 0 | controller: {AK: [[1]]} | order 0 has only DK",
        "D22: 0 | controller: {DK: [[1, 2]]} | DK must be 1 x 1",
        "D22: 0 | system: {D: 1} | only one of",
      })
  void namesEachFault(String entry, String rest, String message) {
    String text =
        "plant: {A: 1, B1: 1, B2: 1, C1: 1, C2: 1, " + entry + "}\n" + (rest == null ? "" : rest);
    assertThatThrownBy(() -> Systems.parse(folder, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("model.hinf, line")
        .hasMessageContaining(message);
  }
}
