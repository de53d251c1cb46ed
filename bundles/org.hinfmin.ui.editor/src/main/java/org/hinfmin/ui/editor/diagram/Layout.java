package org.hinfmin.ui.editor.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.graphics.Point;
import org.hinfmin.api.InputException;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.edit.Edits;
import org.hinfmin.model.emf.text.Links;
import org.hinfmin.report.Json;

/**
 * What the side file holds: where nodes are, and the terms that the model file cannot hold yet
 * because they lack a matrix or a slot.
 */
public record Layout(Map<String, Point> positions, List<Json> drafts) {
  public static final Layout NONE = new Layout(Map.of(), List.of());
  private static final int FORMAT = 1;

  /** Reads a side file, or throws an {@link InputException}. */
  public static Layout parse(String text) {
    Json json = Json.parse(text);
    if (json.number("format") != FORMAT) {
      throw new InputException(
          "it has format '" + json.text("format") + "', and this HinfMin reads " + FORMAT);
    }
    var positions = new LinkedHashMap<String, Point>();
    for (String key : json.object("positions").keys()) {
      double[] place = json.object("positions").numbers(key);
      if (place.length == 2) {
        positions.put(key, new Point((int) place[0], (int) place[1]));
      }
    }
    return new Layout(positions, json.objects("drafts"));
  }

  public String toText() {
    var places = new LinkedHashMap<String, List<Integer>>();
    positions.forEach((key, place) -> places.put(key, List.of(place.x, place.y)));
    return Json.of("format", FORMAT, "positions", places, "drafts", drafts).toString();
  }

  static Json draft(TermSpec term) {
    return Json.of(
        "coefficient",
        term.getCoefficient(),
        "factor",
        term.getFactor(),
        "slot",
        term.getSlot() == null ? "" : term.getSlot().getName());
  }

  /**
   * Adds the drafts to a model that was just read. One with a matrix and a slot would be no draft.
   */
  void addDrafts(ModelSpec model) {
    for (Json draft : drafts) {
      TermSpec term = new Edits(model).addTerm();
      term.setCoefficient(draft.text("coefficient"));
      term.setFactor(draft.text("factor"));
      model.getSlots().stream()
          .filter(slot -> term.getFactor().isEmpty() && slot.getName().equals(draft.text("slot")))
          .forEach(term::setSlot);
    }
    Links.resolve(model);
  }
}
