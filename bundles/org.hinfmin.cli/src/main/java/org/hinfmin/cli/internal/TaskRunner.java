package org.hinfmin.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.Sweep;
import org.hinfmin.model.FileLocks;
import org.hinfmin.model.Study;
import org.hinfmin.report.AtomicFile;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;
import org.hinfmin.report.Numbers;
import org.hinfmin.report.ResultFile;

/** Runs a study's tasks in this process. Each writes its result whole or not at all. */
final class TaskRunner {
  /** A look at the status holds a lock for less than this. */
  private static final Duration GLANCE = Duration.ofMillis(200);

  /** A shared file system is asked no more often than this whether the study was cancelled. */
  private static final Duration POLL = Duration.ofSeconds(1);

  private final Engine engine;
  private final Study study;
  private final StudyFolder folder;
  private final Terminal terminal;
  private final String cancellation;
  private volatile long polled = System.nanoTime();
  private volatile boolean cancelled;

  TaskRunner(Engine engine, Study study, Terminal terminal) {
    this.engine = engine;
    this.study = study;
    this.terminal = terminal;
    folder = new StudyFolder(study);
    folder.create();
    cancellation = StudyFolder.text(folder.cancellation());
  }

  private boolean isCancelled() {
    if (!cancelled && System.nanoTime() - polled > POLL.toNanos()) {
      polled = System.nanoTime();
      cancelled = !StudyFolder.text(folder.cancellation()).equals(cancellation);
    }
    return cancelled || terminal.interrupted().getAsBoolean();
  }

  /** Runs so many at once, which share the processors. */
  void runAll(List<StudyTask> tasks, int jobs) {
    int threads = jobs == 1 ? 0 : Math.max(1, Runtime.getRuntime().availableProcessors() / jobs);
    var begun = new AtomicInteger();
    Runnable work =
        () -> {
          for (int k = begun.getAndIncrement();
              k < tasks.size() && !isCancelled();
              k = begun.getAndIncrement()) {
            String outcome = run(tasks.get(k), threads);
            terminal
                .err()
                .println(
                    Terminal.printable(
                        (k + 1)
                            + "/"
                            + tasks.size()
                            + "  "
                            + tasks.get(k).describe()
                            + ": "
                            + outcome));
          }
        };
    List<CompletableFuture<Void>> others =
        IntStream.range(1, Math.min(jobs, tasks.size()))
            .mapToObj(any -> CompletableFuture.runAsync(work, each -> new Thread(each).start()))
            .toList();
    work.run();
    others.forEach(CompletableFuture::join);
  }

  /** A task that fails keeps no other from running. */
  private String run(StudyTask task, int threads) {
    Path lockFile = folder.work(task, "lock");
    try (FileChannel lock =
        FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (!FileLocks.take(lock) && !takeSoon(lock)) {
        return "another process is running it";
      }
      String outcome =
          folder.onDisk(task) == StudyFolder.State.DONE ? "done already" : attempt(task, threads);
      if (folder.onDisk(task) == StudyFolder.State.DONE) {
        StudyFolder.delete(lockFile);
      }
      return outcome;
    } catch (IOException e) {
      throw new InputException(
          "cannot write " + lockFile + ". Check the folder's permissions and room.", e);
    }
  }

  private static boolean takeSoon(FileChannel lock) {
    LockSupport.parkNanos(GLANCE.toNanos());
    return FileLocks.take(lock);
  }

  private String attempt(StudyTask task, int threads) {
    Path error = folder.work(task, "error");
    StudyFolder.delete(error);
    try {
      return compute(task, threads);
    } catch (RuntimeException | OutOfMemoryError e) {
      String message =
          e instanceof InputException
              ? String.valueOf(e.getMessage())
              : e instanceof OutOfMemoryError
                  ? "out of memory. Give it more, or run fewer jobs at once."
                  : "this is a defect in HinfMin (" + e + "). Please report it.";
      AtomicFile.write(error, message);
      return "failed: " + message;
    }
  }

  private String compute(StudyTask task, int threads) {
    Path target = folder.result(task);
    Model model = engine.load(study.modelOf(task.variant()));
    List<Json> sources = ResultFile.sources(model, target);
    Options options = model.options().overriddenBy(task.variant().options());
    Options shared =
        threads == 0
            ? options
            : Options.DEFAULTS.with(RunOptions.THREADS, threads).overriddenBy(options);
    var progress =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return TaskRunner.this.isCancelled();
          }
        };
    Json document;
    if (task.slice().isPresent()) {
      Sweep sweep =
          engine.sweep(model.system(), task.slice().get(), task.variant().at(), shared, progress);
      document = Documents.sweep(sweep, model.system(), options);
    } else {
      Result result =
          study.command().equals(Study.NORM)
              ? engine.norm(model.system(), task.variant().at(), shared, progress)
              : minimize(task, model, shared, progress);
      document = Documents.result(model, result, options);
    }
    AtomicFile.write(target, document.with("sources", sources).toString());
    if (folder.onDisk(task) == StudyFolder.State.DONE) {
      checkpoints(task).forEach(StudyFolder::delete);
    }
    return document.text("status")
        + (document.has("norm") ? ", " + Numbers.rounded(document.number("norm"), 10) : "");
  }

  /**
   * The checkpoint is named after the model's content, so that one of a changed model is dropped.
   */
  private Result minimize(StudyTask task, Model model, Options options, Progress progress) {
    String identity = Checkpoints.identity(engine, model, options);
    Path own = folder.work(task, StudyTask.digest(identity) + ".checkpoint");
    checkpoints(task).stream().filter(other -> !other.equals(own)).forEach(StudyFolder::delete);
    return engine.minimize(model.system(), options, progress, own, identity);
  }

  private List<Path> checkpoints(StudyTask task) {
    return Stream.ofNullable(folder.work(task, "lock").resolveSibling("").toFile().listFiles())
        .flatMap(Arrays::stream)
        .filter(
            file ->
                file.getName().startsWith(task.id() + ".")
                    && file.getName().endsWith(".checkpoint"))
        .map(File::toPath)
        .toList();
  }
}
