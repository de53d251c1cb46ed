package org.hinfmin.model.emf.text;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.hinfmin.api.Option;
import org.hinfmin.model.AttachedPart;
import org.hinfmin.model.FeedbackLoop;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.ModelText;

/** The keys of a model file, each with a few words for completion and hovers. */
public final class ModelKeys {
  private static final Properties MEANINGS = load();
  private static final List<String> RANGE = List.of("min", "max", "start", "scale", "unit");

  private ModelKeys() {}

  private static Properties load() {
    try (var in =
        new InputStreamReader(
            Objects.requireNonNull(ModelKeys.class.getResourceAsStream("keys.properties")),
            StandardCharsets.UTF_8)) {
      var meanings = new Properties();
      meanings.load(in);
      return meanings;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The keys that may stand under these, in their usual order. */
  public static Map<String, String> under(List<String> path, List<Option<?>> options) {
    var keys = new LinkedHashMap<String, String>();
    if (path.equals(List.of("solver"))) {
      options.forEach(
          each ->
              keys.put(each.name(), each.description() + " Default: " + each.defaultText() + "."));
    }
    String section = path.isEmpty() ? "" : path.get(0);
    for (String key : names(path)) {
      keys.put(key, MEANINGS.getProperty(section + "." + key, MEANINGS.getProperty(key, "")));
    }
    return keys;
  }

  private static List<String> names(List<String> path) {
    if (path.isEmpty()) {
      return ModelText.SECTIONS;
    }
    if (path.size() == 1) {
      return path.get(0).equals("controller")
          ? List.of("order", "bounds", "pid", "AK", "BK", "CK", "DK")
          : path.get(0).equals(FeedbackLoop.SECTION)
              ? List.of("plant", "weights")
              : keysOf(path.get(0));
    }
    String last = path.get(path.size() - 1);
    return switch (path.get(0)) {
      case "parameters" -> joined(RANGE, List.of("uncertain", "nominal", "values"));
      case "matrices" -> List.of("file", "of", "at");
      case AttachedPart.SECTION ->
          AttachmentText.attributes().stream().map(AttachmentText::key).toList();
      case "goals" -> List.of("inputs", "outputs", "weight", "band", "at-most");
      case "controller" -> last.equals("pid") ? List.of("kp", "ki", "kd", "tf") : RANGE;
      case FeedbackLoop.SECTION ->
          last.equals("weights")
              ? FeedbackLoop.SIGNALS
              : joined(
                  List.of("numerator", "denominator"),
                  joined(keysOf("system"), keysOf("structure")));
      default -> List.of();
    };
  }

  private static List<String> keysOf(String section) {
    return Arrays.stream(ModelKind.values())
        .filter(kind -> kind.section().equals(section))
        .flatMap(kind -> kind.keys().stream())
        .distinct()
        .toList();
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
