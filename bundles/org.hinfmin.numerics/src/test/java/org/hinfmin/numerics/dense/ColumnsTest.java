package org.hinfmin.numerics.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small integers make every sum exact, in whatever order a kernel takes it. */
class ColumnsTest {
  /** Counts on both sides of the blocks of four and two, and lengths on both sides of a chunk. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 1024, 2051})
  void blockedProductsAreThePlainOnes(int length) {
    var random = new Random(length);
    for (int count = 0; count <= 9; count++) {
      for (int targetCount = 1; targetCount <= 5; targetCount++) {
        double[][] columns = integers(count, length, random);
        double[][] targets = integers(targetCount, length, random);
        double[][] weights = integers(targetCount, count, random);
        double[][] dots = new double[targetCount][count];
        double[][] rest = Arrays.stream(targets).map(double[]::clone).toArray(double[][]::new);
        for (int t = 0; t < targetCount; t++) {
          for (int j = 0; j < count; j++) {
            for (int i = 0; i < length; i++) {
              dots[t][j] += targets[t][i] * columns[j][i];
              rest[t][i] -= weights[t][j] * columns[j][i];
            }
          }
        }
        assertThat(Arrays.deepEquals(Columns.dots(List.of(columns), List.of(targets)), dots))
            .isTrue();
        Columns.subtract(List.of(columns), weights, List.of(targets));
        assertThat(Arrays.deepEquals(targets, rest)).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.MIN_VALUE, 1e-300, 1e-160, 1, 1e160, 1e300})
  void theNormNeitherOverflowsNorUnderflows(double unit) {
    assertThat(Columns.norm(new double[] {3 * unit, 0, -4 * unit, 0, 12 * unit}))
        .isCloseTo(13 * unit, within(4e-15 * unit));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
  void theNormShowsAnEntryThatIsNotFinite(double entry) {
    assertThat(Double.isFinite(Columns.norm(new double[] {1, entry, 0}))).isFalse();
  }

  @Test
  void weightedSquaresTakeEveryEntry() {
    assertThat(Columns.weightedSquares(new double[] {1, -2}, new double[] {1, 10})).isEqualTo(41);
    assertThat(Columns.weightedSquares(new double[] {1, -2, 3}, new double[] {1, 10, 100}))
        .isEqualTo(941);
  }

  @Test
  void entrywiseKernelsWorkInPlace() {
    double[] x = {1, 2, 3};
    Columns.multiply(x, x, new double[] {2, 3, 4});
    Columns.add(x, -2, new double[] {0, 1, 2});
    Columns.scale(x, 0.5);
    assertThat(x).containsExactly(1, 2, 4);
  }

  private static double[][] integers(int count, int length, Random random) {
    double[][] vectors = new double[count][];
    Arrays.setAll(vectors, j -> random.ints(length, -9, 10).asDoubleStream().toArray());
    return vectors;
  }
}
