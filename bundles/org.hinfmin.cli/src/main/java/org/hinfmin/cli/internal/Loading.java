package org.hinfmin.cli.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.hinfmin.api.Model;

/** Reads a model on a thread of its own, since an importer cannot be told of Ctrl-C. */
final class Loading {
  private static final long POLL_MILLISECONDS = 100;

  private Loading() {}

  /** The model, or nothing if the user gave up on it first. */
  static Optional<Model> unlessCancelled(Supplier<Model> reading, Terminal terminal) {
    var task = new FutureTask<>(reading::get);
    var thread = new Thread(task, "hinfmin-reader");
    thread.setDaemon(true);
    thread.start();
    while (true) {
      try {
        return Optional.of(task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException unfinished) {
        if (terminal.interrupted().getAsBoolean()) {
          return Optional.empty();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return Optional.empty();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) Objects.requireNonNull(e.getCause());
      }
    }
  }
}
