package org.hinfmin.model.emf.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.hinfmin.api.InputException;
import org.hinfmin.model.Port;
import org.hinfmin.model.Ranges;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.HinfPackage;
import org.hinfmin.model.emf.text.FlowText;

/** The changes to a controller. One that cannot be made throws an {@link InputException}. */
public record ControllerEdits(ControllerSpec controller) {
  static final String ORDER_RULE =
      "The order is a whole number below 100, and 0 for static feedback.";
  private static final Pattern LABEL =
      Pattern.compile("(?:order)?[\\s:=]*(\\d+)?[\\s,]*(?:bounds)?[\\s:=]*([\\[{].*[\\]}])?");

  /** Two digits already give thousands of entries. */
  private static final Pattern ORDER = Pattern.compile("\\d{1,2}");

  /** More would give a controller more entries than it may have. */
  private static final int MOST_PORTS = 1001;

  /** The order, unless it is faulty. It is 0 when left out. */
  public Optional<Integer> order() {
    String order = controller.getOrder().isEmpty() ? "0" : controller.getOrder();
    return Optional.of(order).filter(ORDER.asMatchPredicate()).map(Integer::valueOf);
  }

  /** Where the number of a whole plant's measurements or controls is kept. */
  public static EAttribute attribute(Port port) {
    return (EAttribute) HinfPackage.Literals.CONTROLLER_SPEC.getEStructuralFeature(port.key());
  }

  /** That number, unless it is missing or faulty. */
  public Optional<Integer> count(Port port) {
    try {
      return Optional.of(
          port.count((String) controller.eGet(attribute(port)), Optional.of(MOST_PORTS)));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  public void setCount(Port port, String text) {
    int count = port.count(text, Optional.empty());
    if (!count(port).equals(Optional.of(count))) {
      controller.eSet(attribute(port), String.valueOf(count));
    }
  }

  String label() {
    if (!controller.getPid().isEmpty()) {
      return ("PID " + controller.getPid()).replaceFirst(" true$", "");
    }
    return "order "
        + order().map(String::valueOf).orElse(controller.getOrder())
        + (controller.getBounds().isEmpty() ? "" : ", bounds " + controller.getBounds());
  }

  /**
   * Takes true, some terms as in {kd: 0}, or nothing for a controller with an order. A PID has no
   * other entries.
   */
  private void setPid(String text) {
    if (!text.matches("(?s)|true|[\\[{].*")) {
      throw new InputException(
          "Write true, or fix or bound some terms, as in {kp: [0, 10], kd: 0}.");
    }
    controller.setPid(FlowText.normalized(text));
    if (text.isEmpty()) {
      controller.setOrder(controller.getOrder().isEmpty() ? "0" : controller.getOrder());
    } else {
      controller.setOrder("");
      controller.setBounds("");
      Arrays.stream(Gain.values()).forEach(gain -> controller.eSet(gain.attribute(), ""));
    }
  }

  void setLabel(String text) {
    if (text.strip().matches("(?is)pid.*")) {
      String terms = text.strip().replaceFirst("(?i)pid[\\s:=]*", "");
      setPid(terms.isEmpty() ? "true" : terms);
      return;
    }
    Matcher parts = LABEL.matcher(text.strip());
    if (!parts.matches()) {
      throw new InputException(
          "Write an order, and bounds if you want any, as in: order 1, bounds [0, inf]. Or write"
              + " PID, or PID {kd: 0}.");
    }
    if (parts.group(2) != null) {
      setBounds(parts.group(2));
    }
    if (parts.group(1) != null) {
      setOrder(parts.group(1));
    }
  }

  void set(EAttribute attribute, String text) {
    switch (attribute.getName()) {
      case "order" -> setOrder(text);
      case "bounds" -> setBounds(text);
      case "pid" -> setPid(text);
      case "measurements" -> setCount(Port.MEASUREMENTS, text);
      case "controls" -> setCount(Port.CONTROLS, text);
      default -> setMatrix(Gain.valueOf(attribute.getName()), text);
    }
  }

  /** Entries that the new order still has room for stay as they are. */
  public void setOrder(String text) {
    if (!ORDER.matcher(text).matches()) {
      throw new InputException(ORDER_RULE);
    }
    int order = Integer.parseInt(text);
    if (!controller.getPid().isEmpty()) {
      setPid("");
    }
    if (order().equals(Optional.of(order))) {
      return;
    }
    controller.setOrder(String.valueOf(order));
    for (Gain gain : List.of(Gain.AK, Gain.BK, Gain.CK)) {
      List<List<String>> rows = gain.written(controller);
      if (!rows.isEmpty()) {
        store(
            gain,
            gain.entries(
                controller, gain.shape(order, new Shape(rows.size(), rows.get(0).size()))));
      }
    }
  }

  /** Takes a range as an entry has it, or nothing for no bounds. */
  public void setBounds(String text) {
    checkBounds(text);
    controller.setBounds(FlowText.normalized(text));
  }

  static void checkBounds(String text) {
    if (!text.isEmpty()) {
      Ranges.checkGain("bounds", FlowText.normalized(text));
    }
  }

  /**
   * Sets a matrix. Each entry is a number, a range, a range with details, or free if it is blank.
   */
  public void setEntries(Gain gain, List<List<String>> given) {
    var rows = new ArrayList<List<String>>();
    for (int i = 0; i < given.size(); i++) {
      var row = new ArrayList<String>();
      for (String text : given.get(i)) {
        try {
          String entry = text.isBlank() ? Gain.FREE : FlowText.normalized(text.strip());
          checkEntry(gain.entryName(i, row.size()), entry);
          row.add(entry);
        } catch (InputException e) {
          throw e.at(gain.entryName(i, row.size()));
        }
      }
      rows.add(row);
    }
    if (!rows.equals(gain.written(controller))) {
      store(gain, rows);
    }
  }

  private void setMatrix(Gain gain, String text) {
    if (!text.isEmpty()) {
      checkMatrix(gain, text);
    }
    controller.eSet(gain.attribute(), FlowText.normalized(text));
  }

  private void store(Gain gain, List<List<String>> rows) {
    boolean allFree = rows.stream().flatMap(List::stream).allMatch(Gain.FREE::equals);
    controller.eSet(gain.attribute(), allFree ? "" : FlowText.ofRows(rows));
  }

  static void checkMatrix(Gain gain, String text) {
    List<List<String>> rows = FlowText.rows(text);
    if (rows.isEmpty()
        || rows.stream().anyMatch(row -> row.isEmpty() || row.size() != rows.get(0).size())) {
      throw new InputException(
          "Write " + gain + " in rows of equal length, as in [[free, 0], [0, [0, 5]]].");
    }
    rows.forEach(row -> row.forEach(entry -> checkEntry(gain.name(), entry)));
  }

  private static void checkEntry(String name, String entry) {
    if (entry.startsWith("[") || entry.startsWith("{")) {
      Ranges.checkGain(name, entry);
    } else if (!entry.equals(Gain.FREE)) {
      try {
        double unused = Shape.constant(entry);
      } catch (InputException e) {
        throw new InputException(
            "'" + entry + "' is no entry. Write a number, free, or bounds such as [0, 5].", e);
      }
    }
  }
}
