package org.hinfmin.engine.internal.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hinfmin.engine.internal.domain.Dense.NO_PARAMETERS;

import java.util.List;
import org.hinfmin.api.Band;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.Pole;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Stability;
import org.hinfmin.api.spi.PoleLimit;
import org.hinfmin.api.system.ParametricSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiscreteTimeTest {
  private static final double STEP = 0.1;
  private static final DiscreteTime DOMAIN = withPole(0.5, 0);

  private static DiscreteTime withPole(double real, double imaginary) {
    return new DiscreteTime(Dense.withPoles(new Pole(0.1, 0), new Pole(real, imaginary)), STEP);
  }

  private static ParametricSystem descriptor(double lastMass) {
    return new ParametricSystem(
        List.of(),
        Dense.matrix(new double[][] {{2, 1, 0}, {0, 3, 0}, {0, 0, lastMass}}),
        Dense.matrix(new double[][] {{0.5, -1, 0.2}, {1, 0.3, 0}, {0.4, 0, -2}}),
        Dense.matrix(new double[][] {{1, 0}, {2, -1}, {1, 3}}),
        Dense.matrix(new double[][] {{1, -2, 1}}),
        Dense.matrix(new double[][] {{0.5, -1}}));
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 0})
  void theImageHasAtSWhatTheSystemHasAtZ(double lastMass) {
    ParametricSystem image = new DiscreteTime(descriptor(lastMass), STEP).continuousSystem();
    for (double s : new double[] {0, 0.4, -3, 20}) {
      assertThat(Dense.transfer(image, s))
          .containsExactly(Dense.transfer(descriptor(lastMass), (1 + s) / (1 - s)), within(1e-12));
    }
  }

  @Test
  void aConstraintGainsNoFalsePole() {
    assertThat(Dense.poles(new DiscreteTime(descriptor(0), STEP).continuousSystem()))
        .hasSize(2)
        .allMatch(pole -> pole.real() < 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 3, 31})
  void aFrequencyGoesWhereItsPointOnTheCircleGoes(double frequency) {
    Pole s =
        DOMAIN.continuousPole(new Pole(Math.cos(frequency * STEP), Math.sin(frequency * STEP)));
    assertThat(s.real()).isCloseTo(0, within(1e-12));
    assertThat(DOMAIN.continuousFrequency(frequency))
        .isCloseTo(s.imaginary(), within(1e-12 * s.imaginary()));
    assertThat(DOMAIN.original(new Peak(s.imaginary(), 1)).frequency())
        .isCloseTo(frequency, within(1e-14 * frequency));
  }

  @Test
  void theNyquistFrequencyIsInfinity() {
    Options options =
        DOMAIN.continuousOptions(
            Options.DEFAULTS.with(RunOptions.BAND, new Band(0, Math.PI / STEP)));
    assertThat(options.get(RunOptions.BAND)).isEqualTo(Band.ALL);
    assertThat(DOMAIN.original(new Peak(Double.POSITIVE_INFINITY, 2)))
        .isEqualTo(new Peak(Math.PI / STEP, 2));
  }

  @ParameterizedTest
  @CsvSource({"band, 32:40, Nyquist", "decay-margin, 101, at most 100"})
  void whatSamplingCannotShowIsRefused(String option, String value, String cure) {
    assertThatThrownBy(() -> DOMAIN.continuousOptions(Options.DEFAULTS.with(option, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cure);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0", "0.3, 0.9", "-2, 1", "0.999999, 0"})
  void growthIsTheLogarithmOfTheModulusPerSecond(double real, double imaginary) {
    Pole s = DOMAIN.continuousPole(new Pole(real, imaginary));
    PoleLimit.Excess growth = DOMAIN.growth(s);
    assertThat(growth.value())
        .isCloseTo(Math.log(Math.hypot(real, imaginary)) / STEP, within(1e-13));
    assertThat(growth.byReal()).isCloseTo(slope(s, 1e-6, 0), within(1e-6));
    assertThat(growth.byImaginary()).isCloseTo(slope(s, 0, 1e-6), within(1e-6));
  }

  private static double slope(Pole s, double right, double up) {
    return (DOMAIN.growth(new Pole(s.real() + right, s.imaginary() + up)).value()
            - DOMAIN.growth(new Pole(s.real() - right, s.imaginary() - up)).value())
        / (2 * (right + up));
  }

  /** A margin of 1 asks for |z| below 0.905. */
  @ParameterizedTest
  @CsvSource({"0.99, 0, 0", "-0.99, 0, 0", "0.6, 0.6, 1"})
  void polesInsideTheCircleAreStable(double real, double imaginary, double margin) {
    assertThat(
            withPole(real, imaginary).stability(NO_PARAMETERS, margin, new StabilityRun()).stable())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0", "-1, 0, 0", "-3, 0, 0", "0.8, 0.8, 0", "0.7, 0.6, 1"})
  void anyOtherIsNamed(double real, double imaginary, double margin) {
    Stability found =
        withPole(real, imaginary).stability(NO_PARAMETERS, margin, new StabilityRun());
    assertThat(found.stable()).isFalse();
    assertThat(found.pole().real()).isCloseTo(real, within(1e-12));
    assertThat(found.pole().imaginary()).isCloseTo(imaginary, within(1e-12));
  }
}
