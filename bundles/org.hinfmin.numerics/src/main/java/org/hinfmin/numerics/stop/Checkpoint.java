package org.hinfmin.numerics.stop;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Run;

/**
 * The places at which a computation may be stopped. A thread knows the run that it works for, so
 * that the kernels need no argument for it.
 */
public final class Checkpoint {
  private static final ThreadLocal<Optional<Run>> RUN = ThreadLocal.withInitial(Optional::empty);

  /** Below this order a whole dense factorization takes a few milliseconds. */
  private static final int QUICK_ORDER = 100;

  private Checkpoint() {}

  /** Does the work, or, if the run is stopped meanwhile, makes the best of what is known. */
  public static <T> T during(Run run, Supplier<T> work, Function<Stopped, T> ifStopped) {
    try {
      return during(run, work);
    } catch (Stopped stopped) {
      return ifStopped.apply(stopped);
    }
  }

  private static <T> T during(Run run, Supplier<T> work) {
    Optional<Run> outer = RUN.get();
    RUN.set(Optional.of(run));
    try {
      return work.get();
    } finally {
      RUN.set(outer);
    }
  }

  /** Like {@link Run#inParallel}, with tasks that stop when the run does. */
  public static <T> List<T> inParallel(Run run, List<Supplier<T>> tasks, long bytesEach) {
    Run watched = RUN.get().orElse(run);
    return run.inParallel(
        tasks.stream().<Supplier<T>>map(task -> () -> during(watched, task)).toList(), bytesEach);
  }

  /** Throws {@link Stopped} if this thread's run is to stop. */
  public static void pass() {
    Optional<Run> run = RUN.get();
    pass(run.isPresent() ? run.get().stopReason() : Optional.empty());
  }

  /** Likewise before a step that cannot be interrupted. */
  public static void passBeforeFactoring() {
    pass(RUN.get().flatMap(Run::stopReasonBeforeFactoring));
  }

  private static void pass(Optional<Status> reason) {
    if (reason.isPresent()) {
      throw new Stopped(reason.get());
    }
  }

  /** Likewise in one step of a dense kernel, unless that is too small to be worth the clock. */
  public static void passAtOrder(int order) {
    if (order > QUICK_ORDER) {
      pass();
    }
  }
}
