package org.hinfmin.model.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hinfmin.api.InputException;
import org.hinfmin.model.ModelFault;
import org.hinfmin.model.Place;
import org.hinfmin.model.internal.equation.Equation;
import org.hinfmin.model.internal.equation.Spelling;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * A node of a model file that knows its place, so that every fault can name it.
 *
 * @param key the keys that lead here, as in {@code system.A}
 */
public record YamlValue(String file, String key, Node node) {
  /** The root of a text, which is in no file if that name is empty. */
  public static YamlValue parse(String file, String text) {
    return new YamlValue(file, "", YamlFile.compose(file, text));
  }

  Place place() {
    return Place.of(file, node.getStartMark(), key);
  }

  ModelFault fault(String message) {
    return new ModelFault(place(), message);
  }

  /** Computes something, and gives any fault in it this place. */
  <T> T placing(Supplier<T> computation) {
    try {
      return computation.get();
    } catch (ModelFault placed) {
      throw placed;
    } catch (InputException e) {
      throw new ModelFault(place(), e);
    }
  }

  /** Runs a check, and gives any fault in it this place. */
  void checking(Runnable check) {
    Object unused =
        placing(
            () -> {
              check.run();
              return true;
            });
  }

  /** A part of this value's text, as a value in the same place. */
  YamlValue part(String text) {
    return new YamlValue(
        file,
        key,
        new ScalarNode(
            Tag.STR, true, text, ScalarStyle.PLAIN, node.getStartMark(), node.getEndMark()));
  }

  /** Whether nothing follows the key. */
  boolean isBlank() {
    return node instanceof ScalarNode scalar && scalar.getValue().isBlank();
  }

  boolean isList() {
    return node instanceof SequenceNode;
  }

  boolean isMap() {
    return node instanceof MappingNode;
  }

  String text() {
    if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
      return scalar.getValue();
    }
    throw fault("a single value is missing here. Write one after the colon.");
  }

  /** A value, or a list or a map of them, on one line. */
  String inOneLine() {
    if (isMap()) {
      return entries().entrySet().stream()
          .map(each -> each.getKey() + ": " + each.getValue().inOneLine())
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return isList()
        ? items().stream().map(YamlValue::inOneLine).collect(Collectors.joining(", ", "[", "]"))
        : text().strip();
  }

  /** A band as LOW:HIGH, which may also be written as a list of its two ends. */
  String bandText() {
    return isList()
        ? items().stream().map(YamlValue::text).collect(Collectors.joining(":"))
        : text();
  }

  double number() {
    String text = text();
    if (text.matches("(?i)[+-]?\\.?(nan|inf)")) {
      throw fault(
          "'"
              + text
              + "' is not a finite number. NaN and infinity are not allowed; write a finite"
              + " value.");
    }
    return placing(() -> Equation.constant(text));
  }

  List<YamlValue> items() {
    if (!(node instanceof SequenceNode sequence)) {
      throw fault("this is not a list. Write it in square brackets.");
    }
    List<YamlValue> items =
        sequence.getValue().stream().map(item -> new YamlValue(file, key, item)).toList();
    for (YamlValue item : items) {
      if (item.node instanceof ScalarNode scalar && scalar.getValue().contains(";")) {
        throw item.fault(
            "a semicolon in a list could end a row, or part numbers with decimal commas. Write"
                + " decimal points, commas between entries, and each row in brackets: [[0.5, 1],"
                + " [2, 3]].");
      }
    }
    return items;
  }

  /** The entries of a map, in their order. A section that is left blank has none. */
  public Map<String, YamlValue> entries() {
    var entries = new LinkedHashMap<String, YamlValue>();
    if (node instanceof ScalarNode scalar && scalar.getValue().isEmpty()) {
      return entries;
    }
    if (!(node instanceof MappingNode mapping)) {
      throw fault(
          "this is not a set of entries. Write each as 'name: value', with a space after the"
              + " colon.");
    }
    for (NodeTuple tuple : mapping.getValue()) {
      var label = new YamlValue(file, key, tuple.getKeyNode());
      String name = label.text();
      if (entries.put(
              name,
              new YamlValue(file, key.isEmpty() ? name : key + "." + name, tuple.getValueNode()))
          != null) {
        throw label.fault("'" + name + "' is given twice. Remove or rename one of them.");
      }
    }
    return entries;
  }

  /** The entries of a map that may have only these keys. */
  Map<String, YamlValue> entries(Collection<String> allowed) {
    Map<String, YamlValue> entries = entries();
    entries.forEach(
        (name, value) -> {
          if (!allowed.contains(name)) {
            throw value.fault(
                "'"
                    + name
                    + "' has no meaning here. "
                    + (name.contains(")")
                        ? "Inside { }, put an equation with a comma in double quotes."
                        : Spelling.suggest(name, allowed)));
          }
        });
    return entries;
  }
}
