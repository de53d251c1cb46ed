package org.hinfmin.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hinfmin.api.Status;
import org.hinfmin.engine.Sweep;
import org.hinfmin.model.Study;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;

/** All of a study's results in one document. Only those that are done and current count. */
record StudyDocument(Study study, StudyFolder folder, Map<StudyTask, StudyFolder.State> states) {
  Json status() {
    return Documents.versioned(
        "study", String.valueOf(study.file().getFileName()),
        "command", study.command(),
        "complete", isComplete(),
        "tasks", states.keySet().stream().map(this::task).toList());
  }

  boolean isComplete() {
    return states.values().stream().allMatch(state -> state == StudyFolder.State.DONE);
  }

  private Json task(StudyTask task) {
    return variant(task.variant())
        .with(
            "id", task.id(),
            "slice", task.slice().map(Sweep.Slice::index),
            "state", Objects.requireNonNull(states.get(task)).key(),
            "error",
                Optional.of(StudyFolder.text(folder.work(task, "error")))
                    .filter(any -> states.get(task) == StudyFolder.State.FAILED));
  }

  private static Json variant(Study.Variant variant) {
    return Json.of(
        "model", variant.model(), "options", variant.options().asMap(), "at", variant.at());
  }

  /** The status, and a result for each run. A sweep's slices make one. */
  Json merged() {
    var runs = new LinkedHashMap<String, List<StudyTask>>();
    for (StudyTask task : states.keySet()) {
      runs.computeIfAbsent(variant(task.variant()).toString(), any -> new ArrayList<>()).add(task);
    }
    return status().with("runs", runs.values().stream().map(this::run).toList());
  }

  private Json run(List<StudyTask> tasks) {
    StudyFolder.State state =
        tasks.stream()
            .map(states::get)
            .filter(each -> each != StudyFolder.State.DONE)
            .findFirst()
            .orElse(StudyFolder.State.DONE);
    var done = new LinkedHashMap<StudyTask, Json>();
    tasks.stream()
        .filter(task -> states.get(task) == StudyFolder.State.DONE)
        .forEach(task -> folder.stored(task).ifPresent(document -> done.put(task, document)));
    Optional<Json> first = done.values().stream().findFirst();
    return variant(tasks.get(0).variant())
        .with(
            "state",
            state.key(),
            "result",
            study.command().equals(Study.SWEEP) ? first.map(any -> joined(done, state)) : first);
  }

  private static Json joined(Map<StudyTask, Json> slices, StudyFolder.State state) {
    List<Json> parts = List.copyOf(slices.values());
    String converged = Status.CONVERGED.key();
    return parts
        .get(0)
        .with(
            "norms", joined(slices, "norms"),
            "frequencies", joined(slices, "frequencies"),
            "status",
                state != StudyFolder.State.DONE
                    ? Status.CANCELLED.key()
                    : parts.stream()
                        .map(part -> part.text("status"))
                        .filter(each -> !each.equals(converged))
                        .findFirst()
                        .orElse(converged),
            "error",
                parts.stream()
                    .filter(part -> part.has("error"))
                    .mapToDouble(part -> part.number("error"))
                    .max(),
            "tests", parts.stream().mapToInt(part -> (int) part.number("tests")).sum());
  }

  private static List<Double> joined(Map<StudyTask, Json> slices, String key) {
    double[] all = slices.values().iterator().next().numbers(key);
    Arrays.fill(all, Double.NaN);
    slices.forEach(
        (task, part) -> {
          double[] own = part.numbers(key);
          Arrays.setAll(
              all, i -> task.slice().orElseThrow().holds(i, all.length) ? own[i] : all[i]);
        });
    return Arrays.stream(all).boxed().toList();
  }
}
