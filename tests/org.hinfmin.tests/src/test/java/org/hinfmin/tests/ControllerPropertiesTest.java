package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hinfmin.api.Status;
import org.hinfmin.engine.Result;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What must never cost more than 1% of the norm, on seeded plants. {@code
 * -Dhinfmin.comparison=full} tries more.
 */
class ControllerPropertiesTest {
  private static final boolean FULL = "full".equals(System.getProperty("hinfmin.comparison"));
  private static final int FIRST = Integer.getInteger("hinfmin.seed", 0);
  private static final double WORSE = 1.01;

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(FIRST, FIRST + (FULL ? 40 : 2));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void widerBoundsAHigherOrderAndOtherUnitsAreNoWorse(int seed) throws IOException {
    double narrow = norm(seed, 0, "{bounds: [-3, 3]}");
    double wide = norm(seed, 0, "{bounds: [-1e5, 1e5]}");
    double free = norm(seed, 0, "{order: 0}");
    double dynamic = norm(seed, 0, "{order: 1}");

    assertThat(dynamic).isFinite().isLessThanOrEqualTo(WORSE * free);
    assertThat(wide).isLessThanOrEqualTo(WORSE * narrow);
    assertThat(free).isLessThanOrEqualTo(WORSE * wide);
    assertThat(norm(seed, 6, "{order: 0}")).as("other units").isLessThanOrEqualTo(WORSE * free);
    assertThat(norm(seed, 6, "{order: 1}")).as("other units").isLessThanOrEqualTo(WORSE * dynamic);
  }

  /**
   * The norm of the design, or infinity if none is stable. Units differ by up to so many decades.
   */
  private double norm(int seed, double decades, String controller) throws IOException {
    var random = new SplittableRandom(seed);
    int states = random.nextInt(3, 7);
    int controls = random.nextInt(1, 3);
    int measurements = 2;
    double[] u = random.doubles(controls, -1, 1).map(x -> Math.pow(10, decades * x)).toArray();
    double[] y = random.doubles(measurements, -1, 1).map(x -> Math.pow(10, decades * x)).toArray();
    double[][] whole = new double[states + 3 + measurements][states + 3 + controls];
    for (int i = 0; i < whole.length; i++) {
      for (int j = 0; j < whole[i].length; j++) {
        double unit =
            (i >= states + 3 ? y[i - states - 3] : 1) * (j >= states + 3 ? u[j - states - 3] : 1);
        double shift = i == j && i < states ? 1 : 0;
        whole[i][j] =
            unit * (random.nextGaussian() * (i >= states && j >= states ? 0.3 : 1) - shift);
      }
    }
    String text =
        """
        plant: {A: %s, B: %s, C: %s, D: %s, measurements: %d, controls: %d}
        controller: %s
        """
            .formatted(
                block(whole, 0, states, 0, states),
                block(whole, 0, states, states, whole[0].length),
                block(whole, states, whole.length, 0, states),
                block(whole, states, whole.length, states, whole[0].length),
                measurements,
                controls,
                controller);
    Result result = Systems.minimize(Systems.parse(folder, text));
    if (result.status() == Status.NO_STABLE_POINT) {
      return Double.POSITIVE_INFINITY;
    }
    assertThat(result.status()).as(controller).isIn(Status.CONVERGED, Status.ITERATION_LIMIT);
    assertThat(result.stability().stable()).isTrue();
    return result.norm();
  }

  private static String block(double[][] whole, int top, int bottom, int left, int right) {
    return Arrays.stream(whole, top, bottom)
        .map(row -> Arrays.toString(Arrays.copyOfRange(row, left, right)))
        .toList()
        .toString();
  }
}
