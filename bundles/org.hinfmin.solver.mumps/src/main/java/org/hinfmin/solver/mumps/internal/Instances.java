package org.hinfmin.solver.mumps.internal;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hinfmin.api.spi.SolverFailure;
import org.jspecify.annotations.Nullable;

/**
 * The instances of MUMPS in one set of ranks, each with one analysis and at most one factorization.
 * Factors are never closed, so an instance is free again once Java has collected its holder. Hold
 * its monitor to use it.
 */
final class Instances {
  /** Factors of fewer megabytes, all together, are not worth a collection. */
  private static final int SMALL_MEGABYTES = 50;

  /** Nor are fewer instances than this, if they are that small. */
  private static final int FEW = 64;

  /** Ranks end when they have held no factors in use for so long. */
  private static final int IDLE_SECONDS = 30;

  private static final Map<Settings, Instances> RUNNING = new HashMap<>();

  /** An instance, which is taken while its holder lives. */
  static final class Instance {
    final int number;
    final Worker.Kind kind;
    final Worker.Analyzed analysis;
    private final Entries entries;
    private WeakReference<@Nullable Object> holder = new WeakReference<>(null);

    private Instance(int number, Worker.Kind kind, Entries entries, Worker.Analyzed analysis) {
      this.number = number;
      this.kind = kind;
      this.entries = entries;
      this.analysis = analysis;
    }

    void holdFor(Object factors) {
      holder = new WeakReference<>(factors);
    }

    private boolean isFree() {
      return holder.refersTo(null);
    }
  }

  final Worker worker;
  private final List<Instance> all = new ArrayList<>();
  private long used = System.nanoTime();

  private Instances(Settings settings) {
    worker = new Worker(settings);
    endLater();
  }

  /** Does some work with the ranks, which are started unless they run. */
  static <T, E extends Exception> T with(Settings settings, Work<T, E> work) throws E {
    Instances running;
    synchronized (RUNNING) {
      running = RUNNING.get(settings);
      if (running == null || !running.worker.isAlive()) {
        running = new Instances(settings);
        RUNNING.put(settings, running);
      }
      running.used = System.nanoTime();
    }
    synchronized (running) {
      return work.on(running);
    }
  }

  interface Work<T, E extends Exception> {
    T on(Instances instances) throws E;
  }

  /**
   * A free instance that has analyzed these entries, or else a new one in the place of all free
   * ones.
   */
  @SuppressWarnings("ReferenceEquality") // Entries belong to one analysis.
  Instance free(Worker.Kind kind, Entries entries, Optional<int[]> order) {
    Predicate<Instance> fits =
        each -> each.isFree() && each.kind.equals(kind) && each.entries == entries;
    if (all.stream().noneMatch(fits)
        && (all.size() >= FEW
            || all.stream().mapToLong(each -> each.analysis.reply().megabytes()).sum()
                > SMALL_MEGABYTES)) {
      System.gc();
    }
    return all.stream()
        .filter(fits)
        .findFirst()
        .orElseGet(
            () -> {
              releaseFree();
              int number =
                  IntStream.range(0, Worker.INSTANCES)
                      .filter(k -> all.stream().noneMatch(each -> each.number == k))
                      .findFirst()
                      .orElseThrow(
                          () ->
                              new SolverFailure(
                                  "MUMPS holds too many factors. Do not disable Java's explicit"
                                      + " collections."));
              var made =
                  new Instance(number, kind, entries, worker.analyze(number, kind, entries, order));
              all.add(made);
              return made;
            });
  }

  private void releaseFree() {
    for (Instance each : List.copyOf(all)) {
      if (each.isFree()) {
        worker.release(each.number, each.kind);
        all.remove(each);
      }
    }
  }

  private void endLater() {
    CompletableFuture.delayedExecutor(IDLE_SECONDS, TimeUnit.SECONDS).execute(this::endIfIdle);
  }

  /** A workbench lives on after its runs. */
  private synchronized void endIfIdle() {
    synchronized (RUNNING) {
      if (worker.isAlive() && System.nanoTime() - used > TimeUnit.SECONDS.toNanos(IDLE_SECONDS)) {
        used = System.nanoTime();
        System.gc();
        if (all.stream().allMatch(Instance::isFree)) {
          worker.kill();
        }
      }
    }
    if (worker.isAlive()) {
      endLater();
    }
  }
}
