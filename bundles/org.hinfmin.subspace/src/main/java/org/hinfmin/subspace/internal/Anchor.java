package org.hinfmin.subspace.internal;

import java.util.stream.IntStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.large.FixedSystem;
import org.hinfmin.numerics.large.FrequencyRange;
import org.hinfmin.numerics.large.FullSystem;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.stop.Stopped;

/**
 * A point of the box at which the system is defined and regular, with what its pencil tells.
 *
 * @param band the part of the run's band in which the gain can change
 * @param scale a frequency of the size of the fastest poles
 */
record Anchor(double[] unit, FullSystem full, FixedSystem fixed, Band band, double scale) {
  private static final int MOST_POINTS = 1000;
  private static final int MOST_SINGULAR = 6;

  /** The answer of a run that was stopped before it had begun: its start. */
  static Minimum unexplored(ParametricSystem system, Run run, Stopped stopped) {
    var box = new UnitBox(system.parameters());
    double[] point =
        IntStream.range(0, MOST_POINTS)
            .mapToObj(attempt -> box.toParameters(candidate(box, attempt)))
            .filter(system::isDefinedAt)
            .findFirst()
            .orElseThrow(Anchor::undefined);

    return new Minimum(
        point,
        run.normSolver().peakGain(system, point, run.withGrace()),
        stopped.status(),
        stopped.reason());
  }

  private static double[] candidate(UnitBox box, int attempt) {
    return attempt == 0 ? box.start() : box.spread(attempt + 1);
  }

  /** The start if that will do, and else the first point spread over the box that does. */
  static Anchor find(ParametricSystem system, UnitBox box, Run run) {
    int singular = 0;
    for (int attempt = 0; attempt < MOST_POINTS; attempt++) {
      double[] unit = candidate(box, attempt);
      double[] point = box.toParameters(unit);
      Checkpoint.pass();
      if (system.isDefinedAt(point)) {
        var full = new FullSystem(system, point, run.solver());
        FixedSystem fixed = full.at(point);
        var range = new FrequencyRange(fixed);
        try {
          return new Anchor(
              unit, full, fixed, range.within(run.options().get(RunOptions.BAND)), range.scale());
        } catch (SingularPencilException e) {
          if (++singular == MOST_SINGULAR) {
            throw e;
          }
        }
      }
    }
    throw undefined();
  }

  private static InputException undefined() {
    return new InputException(
        "a coefficient is NaN or infinite at all "
            + MOST_POINTS
            + " points tried in the box. Check the ranges against each log, sqrt and division.");
  }
}
