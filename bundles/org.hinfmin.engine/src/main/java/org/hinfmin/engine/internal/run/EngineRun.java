package org.hinfmin.engine.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.PoleLimit;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.internal.checkpoint.Key;
import org.hinfmin.engine.internal.checkpoint.Recall;

/**
 * The providers, the clock and the threads of one run.
 *
 * @param graceUntil seconds after the start before which nothing stops the run
 */
public record EngineRun(
    Options options,
    Progress progress,
    SparseSolver solver,
    NormSolver normSolver,
    Optimizer optimizer,
    Optional<PoleLimit> poleLimit,
    SharedValues values,
    Optional<Recall> recall,
    RunClock clock,
    double graceUntil)
    implements Run {
  @Override
  public Optional<Status> stopReason() {
    return clock.stopReason().filter(reason -> clock.elapsed() >= graceUntil);
  }

  @Override
  public Optional<Status> stopReasonBeforeFactoring() {
    return clock.stopReason().filter(reason -> clock.elapsed() + clock.longestStep() >= graceUntil);
  }

  @Override
  public <T> T shared(ParametricSystem key, Class<T> kind, Supplier<T> computation) {
    return values.get(key, kind, computation);
  }

  @Override
  public double[] recall(double[] key, Supplier<double[]> step) {
    return recall.isEmpty() ? step.get() : recall.get().of(Key.of(Key.Kind.STEP).with(key), step);
  }

  @Override
  public Run withGrace() {
    return new EngineRun(
        options,
        progress,
        solver,
        normSolver,
        optimizer,
        poleLimit,
        values,
        recall,
        clock,
        clock.graceUntil());
  }

  public Run withoutPoleLimit() {
    return new EngineRun(
        options,
        progress,
        solver,
        normSolver,
        optimizer,
        Optional.empty(),
        values,
        recall,
        clock,
        graceUntil);
  }

  @Override
  public <T> List<T> inParallel(List<Supplier<T>> tasks, long bytesEach) {
    return Workers.run(tasks, options.get(RunOptions.THREADS), bytesEach);
  }
}
