package org.hinfmin.ui.editor.figure;

import java.util.Map;
import java.util.Optional;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.text.HinfResource;
import org.hinfmin.ui.editor.diagram.Findings;
import org.hinfmin.ui.shared.MatrixFacts;

/**
 * What a node says.
 *
 * @param title in bold; it wraps if it is long
 * @param pending whether the node is not part of the system yet, which a dashed outline shows
 * @param picture a matrix's sparsity pattern
 */
record Caption(
    Theme.Kind kind, String title, String detail, boolean pending, Optional<MatrixFacts> picture) {
  private static final Map<String, String> WHEN_EMPTY = Map.of("E", "identity", "D", "zero");

  static Caption of(Element element, HinfResource resource, Findings findings) {
    if (element instanceof ParameterSpec parameter) {
      String range =
          "[" + parameter.getMin() + ", " + parameter.getMax() + "] " + parameter.getUnit();
      return new Caption(
          Theme.Kind.PARAMETER, parameter.getName(), range.strip(), false, Optional.empty());
    }
    if (element instanceof MatrixSpec matrix) {
      String size = findings.shape(matrix).map(Shape::toString).orElse("size unknown");
      return new Caption(Theme.Kind.MATRIX, matrix.getName(), size, false, findings.facts(matrix));
    }
    if (element instanceof TermSpec term) {
      boolean written = resource.isWritten(term);
      String factor = term.getFactor().isEmpty() && !written ? "?" : term.getFactor();
      String missing =
          written ? "" : term.getFactor().isEmpty() ? "needs a matrix" : "needs a slot";
      return new Caption(
          Theme.Kind.TERM,
          term.getCoefficient() + (factor.isEmpty() ? "" : " \u00d7 " + factor),
          missing,
          !written,
          Optional.empty());
    }
    var slot = (SlotSpec) element;
    String equation = resource.equation(slot);
    if (equation.isEmpty()) {
      String preset = WHEN_EMPTY.getOrDefault(slot.getName(), "");
      return new Caption(
          Theme.Kind.SLOT,
          slot.getName(),
          preset.isEmpty() ? "needs a term" : preset,
          preset.isEmpty(),
          Optional.empty());
    }
    return new Caption(
        Theme.Kind.SLOT,
        slot.getName() + " = " + equation,
        findings.checks().shapeOf(slot).map(Shape::toString).orElse(""),
        false,
        Optional.empty());
  }
}
