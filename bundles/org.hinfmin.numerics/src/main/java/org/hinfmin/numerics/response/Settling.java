package org.hinfmin.numerics.response;

import java.util.Arrays;

/** Chooses for how long a response is shown. */
public final class Settling {
  /** A response that rings on is shown for about 60 cycles, which a screen can still resolve. */
  private static final double RADIANS = 400;

  /** An unstable mode is followed until it has grown by e to this power. */
  private static final double GROWTH = 4;

  /** A step response has settled within this share of its largest value. */
  private static final double BAND = 0.005;

  /** Four for each of those cycles, so that no ringing is taken for rest. */
  private static final int SAMPLES = 251;

  /** The plot goes on by this factor after the response has settled. */
  private static final double AFTER = 1.25;

  /** Each round can shorten the duration a hundredfold. */
  private static final int MOST_ROUNDS = 6;

  private Settling() {}

  /**
   * The time in which all channels settle, or else in which they show their course.
   *
   * @param slowest the lowest frequency at which the response differs from the static one
   */
  public static double duration(InverseTransform transform, double slowest) {
    double duration = Math.min(RADIANS / slowest, GROWTH / transform.growth());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      InverseTransform.Samples trial = transform.over(duration, SAMPLES);
      int moving = Arrays.stream(trial.steps()).mapToInt(Settling::lastMoving).max().orElse(0);
      double settled = AFTER * trial.times()[Math.min(moving + 1, trial.times().length - 1)];
      if (settled > duration / 2) {
        return Math.min(settled, duration);
      }
      duration = settled;
    }
    return duration;
  }

  private static int lastMoving(double[] step) {
    double largest = Arrays.stream(step).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    int last = step.length - 1;
    while (last > 0 && Math.abs(step[last] - step[step.length - 1]) <= BAND * largest) {
      last--;
    }
    return last;
  }
}
