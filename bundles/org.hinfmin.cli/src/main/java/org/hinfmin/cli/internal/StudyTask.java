package org.hinfmin.cli.internal;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinfmin.engine.Sweep;
import org.hinfmin.model.Study;
import org.hinfmin.report.Json;
import org.hinfmin.report.Numbers;

/**
 * One run of a study, or one slice of a sweep.
 *
 * @param id follows from what the task computes, so that it outlasts edits to the rest of the study
 */
record StudyTask(String id, Study.Variant variant, Optional<Sweep.Slice> slice) {
  private static final int ID_BYTES = 6;
  private static final int LONGEST_STEM = 30;

  /** All of a study's, with the slices of one sweep in a row. */
  static List<StudyTask> of(Study study) {
    var tasks = new LinkedHashMap<String, StudyTask>();
    int points = study.points() > 0 ? study.points() : Sweep.usualPoints(study.over().size());
    for (Study.Variant variant : study.variants()) {
      for (int k = 0; k < study.slices(); k++) {
        Optional<Sweep.Slice> slice =
            Optional.of(new Sweep.Slice(study.over(), points, k, study.slices()))
                .filter(any -> study.command().equals(Study.SWEEP));
        String id = id(study, variant, slice);
        tasks.putIfAbsent(id, new StudyTask(id, variant, slice));
      }
    }
    return List.copyOf(tasks.values());
  }

  private static String id(Study study, Study.Variant variant, Optional<Sweep.Slice> slice) {
    String stem =
        variant
            .model()
            .replaceFirst("\\.hinf$", "")
            .replaceAll("[^A-Za-z0-9_]+", "-")
            .replaceAll("^-|-$", "");
    String content =
        Json.of(
                "command", study.command(),
                "model", variant.model(),
                "options", new TreeMap<>(variant.options().asMap()),
                "at", variant.at(),
                "slice",
                    slice.map(
                        each -> List.of(each.swept(), each.count(), each.index(), each.slices())))
            .toString()
            .replaceAll("\\R *", "");
    return (stem.isEmpty() ? "model" : stem.substring(0, Math.min(LONGEST_STEM, stem.length())))
        + "-"
        + digest(content);
  }

  static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
        .toString()
        .replace("-", "")
        .substring(0, 2 * ID_BYTES);
  }

  /** What tells it from the study's other tasks, for people. */
  String describe() {
    return Stream.of(
            Stream.of(variant.model()),
            variant.options().asMap().entrySet().stream().map(Object::toString),
            variant.at().entrySet().stream()
                .map(each -> each.getKey() + "=" + Numbers.rounded(each.getValue(), 7)),
            slice.stream()
                .filter(each -> each.slices() > 1)
                .map(each -> "slice " + (each.index() + 1) + " of " + each.slices()))
        .flatMap(words -> words)
        .collect(Collectors.joining(", "));
  }
}
