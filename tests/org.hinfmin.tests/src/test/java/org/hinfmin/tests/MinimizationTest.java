package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.hinfmin.api.Iteration;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Minima in awkward places, early stops, and the agreement of all algorithms and optimizers. */
class MinimizationTest {
  private static final String CORNERS =
      "matrices: {first: [[1, 0], [0, 0]], second: [[0, 0], [0, 1]], one: [[1, 0], [0, 1]]}\n";

  @TempDir Path folder;

  static Stream<Arguments> methods() {
    return Stream.of("basic", "extended", "direct")
        .flatMap(
            algorithm ->
                Stream.of("auto", "global", "bfgs")
                    .map(optimizer -> Arguments.of(algorithm, optimizer)));
  }

  private Result minimize(String model, String algorithm, String optimizer) throws IOException {
    Result result =
        Systems.minimize(
            Systems.parse(folder, model), "algorithm", algorithm, "optimizer", optimizer);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    return result;
  }

  @ParameterizedTest
  @MethodSource("methods")
  void findsADoubleSingularValue(String algorithm, String optimizer) throws IOException {
    Result result =
        minimize(
            "parameters: {x: [0, 2]}\n"
                + CORNERS
                + "system:\n  {A: -(1 + x)*first - (4 - 1.5*x)*second, B: one, C: one}",
            algorithm,
            optimizer);
    assertThat(result.norm()).isCloseTo(1 / 2.2, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void findsTheFixedPointOfATunedMassDamper(String algorithm, String optimizer) throws IOException {
    // Asami and Nishihara's exact optimum for a mass ratio of 0.1, where two peaks are equal.
    Result result =
        minimize(
            """
            parameters: {k: [0.01, 0.3], c: [0.001, 0.3]}
            matrices:
              E: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 0.1]]
              A: [[0, 0, 1, 0], [0, 0, 0, 1], [-1, 0, 0, 0], [0, 0, 0, 0]]
              force: [[0], [0], [1], [-1]]
              stretch: [[1, -1, 0, 0]]
            system: {E: E, A: A - force*(k*stretch + c*force'), B: [[0], [0], [1], [0]], C: [[1, 0, 0, 0]]}
            """,
            algorithm,
            optimizer);
    double ratio = 0.1;
    double exact =
        Math.sqrt(
                (Math.pow(8 + 9 * ratio, 2) * (16 + 9 * ratio) - 128 * Math.pow(4 + 3 * ratio, 1.5))
                    / (3 * (32 + 27 * ratio)))
            / (3 * ratio);
    assertThat(result.norm()).isCloseTo(exact, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void copesWithAPlateauAnIdleAndAFixedParameter(String algorithm, String optimizer)
      throws IOException {
    Result result =
        minimize(
            "parameters: {x: [0.1, 5], idle: [0, 1], fixed: [2, 2]}\n"
                + CORNERS
                + "system: {A: -x*first - fixed*second, B: one, C: one}",
            algorithm,
            optimizer);
    assertThat(result.norm()).isCloseTo(0.5, withinPercentage(1e-6));
    assertThat(result.parameters()).containsEntry("fixed", 2.0);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void avoidsWhereACoefficientIsUndefinedOrAPoleIsOnTheAxis(String algorithm, String optimizer)
      throws IOException {
    Result result =
        minimize(
            "parameters: {x: [-3, 1]}\nsystem:\n  {A: -sqrt(x), B: 1, C: 1 + 3*x}",
            algorithm,
            optimizer);
    assertThat(result.norm()).isCloseTo(2 * Math.sqrt(3), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void findsAMinimumWhosePeakIsAtInfinity(String algorithm, String optimizer) throws IOException {
    Result result =
        minimize(
            "parameters: {x: [0, 1]}\nsystem:\n  {A: -1, B: 1, C: -1, D: 2 + (x - 0.3)^2}",
            algorithm,
            optimizer);
    assertThat(result.norm()).isCloseTo(2, withinPercentage(1e-6));
    assertThat(result.frequency()).isInfinite();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void findsWhereTheGainVanishes(String algorithm, String optimizer) throws IOException {
    Result result =
        minimize(
            "parameters: {x: [0, 1]}\n"
                + "system:\n"
                + "  {A: [[-1, 0], [0, -1]], B: [[1], [1]], C: first - x*second}\n"
                + "matrices: {first: [[0.3, 0]], second: [[0, 1]]}",
            algorithm,
            optimizer);
    assertThat(result.norm()).isLessThan(1e-8);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void minimizesInDiscreteTime(String algorithm, String optimizer) throws IOException {
    Result result =
        minimize(
            "parameters: {x: [0, 1]}\nsystem: {A: 0.7 - x, B: 1, C: 1}\nsample-time: 0.1",
            algorithm,
            optimizer);
    assertThat(result.norm()).isCloseTo(1, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"basic", "direct"})
  void saysSoIfTheGainIsInfiniteEverywhere(String algorithm) throws IOException {
    for (String system :
        List.of(
            "{A: 0, B: x, C: 1}",
            "{E: [[0, 1], [0, 0]], A: [[1, 0], [0, 1]], B: [[0], [1]], C: x*row}")) {
      Result result =
          Systems.minimize(
              Systems.parse(
                  folder, "parameters: {x: [1, 2]}\nmatrices: {row: [[1, 0]]}\nsystem: " + system),
              "algorithm",
              algorithm);
      assertThat(result.norm()).isInfinite();
      assertThat(result.warnings())
          .anyMatch(warning -> warning.contains("infinite at every point"));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "2, 3", "3, 1"})
  void reductionAgreesWithTheDirectMethod(int inputs, int outputs) {
    ParametricSystem system = RandomAffine.of(30, inputs, outputs);
    double direct = Systems.minimize(system, "algorithm", "direct").norm();
    assertThat(Systems.minimize(system, "algorithm", "basic").norm())
        .isCloseTo(direct, withinPercentage(1e-4));
    assertThat(Systems.minimize(system, "algorithm", "extended").norm())
        .isCloseTo(direct, withinPercentage(1e-4));
  }

  @Test
  void theAnswerDoesNotDependOnTheNumberOfThreads() {
    ParametricSystem system = Systems.example("synthetic", 6000, folder);
    Result one = Systems.minimize(system, "threads", "1");
    Result many = Systems.minimize(system, "threads", "5");
    assertThat(many.minimum().iterations()).isEqualTo(one.minimum().iterations());
    assertThat(many.minimum().norm()).isEqualTo(one.minimum().norm());
  }

  @ParameterizedTest
  @CsvSource({
    "max-iterations, 1, ITERATION_LIMIT, basic",
    "time-limit, 0, TIME_LIMIT, basic",
    "time-limit, 0, TIME_LIMIT, direct"
  })
  void aLimitGivesAPointWithItsTrueNorm(
      String option, String value, Status status, String algorithm) {
    ModalModel model = ModalModel.parametric(5, 2, 15);
    Result result = Systems.minimize(model.system(), option, value, "algorithm", algorithm);
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.norm())
        .isCloseTo(model.norm(result.minimum().point()), withinPercentage(1e-4));
  }

  @Test
  void cancellingGivesAPointWithItsTrueNorm() {
    ModalModel model = ModalModel.parametric(5, 2, 15);
    var cancelled = new AtomicBoolean();
    Progress impatient =
        new Progress() {
          @Override
          public void iteration(Iteration iteration) {
            cancelled.set(true);
          }

          @Override
          public boolean isCancelled() {
            return cancelled.get();
          }
        };
    Result result = Systems.ENGINE.minimize(model.system(), Options.DEFAULTS, impatient);
    assertThat(result.status()).isEqualTo(Status.CANCELLED);
    assertThat(result.minimum().iterations()).hasSize(1);
    assertThat(result.norm())
        .isCloseTo(model.norm(result.minimum().point()), withinPercentage(1e-4));
  }

  @Test
  void anUnfinishedSearchOverFrequencyIsNotCalledConverged() {
    Result result =
        Systems.norm(
            ModalModel.fixed(1, 40, 40).system(), "norm-solver", "subspace", "time-limit", "0");
    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("may be higher"));
  }
}
