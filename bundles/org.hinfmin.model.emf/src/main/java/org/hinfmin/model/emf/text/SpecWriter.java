package org.hinfmin.model.emf.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hinfmin.model.AttachedPart;
import org.hinfmin.model.FeedbackLoop;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.emf.AttachmentSpec;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.GoalSpec;
import org.hinfmin.model.emf.HinfPackage;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.NamedElement;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Carries the differences between the model and its text over into the text. */
record SpecWriter(YamlText yaml, Origins origins) {
  private static final Pattern PLAIN =
      Pattern.compile("(?!.*(: | #|[:\\s]$))(-?[\\p{L}\\p{N}_(./])[^\\p{Cntrl}]*");

  String write(ModelSpec model) {
    setOrRemove(model.getName(), "name");
    setOrRemove(model.getSampleTime(), "sample-time");
    setOrRemove(model.getFrequencyUnit(), "frequency-unit");
    removeAndRename();
    model.getParameters().forEach(this::write);
    for (MatrixSpec matrix : model.getMatrices()) {
      setOrRemove(matrix.getSource(), "matrices", matrix.getName());
    }
    for (SlotSpec slot : model.getSlots()) {
      if (!origins.isUnchanged(slot)) {
        setOrRemove(origins.equation(slot), model.getKind(), slot.getName());
      }
    }
    setOrRemove(model.getDampingRatio(), ModelKind.STRUCTURE.section(), ModelKind.DAMPING_RATIO);
    model.getAttachments().forEach(this::write);
    if (model.getController() != null) {
      write(model.getController());
    }
    model.getGoals().forEach(this::writeEntries);
    Optional.ofNullable(model.getLoop()).ifPresent(this::writeEntries);
    DesignText.writeConstraints(yaml, origins.constraints(), model.getConstraints());
    return yaml.text();
  }

  /** A goal without entries is the gain from all inputs to all outputs, and so is written too. */
  private void writeEntries(Element element) {
    if (element instanceof GoalSpec goal && yaml.node(DesignText.GOALS, goal.getName()).isEmpty()) {
      yaml.set("{}", DesignText.GOALS, goal.getName());
    }
    element
        .eClass()
        .getEAttributes()
        .forEach(each -> setOrRemove((String) element.eGet(each), DesignText.path(element, each)));
  }

  /** Renames in two steps, since a new name may be one that another entry has just given up. */
  private void removeAndRename() {
    var renamed = new LinkedHashMap<NamedElement, String>();
    origins
        .names()
        .forEach(
            (element, name) -> {
              if (element.eContainer() == null) {
                yaml.remove(section(element), name);
              } else if (!element.getName().equals(name)) {
                String interim = "renamed-" + renamed.size();
                yaml.rename(interim, section(element), name);
                renamed.put(element, interim);
              }
            });
    renamed.forEach(
        (element, interim) -> yaml.rename(element.getName(), section(element), interim));
  }

  private static String section(NamedElement element) {
    return element instanceof ParameterSpec
        ? "parameters"
        : element instanceof MatrixSpec
            ? "matrices"
            : element instanceof GoalSpec ? DesignText.GOALS : AttachedPart.SECTION;
  }

  private void write(AttachmentSpec attachment) {
    String name = attachment.getName();
    if (yaml.node(AttachedPart.SECTION, name).isEmpty() || getsOtherKeys(attachment)) {
      yaml.set(AttachmentText.flow(attachment), AttachedPart.SECTION, name);
    } else {
      for (EAttribute detail : AttachmentText.attributes()) {
        setOrRemove(
            (String) attachment.eGet(detail),
            AttachedPart.SECTION,
            name,
            AttachmentText.key(detail));
      }
    }
  }

  /**
   * One in braces on one line holds no comment, so it is written anew with its keys in their usual
   * order.
   */
  private boolean getsOtherKeys(AttachmentSpec attachment) {
    Node node = yaml.node(AttachedPart.SECTION, attachment.getName()).orElseThrow();
    Set<String> keys = Set.copyOf(yaml.keys(AttachedPart.SECTION, attachment.getName()));
    return YamlText.isFlow(node)
        && node.getStartMark().orElseThrow().getLine() == node.getEndMark().orElseThrow().getLine()
        && AttachmentText.attributes().stream().map(AttachmentText::key).toList().containsAll(keys)
        && !keys.containsAll(AttachmentText.entries(attachment).keySet());
  }

  private void write(ParameterSpec parameter) {
    String name = parameter.getName();
    List<EAttribute> details = HinfPackage.Literals.PARAMETER_SPEC.getEAttributes();
    Node node = yaml.node("parameters", name).orElse(null);
    if (node instanceof MappingNode) {
      details.forEach(
          detail ->
              setOrRemove((String) parameter.eGet(detail), "parameters", name, detail.getName()));
    } else if (node == null
        || !EcoreUtil.equals(parameter, new SpecReader(yaml, origins).parameter(name))) {
      List<EAttribute> given = details.stream().filter(parameter::eIsSet).toList();
      String bounds =
          "[" + scalar(parameter.getMin(), true) + ", " + scalar(parameter.getMax(), true) + "]";
      String all =
          given.stream()
              .map(
                  detail -> detail.getName() + ": " + listOrScalar((String) parameter.eGet(detail)))
              .collect(Collectors.joining(", ", "{", "}"));
      yaml.set(given.equals(details.subList(0, 2)) ? bounds : all, "parameters", name);
    }
  }

  private static String listOrScalar(String value) {
    return value.startsWith("[") ? value : scalar(value, true);
  }

  private void write(ControllerSpec controller) {
    for (EAttribute detail : controller.eClass().getEAttributes()) {
      var value = (String) controller.eGet(detail);
      if (!setOneEntry(value, detail.getName())) {
        setOrRemove(value, SpecReader.sectionOf(detail), detail.getName());
      }
    }
  }

  /** Changes a matrix entry by entry if it keeps its size, since its rows may carry comments. */
  private boolean setOneEntry(String value, String name) {
    String old = yaml.value(SpecReader.CONTROLLER, name);
    if (value.equals(old) || !value.startsWith("[[") || !old.startsWith("[[")) {
      return false;
    }
    List<List<String>> before = FlowText.rows(old);
    List<List<String>> after = FlowText.rows(value);
    if (!before.stream().map(List::size).toList().equals(after.stream().map(List::size).toList())) {
      return false;
    }
    for (int i = 0; i < after.size(); i++) {
      for (int j = 0; j < after.get(i).size(); j++) {
        if (!after.get(i).get(j).equals(before.get(i).get(j))) {
          var rows = (SequenceNode) yaml.node(SpecReader.CONTROLLER, name).orElseThrow();
          yaml.replace(
              ((SequenceNode) rows.getValue().get(i)).getValue().get(j), after.get(i).get(j));
        }
      }
    }
    return true;
  }

  private void setOrRemove(String value, String... path) {
    if (value.equals(yaml.value(path))) {
      return;
    }
    if (value.isEmpty()) {
      yaml.remove(path);
    } else {
      boolean collection =
          path.length > 1
              && (value.startsWith("[")
                  || (value.startsWith("{")
                      && value.endsWith("}")
                      && List.of("matrices", SpecReader.CONTROLLER, FeedbackLoop.SECTION)
                          .contains(path[0])));
      yaml.set(collection ? value : scalar(value, yaml.isInsideBraces(path)), path);
    }
  }

  static String scalar(String value, boolean insideBraces) {
    boolean plain =
        PLAIN.matcher(value).matches() && !(insideBraces && value.matches(".*[,\\[\\]{}].*"));
    return plain ? value : YamlText.quoted(value);
  }
}
