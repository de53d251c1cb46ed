package org.hinfmin.numerics.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ServiceLoader;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.Oscillator;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixedSystemTest {
  private static final SparseSolver SOLVER =
      ServiceLoader.load(SparseSolver.class).findFirst().orElseThrow();

  private static FullSystem prepared(double omega) {
    return new PreparedSystem(Oscillator.of(omega), new double[] {0.5}, SOLVER)
        .balancedAt(new double[] {0.5});
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 3, 1e8})
  void onePreparationServesAllParametersAndFrequencies(double omega) {
    FullSystem full = prepared(omega);
    for (double zeta : new double[] {0.5, 1e-4, 1}) {
      for (double frequency : new double[] {0, 0.5 * omega, omega, 1e6 * omega}) {
        assertThat(full.at(new double[] {zeta}).gain(frequency))
            .isCloseTo(Oscillator.gain(omega, zeta, frequency), withinPercentage(1e-9));
      }
    }
  }

  @Test
  void aLaterPointLeavesAnEarlierOneAsItWas() {
    FullSystem full = prepared(2);
    FixedSystem earlier = full.at(new double[] {0.25});
    assertThat(full.at(new double[] {1}).gain(2)).isCloseTo(0.125, within(1e-15));
    assertThat(earlier.gain(2)).isCloseTo(0.5, within(1e-15));
  }

  /** H = 1/(s² + s + 4) has the slope −(2s + 1)H². */
  @ParameterizedTest
  @EnumSource(Side.class)
  void bothSidesGiveTheValueAndTheSlope(Side side) {
    var s = new Complex(1, 2);
    Complex h = new Complex(2, 6).inverse();
    Resolvent resolvent = prepared(2).at(new double[] {0.25}).factor(s).orElseThrow();
    Vector state = resolvent.driveAll(side).get(0);
    assertThat(resolvent.observe(side, state).get(0).minus(h).abs()).isLessThan(1e-15);
    Complex slope = resolvent.observe(side, resolvent.advance(side, state)).get(0).times(-1);
    assertThat(slope.plus(new Complex(3, 4).times(h).times(h)).abs()).isLessThan(1e-15);
  }

  @Test
  void theGainIsInfiniteAtAPole() {
    assertThat(prepared(2).at(new double[] {0}).gain(2)).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void theFactorsAtZeroAreKept() {
    FixedSystem system = prepared(2).at(new double[] {0.5});
    assertThat(system.factor(Complex.ZERO).orElseThrow())
        .isSameAs(system.factor(Complex.ZERO).orElseThrow());
  }
}
