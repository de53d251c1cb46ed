package org.hinfmin.model.emf.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hinfmin.model.AttachedPart;
import org.hinfmin.model.FeedbackLoop;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;

/**
 * Names for elements that outlast reading the text again. Layout files and Sirius's diagrams store
 * them, so their form must not change.
 */
final class Keys {
  private Keys() {}

  /** A term goes by its slot and matrices, so that it keeps its key when others are inserted. */
  static Map<Element, String> of(ModelSpec model, Origins origins) {
    var keys = new LinkedHashMap<Element, String>();
    model
        .getParameters()
        .forEach(parameter -> keys.put(parameter, "parameters." + parameter.getName()));
    model.getMatrices().forEach(matrix -> keys.put(matrix, "matrices." + matrix.getName()));
    var counts = new HashMap<String, Integer>();
    for (SlotSpec slot : model.getSlots()) {
      keys.put(slot, model.getKind() + "." + slot.getName());
      for (TermSpec term : slot.getTerms().stream().filter(origins::isWritten).toList()) {
        String stem =
            slot.getName()
                + ":"
                + term.getMatrices().stream()
                    .map(MatrixSpec::getName)
                    .collect(Collectors.joining(","));
        keys.put(term, stem + ":" + counts.merge(stem, 1, Integer::sum));
      }
    }
    model.getTerms().stream()
        .filter(term -> !origins.isWritten(term))
        .forEach(term -> keys.put(term, "draft:" + counts.merge("", 1, Integer::sum)));
    model
        .getAttachments()
        .forEach(
            attachment -> keys.put(attachment, AttachedPart.SECTION + "." + attachment.getName()));
    model
        .getConstraints()
        .forEach(
            each ->
                keys.put(
                    each,
                    DesignText.CONSTRAINTS + "." + (model.getConstraints().indexOf(each) + 1)));
    Optional.ofNullable(model.getLoop()).ifPresent(loop -> keys.put(loop, FeedbackLoop.SECTION));
    if (model.getController() != null) {
      keys.put(model.getController(), SpecReader.CONTROLLER);
    }
    model.getGoals().forEach(goal -> keys.put(goal, DesignText.GOALS + "." + goal.getName()));
    return keys;
  }
}
