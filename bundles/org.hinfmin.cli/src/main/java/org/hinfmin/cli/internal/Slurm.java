package org.hinfmin.cli.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.report.AtomicFile;
import org.hinfmin.report.Json;

/** Submits a study's tasks as job arrays, and asks what has become of them. */
record Slurm(StudyFolder folder) {
  private static final int FORMAT = 1;

  /** The seconds before the time limit at which a task stops, and saves its best point. */
  private static final int WARNING_SECONDS = 60;

  private static final Pattern ARRAY_LIMIT = Pattern.compile("(?m)^MaxArraySize\\s*=\\s*(\\d+)");
  private static final Pattern TASK_LIMIT = Pattern.compile("max_array_tasks=(\\d+)");

  /** Job numbers come round again, so a study's jobs are also told by their name. */
  private String jobName() {
    return "hinfmin-" + StudyTask.digest(folder.path().toString());
  }

  private Path record() {
    return folder.path().resolve("slurm.json");
  }

  private List<Json> arrays() {
    String text = StudyFolder.text(record());
    try {
      Json known = text.isEmpty() ? Json.of() : Json.parse(text);
      if (known.number("format") > FORMAT) {
        throw new InputException("this has a newer format. Use a newer HinfMin.");
      }
      return known.objects("arrays");
    } catch (InputException e) {
      throw e.at(record().toString());
    }
  }

  /** The tasks that Slurm has queued or is running, by their ids. */
  Map<String, StudyFolder.State> states() {
    var states = new HashMap<String, StudyFolder.State>();
    var tasks = new HashMap<String, List<String>>();
    arrays().forEach(array -> tasks.put(array.text("job"), array.texts("tasks")));
    if (tasks.isEmpty() || !isInstalled()) {
      return states;
    }
    for (String line :
        call(
                "",
                "squeue",
                "--noheader",
                "--array",
                "--all",
                "--name=" + jobName(),
                "--format=%F %K %T")
            .lines()
            .toList()) {
      String[] words = line.strip().split(" ", -1);
      List<String> ids = tasks.getOrDefault(words[0], List.of());
      if (words.length == 3
          && words[1].matches("\\d{1,9}")
          && Integer.parseInt(words[1]) < ids.size()) {
        states.put(
            ids.get(Integer.parseInt(words[1])),
            words[2].equals("PENDING") ? StudyFolder.State.QUEUED : StudyFolder.State.RUNNING);
      }
    }
    return states;
  }

  /** A study's folder may have been copied to a machine without Slurm. */
  private static boolean isInstalled() {
    return Arrays.stream(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator, -1))
        .anyMatch(place -> new File(place, "squeue").canExecute());
  }

  void cancel() {
    if (!states().isEmpty()) {
      String unused = call("", "scancel", "--name=" + jobName());
    }
  }

  /**
   * Submits as many arrays as the site's limit on their size asks for.
   *
   * @param command runs one task, given its id as a last argument
   * @param site further arguments of sbatch
   * @param atOnce the most tasks of an array that may run together, or 0
   * @param submitted hears of each array's number and size
   */
  void submit(
      List<StudyTask> tasks,
      List<String> command,
      List<String> site,
      int atOnce,
      ObjIntConsumer<String> submitted) {
    int limit = arrayLimit();
    for (int from = 0; from < tasks.size(); from += limit) {
      List<String> ids = tasks.stream().skip(from).limit(limit).map(StudyTask::id).toList();
      var arguments = new ArrayList<>(List.of("sbatch", "--signal=B:USR1@" + WARNING_SECONDS));
      arguments.addAll(site);
      arguments.addAll(
          List.of(
              "--parsable",
              "--job-name=" + jobName(),
              "--array=0-" + (ids.size() - 1) + (atOnce > 0 ? "%" + atOnce : ""),
              "--chdir=" + folder.path(),
              "--output=" + logs()));
      String job =
          call(script(command, ids), arguments.toArray(String[]::new))
              .strip()
              .replaceFirst(";.*", "");
      List<Json> all =
          Stream.concat(arrays().stream(), Stream.of(Json.of("job", job, "tasks", ids))).toList();
      AtomicFile.write(record(), Json.of("format", FORMAT, "arrays", all).toString());
      submitted.accept(job, ids.size());
    }
  }

  /** Slurm reads the whole path as a pattern, and a backslash turns all patterns off. */
  private String logs() {
    String place = folder.path().toString();
    if (place.contains("\\")) {
      throw new InputException(
          "Slurm cannot write logs into " + place + ". Take the backslash out of its name.");
    }
    return place.replace("%", "%%") + "/logs/%A_%a.log";
  }

  private static int arrayLimit() {
    String settings = call("", "scontrol", "show", "config");
    int limit =
        Stream.of(ARRAY_LIMIT, TASK_LIMIT)
            .flatMap(pattern -> pattern.matcher(settings).results())
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .min()
            .orElse(0);
    if (limit < 1) {
      throw new InputException(
          "this site allows no job arrays. Run the study without --slurm, inside one job.");
    }
    return limit;
  }

  /**
   * Every word is quoted. Slurm reads directives only above the first command, so none can be
   * smuggled in.
   */
  static String script(List<String> command, List<String> ids) {
    return "#!/bin/sh\nset -- "
        + quoted(ids)
        + "\nshift \"$SLURM_ARRAY_TASK_ID\"\nexec "
        + quoted(command)
        + " \"$1\"\n";
  }

  private static String quoted(List<String> words) {
    return words.stream()
        .map(word -> "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  private static String call(String input, String... command) {
    Process process;
    try {
      process = new ProcessBuilder(command).start();
    } catch (IOException e) {
      throw new InputException(
          command[0]
              + " was not found. Run this on a node of a cluster with Slurm, or leave out --slurm.",
          e);
    }
    CompletableFuture<String> out =
        CompletableFuture.supplyAsync(() -> text(process.getInputStream()));
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.UTF_8));
    } catch (IOException refusedAtOnce) {
      process.onExit().join();
    }
    String complaint = text(process.getErrorStream());
    if (process.onExit().join().exitValue() != 0) {
      throw new InputException(
          command[0]
              + " has failed: "
              + complaint.strip()
              + ". Mend that and run this again; what was submitted stays.");
    }
    return out.join();
  }

  private static String text(InputStream stream) {
    try (stream) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      return "";
    }
  }
}
