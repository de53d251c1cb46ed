package org.hinfmin.model.emf.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hinfmin.model.emf.ConstraintSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.NamedElement;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;

/** What the text says about each object, so that the writer can tell what has changed. */
final class Origins {
  private record Summand(String coefficient, String factor, String text) {}

  private final Map<NamedElement, String> names = new LinkedHashMap<>();
  private final Map<TermSpec, Summand> summands = new HashMap<>();
  private final Map<SlotSpec, List<String>> equations = new HashMap<>();

  private List<ConstraintSpec> constraints = List.of();

  /** Takes the model's present state as the one in the text. */
  void record(ModelSpec model) {
    names.clear();
    constraints = List.copyOf(model.getConstraints());
    Stream.of(model.getParameters(), model.getMatrices(), model.getAttachments(), model.getGoals())
        .<NamedElement>flatMap(List::stream)
        .forEach(element -> names.put(element, element.getName()));
    model.getSlots().forEach(slot -> equations.put(slot, summands(slot)));
  }

  void record(TermSpec term, String text) {
    summands.put(term, new Summand(term.getCoefficient(), term.getFactor(), text));
  }

  List<ConstraintSpec> constraints() {
    return constraints;
  }

  /** The parameters, matrices, attachments and goals in the text, with their names there. */
  Map<NamedElement, String> names() {
    return names;
  }

  /** A term without a matrix counts only if the text had it so, as a 1 × 1 matrix. */
  boolean isWritten(TermSpec term) {
    Summand origin = summands.get(term);
    return term.getSlot() != null
        && (!term.getFactor().isEmpty() || (origin != null && origin.factor.isEmpty()));
  }

  boolean isUnchanged(SlotSpec slot) {
    return summands(slot).equals(equations.getOrDefault(slot, List.of()));
  }

  String equation(SlotSpec slot) {
    return Expressions.sum(summands(slot));
  }

  private List<String> summands(SlotSpec slot) {
    return slot.getTerms().stream().filter(this::isWritten).map(this::text).toList();
  }

  private String text(TermSpec term) {
    Summand origin = summands.get(term);
    boolean same =
        origin != null
            && origin.coefficient.equals(term.getCoefficient())
            && origin.factor.equals(term.getFactor());
    return origin != null && same
        ? origin.text
        : Expressions.times(term.getCoefficient(), term.getFactor());
  }
}
