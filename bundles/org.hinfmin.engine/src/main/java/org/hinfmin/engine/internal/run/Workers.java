package org.hinfmin.engine.internal.run;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs tasks on the calling thread and on helper threads that all runs share. */
final class Workers {
  /**
   * Parallel tasks may fill this share of the free heap; the rest is the bases' and the
   * collector's.
   */
  private static final double HEAP_SHARE = 0.4;

  private static final ExecutorService HELPERS =
      Executors.newCachedThreadPool(
          work -> {
            var thread = new Thread(work, "hinfmin-worker");
            thread.setDaemon(true);
            return thread;
          });

  /** The threads that fall to this one's task while others work beside it. */
  private static final ThreadLocal<Integer> SHARE = ThreadLocal.withInitial(() -> 0);

  private Workers() {}

  /** The threads that the caller may use, its own included, under a limit where 0 means all. */
  static int available(int threads) {
    return SHARE.get() > 0
        ? SHARE.get()
        : threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
  }

  /**
   * The results, in the order of the tasks.
   *
   * @param threads the limit, or 0 for the number of processors
   */
  static <T> List<T> run(List<Supplier<T>> tasks, int threads, long bytesEach) {
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
    double affordable = HEAP_SHARE * (double) free / (double) Math.max(1, bytesEach);
    int count = (int) Math.max(1, Math.min(Math.min(available(threads), tasks.size()), affordable));
    int share = available(threads) / count;
    var results = new AtomicReferenceArray<T>(tasks.size());
    var next = new AtomicInteger();
    var failure = new AtomicReference<Throwable>();
    Runnable work =
        () -> {
          int outer = SHARE.get();
          SHARE.set(share);
          try {
            for (int i = next.getAndIncrement();
                i < tasks.size() && failure.get() == null;
                i = next.getAndIncrement()) {
              results.set(i, tasks.get(i).get());
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          } finally {
            SHARE.set(outer);
          }
        };
    List<CompletableFuture<Void>> helpers =
        IntStream.range(1, count).mapToObj(i -> CompletableFuture.runAsync(work, HELPERS)).toList();
    work.run();
    helpers.forEach(CompletableFuture::join);
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
    return IntStream.range(0, tasks.size()).mapToObj(results::get).toList();
  }
}
