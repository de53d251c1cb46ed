package org.hinfmin.api.spi;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.ParametricSystem;
import org.osgi.annotation.versioning.ProviderType;

/** What the engine lends to providers for one run. */
@ProviderType
public interface Run {
  Options options();

  Progress progress();

  SparseSolver solver();

  NormSolver normSolver();

  Optimizer optimizer();

  /** The limit that an algorithm must keep the poles within, if stability is required. */
  default Optional<PoleLimit> poleLimit() {
    return Optional.empty();
  }

  /** The reason to stop now, if the run was cancelled or its time is up. */
  Optional<Status> stopReason();

  /**
   * Like {@link #stopReason}, before a factorization, which cannot be interrupted.
   *
   * @return the reason to stop, also if the grace would end before the factorization does
   */
  default Optional<Status> stopReasonBeforeFactoring() {
    return stopReason();
  }

  /**
   * A value that providers compute once in a run, such as the prepared system.
   *
   * @param key compared by identity; only the run's own system is sure to be remembered
   * @param kind the class of the value
   * @param computation called unless the value is remembered
   * @param <T> that class
   * @return the value
   */
  default <T> T shared(ParametricSystem key, Class<T> kind, Supplier<T> computation) {
    return computation.get();
  }

  /**
   * The outcome of a costly step, which a run that resumes from a checkpoint does not repeat.
   *
   * @param key all that the outcome depends on, beside the run's system and options
   * @param step has no other effect
   * @return what the step gives, or gave in the earlier run
   */
  default double[] recall(double[] key, Supplier<double[]> step) {
    return step.get();
  }

  /** This run with a few moments more before it stops, in which to verify the best point so far. */
  Run withGrace();

  /**
   * Runs independent tasks, in parallel as far as the thread limit and the heap allow.
   *
   * @param bytesEach roughly the memory that one task needs while it runs
   * @return the results in the order of the tasks
   */
  <T> List<T> inParallel(List<Supplier<T>> tasks, long bytesEach);
}
