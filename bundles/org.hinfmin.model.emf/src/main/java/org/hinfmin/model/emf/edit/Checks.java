package org.hinfmin.model.emf.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hinfmin.api.InputException;
import org.hinfmin.model.AttachedPart;
import org.hinfmin.model.Dimension;
import org.hinfmin.model.MatrixText;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.Port;
import org.hinfmin.model.Ranges;
import org.hinfmin.model.Shape;
import org.hinfmin.model.Sizes;
import org.hinfmin.model.emf.AttachmentSpec;
import org.hinfmin.model.emf.ConstraintSpec;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.text.AttachmentText;
import org.hinfmin.model.emf.text.Expressions;
import org.hinfmin.model.emf.text.HinfResource;
import org.hinfmin.model.emf.text.Kinds;

/**
 * Finds what is wrong with single elements and with connections, from sizes alone.
 *
 * @param outlines of the matrices that are known, by name
 */
public record Checks(HinfResource resource, Map<String, Outline> outlines) {
  /** Adds the ports, whose sizes follow from the matrices that they name. */
  public Checks {
    var all = new HashMap<>(outlines);
    for (MatrixSpec matrix : resource.model().getMatrices()) {
      MatrixText.port(matrix.getSource())
          .ifPresent(
              port ->
                  Optional.ofNullable(all.get(port.host()))
                      .ifPresent(
                          host ->
                              all.put(
                                  matrix.getName(),
                                  new Outline(
                                      new Shape(host.shape().rows(), port.places().size()),
                                      false,
                                      host.alignable()))));
    }
    outlines = all;
  }

  /** Why this connection cannot be made, if it cannot. */
  public Optional<String> refusal(Element from, Element to) {
    if (DesignEdits.covers(from) || DesignEdits.covers(to) || resource.model().getLoop() != null) {
      return Optional.of(
          "These arrows follow from the text. Edit the goal, the constraint or the loop, and write"
              + " the name there.");
    }
    if (from instanceof MatrixSpec matrix && to instanceof AttachmentSpec) {
      return shapeOf(matrix.getName())
          .filter(shape -> shape.columns() != 1)
          .map(
              shape ->
                  matrix.getName()
                      + " is "
                      + shape
                      + ", but the place of an attachment is one column.");
    }
    if (from instanceof AttachmentSpec || to instanceof AttachmentSpec) {
      return Optional.of(
          "An attachment's links follow from its values. Edit it, and write the parameter into a"
              + " value.");
    }
    if (from instanceof ParameterSpec && to instanceof TermSpec term) {
      return Optional.of(
              "This term already depends on that parameter. Edit its coefficient instead.")
          .filter(reason -> term.getParameters().contains(from));
    }
    if (from instanceof MatrixSpec matrix && to instanceof TermSpec term) {
      String factor = Edits.factor(matrix, term.getSlot());
      return term.getSlot() == null
          ? Optional.empty()
          : misfit(factor, shapeOf(factor), term.getSlot(), term);
    }
    if (to instanceof SlotSpec slot
        && slot.getTerms().stream().anyMatch(term -> term.getFactor().startsWith("["))) {
      return Optional.of(
          slot.getName()
              + " is written out as numbers, so nothing can be added to it. Delete its term"
              + " first.");
    }
    if (from instanceof MatrixSpec matrix && to instanceof SlotSpec slot) {
      String factor = Edits.factor(matrix, slot);
      return misfit(factor, shapeOf(factor), slot, matrix);
    }
    if (from instanceof TermSpec term && to instanceof SlotSpec slot) {
      return misfit(term.getFactor(), shapeOf(term.getFactor()), slot, term);
    }
    return Optional.of(
        "Connect a parameter or a matrix to a term, and a term to a slot such as "
            + resource.model().getSlots().get(1).getName()
            + ".");
  }

  /** Why a link's end cannot be moved so, if it cannot. */
  public Optional<String> refusal(Link old, Link moved) {
    if (DesignEdits.covers(old.from()) || DesignEdits.covers(old.to())) {
      return refusal(old.from(), old.to());
    }
    if (old.to() instanceof ControllerSpec) {
      return Optional.of(
          isWholePlant()
              ? "The controller always acts through B and measures through C."
              : "The controller always acts through B2 and measures through C2.");
    }
    if (old.from() instanceof MatrixSpec before
        && moved.from() instanceof MatrixSpec after
        && old.to() instanceof TermSpec term
        && term.getSlot() != null
        && Edits.isSubstitution(old, moved)) {
      String factor = Expressions.replaceName(term.getFactor(), before.getName(), after.getName());
      return misfit(factor, shapeOf(factor), term.getSlot(), term);
    }
    return refusal(moved.from(), moved.to());
  }

  /** Whether a slot is empty though the model cannot do without it. */
  public boolean isMissing(SlotSpec slot) {
    Set<String> filled =
        resource.model().getSlots().stream()
            .filter(each -> !resource.equation(each).isEmpty())
            .map(SlotSpec::getName)
            .collect(Collectors.toSet());
    return Kinds.of(resource.model()).missing(filled).contains(Kinds.slot(slot));
  }

