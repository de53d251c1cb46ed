package org.hinfmin.numerics.search;

import java.util.Optional;
import org.hinfmin.api.spi.Evaluation;
import org.jspecify.annotations.Nullable;

/** The lowest evaluation of a search that is under way, on any thread. */
public final class Lowest {
  private @Nullable Evaluation best;

  /** Returns its argument. */
  public synchronized Evaluation offer(Evaluation evaluation) {
    if (evaluation.isFinite() && (best == null || evaluation.value() < best.value())) {
      best = evaluation;
    }
    return evaluation;
  }

  public synchronized Optional<double[]> point() {
    return Optional.ofNullable(best).map(Evaluation::point);
  }

  public synchronized void reset() {
    best = null;
  }
}
