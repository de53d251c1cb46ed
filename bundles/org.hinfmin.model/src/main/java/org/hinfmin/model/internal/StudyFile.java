package org.hinfmin.model.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.model.MatrixReference;
import org.hinfmin.model.Study;

/** Reads a study file. */
public final class StudyFile {
  private static final int FORMAT = 1;

  /** Each task has files of its own, and more would burden a shared file system. */
  private static final int MOST_TASKS = 100_000;

  private static final List<String> KEYS =
      List.of("format", "command", "models", "options", "seeds", "at", "over", "points", "slices");

  private final YamlValue root;
  private final Map<String, YamlValue> entries;
  private final List<Option<?>> settable;

  private StudyFile(YamlValue root, List<Option<?>> settable) {
    this.root = root;
    this.settable = settable;
    if (!root.isMap() || !root.entries().containsKey("models")) {
      throw root.fault("this is no study. Write 'format: 1', a 'command', and a list of 'models'.");
    }
    YamlValue format = root.entries().get("format");
    if (format == null || format.number() != FORMAT) {
      throw (format == null ? root : format)
          .fault(
              "this HinfMin reads studies of format 1. Write 'format: 1', or use a newer HinfMin.");
    }
    entries = root.entries(KEYS);
  }

  public static Study read(Path file, List<Option<?>> settable) {
    return new StudyFile(YamlFile.read(file), settable).study(file);
  }

  private Study study(Path file) {
    String command = command();
    List<String> models = items("models").stream().map(each -> model(file, each)).toList();
    List<Options> sets =
        orElse(
            items("options").stream().map(set -> OptionEntries.read(set, settable)).toList(),
            Options.DEFAULTS);
    List<Options> seeds =
        orElse(items("seeds").stream().flatMap(StudyFile::seeds).toList(), Options.DEFAULTS);
    List<Map<String, Double>> points =
        orElse(items("at").stream().map(StudyFile::point).toList(), Map.of());
    int slices = whole("slices", 1, 1);
    if (models.isEmpty()
        || (double) models.size() * sets.size() * seeds.size() * points.size() * slices
            > MOST_TASKS) {
      throw root.fault(
          "a study has from 1 to " + MOST_TASKS + " tasks. Name a model, or split the study.");
    }
    var variants = new ArrayList<Study.Variant>();
    for (String model : models) {
      for (Options set : sets) {
        for (Options seed : seeds) {
          points.forEach(
              point -> variants.add(new Study.Variant(model, set.overriddenBy(seed), point)));
        }
      }
    }
    List<String> over = items("over").stream().map(YamlValue::text).toList();
    if (command.equals(Study.SWEEP) && (over.isEmpty() || over.size() > 2)) {
      throw entries
          .getOrDefault("over", root)
          .fault("a sweep goes over one or two parameters. Name them, as in 'over: [k, c]'.");
    }
    return new Study(file, command, variants, over, whole("points", 0, 2), slices);
  }

  private String command() {
    YamlValue entry = entries.getOrDefault("command", root);
    String command = entries.containsKey("command") ? entry.text() : Study.MINIMIZE;
    if (!List.of(Study.MINIMIZE, Study.NORM, Study.SWEEP).contains(command)) {
      throw entry.fault("a study cannot run '" + command + "'. Write minimize, norm or sweep.");
    }
    for (String key : List.of("at", "over", "points", "slices")) {
      YamlValue stray = entries.get(key);
      if (stray != null
          && !command.equals(Study.SWEEP)
          && !(key.equals("at") && command.equals(Study.NORM))) {
        throw stray.fault(
            "this has no meaning for " + command + ". Leave it out, or change the command.");
      }
    }
    return command;
  }

  /** One item stands for a list of one. */
  private List<YamlValue> items(String key) {
    YamlValue entry = entries.get(key);
    return entry == null || entry.isBlank()
        ? List.of()
        : entry.isList() ? entry.items() : List.of(entry);
  }

  private static <T> List<T> orElse(List<T> given, T only) {
    return given.isEmpty() ? List.of(only) : given;
  }

  private static String model(Path file, YamlValue entry) {
    String name = entry.text().strip();
    if (!entry.placing(() -> Files.exists(MatrixReference.parse(file, name, any -> true).file()))) {
      throw entry.fault("there is no model " + name + ". Its path is relative to this file.");
    }
    return name;
  }

  private static Stream<Options> seeds(YamlValue entry) {
    List<Integer> ends =
        entry.placing(
            () -> Arrays.stream(entry.text().split(":", 2)).map(RunOptions.SEED::parse).toList());
    if (ends.get(ends.size() - 1) < ends.get(0)) {
      throw entry.fault("this range is empty. Write the lower seed first, as in 1:20.");
    }
    return IntStream.rangeClosed(ends.get(0), ends.get(ends.size() - 1))
        .limit(MOST_TASKS + 1L)
        .mapToObj(seed -> Options.DEFAULTS.with(RunOptions.SEED, seed));
  }

  private static Map<String, Double> point(YamlValue entry) {
    var values = new TreeMap<String, Double>();
    entry.entries().forEach((name, value) -> values.put(name, value.number()));
    return values;
  }

  private int whole(String key, int preset, int least) {
    YamlValue entry = entries.get(key);
    return entry == null
        ? preset
        : entry.placing(() -> Option.integer(key, key, "", least, least).parse(entry.text()));
  }
}
