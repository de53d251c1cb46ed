package org.hinfmin.model.emf.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hinfmin.model.emf.AttachmentSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.TermSpec;

/**
 * An arrow of a diagram: from a parameter or a matrix to a term or an attachment, to a slot, to the
 * controller or a goal.
 */
public record Link(Element from, Element to) {
  /** The slots through which a controller acts and measures. */
  private static final List<String> LOOP = List.of("B2", "C2", "B", "C");

  public static List<Link> all(ModelSpec model) {
    var links = new ArrayList<Link>();
    for (TermSpec term : model.getTerms()) {
      term.getParameters().forEach(parameter -> links.add(new Link(parameter, term)));
      term.getMatrices().forEach(matrix -> links.add(new Link(matrix, term)));
      if (term.getSlot() != null) {
        links.add(new Link(term, term.getSlot()));
      }
    }
    for (AttachmentSpec attachment : model.getAttachments()) {
      var parts = new AttachmentEdits(attachment);
      Stream.concat(model.getParameters().stream(), model.getMatrices().stream())
          .filter(named -> parts.mentions(named.getName()))
          .forEach(named -> links.add(new Link(named, attachment)));
      model.getSlots().stream()
          .filter(parts::addsTo)
          .forEach(slot -> links.add(new Link(attachment, slot)));
    }
    model.getSlots().stream()
        .filter(slot -> model.getController() != null && LOOP.contains(slot.getName()))
        .forEach(slot -> links.add(new Link(slot, model.getController())));
    DesignEdits.all(model)
        .forEach(
            element -> {
              Stream.concat(model.getParameters().stream(), model.getMatrices().stream())
                  .filter(named -> DesignEdits.mentions(element, named.getName()))
                  .forEach(named -> links.add(new Link(named, element)));
            });
    if (model.getLoop() != null && model.getController() != null) {
      links.add(new Link(model.getLoop(), model.getController()));
    }
    model
        .getGoals()
        .forEach(goal -> outputs(model).forEach(output -> links.add(new Link(output, goal))));
    return links;
  }

  /** What gives the outputs that goals choose from. */
  private static Stream<Element> outputs(ModelSpec model) {
    return Stream.concat(
        Stream.ofNullable(model.getLoop()),
        model.getSlots().stream()
            .filter(slot -> !slot.getTerms().isEmpty() && slot.getName().matches("C1?|.*-output")));
  }
}
