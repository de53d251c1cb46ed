package org.hinfmin.optimizer.bfgs.internal;

import java.util.Arrays;
import java.util.List;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Search;

/**
 * One BFGS descent. At a kink the inverse Hessian becomes nearly singular across the kink, which is
 * what lets the method follow it (Lewis and Overton, 2013), so it is not reset while it works.
 */
final class Descent {
  /** The first step's length, in the unit box. */
  private static final double FIRST_STEP = 0.1;

  /** The first step's length after a reset, when the minimum is probably near. */
  private static final double FRESH_STEP = 1e-3;

  /** At a kink BFGS converges only linearly, and gains ten digits in about this many steps. */
  private static final int BASE_ITERATIONS = 60;

  /** Each further parameter is a direction whose curvature must be learnt. */
  private static final int ITERATIONS_PER_PARAMETER = 40;

  /**
   * A descent that comes this close to where an earlier one ended, and is no lower, has joined it.
   */
  private static final double JOINED = 1e-3;

  private final Search search;
  private final List<Evaluation> earlierEnds;

  Descent(Search search, List<Evaluation> earlierEnds) {
    this.search = search;
    this.earlierEnds = earlierEnds;
  }

  Evaluation from(Evaluation start) {
    Evaluation current = start;
    int dimension = search.dimension();
    var metric = new InverseHessian(dimension, FIRST_STEP / Vectors.norm(start.gradient()));
    double atReset = start.value();

    int idle = 0;
    for (int iteration = 0;
        iteration < BASE_ITERATIONS + ITERATIONS_PER_PARAMETER * dimension;
        iteration++) {
      if (!current.isFinite() || Vectors.norm(current.gradient()) == 0 || hasJoined(current)) {
        break;
      }
      var line = new WeakWolfeSearch(search, current, metric.direction(current));
      Evaluation next = line.run();
      idle = current.value() - next.value() <= search.tolerance() ? idle + 1 : 0;
      // Even a search that could not move has seen the other side of a kink, which the metric
      // needs.
      Evaluation witness = line.witness();
      metric.update(
          Vectors.minus(witness.point(), current.point()),
          Vectors.minus(witness.gradient(), current.gradient()));
      boolean blind = Arrays.equals(witness.point(), current.point());
      current = next;
      if (blind || idle > dimension + 1) {
        // A stale metric can stall short of a minimum, so only a fresh one may end the descent.
        if (atReset - current.value() <= search.tolerance()) {
          break;
        }
        atReset = current.value();
        idle = 0;
        metric = new InverseHessian(dimension, FRESH_STEP / Vectors.norm(current.gradient()));
      }
    }
    return current;
  }

  private boolean hasJoined(Evaluation current) {
    return earlierEnds.stream()
        .anyMatch(
            end ->
                end.value() <= current.value()
                    && Vectors.norm(Vectors.minus(end.point(), current.point())) < JOINED);
  }
}
