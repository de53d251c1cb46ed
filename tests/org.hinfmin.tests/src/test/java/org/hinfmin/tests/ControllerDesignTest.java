package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.hinfmin.api.ControllerSearch;
import org.hinfmin.api.Status;
import org.hinfmin.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Designs whose optimum is known in closed form, and what the result says of itself. */
class ControllerDesignTest {
  /** x' = x + w1 + u, z = (x, u), y = x + w2. */
  private static final String NOISY =
      """
      plant: {A: 1, B1: [[1, 0]], B2: 1, C1: [[1], [0]], C2: 1, D12: [[0], [1]], D21: [[0, 1]]}
      """;

  private static final String DOUBLE_INTEGRATOR =
      """
      plant: {A: [[0, 1], [0, 0]], B1: [[0, 0], [1, 0]], B2: [[0], [1]], C1: [[1, 0], [0, 0]],
        C2: [[1, 0]], D12: [[0], [1]], D21: [[0, 1]]}
      """;

  @TempDir Path folder;

  private Result design(String text, String... options) throws IOException {
    return Systems.minimize(Systems.parse(folder, text), options);
  }

  private static ControllerSearch search(Result result) {
    return result.minimum().controllerSearch().orElseThrow();
  }

  /** Both Riccati equations are 2X − (1 − 1/γ²)X² + 1 = 0, and X = γ gives γ = 1 + √3. */
  @Test
  void aControllerOfThePlantsOrderReachesTheRiccatiBound() throws IOException {
    Result result = design(NOISY + "controller: {order: 1}");

    assertThat(search(result).fullOrderBound().orElseThrow())
        .isCloseTo(1 + Math.sqrt(3), withinPercentage(0.01))
        .isLessThanOrEqualTo(1 + Math.sqrt(3));
    assertThat(result.norm()).isCloseTo(1 + Math.sqrt(3), withinPercentage(0.01));
    assertThat(search(result).stationarity()).isLessThan(1e-3);
    assertThat(search(result).startsAtBest()).isBetween(2, search(result).starts());
    // The optimum is static, so at order 1 the spare pole may run off. Without it nothing does.
    assertThat(search(design(NOISY + "controller: {order: 0}")).gainsGrow()).isFalse();
  }

  /** The norm √(1 + k²)/|1 + k| falls towards 1 as k goes to −∞. */
  @Test
  void gainsThatGrowWithoutLimitAreNamed() throws IOException {
    Result result =
        design(
            "plant: {A: 1, B1: 1, B2: 1, C1: [[1], [0]], C2: 1, D12: [[0], [1]]}\n"
                + "controller: {order: 0}");

    assertThat(result.norm()).isCloseTo(1, withinPercentage(0.1));
    assertThat(search(result).gainsGrow()).isTrue();
    assertThat(search(result).fullOrderBound()).as("D21 is zero").isEmpty();
    assertThat(result.warnings()).anyMatch(text -> text.contains("grow without limit"));
  }

  /** With D22 the gain acts as k/(1 − 3k), so the same loops are reached by other gains. */
  @Test
  void aDirectTermChangesTheGainButNotTheOptimum() throws IOException {
    Result plain = design(NOISY + "controller: {order: 0}");
    Result direct = design(NOISY.replace("}", ", D22: 3}") + "controller: {order: 0}");
    double gain = direct.parameters().get("DK_1_1");

    assertThat(direct.norm()).isCloseTo(plain.norm(), withinPercentage(1e-3));
    assertThat(gain / (1 - 3 * gain))
        .isCloseTo(plain.parameters().get("DK_1_1"), withinPercentage(1));
  }

  /** The optimum has its pole at −√3, so a margin of 4 binds at k = −5. */
  @Test
  void aDecayMarginIsKeptWhereItBinds() throws IOException {
    Result result = design(NOISY + "controller: {order: 0}", "decay-margin", "4");

    assertThat(result.parameters().get("DK_1_1")).isCloseTo(-5, within(1e-4)).isLessThan(-5);
    assertThat(search(result).stationarity()).isLessThan(1e-3);
  }

  /** The loop is 1/(z − 2 − k), which is lowest with its pole at 0. */
  @Test
  void aDiscretePlantGetsItsDeadbeatGain() throws IOException {
    Result result =
        design(
            "plant: {A: 2, B1: 1, B2: 1, C1: 1, C2: 1}\ncontroller: {order: 0}\nsample-time: 0.1");

    assertThat(result.parameters().get("DK_1_1")).isCloseTo(-2, within(1e-5));
    assertThat(result.norm()).isCloseTo(1, within(1e-5));
  }

  /** No static gain on the position stabilizes a double integrator, but a lead does. */
  @Test
  void anOrderThatCannotStabilizeIsNoObstacleToTheNext() throws IOException {
    assertThat(design(DOUBLE_INTEGRATOR + "controller: {order: 0}").status())
        .isEqualTo(Status.NO_STABLE_POINT);
    Result lead = design(DOUBLE_INTEGRATOR + "controller: {order: 1}");
    assertThat(lead.stability().stable()).isTrue();
    assertThat(Math.abs(lead.parameters().get("BK_1_1") / lead.parameters().get("CK_1_1")))
        .isBetween(0.25, 4.0);
    assertThat(lead.norm())
        .isCloseTo(search(lead).fullOrderBound().orElseThrow(), withinPercentage(0.1));
  }

  @Test
  void theAnswerDoesNotDependOnTheThreads() throws IOException {
    String model = NOISY + "controller: {order: 1}";

    assertThat(design(model, "threads", "1").parameters())
        .isEqualTo(design(model, "threads", "3").parameters());
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct", "basic"})
  void theGeneralAlgorithmsNeedNoBoundsEither(String algorithm) throws IOException {
    Result result =
        design(
            NOISY.replace("B2: 1,", "B2: 1e-6,").replace("[[0], [1]]", "[[0], [1e-6]]")
                + "controller: {order: 0}",
            "algorithm",
            algorithm);

    assertThat(result.norm()).isCloseTo(1 + Math.sqrt(3), withinPercentage(0.01));
  }

  @Test
  void theGeneralAlgorithmsLeaveTheOrderBelow() throws IOException {
    Result lead =
        design(
            DOUBLE_INTEGRATOR.replace("[0, 0]], B1", "[-1, -0.1]], B1") + "controller: {order: 1}",
            "algorithm",
            "direct");
    Result best =
        design(
            DOUBLE_INTEGRATOR.replace("[0, 0]], B1", "[-1, -0.1]], B1") + "controller: {order: 1}");

    assertThat(lead.norm()).isCloseTo(best.norm(), withinPercentage(1));
  }
}
