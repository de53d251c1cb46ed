package org.hinfmin.engine.internal.checkpoint;

import java.util.function.Supplier;
import org.hinfmin.engine.internal.run.RunClock;

/**
 * A run's use of its checkpoint. Nothing is added once the run is stopping, since steps are then
 * cut short.
 */
public record Recall(Journal journal, RunClock clock) {
  public double[] of(Key key, Supplier<double[]> step) {
    return journal.find(key).orElseGet(() -> add(key, step.get()));
  }

  double[] add(Key key, double[] outcome) {
    if (clock.stopReason().isEmpty()) {
      journal.add(key, outcome);
    }
    return outcome;
  }
}
