package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Status;
import org.hinfmin.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small models on which rounding once decided the answer, or could. */
class RoundingTest {
  private static final String BAR =
      """
      matrices:
        M: [[2, 1, 0], [1, 4, 1], [0, 1, 2]]
        K: [[%s, -4e4, 0], [-4e4, 8e4, -4e4], [0, -4e4, 4e4]]
        base: [[1], [0], [0]]
        mid: [[0], [1], [0]]
        tip: [[0], [0], [1]]
      """;
  private static final String CLAMPED_BAR =
      """
      matrices: {M: [[4, 1], [1, 2]], K: [[8e4, -4e4], [-4e4, 4e4]], mid: [[1], [0]], tip: [[0], [1]]}
      """;
  private static final String TWO_MASSES =
      "structure: {mass: [[1, 0], [0, 3]], stiffness: [[7, -7], [-7, 7]], damping: [[1, -1], [-1,"
          + " 1]], input: [[1], [0]], position-output: %s}";

  @TempDir Path folder;

  private static String structure(String damping, String input) {
    return "structure: {mass: M, stiffness: K, damping: "
        + damping
        + ", input: "
        + input
        + ", position-output: mid'}";
  }

  private Result norm(String model, String... settings) throws IOException {
    return Systems.norm(Systems.parse(folder, model), settings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e12", "1e15", "1e18", "1e24", "1e36"})
  void aPenaltyActsAsAClamp(String penalty) throws IOException {
    String rest = structure("100*tip*tip'", "mid");
    for (String solver : List.of("level-set", "subspace")) {
      Result result = norm(BAR.formatted(penalty) + rest, "norm-solver", solver);
      assertThat(result.norm()).isCloseTo(norm(CLAMPED_BAR + rest).norm(), withinPercentage(1e-4));
      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      assertThat(result.stability().stable()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"1e13, require-stable, true", "1e36, require-stable, true", "1e36, decay-margin, 1"})
  void aPenaltyDoesNotHideTheStablePoints(String penalty, String option, String value)
      throws IOException {
    String rest = "parameters: {c: [1, 1e4]}\n" + structure("c*tip*tip'", "mid");
    Result result =
        Systems.minimize(Systems.parse(folder, BAR.formatted(penalty) + rest), option, value);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.norm()).isCloseTo(2.5e-5, withinPercentage(1e-3));
  }

  @Test
  void aPenaltyThatMovesTheBaseIsKept() throws IOException {
    Result result =
        norm(BAR.formatted("1e36") + structure("2*M + 1e-3*K", "1e36*base"), "band", "0:0");

    assertThat(result.norm()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aFastModeInModalFormIsNoSupport() throws IOException {
    Result result =
        norm(
            "structure: {mass: [[1, 0], [0, 1]], stiffness: [[1e-10, 1e-13], [1e-13, 1e4]],"
                + " damping: [[1, 0], [0, 0.01]], input: [[1], [1]], velocity-output: [[0, 1]]}");

    assertThat(result.norm()).isCloseTo(100, withinPercentage(1e-6));
  }

  @Test
  void rigidBodyModesAreCountedAndTheCureIsNamed() throws IOException {
    Result result = norm(TWO_MASSES.formatted("[[1, 0]]"));

    assertThat(result.norm()).isInfinite();
    assertThat(result.stability().check()).contains("1 rigid-body mode");
    assertThat(result.warnings())
        .anyMatch(text -> text.contains("--band") && text.contains("relative output"));
    assertThat(norm(TWO_MASSES.formatted("[[1, -1]]"), "band", "0:0").norm())
        .isCloseTo(0.75 / 7, withinPercentage(1e-6));
  }

  @Test
  void aSuspensionThatRoundingDrownsIsNamedAsAnOpenBand() throws IOException {
    Result result =
        norm(
            """
            structure:
              mass: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]
              stiffness: [[1e16 + 2, -1e16, 0], [-1e16, 1e16 + 4096, -4096], [0, -4096, 4096]]
              damping: [[0.01, 0, 0], [0, 0.01, 0], [0, 0, 0.01]]
              input: [[0], [0], [1]]
              position-output: [[0, 0, 1]]
            """);
    PeakGain norm = result.minimum().norm();

    assertThat(norm.gain()).isFinite();
    assertThat(norm.complete()).isFalse();
    assertThat(norm.unresolved())
        .singleElement()
        .matches(band -> band.low() == 0 && band.high() > Math.sqrt(2.0 / 3));
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.stability().stable()).isNull();
    assertThat(result.warnings()).anyMatch(text -> text.contains("Left open: 0 to"));
  }

  @Test
  void aResonanceThatIsProvedDampedIsNeverInfinite() throws IOException {
    Result result = norm("system: {A: [[-1e-14, 1], [-1, -1e-14]], B: [[0], [1]], C: [[1, 0]]}");

    assertThat(result.stability().stable()).isTrue();
    assertThat(result.norm()).isLessThanOrEqualTo(5.001e13);
    assertThat(result.minimum().norm().unresolved())
        .singleElement()
        .matches(band -> band.clamp(1) == 1);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "1, false"})
  void aDamperAtANodeOfAModeDoesNotProveStability(int damped, boolean stable) throws IOException {
    Result result =
        norm(
            """
            matrices: {I: [[1, 0, 0], [0, 1, 0], [0, 0, 1]], d: [[%d], [%d], [0]]}
            structure: {mass: I, stiffness: [[2, -1, 0], [-1, 2, -1], [0, -1, 2]], damping: d*d', input: d, position-output: d'}
            """
                .formatted(1 - damped, damped));

    assertThat(result.stability().stable()).isEqualTo(stable);
  }

  @Test
  void aPlantThatCannotBeStabilizedEndsWithoutAStablePoint() throws IOException {
    Result result =
        Systems.minimize(
            Systems.parse(
                folder,
                """
                plant:
                  A: [[0, 1, 0, 0], [0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 0, 0]]
                  B1: [[0], [1], [0], [0]]
                  B2: [[0], [0], [0], [1]]
                  C1: [[1, 0, -1, 0]]
                  C2: [[1, 0, -1, 0]]
                controller: {order: 0, bounds: [-3, 3]}
                """));

    assertThat(result.status()).isEqualTo(Status.NO_STABLE_POINT);
    assertThat(result.abscissa()).hasValue(0);
  }

  @Test
  void aPoleAtZeroDoesNotHideAFasterOneFromTheAbscissa() throws IOException {
    Result result =
        Systems.minimize(
            Systems.parse(
                folder,
                "parameters: {a: [35, 36]}\n"
                    + "matrices: {P: [[0, 0], [0, 1]]}\n"
                    + "system: {A: a*P, B: [[1], [1]], C: [[1, 1]]}"),
            "require-stable",
            "true");

    assertThat(result.abscissa()).hasValueCloseTo(35.0, within(1e-3));
  }
}
