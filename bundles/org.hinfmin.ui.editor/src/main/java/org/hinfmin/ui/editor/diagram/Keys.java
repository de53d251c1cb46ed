package org.hinfmin.ui.editor.diagram;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.text.HinfResource;

/** Names for nodes that outlast reading the text again, for positions and the selection. */
final class Keys {
  private Keys() {}

  /** A term goes by its slot and matrices, so that it keeps its place when others are inserted. */
  static Map<Element, String> of(HinfResource resource) {
    ModelSpec model = resource.model();
    var keys = new LinkedHashMap<Element, String>();
    model
        .getParameters()
        .forEach(parameter -> keys.put(parameter, "parameters." + parameter.getName()));
    model.getMatrices().forEach(matrix -> keys.put(matrix, "matrices." + matrix.getName()));
    var counts = new HashMap<String, Integer>();
    for (SlotSpec slot : model.getSlots()) {
      keys.put(slot, "system." + slot.getName());
      for (TermSpec term : slot.getTerms().stream().filter(resource::isWritten).toList()) {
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
        .filter(term -> !resource.isWritten(term))
        .forEach(term -> keys.put(term, "draft:" + counts.merge("", 1, Integer::sum)));
    return keys;
  }
}
