package org.hinfmin.subspace.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AgreementTest {
  private static final double TOLERANCE = 1e-8;
  private final Agreement agreement = new Agreement(TOLERANCE);

  @Test
  void noToleranceIsFinerThanDenseEvaluationsAre() {
    assertThat(new Agreement(0).level()).isEqualTo(1e-10);
  }

  @Test
  void whileTheGapClosesNoFactorizationIsSpentOnTheNoise() {
    for (double gap : new double[] {Double.POSITIVE_INFINITY, 1, 0.4, 1e-5, 1e-9, 1e-9}) {
      agreement.observe(
          gap,
          false,
          () -> {
            throw new AssertionError("asked for the noise at a gap of " + gap);
          });
    }
    assertThat(agreement.level()).isEqualTo(TOLERANCE);
  }

  @Test
  void aGapThatStallsWithinTheNoiseRaisesItStepByStepUpToTheNoise() {
    double[] levels = new double[5];
    for (int step = 0; step < levels.length; step++) {
      agreement.observe(2e-6, false, () -> 3e-6);
      levels[step] = agreement.level();
    }
    assertThat(levels).containsExactly(new double[] {1e-8, 1e-7, 1e-6, 3e-6, 3e-6}, within(1e-20));
  }

  @Test
  void anIdleStepRaisesItPastTheGapAtOnce() {
    agreement.observe(1e-5, true, () -> 1e-3);
    assertThat(agreement.level()).isEqualTo(2e-5);
  }

  @Test
  void aGapAboveTheNoiseIsNeverAccepted() {
    agreement.observe(1e-3, true, () -> 1e-4);
    agreement.observe(1e-3, false, () -> 1e-4);
    assertThat(agreement.level()).isEqualTo(TOLERANCE);
  }
}
