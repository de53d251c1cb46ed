package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares with closed forms and brute force on seeded random systems. By default a slice runs;
 * {@code -Dhinfmin.comparison=full} runs them all.
 */
class ComparisonTest {
  private static final boolean FULL = "full".equals(System.getProperty("hinfmin.comparison"));

  static IntStream smallSeeds() {
    return IntStream.range(0, FULL ? 2000 : 60);
  }

  static IntStream largerSeeds() {
    // At 408, rounding errors in a block of index 3 look like fast dynamics.
    return FULL
        ? IntStream.range(0, 600)
        : IntStream.concat(IntStream.range(0, 12), IntStream.of(408));
  }

  static IntStream parametricSeeds() {
    return IntStream.range(0, FULL ? 60 : 4);
  }

  @ParameterizedTest
  @MethodSource("smallSeeds")
  void bothNormSolversMatchTheClosedForm(int seed) {
    ModalModel model = ModalModel.fixed(seed, 1, 15);
    ParametricSystem system = model.system();
    assertMatches(Systems.norm(system, "norm-solver", "level-set"), model);
    assertMatches(Systems.norm(system, "norm-solver", "subspace"), model);
  }

  @ParameterizedTest
  @MethodSource("largerSeeds")
  void theSubspaceNormFindsTheHighestOfManyPeaks(int seed) {
    ModalModel model = ModalModel.fixed(seed, 20, 150);
    assertMatches(Systems.norm(model.system(), "norm-solver", "subspace"), model);
  }

  @ParameterizedTest
  @MethodSource("parametricSeeds")
  void noPointOfAGridIsLowerThanTheMinimum(int seed) {
    int dimension = 1 + seed % 2;
    int steps = dimension == 1 ? 100 : 20;
    ModalModel model = ModalModel.parametric(seed, dimension, 30);
    double lowest =
        IntStream.range(0, (int) Math.pow(steps + 1, dimension))
            .mapToObj(
                k ->
                    Arrays.copyOf(
                        new double[] {
                          k % (steps + 1) / (double) steps, k / (steps + 1) / (double) steps
                        },
                        dimension))
            .mapToDouble(model::norm)
            .min()
            .orElseThrow();
    Result result = Systems.minimize(model.system());
    assertMatches(result, model);
    assertThat(result.norm()).isLessThanOrEqualTo(lowest * (1 + 1e-6));
  }

  private static void assertMatches(Result result, ModalModel model) {
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.norm())
        .isCloseTo(model.norm(result.minimum().point()), withinPercentage(1e-4));
    assertThat(result.stability().stable()).isTrue();
  }
}
