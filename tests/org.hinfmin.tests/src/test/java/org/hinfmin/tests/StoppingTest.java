package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.hinfmin.api.Options;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Result;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A run may be cancelled at any of its checkpoints, and must then tell the truth about its point.
 */
class StoppingTest {
  @TempDir Path folder;

  /** Cancels at a given question, so that the test does not depend on the clock. */
  private static final class Countdown implements Progress {
    private final int last;
    private final AtomicInteger asked = new AtomicInteger();

    Countdown(int last) {
      this.last = last;
    }

    @Override
    public boolean isCancelled() {
      return asked.incrementAndGet() > last;
    }
  }

  private static Result minimize(ParametricSystem system, Countdown countdown) {
    return Systems.ENGINE.minimize(system, Systems.options("threads", "1"), countdown);
  }

  @ParameterizedTest
  @CsvSource({"synthetic, 400", "heat, 400", "rod, 60", "rod, 250"})
  void aCancelledRunReturnsATrueGainWhereverItStops(String example, int order) {
    ParametricSystem system = Systems.example(example, order, folder);
    var whole = new Countdown(Integer.MAX_VALUE);
    minimize(system, whole);

    for (int last = 0; last < whole.asked.get() / 2; last = 3 * last + 1) {
      Result result = minimize(system, new Countdown(last));
      double truth =
          Systems.ENGINE.norm(system, result.parameters(), Options.DEFAULTS, Progress.NONE).norm();
      PeakGain norm = result.minimum().norm();

      assertThat(result.status()).as("at " + last).isEqualTo(Status.CANCELLED);
      assertThat(norm.unresolved().isEmpty()).as("at " + last).isEqualTo(norm.complete());
      if (norm.complete()) {
        assertThat(norm.gain()).as("at " + last).isCloseTo(truth, withinPercentage(1e-4));
      } else {
        assertThat(norm.gain() > truth * (1 + 1e-6)).as("at " + last).isFalse();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct", "controller"})
  void aSearchThatIsStoppedKeepsItsProgress(String algorithm) {
    ParametricSystem system = Systems.example("rod", 60, folder);
    Options options = Options.DEFAULTS.with(RunOptions.ALGORITHM, algorithm);
    var whole = new Countdown(Integer.MAX_VALUE);
    Result finished = Systems.ENGINE.minimize(system, options, whole);
    Result stopped = Systems.ENGINE.minimize(system, options, new Countdown(whole.asked.get() / 3));

    assertThat(stopped.status()).isEqualTo(Status.CANCELLED);
    assertThat(stopped.stability().stable()).isTrue();
    assertThat(stopped.norm()).isCloseTo(finished.norm(), withinPercentage(5));
  }
}
