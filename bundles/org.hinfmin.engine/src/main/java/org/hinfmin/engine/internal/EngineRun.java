package org.hinfmin.engine.internal;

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

/**
 * The providers, the clock and the threads of one run.
 *
 * @param started in {@link System#nanoTime()}
 * @param graceUntil seconds after the start before which nothing stops the run
 */
record EngineRun(
    Options options,
    Progress progress,
    SparseSolver solver,
    NormSolver normSolver,
    Optimizer optimizer,
    Optional<PoleLimit> poleLimit,
    long started,
    double timeLimit,
    double graceUntil)
    implements Run {
  private static final double GRACE_SECONDS = 2;
  private static final double GRACE_SHARE = 0.1;
  private static final double LONGEST_GRACE = 10;

  static Run start(
      Options options,
      Progress progress,
      SparseSolver solver,
      NormSolver normSolver,
      Optimizer optimizer,
      Optional<PoleLimit> poleLimit) {
    return new EngineRun(
        options,
        progress,
        solver,
        normSolver,
        optimizer,
        poleLimit,
        System.nanoTime(),
        options.get(RunOptions.TIME_LIMIT),
        0);
  }

  @Override
  public Optional<Status> stopReason() {
    double elapsed = elapsed();
    if (elapsed < graceUntil) {
      return Optional.empty();
    }
    if (progress.isCancelled()) {
      return Optional.of(Status.CANCELLED);
    }
    return elapsed >= timeLimit ? Optional.of(Status.TIME_LIMIT) : Optional.empty();
  }

  @Override
  public Run withGrace() {
    double elapsed = elapsed();
    double grace = Math.min(LONGEST_GRACE, GRACE_SECONDS + GRACE_SHARE * elapsed);
    return new EngineRun(
        options,
        progress,
        solver,
        normSolver,
        optimizer,
        poleLimit,
        started,
        timeLimit,
        elapsed + grace);
  }

  @Override
  public <T> List<T> inParallel(List<Supplier<T>> tasks, long bytesEach) {
    return Workers.run(tasks, options.get(RunOptions.THREADS), bytesEach);
  }

  private double elapsed() {
    return (System.nanoTime() - started) / 1e9;
  }
}
