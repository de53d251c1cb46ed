package org.hinfmin.model.emf.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.hinfmin.api.InputException;
import org.hinfmin.model.GainBound;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.text.FlowText;

/** The changes to a controller. One that cannot be made throws an {@link InputException}. */
public record ControllerEdits(ControllerSpec controller) {
  static final String ORDER_RULE =
      "The order is a whole number below 100, and 0 for static feedback.";
  private static final Pattern LABEL =
      Pattern.compile("(?:order)?[\\s:=]*(\\d+)?[\\s,]*(?:bounds)?[\\s:=]*([\\[{].*[\\]}])?");

  /** Two digits already give thousands of entries. */
  private static final Pattern ORDER = Pattern.compile("\\d{1,2}");

  /** The order, unless it is faulty. It is 0 when left out. */
  public Optional<Integer> order() {
    String order = controller.getOrder().isEmpty() ? "0" : controller.getOrder();
    return Optional.of(order).filter(ORDER.asMatchPredicate()).map(Integer::valueOf);
  }

  String label() {
    return "order "
        + order().map(String::valueOf).orElse(controller.getOrder())
        + (controller.getBounds().isEmpty() ? "" : ", bounds " + controller.getBounds());
  }

  void setLabel(String text) {
    Matcher parts = LABEL.matcher(text.strip());
    if (!parts.matches()) {
      throw new InputException(
          "Write an order, and bounds if you want any, as in: order 1, bounds [0, inf]");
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
      case "measurements" -> Port.MEASUREMENTS.set(controller, text);
      case "controls" -> Port.CONTROLS.set(controller, text);
      default -> setMatrix(Gain.valueOf(attribute.getName()), text);
    }
  }

  /** Entries that the new order still has room for stay as they are. */
  public void setOrder(String text) {
    if (!ORDER.matcher(text).matches()) {
      throw new InputException(ORDER_RULE);
    }
    int order = Integer.parseInt(text);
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
    if (text.startsWith("{")) {
      checkDetails(FlowText.entries(text));
    } else if (!text.isEmpty()) {
      checkRange(FlowText.items(text));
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
          checkEntry(entry);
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
    rows.forEach(row -> row.forEach(ControllerEdits::checkEntry));
  }

  private static void checkEntry(String entry) {
    if (entry.startsWith("[") || entry.startsWith("{")) {
      checkBounds(entry);
    } else if (!entry.equals(Gain.FREE)) {
      try {
        double unused = Shape.constant(entry);
      } catch (InputException e) {
        throw new InputException(
            "'" + entry + "' is no entry. Write a number, free, or bounds such as [0, 5].", e);
      }
    }
  }

  private static void checkDetails(Map<String, String> details) {
    if (!List.of("min", "max", "start", "scale", "unit").containsAll(details.keySet())) {
      throw new InputException("An entry's details are min, max, start and scale.");
    }
    String min = details.getOrDefault("min", "-inf");
    String max = details.getOrDefault("max", "inf");
    checkRange(List.of(min, max));
    if (details.containsKey("start")) {
      double start = Shape.constant(details.get("start"));
      if (start < GainBound.parse(min) || start > GainBound.parse(max)) {
        throw new InputException("The start lies outside the range.");
      }
    }
  }

  private static void checkRange(List<String> bounds) {
    if (bounds.size() != 2) {
      throw new InputException("Write two bounds, as in [-5, 5] or [0, inf], or none.");
    }
    // The width from inf to inf is NaN.
    double width = GainBound.parse(bounds.get(1)) - GainBound.parse(bounds.get(0));
    if (Double.isNaN(width) || width < 0) {
      throw new InputException("The range is empty. Write the lower bound first.");
    }
  }
}
