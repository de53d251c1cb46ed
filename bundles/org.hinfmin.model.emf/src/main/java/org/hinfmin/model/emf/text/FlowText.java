package org.hinfmin.model.emf.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hinfmin.api.InputException;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Takes apart a YAML value on one line, such as the rows of a controller's matrix. */
public final class FlowText {
  private static final String KEY = "value";

  private FlowText() {}

  /** The items of a list; none if the text is no list. */
  public static List<String> items(String text) {
    YamlText yaml = parse(text);
    return yaml.node(KEY).orElse(null) instanceof SequenceNode list
        ? list.getValue().stream().map(yaml::valueOf).toList()
        : List.of();
  }

  /** The entries of a map; none if the text is no map. */
  public static Map<String, String> entries(String text) {
    return parse(text).entries(KEY);
  }

  public static List<List<String>> rows(String text) {
    return items(text).stream().map(FlowText::items).toList();
  }

  public static String ofRows(List<List<String>> rows) {
    return rows.stream()
        .map(row -> "[" + String.join(", ", row) + "]")
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** The text as it reads back from a file, or an {@link InputException}. */
  public static String normalized(String text) {
    return parse(text).value(KEY);
  }

  private static YamlText parse(String text) {
    try {
      return new YamlText(KEY + ": " + text);
    } catch (InputException e) {
      throw new InputException("'" + text + "' cannot be read. Check its brackets and commas.", e);
    }
  }
}
