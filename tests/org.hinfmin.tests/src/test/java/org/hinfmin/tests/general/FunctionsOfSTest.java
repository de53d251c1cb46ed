package org.hinfmin.tests.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Progress;
import org.hinfmin.api.Status;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Small models with s and i whose answers are known, most of them at an edge of what can be
 * searched.
 */
class FunctionsOfSTest {
  private static final Engine ENGINE = Engine.onClassPath();

  @TempDir Path folder;

  private Result solve(String text) throws IOException {
    Model model =
        ENGINE.load(
            Files.writeString(folder.resolve("m.hinf"), "format: 1\n" + text.replace(" ; ", "\n")));
    return ENGINE.minimize(model.system(), model.options(), Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          system: {D: exp(-2*s)}                               | 1            | 0           | true
          system: {D: exp(-s)*(s + 1)/(s + 2)}                 | 1            | Infinity    | true
          system: {D: 1 - exp(-s)}                             | 2            | 3.14159265  | true
          system: {D: (1 - exp(-s))/s}                         | 1            | 0           |
          system: {D: 1/(s^2 + 0.001*s + 1)}                   | 1000.000125  | 0.99999975  | true
          system: {D: exp(-sqrt(s))}                           | 1            | 0           | true
          system: {D: 1/(s - 4)}                               | 0.25         | 0           |
          system: {E: 0, A: -(s^1.5 + 1), B: 1, C: 1}          | 1.414213562  | 0.79370053  | true
          system: {E: 0, A: -(1e-20*s^2 + 2e-11*s + 1), B: 1, C: 1} | 5.025189076 | 9.8994949e9 | true
          system: {E: 1 + 0.1*exp(-s), A: -1, B: 1, C: 1}      | 1            | 0           | true
          system: {A: -1 - 0.25*exp(s), B: 1, C: 1}            | 0.8          | 0           |
          system: {A: 0.9*exp(-i), B: 1, C: 1} ; sample-time: 1 | 10          | -1          | true
          structure: {mass: 1, stiffness: 1 + 0.01i, input: 1, position-output: 1} | 100 | 1 |
          """)
  void normFrequencyAndStability(String text, double norm, double frequency, Boolean stable)
      throws IOException {
    Result result = solve(text);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.norm()).isCloseTo(norm, withinPercentage(1e-6));
    assertThat(Math.atan(result.frequency())).isCloseTo(Math.atan(frequency), within(1e-6));
    assertThat(result.stability().stable()).isEqualTo(stable);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "system: {D: s*exp(-s)}",
        "system: {D: sqrt(s)}",
        "system: {D: exp(-s)/(s^2 + 3)}",
        "system: {A: -pi/2*exp(-s), B: 1, C: 1}",
        "system: {A: -1 + exp(-s), B: 1, C: 1}",
        "structure: {mass: 1, stiffness: 4, input: exp(-s), position-output: 1}"
      })
  void aPoleOnTheAxisOrAtInfinityMakesTheNormInfinite(String text) throws IOException {
    assertThat(solve(text).norm()).isInfinite();
  }

  @ParameterizedTest
  @ValueSource(strings = {"system: {D: log(s + 1)}", "system: {D: 1 - exp(-s) - exp(-sqrt(2)*s)}"})
  void aGainThatNeverSettlesLeavesABandOpen(String text) throws IOException {
    Result result = solve(text);
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.minimum().norm().unresolved()).isNotEmpty();
  }

  /**
   * At a million radians the delay takes every phase within the resonance, and at worst undamps it.
   */
  @Test
  void aResonanceUnderManyTurnsOfADelayIsFoundAtItsWorstPhase() throws IOException {
    Result result =
        solve(
            "structure: {mass: 1, damping: 1e4, stiffness: 1e12 + 2e9*exp(-s), input: 1e10,"
                + " position-output: 1}");
    assertThat(result.norm())
        .isCloseTo(1e10 / (1e10 * Math.sqrt(1 - 0.25e-4) - 2e9), withinPercentage(1e-4));
  }

  /** Its roots near log(1.5) ± iω go on for ever. */
  @Test
  void aNeutralSystemIsRefutedOrLeftUndecided() throws IOException {
    assertThat(solve("system: {E: 1 + 1.5*exp(-s), A: -1, B: 1, C: 1}").stability().pole().real())
        .isBetween(0.2, 0.41);
    assertThat(solve("system: {E: 1 + 0.9*exp(-s), A: -1, B: 1, C: 1}").stability().check())
        .contains("neutral");
  }

  /** The rightmost root of s + 2 exp(−s) is Lambert's W(−2). */
  @Test
  void theAbscissaOfAnUnstableBoxIsReported() throws IOException {
    Result result =
        solve(
            "parameters: {k: [2, 3]} ; system: {A: -k*exp(-s), B: 1, C: 1} ; solver:"
                + " {require-stable: true}");
    assertThat(result.status()).isEqualTo(Status.NO_STABLE_POINT);
    assertThat(result.abscissa().orElseThrow()).isCloseTo(0.17281600284, within(1e-8));
  }

  /**
   * A root −m + iw of s + k exp(−s) has m = w cot w and k = w exp(−m)/sin w. At w = 0.5, m is
   * 0.91524386.
   */
  @Test
  void aDecayMarginHoldsTheRootsOfADelaySystem() throws IOException {
    Result result =
        solve(
            "parameters: {k: [0, 3]} ; system: {A: -k*exp(-s), B: 1, C: 1} ; solver: {decay-margin:"
                + " 0.91524386}");
    assertThat(result.parameters().get("k"))
        .isCloseTo(0.5 * Math.exp(-0.91524386) / Math.sin(0.5), within(1e-5));
  }

  @Test
  void anAccelerationOutputKeepsTheProofOfStability() throws IOException {
    Result result =
        solve("structure: {mass: 2, damping: 0.4, stiffness: 8, input: 1, acceleration-output: 1}");
    assertThat(result.stability().check()).startsWith("proved");
    assertThat(result.norm())
        .isCloseTo(1 / (4 * 0.05 * Math.sqrt(1 - 0.05 * 0.05)), withinPercentage(1e-6));
  }

  @Test
  void aParameterMayTurnAComplexPole() throws IOException {
    Result result =
        solve("parameters: {phi: [0.5, 5]} ; system: {A: -1 + 0.5*exp(i*phi), B: 1, C: 1}");
    assertThat(result.parameters().get("phi")).isCloseTo(Math.PI, within(1e-4));
    assertThat(result.norm()).isCloseTo(2.0 / 3, withinPercentage(1e-6));
  }

  @Test
  void whatCannotBeDoneIsRefusedWithItsCure() {
    assertThatThrownBy(
            () ->
                solve(
                    "system: {A: -1 - 0.5*exp(-s), B: 1, C: 1} ; solver: {norm-solver: level-set}"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("level-set", "auto");
    assertThatThrownBy(
            () ->
                solve(
                    "structure: {mass: 1, stiffness: 1 + 0.01i, input: 1, position-output: 1} ;"
                        + " solver: {require-stable: true}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("loss factor");
  }
}
