package org.hinfmin.numerics.small;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.numerics.Oscillator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DenseSystemTest {
  private static DenseSystem oscillator(double omega, double zeta) {
    return DenseSystem.of(Oscillator.of(omega), new double[] {zeta});
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5", "3, 1e-6", "1e-3, 0.01", "1e4, 0.01"})
  void aResonanceHasItsKnownPeak(double omega, double zeta) {
    Peak peak =
        oscillator(omega, zeta).prepare(omega).certified(new Band(0, 100 * omega), 1e-10, 0).get(0);
    assertThat(peak.gain())
        .isCloseTo(
            1 / (2 * zeta * Math.sqrt(1 - zeta * zeta) * omega * omega), withinPercentage(1e-7));
    assertThat(peak.frequency())
        .isCloseTo(omega * Math.sqrt(1 - 2 * zeta * zeta), within(1e-4 * zeta * omega));
  }

  @ParameterizedTest
  @CsvSource({"0, 2, 2", "4, 9, 4"})
  void aBandBesideItHasItsPeakAtTheNearerEnd(double low, double high, double end) {
    Peak peak = oscillator(3, 0.1).prepare(3).highest(new Band(low, high));
    assertThat(peak.frequency()).isEqualTo(end);
    assertThat(peak.gain()).isCloseTo(Oscillator.gain(3, 0.1, end), withinPercentage(1e-11));
  }

  @Test
  void theConstraintAddsNoPole() {
    assertThat(oscillator(5, 0.6).prepare(1).poles())
        .hasSize(2)
        .allMatch(pole -> Math.hypot(pole.re() + 3, Math.abs(pole.im()) - 4) < 1e-12);
  }

  @Test
  void aLevelIsCrossedOnBothFlanks() {
    double level = Oscillator.gain(3, 0.1, 2);
    // 1/gain² is a parabola in the squared frequency, with its vertex at ω²(1 − 2ζ²).
    double other = Math.sqrt(2 * 9 * 0.98 - 4);
    assertThat(
            Arrays.stream(LevelCrossings.superset(oscillator(3, 0.1), level, 1)).sorted().toArray())
        .containsExactly(new double[] {2, other}, within(1e-11));
  }

  @Test
  void theWorstCaseDirectionsGiveTheGradient() {
    Directions directions = oscillator(3, 0.1).directions(2);
    double gain = Oscillator.gain(3, 0.1, 2);
    assertThat(directions.gain()).isCloseTo(gain, withinPercentage(1e-12));
    assertThat(directions.gradient(AffineModel.of(Oscillator.of(3)), new double[] {0.1})[0])
        .isCloseTo(-0.1 * Math.pow(2 * 3 * 2, 2) * Math.pow(gain, 3), withinPercentage(1e-11));
  }
}
