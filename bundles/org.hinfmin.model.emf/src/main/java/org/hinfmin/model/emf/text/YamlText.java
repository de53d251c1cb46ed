package org.hinfmin.model.emf.text;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.model.MatrixText;
import org.hinfmin.model.ModelFault;
import org.hinfmin.model.ModelText;
import org.hinfmin.model.Place;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.nodes.CollectionNode;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** YAML text in which single entries can be changed, while every other character stays as it is. */
final class YamlText {

  private static final Set<String> MATRIX_SECTIONS =
      Set.of("matrices", "system", "structure", "plant");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,\\[\\]{}]|: | #|^[#*&!|>%@`'\"]");

  private String text;
  private MappingNode root;

  /** Parses the text, or throws an {@link InputException} that names the line. */
  YamlText(String text) {
    this.text = text;
    root = parse(text);
  }

  private static MappingNode parse(String text) {
    // One character for one, so that positions stay true.
    Node root = ModelText.parse(text.replaceAll("[\\t\\u00a0\\u202f\\u001a]", " "));
    if (root instanceof MappingNode mapping) {
      return mapping;
    }
    throw fault(root, "a model is a set of entries, beginning with 'format: 1'");
  }

  Node root() {
    return root;
  }

  String text() {
    return text;
  }

  Optional<Node> node(String... path) {
    return path.length == 0 ? Optional.of(root) : entry(path).map(NodeTuple::getValueNode);
  }

  /** The keys of a map, or none if it is absent or blank. */
  List<String> keys(String... path) {
    Node node = node(path).orElse(null);
    if (node instanceof MappingNode mapping) {
      List<String> keys =
          mapping.getValue().stream().map(tuple -> valueOf(tuple.getKeyNode())).toList();
      if (Set.copyOf(keys).size() < keys.size()) {
        throw fault(node, "a name is given twice from here on");
      }
      return keys;
    }
    if (node != null && !valueOf(node).isEmpty()) {
      throw fault(node, "this should be a set of 'name: value' entries");
    }
    return List.of();
  }

  /** The entries of a map; none if it is absent or no map. */
  Map<String, String> entries(String key) {
    var entries = new LinkedHashMap<String, String>();
    if (node(key).orElse(null) instanceof MappingNode) {
      keys(key).forEach(name -> entries.put(name, value(key, name)));
    }
    return entries;
  }

  static ModelFault fault(Node node, String message) {
    return new ModelFault(Place.of("", node.getStartMark(), ""), message);
  }

  /** Empty if the entry is absent. */
  String value(String... path) {
    boolean matrix = path.length == 2 && MATRIX_SECTIONS.contains(path[0]);
    return node(path)
        .map(node -> MatrixText.spelled(node).filter(any -> matrix).orElseGet(() -> valueOf(node)))
        .orElse("");
  }

  /** A scalar's value; a list or a map in flow form. */
  String valueOf(Node node) {
    if (node instanceof SequenceNode sequence) {
      return sequence.getValue().stream()
          .map(this::nested)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (node instanceof MappingNode mapping) {
      return mapping.getValue().stream()
          .map(tuple -> valueOf(tuple.getKeyNode()) + ": " + nested(tuple.getValueNode()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return ((ScalarNode) node).getValue();
  }

  /** A value inside brackets, so that it reads back as it was. */
  private String nested(Node node) {
    String value = valueOf(node);
    return node instanceof ScalarNode && NEEDS_QUOTES.matcher(value).find() ? quoted(value) : value;
  }

  static String quoted(String value) {
    return "\""
        + value.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cntrl}", " ")
        + "\"";
  }

  /** Sets a value, given as YAML, and adds its entry and the maps above it if need be. */
  void set(String yaml, String... path) {
    Optional<NodeTuple> entry = entry(path);
    if (entry.isPresent()) {
      Node value = entry.get().getValueNode();
      int colon = text.indexOf(':', end(entry.get().getKeyNode())) + 1;
      boolean besideKey =
          start(value) < end(value) && (value instanceof ScalarNode || isFlow(value));
      splice(
          besideKey ? start(value) : colon,
          Math.max(colon, end(value)),
          besideKey ? yaml : " " + yaml);
      return;
    }
    String[] above = Arrays.copyOf(path, path.length - 1);
    String line = path[path.length - 1] + ": " + yaml;
    if (node(above).orElse(null) instanceof MappingNode mapping && !mapping.getValue().isEmpty()) {
      append(mapping, line);
    } else if (isFlow(root) || above.length > 1) {
      set("{" + line + "}", above);
    } else {
      openSection(above[0], line);
    }
  }

  /** The items of a section's list. A single value counts as a list of one. */
  List<String> items(String section) {
    return itemNodes(section).stream().map(this::valueOf).toList();
  }

  private List<Node> itemNodes(String section) {
    return node(section)
        .map(
            node ->
                node instanceof SequenceNode list
                    ? list.getValue()
                    : valueOf(node).isEmpty() ? List.<Node>of() : List.of(node))
        .orElse(List.of());
  }

  void setItem(String section, int index, String yaml) {
    replace(itemNodes(section).get(index), yaml);
  }

  void addItem(String section, String yaml) {
    List<Node> items = itemNodes(section);
    if (isBlockList(section)) {
      Node last = items.get(items.size() - 1);
      int line = text.lastIndexOf('\n', start(last)) + 1;
      splice(
          lineEnd(end(last)),
          lineEnd(end(last)),
          newline() + text.substring(line, start(last)) + yaml);
    } else if (items.isEmpty() && !isFlow(root)) {
      remove(section);
      openSection(section, "- " + yaml);
    } else {
      setFlowList(section, Stream.concat(items.stream().map(this::nested), Stream.of(yaml)));
    }
  }

  void removeItem(String section, int index) {
    List<Node> items = itemNodes(section);
    Node item = items.get(index);
    if (items.size() == 1) {
      remove(section);
    } else if (isBlockList(section)) {
      splice(
          text.lastIndexOf('\n', start(item)) + 1,
          Math.min(text.length(), lineEnd(end(item)) + newline().length()),
          "");
    } else {
      setFlowList(
          section,
          IntStream.range(0, items.size())
              .filter(k -> k != index)
              .mapToObj(k -> nested(items.get(k))));
    }
  }

  private boolean isBlockList(String section) {
    return node(section).filter(node -> node instanceof SequenceNode && !isFlow(node)).isPresent();
  }

  private void setFlowList(String section, Stream<String> items) {
    set(items.collect(Collectors.joining(", ", "[", "]")), section);
  }

  void replace(Node node, String yaml) {
    splice(start(node), end(node), yaml);
  }

  void rename(String name, String... path) {
    replace(entry(path).orElseThrow().getKeyNode(), name);
  }

  void remove(String... path) {
    NodeTuple entry = entry(path).orElse(null);
    if (entry == null) {
      return;
    }
    var mapping = (MappingNode) node(Arrays.copyOf(path, path.length - 1)).orElseThrow();
    int from = start(entry.getKeyNode());
    int to = end(entry);
    if (!isFlow(mapping)) {
      splice(
          text.lastIndexOf('\n', from) + 1,
          Math.min(text.length(), lineEnd(to) + newline().length()),
          "");
      return;
    }
    int index = mapping.getValue().indexOf(entry);
    Matcher comma = Pattern.compile("\\s*,[ \\t]*").matcher(text).region(to, text.length());
    splice(
        index > 0 && !comma.lookingAt() ? end(mapping.getValue().get(index - 1)) : from,
        comma.lookingAt() ? comma.end() : to,
        "");
  }

  /**
   * Whether a value at this path would stand inside braces, where commas and braces need quotes.
   */
  boolean isInsideBraces(String... path) {
    return isFlow(root)
        || node(Arrays.copyOf(path, path.length - 1))
            .filter(
                node -> node instanceof MappingNode map && isFlow(map) && !map.getValue().isEmpty())
            .isPresent();
  }

  private void append(MappingNode mapping, String line) {
    int last = end(mapping.getValue().get(mapping.getValue().size() - 1));
    int first = start(mapping.getValue().get(0).getKeyNode());
    if (isFlow(mapping)) {
      splice(last, last, ", " + line);
    } else {
      splice(
          lineEnd(last),
          lineEnd(last),
          newline() + text.substring(text.lastIndexOf('\n', first) + 1, first) + line);
    }
  }

  /**
   * Gives an absent, blank or empty section its first entry. A new section goes in its usual place.
   */
  private void openSection(String section, String line) {
    if (node(section).isEmpty()) {
      Optional<NodeTuple> next =
          ModelText.SECTIONS.stream()
              .skip(ModelText.SECTIONS.indexOf(section) + 1L)
              .flatMap(later -> entry(later).stream())
              .findFirst();
      if (next.isPresent()) {
        int key = start(next.get().getKeyNode());
        splice(
            key,
            key,
            section + ":" + newline() + text.substring(text.lastIndexOf('\n', key) + 1, key));
      } else {
        append(root, section + ":");
      }
    }
    NodeTuple entry = entry(section).orElseThrow();
    if (entry.getValueNode() instanceof MappingNode empty) {
      splice(text.indexOf(':', end(entry.getKeyNode())) + 1, end(empty), "");
    }
    int key = start(entry(section).orElseThrow().getKeyNode());
    splice(
        lineEnd(key),
        lineEnd(key),
        newline() + text.substring(text.lastIndexOf('\n', key) + 1, key) + "  " + line);
  }

  private Optional<NodeTuple> entry(String... path) {
    return node(Arrays.copyOf(path, path.length - 1)).orElse(null) instanceof MappingNode mapping
        ? mapping.getValue().stream()
            .filter(tuple -> valueOf(tuple.getKeyNode()).equals(path[path.length - 1]))
            .findFirst()
        : Optional.empty();
  }

  private void splice(int from, int to, String inserted) {
    text = text.substring(0, from) + inserted + text.substring(to);
    root = parse(text);
  }

  static boolean isFlow(Node node) {
    return node instanceof CollectionNode<?> collection
        && collection.getFlowStyle() == FlowStyle.FLOW;
  }

  private int start(Node node) {
    return text.offsetByCodePoints(0, node.getStartMark().orElseThrow().getIndex());
  }

  private int end(NodeTuple entry) {
    return Math.max(end(entry.getValueNode()), text.indexOf(':', end(entry.getKeyNode())) + 1);
  }

  /** The parser lets a block run on to the next token, past comments that are not part of it. */
  private int end(Node node) {
    if (!isFlow(node) && node instanceof MappingNode mapping) {
      return end(mapping.getValue().get(mapping.getValue().size() - 1));
    }
    if (!isFlow(node) && node instanceof SequenceNode sequence) {
      return end(sequence.getValue().get(sequence.getValue().size() - 1));
    }
    int end = text.offsetByCodePoints(0, node.getEndMark().orElseThrow().getIndex());
    while (end > start(node) && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  private int lineEnd(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end > 0 && text.charAt(end - 1) == '\r' ? end - 1 : end;
  }

  private String newline() {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }
}
