package org.hinfmin.subspace.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.numerics.search.UnitBox;
import org.junit.jupiter.api.Test;

class UnitBoxTest {
  private static final UnitBox BOX =
      new UnitBox(
          List.of(
              new Parameter("linear", -0.1, 0.7),
              new Parameter("fixed", 5, 5),
              new Parameter("logarithmic", 0.003, 30).withStart(0.03)));

  @Test
  void eachFreeParameterHasAnAxisOnItsOwnScale() {
    double[] unit = {0.25, 0.75};
    double[] point = {0.1, 5, 3};
    assertThat(BOX.dimension()).isEqualTo(2);
    assertThat(BOX.toParameters(unit)).containsExactly(point, within(1e-14));
    assertThat(BOX.toUnit(point)).containsExactly(unit, within(1e-15));
  }

  @Test
  void boundsAreMetExactlyAndNeverPassed() {
    assertThat(BOX.toParameters(new double[] {1, 1 - 1e-15})).containsExactly(0.7, 5, 30);
    assertThat(BOX.toParameters(new double[] {0, -1e-9})).containsExactly(-0.1, 5, 0.003);
  }

  @Test
  void theStartIsTheUsersOrElseTheCentre() {
    assertThat(BOX.start()).containsExactly(new double[] {0.5, 0.25}, within(1e-15));
  }

  /** The value is linear · logarithmic², at (0.1, 3). */
  @Test
  void theLogarithmFollowsTheChainRule() {
    Evaluation found = BOX.logarithm(new double[] {0.25, 0.75}, 0.9, new double[] {9, 77, 0.6});
    assertThat(found.value()).isEqualTo(Math.log(0.9));
    assertThat(found.gradient())
        .containsExactly(new double[] {8, 2 * Math.log(1e4)}, within(1e-13));
  }

  @Test
  void optimizersGetOnlyFiniteSlopes() {
    double[] slopes =
        BOX.slopes(BOX.start(), new double[] {Double.NaN, 0, Double.NEGATIVE_INFINITY});
    assertThat(slopes[0]).isZero();
    assertThat(slopes[1]).isFinite().isLessThan(-1e6);
  }

  /** As many random points would leave a cell empty, all but surely. */
  @Test
  void spreadPointsBeginAtTheCornersAndReachEveryCell() {
    assertThat(BOX.spread(0)).containsExactly(0, 0);
    assertThat(BOX.spread(1)).containsExactly(1, 1);
    assertThat(
            IntStream.range(2, 202)
                .mapToObj(BOX::spread)
                .map(unit -> (int) (8 * unit[0]) * 8 + (int) (8 * unit[1]))
                .distinct()
                .sorted()
                .toList())
        .isEqualTo(IntStream.range(0, 64).boxed().toList());
  }
}
