package org.hinfmin.cli.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Status;
import org.hinfmin.model.FileLocks;
import org.hinfmin.model.Study;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;
import org.hinfmin.report.ResultFile;

/**
 * The folder beside a study that holds its results. All that is known of a task is in its files.
 */
final class StudyFolder {
  /** What has become of a task. */
  enum State {
    DONE,
    RUNNING,
    QUEUED,
    STOPPED,
    FAILED,
    STALE,
    MISSING;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    boolean isToRun() {
      return this != DONE && this != RUNNING && this != QUEUED;
    }
  }

  /** A run that has ended so was interrupted. Any other status is its answer. */
  private static final Set<String> INTERRUPTED =
      Set.of(Status.CANCELLED.key(), Status.SOLVER_FAILED.key());

  private final Path folder;
  private final Map<Path, String> checksums = new ConcurrentHashMap<>();

  StudyFolder(Study study) {
    Path file = study.file().toAbsolutePath().normalize();
    folder =
        file.resolveSibling(
            String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + "-results");
  }

  Path path() {
    return folder;
  }

  void create() {
    try {
      Files.createDirectories(folder.resolve("logs"));
      Files.createDirectories(folder.resolve("work"));
    } catch (IOException e) {
      throw new InputException(
          "cannot make " + folder + ". Put the study into a folder that you may write to.", e);
    }
  }

  Path result(StudyTask task) {
    return folder.resolve(
        task.id() + "." + (task.slice().isPresent() ? "json" : ResultFile.EXTENSION));
  }

  /** A file that a task needs while it is not done. */
  Path work(StudyTask task, String kind) {
    return folder.resolve("work").resolve(task.id() + "." + kind);
  }

  /** Its text changes each time that the study is cancelled. */
  Path cancellation() {
    return folder.resolve("work").resolve("cancelled");
  }

  static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException absent) {
      return "";
    }
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new InputException("cannot delete " + file + ". Check its permissions.", e);
    }
  }

  /**
   * A result that is damaged is as good as none, but one of a newer format must not be replaced.
   */
  Optional<Json> stored(StudyTask task) {
    Json document;
    try {
      document = Json.parse(text(result(task)));
    } catch (InputException damaged) {
      return Optional.empty();
    }
    if (document.number("format") > Documents.FORMAT) {
      throw new InputException(result(task) + " has a newer format. Use a newer HinfMin.");
    }
    return Optional.of(document).filter(found -> !found.objects("sources").isEmpty());
  }

  /** The state by the files alone, as if nobody were working on it. */
  State onDisk(StudyTask task) {
    Optional<Json> stored = stored(task);
    boolean current = stored.filter(document -> isCurrent(result(task), document)).isPresent();
    if (current && !INTERRUPTED.contains(stored.orElseThrow().text("status"))) {
      return State.DONE;
    }
    if (Files.exists(work(task, "error"))) {
      return State.FAILED;
    }
    if (stored.isPresent() && !current) {
      return State.STALE;
    }
    return current || Files.exists(work(task, "lock")) ? State.STOPPED : State.MISSING;
  }

  private boolean isCurrent(Path file, Json document) {
    return document.objects("sources").stream()
        .allMatch(
            source ->
                checksums
                    .computeIfAbsent(
                        file.resolveSibling(source.text("path")).normalize(), ResultFile::checksum)
                    .equals(source.text("sha256")));
  }

  /** The state, given those of the tasks that Slurm has. */
  State state(StudyTask task, Map<String, State> inSlurm) {
    State state = onDisk(task);
    return state == State.DONE
        ? state
        : inSlurm.getOrDefault(task.id(), isLocked(task) ? State.RUNNING : state);
  }

  private boolean isLocked(StudyTask task) {
    try (FileChannel lock = FileChannel.open(work(task, "lock"), StandardOpenOption.WRITE)) {
      return !FileLocks.take(lock);
    } catch (IOException absent) {
      return false;
    }
  }
}
