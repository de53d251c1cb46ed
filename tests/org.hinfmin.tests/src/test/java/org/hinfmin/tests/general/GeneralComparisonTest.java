package org.hinfmin.tests.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.Status;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares delay, hysteretic, viscoelastic and complex systems with closed forms. By default a
 * slice runs; {@code -Dhinfmin.comparison=full} runs them all, from {@code -Dhinfmin.seed} on.
 */
class GeneralComparisonTest {
  private static final boolean FULL = "full".equals(System.getProperty("hinfmin.comparison"));
  private static final int FIRST = Integer.getInteger("hinfmin.seed", 0);
  private static final Engine ENGINE = Engine.onClassPath();

  static Stream<Arguments> models() {
    return Arrays.stream(GeneralModel.Family.values())
        .flatMap(
            family ->
                IntStream.range(FIRST, FIRST + (FULL ? 150 : 10))
                    .mapToObj(seed -> Arguments.of(family, seed, seed % 5 == 4 ? 48 : 8)));
  }

  @ParameterizedTest
  @MethodSource("models")
  void normAndStabilityMatchTheClosedForm(GeneralModel.Family family, int seed, int mostModes) {
    var model = new GeneralModel(seed, family, mostModes);
    Result result = ENGINE.norm(model.system(), Map.of(), Options.DEFAULTS, Progress.NONE);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);

    if (Double.isFinite(result.frequency())) {
      assertThat(model.gain(result.frequency())).isCloseTo(result.norm(), withinPercentage(1e-4));
    }
    assertThat(result.norm())
        .as("at %s", result.frequency())
        .isCloseTo(model.norm(), withinPercentage(1e-4));
    assertThat(result.stability().stable())
        .as(result.stability().check())
        .isEqualTo(model.stable());
  }
}
