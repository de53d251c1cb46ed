package org.hinfmin.model.emf.edit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hinfmin.api.InputException;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.emf.AttachmentSpec;
import org.hinfmin.model.emf.ConstraintSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.GoalSpec;
import org.hinfmin.model.emf.HinfFactory;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.NamedElement;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.text.Kinds;
import org.hinfmin.model.emf.text.Links;

/**
 * Copies of some elements, which outlast their model and can be pasted into any.
 *
 * @param origin the model file that their references to data are relative to
 */
public record Clipping(Path origin, List<Copy> copies) {
  /**
   * One element's attributes.
   *
   * @param slot the name of a term's slot, or else empty
   */
  public record Copy(EClass kind, Map<EAttribute, Object> attributes, String slot) {}

  /** Takes those elements that can be deleted, in their order. */
  public static Clipping of(Path origin, List<Element> elements) {
    return new Clipping(
        origin, elements.stream().filter(Edits::isDeletable).map(Clipping::copy).toList());
  }

  private static Copy copy(Element element) {
    var attributes = new LinkedHashMap<EAttribute, Object>();
    element.eClass().getEAllAttributes().forEach(each -> attributes.put(each, element.eGet(each)));
    return new Copy(
        element.eClass(),
        attributes,
        element instanceof TermSpec term && term.getSlot() != null ? term.getSlot().getName() : "");
  }

  /**
   * Adds the copies to a model, and gives them in the same order. One whose name is taken gets
   * another, also where the other copies mention it.
   */
  public List<Element> pasteInto(ModelSpec model, Path file) {
    ModelSpec apart = HinfFactory.eINSTANCE.createModelSpec();
    List<Element> elements = copies.stream().map(copy -> create(copy, apart)).toList();
    if (!apart.getAttachments().isEmpty() && Kinds.of(model) != ModelKind.STRUCTURE) {
      throw new InputException("Only a structure has attachments.");
    }
    var edits = new Edits(model);
    for (Element element : elements) {
      if (element instanceof NamedElement named) {
        String name = edits.freeName(named.getName());
        while (!name.equals(named.getName()) && !new Edits(apart).freeName(name).equals(name)) {
          name = edits.freeName(new Edits(apart).freeName(name));
        }
        new Edits(apart).rename(named, name);
      }
    }
    var references = new DataReferences(origin, file, UnaryOperator.identity());
    apart.getMatrices().forEach(each -> each.setSource(references.source(each.getSource())));
    for (int k = 0; k < elements.size(); k++) {
      if (elements.get(k) instanceof TermSpec term) {
        freeSlot(model, copies.get(k).slot, term).ifPresent(term::setSlot);
      }
      add(elements.get(k), model);
    }
    Links.resolve(model);
    return elements;
  }

  /** A term joins its slot again, unless that has the same matrix already and would double. */
  private static Optional<SlotSpec> freeSlot(ModelSpec model, String name, TermSpec term) {
    return model.getSlots().stream()
        .filter(slot -> slot.getName().equals(name))
        .filter(
            slot ->
                slot.getTerms().stream()
                    .map(TermSpec::getFactor)
                    .noneMatch(factor -> factor.equals(term.getFactor()) || factor.startsWith("[")))
        .findFirst();
  }

  private static Element create(Copy copy, ModelSpec model) {
    var element = (Element) EcoreUtil.create(copy.kind);
    copy.attributes.forEach(element::eSet);
    add(element, model);
    return element;
  }

  private static void add(Element element, ModelSpec model) {
    if (element instanceof ParameterSpec parameter) {
      model.getParameters().add(parameter);
    } else if (element instanceof MatrixSpec matrix) {
      model.getMatrices().add(matrix);
    } else if (element instanceof TermSpec term) {
      model.getTerms().add(term);
    } else if (element instanceof AttachmentSpec attachment) {
      model.getAttachments().add(attachment);
    } else if (element instanceof GoalSpec goal) {
      model.getGoals().add(goal);
    } else {
      model.getConstraints().add((ConstraintSpec) element);
    }
  }
}
