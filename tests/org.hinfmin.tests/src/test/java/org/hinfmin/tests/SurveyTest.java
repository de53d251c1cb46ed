package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.hinfmin.api.Peak;
import org.hinfmin.api.Progress;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sweeps on a reduced model, against the same sweeps on the full system. */
class SurveyTest {
  @TempDir Path folder;

  private static Sweep sweep(ParametricSystem system, int count, String... settings) {
    List<String> names = system.parameters().stream().map(Parameter::name).limit(2).toList();
    return Systems.ENGINE.sweep(
        system, names, count, Map.of(), Systems.options(settings), Progress.NONE);
  }

  @Test
  void aResonantSystemIsSweptPointByPoint() {
    Sweep sweep = sweep(Systems.example("chain", 40, folder), 4);
    assertThat(sweep.error()).isEmpty();
    assertThat(sweep.peaks()).allMatch(peak -> peak.gain() > 0);
  }

  @Test
  void aWellDampedSystemIsSweptOnAReducedModel() {
    ParametricSystem system = Systems.example("heat", 100, folder);
    int count = 6;
    Sweep quick = sweep(system, count);
    assertThat(quick.error().orElseThrow()).isLessThanOrEqualTo(1e-6);
    assertThat(quick.tests()).isLessThan(quick.peaks().size());
    Sweep full = sweep(system, count, "algorithm", "direct");
    assertThat(full.error()).isEmpty();
    for (int i = 0; i < full.peaks().size(); i++) {
      assertThat(quick.peaks().get(i).gain())
          .isCloseTo(full.peaks().get(i).gain(), withinPercentage(2e-4));
    }
  }

  /** On the two that always run, a reduced model can pass its tests and yet lack a mode. */
  static LongStream seeds() {
    return "full".equals(System.getProperty("hinfmin.comparison"))
        ? LongStream.range(0, 60)
        : LongStream.of(10, 43);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void lightlyDampedModesThatTradePlacesAreAllFound(long seed) {
    int dimension = 1 + (int) seed % 2;
    ModalModel model = ModalModel.parametric(seed, dimension, 30);
    Sweep sweep = sweep(model.system(), dimension == 1 ? 60 : 9);
    List<Double> axis = sweep.axes().values().iterator().next();
    for (int i = 0; i < sweep.peaks().size(); i++) {
      double[] point =
          dimension == 1
              ? new double[] {axis.get(i)}
              : new double[] {axis.get(i / 9), axis.get(i % 9)};
      assertThat(sweep.peaks().get(i).gain()).isCloseTo(model.norm(point), withinPercentage(2e-4));
    }
  }

  @Test
  void unstablePointsAreLeftOutWhereStabilityIsRequired() throws IOException {
    ParametricSystem system =
        Systems.parse(folder, "parameters: {k: [-2, 1]}\nsystem: {A: k + 0.5, B: 1, C: 1}");
    assertThat(sweep(system, 4).peaks()).extracting(Peak::gain).doesNotContain(Double.NaN);
    assertThat(sweep(system, 4, "require-stable", "true").peaks())
        .extracting(peak -> Double.isNaN(peak.gain()))
        .containsExactly(false, false, true, true);
  }
}