  /** What is wrong with an element, if anything. */
  public Optional<String> fault(Element element) {
    try {
      if (element instanceof ConstraintSpec constraint) {
        DesignEdits.check(constraint, resource.model());
      }
      if (element instanceof ParameterSpec parameter && parameter.getValues().isEmpty()) {
        Ranges.checkParameter(parameter.getName(), parameter.getMin(), parameter.getMax());
      }
      if (element instanceof ControllerSpec controller) {
        return controllerFault(controller);
      }
      if (element instanceof AttachmentSpec attachment) {
        return attachmentFault(attachment);
      }
      if (element instanceof TermSpec term && resource.isWritten(term)) {
        if (isJudgeable(term.getCoefficient() + " " + term.getFactor())
            && !term.getFactor().startsWith("[")) {
          Optional<Shape> unused =
              evaluate(Expressions.times(term.getCoefficient(), term.getFactor()));
        }
        return misfit(term.getFactor(), shapeOf(term.getFactor()), term.getSlot(), term);
      }
      return Optional.empty();
    } catch (InputException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  /** The size of a slot, as its first term with a known size gives it. */
  public Optional<Shape> shapeOf(SlotSpec slot) {
    return slot.getTerms().stream().flatMap(term -> shapeOf(term.getFactor()).stream()).findFirst();
  }

  public Optional<Outline> outlineOf(MatrixSpec matrix) {
    return Optional.ofNullable(outlines.get(matrix.getName()))
        .or(() -> Outline.inline(matrix.getSource()));
  }

  /** The size that a matrix of the controller must have, once the plant and the order tell it. */
  public Optional<Shape> shapeOf(Gain gain) {
    ControllerSpec controller = resource.model().getController();
    var edits = new ControllerEdits(controller);
    Optional<Integer> order = edits.order();
    Optional<Integer> controls =
        isWholePlant()
            ? edits.count(Port.CONTROLS)
            : sizesWithout(controller).count(Dimension.CONTROLS);
    Optional<Integer> measurements =
        isWholePlant()
            ? edits.count(Port.MEASUREMENTS)
            : sizesWithout(controller).count(Dimension.MEASUREMENTS);
    return order.isPresent() && controls.isPresent() && measurements.isPresent()
        ? Optional.of(gain.shape(order.get(), new Shape(controls.get(), measurements.get())))
        : Optional.empty();
  }

  public boolean isWholePlant() {
    return Kinds.of(resource.model()) == ModelKind.WHOLE_PLANT;
  }

  /** The number of a whole plant's inputs or outputs, of which these are the last. */
  public Optional<Integer> allOf(Port port) {
    return sizesWithout(resource.model().getController()).count(port.among());
  }

  private Optional<String> attachmentFault(AttachmentSpec attachment) {
    var edits = new AttachmentEdits(attachment);
    for (AttachedPart part : edits.parts()) {
      if (isJudgeable(edits.value(part)) && evaluate(edits.value(part)).isPresent()) {
        return Optional.of(
            "The "
                + part.key()
                + " is a matrix. Write a number, or an equation in the parameters.");
      }
    }
    return AttachedPart.misfit(AttachmentText.entries(attachment).keySet());
  }

  private Optional<String> controllerFault(ControllerSpec controller) {
    if (new ControllerEdits(controller).order().isEmpty()) {
      return Optional.of(ControllerEdits.ORDER_RULE);
    }
    for (Port port : isWholePlant() ? List.of(Port.values()) : List.<Port>of()) {
      int unused =
          port.count((String) controller.eGet(ControllerEdits.attribute(port)), allOf(port));
    }
    ControllerEdits.checkBounds(controller.getBounds());
    for (Gain gain : Gain.values()) {
      var text = (String) controller.eGet(gain.attribute());
      if (!text.isEmpty()) {
        ControllerEdits.checkMatrix(gain, text);
        List<List<String>> rows = gain.written(controller);
        var given = new Shape(rows.size(), rows.get(0).size());
        Shape needed = shapeOf(gain).orElse(given);
        if (!needed.equals(given)) {
          return Optional.of(
              gain + " is " + given + ", but this plant and order need " + needed + ".");
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> misfit(
      String label, Optional<Shape> given, SlotSpec slot, Element ignored) {
    return given.flatMap(shape -> sizesWithout(ignored).misfit(label, shape, Kinds.slot(slot)));
  }

  /** The sizes as all terms give them but the one in question. */
  private Sizes sizesWithout(Element ignored) {
    var sizes = new Sizes();
    for (TermSpec term : resource.model().getTerms()) {
      if (!term.equals(ignored) && term.getSlot() != null) {
        shapeOf(term.getFactor()).ifPresent(shape -> sizes.add(Kinds.slot(term.getSlot()), shape));
      }
    }
    return sizes;
  }

  private Optional<Shape> shapeOf(String factor) {
    if (mayGrow(factor)) {
      return Optional.empty();
    }
    if (factor.isEmpty() || factor.startsWith("[") || Expressions.isName(factor)) {
      return Outline.inline(factor)
          .or(() -> Optional.ofNullable(outlines.get(factor)))
          .map(Outline::shape);
    }
    try {
      return evaluate(factor);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /**
   * Matrices that lack some of the model's nodes are aligned by the reader, which alone knows their
   * rows.
   */
  private boolean mayGrow(String text) {
    return Expressions.names(text).stream()
        .map(outlines::get)
        .anyMatch(
            own ->
                own != null
                    && own.alignable()
                    && outlines.values().stream()
                        .map(Outline::shape)
                        .anyMatch(
                            other ->
                                other.rows() == other.columns()
                                    && other.rows() > own.shape().rows()));
  }

  /** A text cannot be judged while one of its matrices is still being read. */
  private boolean isJudgeable(String text) {
    List<String> names = Expressions.names(text);
    return !mayGrow(text)
        && resource.model().getMatrices().stream()
            .map(MatrixSpec::getName)
            .filter(names::contains)
            .allMatch(outlines::containsKey);
  }

  private Optional<Shape> evaluate(String expression) {
    return Shape.of(
        expression,
        resource.model().getParameters().stream().map(ParameterSpec::getName).toList(),
        outlines.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().shape())));
  }
}
