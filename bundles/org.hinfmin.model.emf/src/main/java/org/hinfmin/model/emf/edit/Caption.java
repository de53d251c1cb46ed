package org.hinfmin.model.emf.edit;

import java.util.Arrays;
import java.util.List;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.text.ModelKind;

/**
 * What a node of a diagram says.
 *
 * @param detail a second line, which may be empty
 * @param pending whether the node is not part of the system yet, which a dashed outline shows
 */
public record Caption(String title, String detail, boolean pending) {
  public static Caption of(Element element, Checks checks) {
    if (element instanceof ParameterSpec parameter) {
      String range =
          "[" + parameter.getMin() + ", " + parameter.getMax() + "] " + parameter.getUnit();
      return new Caption(parameter.getName(), range.strip(), false);
    }
    if (element instanceof MatrixSpec matrix) {
      return new Caption(
          matrix.getName(),
          checks.shapeOf(matrix).map(Shape::toString).orElse("size unknown"),
          false);
    }
    if (element instanceof TermSpec term) {
      return ofTerm(term, checks.resource().isWritten(term));
    }
    return element instanceof SlotSpec slot
        ? ofSlot(slot, checks)
        : ofController((ControllerSpec) element, checks);
  }

  private static Caption ofTerm(TermSpec term, boolean written) {
    String factor = term.getFactor().isEmpty() && !written ? "?" : term.getFactor();
    String missing = written ? "" : term.getFactor().isEmpty() ? "needs a matrix" : "needs a slot";
    return new Caption(
        term.getCoefficient() + (factor.isEmpty() ? "" : " \u00d7 " + factor), missing, !written);
  }

  private static Caption ofSlot(SlotSpec slot, Checks checks) {
    String equation = checks.resource().equation(slot);
    ModelKind.Role role = ModelKind.role(slot);
    ModelSpec model = checks.resource().model();
    String meaning =
        switch (ModelKind.of(model)) {
          case PLANT -> meaning(role);
          case WHOLE_PLANT -> ports(role, model.getController());
          case SYSTEM, STRUCTURE -> "";
        };
    if (equation.isEmpty()) {
      boolean missing = checks.isMissing(slot);
      return new Caption(
          slot.getName(), (missing ? "needs a term" : role.preset()) + meaning, missing);
    }
    return new Caption(
        slot.getName() + " = " + equation,
        checks.shapeOf(slot).map(shape -> shape + meaning).orElse(""),
        false);
  }

  /** B1 and B2, or C1 and C2, are easily confused. */
  private static String meaning(ModelKind.Role role) {
    return role.name().startsWith("B")
        ? ", " + role.columns()
        : role.name().startsWith("C") ? ", " + role.rows().replace(" outputs", "") : "";
  }

  private static String ports(ModelKind.Role role, ControllerSpec controller) {
    return Arrays.stream(Port.values())
        .filter(port -> port.slot().equals(role.name()))
        .flatMap(port -> port.meaning(controller).stream())
        .map(meaning -> ", " + meaning)
        .findFirst()
        .orElse("");
  }

  private static Caption ofController(ControllerSpec controller, Checks checks) {
    String detail = new ControllerEdits(controller).label();
    if (checks.shapeOf(Gain.DK).isEmpty() || checks.fault(controller).isPresent()) {
      return new Caption("controller", detail, false);
    }
    List<String> entries =
        Arrays.stream(Gain.values())
            .flatMap(gain -> gain.entries(controller, checks.shapeOf(gain).orElseThrow()).stream())
            .flatMap(List::stream)
            .toList();
    long tuned = entries.stream().filter(entry -> entry.matches(Gain.FREE + "|[\\[{].*")).count();
    return new Caption("controller: " + tuned + " of " + entries.size() + " free", detail, false);
  }
}
