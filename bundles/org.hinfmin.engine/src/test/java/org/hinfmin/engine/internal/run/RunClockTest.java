package org.hinfmin.engine.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.hinfmin.api.Progress;
import org.hinfmin.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A time limit in the past stands in for waiting. */
class RunClockTest {
  private static final Progress CANCELLED =
      new Progress() {
        @Override
        public boolean isCancelled() {
          return true;
        }
      };

  private static RunClock clock(double timeLimit, Progress progress) {
    return new RunClock(timeLimit, progress, () -> 0);
  }

  @Test
  void cancellingCountsBeforeTheTimeLimit() {
    assertThat(clock(Double.POSITIVE_INFINITY, Progress.NONE).stopReason()).isEmpty();
    assertThat(clock(0, Progress.NONE).stopReason()).contains(Status.TIME_LIMIT);
    assertThat(clock(0, CANCELLED).stopReason()).contains(Status.CANCELLED);
  }

  @ParameterizedTest
  @CsvSource({"0, 4", "-3, 1", "-10, -6"})
  void aStageGetsHalfOfTheGraceThatIsLeft(double timeLimit, double end) {
    RunClock clock = clock(timeLimit, Progress.NONE);
    double before = clock.elapsed();
    assertThat(clock.graceUntil()).isBetween((before + end) / 2, (clock.elapsed() + end) / 2);
  }

  @Test
  void theGraceRunsFromWhenTheCancellationWasFirstSeen() {
    RunClock clock = clock(Double.POSITIVE_INFINITY, CANCELLED);
    assertThat(clock.stopReason()).isPresent();
    double seen = clock.elapsed();
    assertThat(clock.graceUntil()).isBetween(2.0, (clock.elapsed() + seen + 4) / 2);
  }
}
