package org.hinfmin.engine.internal.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinfmin.engine.internal.domain.Dense.NO_PARAMETERS;

import java.util.stream.IntStream;
import org.hinfmin.api.Pole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecayLimitTest {
  private final StabilityRun run = new StabilityRun();

  private static DecayLimit limit(double margin, Pole... poles) {
    return new DecayLimit(TimeDomain.of(Dense.withPoles(poles)), margin);
  }

  @Test
  void aPoleMustLieLeftOfTheMarginLessTheAllowance() {
    DecayLimit limit = limit(0.5, new Pole(-0.3, 2), new Pole(-4, 0));
    Pole pole = limit.check(NO_PARAMETERS, 0.19, run).pole();
    assertThat(pole.real()).isCloseTo(-0.3, within(1e-12));
    assertThat(limit.excess(pole).value()).isCloseTo(0.2, within(1e-12));
    assertThat(limit.check(NO_PARAMETERS, 0.21, run).stable()).isTrue();
  }

  @Test
  void inDiscreteTimeOptimizersGetThePoleOfTheImage() {
    var limit =
        new DecayLimit(TimeDomain.of(Dense.withPoles(new Pole(3, 0)).withSampleTime(2)), 0.1);
    Pole image = limit.check(NO_PARAMETERS, 0, run).pole();
    assertThat(image.real()).isCloseTo(0.5, within(1e-12));
    assertThat(limit.excess(image).value()).isCloseTo(Math.log(3) / 2 + 0.1, within(1e-12));
    assertThat(limit.checkOriginal(NO_PARAMETERS, 0, run).pole().real())
        .isCloseTo(3, within(1e-12));
  }

  @Test
  void anAnswerIsRememberedUnlessAStopCutItShort() {
    DecayLimit limit = limit(0, new Pole(-1, 0));
    run.stopped = true;
    assertThat(limit.check(NO_PARAMETERS, 0, run).stable()).isNull();
    run.stopped = false;
    assertThat(limit.check(NO_PARAMETERS, 0, run).stable()).isTrue();
    assertThat(limit.check(new double[0], 0, run).stable()).isTrue();
    assertThat(run.checks).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void theRightmostPoleIsReachedFromAnyOther(double margin) {
    var known = new Pole(0, 1);
    DecayLimit.Rightmost found =
        limit(margin, known, new Pole(0.2, 0), new Pole(3, 5), new Pole(2.99, 1))
            .rightmost(NO_PARAMETERS, known, run);
    assertThat(found.certain()).isTrue();
    assertThat(found.growth()).isCloseTo(3, within(1e-10));
    assertThat(found.pole().imaginary()).isCloseTo(5, within(1e-10));
  }

  @Test
  void withTooManyPolesToPassItIsUncertain() {
    Pole[] poles = IntStream.rangeClosed(1, 30).mapToObj(k -> new Pole(k, 0)).toArray(Pole[]::new);
    DecayLimit.Rightmost found = limit(0, poles).rightmost(NO_PARAMETERS, poles[0], run);
    assertThat(found.certain()).isFalse();
    assertThat(found.growth()).isBetween(2.0, 29.0);
  }
}
