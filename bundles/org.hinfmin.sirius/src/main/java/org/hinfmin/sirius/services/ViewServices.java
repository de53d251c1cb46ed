package org.hinfmin.sirius.services;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.hinfmin.model.emf.AttachmentSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.HinfPackage;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.edit.Caption;
import org.hinfmin.model.emf.edit.Edits;
import org.hinfmin.model.emf.edit.Labels;
import org.hinfmin.model.emf.edit.Link;
import org.hinfmin.model.emf.text.Expressions;

/** Labels, arrows and verdicts. None of these changes the model. */
public class ViewServices {
  private static final String MARGIN = "\u00a0".repeat(3);

  private final Surroundings surroundings;

  public ViewServices(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  /** The file's name without its extension. */
  public String fileStem(ModelSpec model) {
    return URI.decode(model.eResource().getURI().trimFileExtension().lastSegment());
  }

  /** A node's one or two lines. Sirius leaves no margin beside a label, so spaces make one. */
  public String nodeLabel(Element element) {
    Caption caption = caption(element);
    return Stream.of(caption.title(), caption.detail())
        .filter(line -> !line.isEmpty())
        .map(line -> MARGIN + line + MARGIN)
        .collect(Collectors.joining("\n"));
  }

  public String title(Element element) {
    return caption(element).title();
  }

  public String detail(Element element) {
    return caption(element).detail();
  }

  /** Whether this is a term that cannot be saved yet, or an empty slot that is required. */
  public boolean isPending(Element element) {
    return caption(element).pending();
  }

  /** What is wrong with an element, or the empty string. */
  public String fault(Element element) {
    return Inspection.of(element, surroundings)
        .flatMap(inspection -> inspection.fault(element))
        .orElse("");
  }

  /** The text that editing in place begins with. */
  public String editableLabel(Element element) {
    return Labels.of(element);
  }

  /** Where the arrows from an element lead. */
  public List<Element> successors(Element element) {
    return element.eContainer() instanceof ModelSpec model
        ? Link.all(model).stream()
            .filter(link -> link.from().equals(element))
            .map(Link::to)
            .toList()
        : List.of();
  }

  /** Whether an arrow between these kinds of element exists. Sizes are judged when it is drawn. */
  public boolean mayLeadTo(Element from, Element to) {
    if (to instanceof AttachmentSpec) {
      return from instanceof MatrixSpec;
    }
    return to instanceof TermSpec
        ? from instanceof ParameterSpec || from instanceof MatrixSpec
        : to instanceof SlotSpec && (from instanceof TermSpec || from instanceof MatrixSpec);
  }

  public boolean isDeletable(Element element) {
    return Edits.isDeletable(element);
  }

  /** The head of a term's line in the table. */
  public String heading(TermSpec term) {
    return (term.getSlot() == null ? "?" : term.getSlot().getName()) + ": " + title(term);
  }

  /** The part of a term that holds a parameter, which in {@code (A + h*B)'} is the matrix. */
  public String dependence(TermSpec term, ParameterSpec parameter) {
    return (String) term.eGet(partWith(term, parameter));
  }

  static EAttribute partWith(TermSpec term, ParameterSpec parameter) {
    boolean inMatrix = Expressions.names(term.getFactor()).contains(parameter.getName());
    return inMatrix
        ? HinfPackage.Literals.TERM_SPEC__FACTOR
        : HinfPackage.Literals.TERM_SPEC__COEFFICIENT;
  }

  private Caption caption(Element element) {
    return Inspection.of(element, surroundings)
        .map(inspection -> Caption.of(element, inspection.checks()))
        .orElse(new Caption("", "", false));
  }
}
