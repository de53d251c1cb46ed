package org.hinfmin.engine.internal.run;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.hinfmin.api.Progress;
import org.hinfmin.api.Status;

/** Tells when a run is to stop, and shares out the few seconds that it has after that. */
public final class RunClock {
  /** All that follows a stop ends within this many seconds of it. */
  private static final double GRACE_SECONDS = 4;

  private final long started = System.nanoTime();
  private final double timeLimit;
  private final Progress progress;
  private final DoubleSupplier longestStep;
  private BooleanSupplier failed = () -> false;
  private volatile double cancelledAt = Double.POSITIVE_INFINITY;

  /**
   * Starts the clock.
   *
   * @param longestStep the seconds that the longest step has taken which cannot be interrupted
   */
  public RunClock(double timeLimit, Progress progress, DoubleSupplier longestStep) {
    this.timeLimit = timeLimit;
    this.progress = progress;
    this.longestStep = longestStep;
  }

  /** Has the run stop once its solver has failed. */
  public RunClock watching(BooleanSupplier solverFailed) {
    failed = solverFailed;
    return this;
  }

  public double elapsed() {
    return (System.nanoTime() - started) / 1e9;
  }

  double longestStep() {
    return longestStep.getAsDouble();
  }

  public Optional<Status> stopReason() {
    boolean broken = failed.getAsBoolean();
    if (broken || progress.isCancelled()) {
      cancelledAt = Math.min(cancelledAt, elapsed());
      return Optional.of(broken ? Status.SOLVER_FAILED : Status.CANCELLED);
    }
    return Double.isFinite(timeLimit) && elapsed() >= timeLimit
        ? Optional.of(Status.TIME_LIMIT)
        : Optional.empty();
  }

  /**
   * The time up to which a stage that begins now may go on. It gets half of the grace that is left,
   * so that the stages after it get some too.
   */
  double graceUntil() {
    double now = elapsed();
    double stoppedAt = stopReason().isPresent() ? Math.min(cancelledAt, timeLimit) : now;
    return now + (stoppedAt + GRACE_SECONDS - now) / 2;
  }
}
