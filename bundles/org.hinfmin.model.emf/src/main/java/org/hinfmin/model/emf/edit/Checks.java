package org.hinfmin.model.emf.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hinfmin.api.InputException;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.text.Expressions;
import org.hinfmin.model.emf.text.HinfResource;
import org.hinfmin.model.emf.text.ModelKind;

/**
 * Finds what is wrong with single elements and with connections, from sizes alone.
 *
 * @param shapes of the matrices whose size is known, by name
 */
public record Checks(HinfResource resource, Map<String, Shape> shapes) {
  /** The size of a matrix that is written row by row, if it is one. */
  public static Optional<Shape> inlineShape(String source) {
    List<String> rows =
        Pattern.compile("\\[([^\\[\\]]*)]")
            .matcher(source)
            .results()
            .map(row -> row.group(1))
            .toList();
    return source.startsWith("[") && !rows.isEmpty()
        ? Optional.of(new Shape(rows.size(), rows.get(0).split(",", -1).length))
        : Optional.empty();
  }

  /** Why this connection cannot be made, if it cannot. */
  public Optional<String> refusal(Element from, Element to) {
    if (from instanceof ParameterSpec && to instanceof TermSpec term) {
      return Optional.of(
              "This term already depends on that parameter. Edit its coefficient instead.")
          .filter(reason -> term.getParameters().contains(from));
    }
    if (from instanceof MatrixSpec matrix && to instanceof TermSpec term) {
      return term.getSlot() == null
          ? Optional.empty()
          : misfit(matrix.getName(), shapeOf(matrix.getName()), term.getSlot(), term);
    }
    if (to instanceof SlotSpec slot
        && slot.getTerms().stream().anyMatch(term -> term.getFactor().startsWith("["))) {
      return Optional.of(
          slot.getName()
              + " is written out as numbers, so nothing can be added to it. Delete its term"
              + " first.");
    }
    if (from instanceof MatrixSpec matrix && to instanceof SlotSpec slot) {
      return misfit(matrix.getName(), shapeOf(matrix.getName()), slot, matrix);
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
    List<String> filled =
        resource.model().getSlots().stream()
            .filter(each -> !resource.equation(each).isEmpty())
            .map(SlotSpec::getName)
            .toList();
    if (slot.getName().endsWith("-output")) {
      return filled.stream().noneMatch(name -> name.endsWith("-output"));
    }
    return !filled.contains(slot.getName())
        && ModelKind.role(slot).preset().isEmpty()
        && (isWholePlant() || !filled.equals(List.of("D")));
  }

  /** What is wrong with an element, if anything. */
  public Optional<String> fault(Element element) {
    try {
      if (element instanceof ParameterSpec parameter
          && Shape.constant(parameter.getMin()) > Shape.constant(parameter.getMax())) {
        return Optional.of("The range is empty. Write the lower bound first.");
      }
      if (element instanceof ControllerSpec controller) {
        return controllerFault(controller);
      }
      if (element instanceof TermSpec term && resource.isWritten(term)) {
        if (isJudgeable(term.getCoefficient() + " " + term.getFactor())
            && !term.getFactor().startsWith("[")) {
          Optional<Shape> unused =
              Shape.of(
                  Expressions.times(term.getCoefficient(), term.getFactor()),
                  parameterNames(),
                  shapes);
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

  public Optional<Shape> shapeOf(MatrixSpec matrix) {
    return Optional.ofNullable(shapes.get(matrix.getName()))
        .or(() -> inlineShape(matrix.getSource()));
  }

  /** The size that a matrix of the controller must have, once the plant and the order tell it. */
  public Optional<Shape> shapeOf(Gain gain) {
    ControllerSpec controller = resource.model().getController();
    Optional<Integer> order = new ControllerEdits(controller).order();
    Optional<Integer> controls =
        isWholePlant()
            ? Port.CONTROLS.count(controller)
            : count(ModelKind.Role.CONTROLS, controller);
    Optional<Integer> measurements =
        isWholePlant()
            ? Port.MEASUREMENTS.count(controller)
            : count(ModelKind.Role.MEASUREMENTS, controller);
    return order.isPresent() && controls.isPresent() && measurements.isPresent()
        ? Optional.of(gain.shape(order.get(), new Shape(controls.get(), measurements.get())))
        : Optional.empty();
  }

  public boolean isWholePlant() {
    return ModelKind.of(resource.model()) == ModelKind.WHOLE_PLANT;
  }

  /** The number of a whole plant's inputs or outputs, of which these are the last. */
  public Optional<Integer> allOf(Port port) {
    return count(port.among(), resource.model().getController());
  }

  private Optional<String> controllerFault(ControllerSpec controller) {
    if (new ControllerEdits(controller).order().isEmpty()) {
      return Optional.of(ControllerEdits.ORDER_RULE);
    }
    for (Port port : isWholePlant() ? List.of(Port.values()) : List.<Port>of()) {
      Optional<String> fault = port.fault(controller, allOf(port));
      if (fault.isPresent()) {
        return fault;
      }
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

  private static List<String> dimensions(SlotSpec slot) {
    ModelKind.Role role = ModelKind.role(slot);
    return List.of(role.rows(), role.columns());
  }

  private Optional<String> misfit(
      String label, Optional<Shape> given, SlotSpec slot, Element ignored) {
    if (given.isEmpty()) {
      return Optional.empty();
    }
    Shape shape = given.get();
    List<String> dimensions = dimensions(slot);
    if (dimensions.get(0).equals(dimensions.get(1)) && shape.rows() != shape.columns()) {
      return Optional.of(label + " is " + shape + ", but " + slot.getName() + " must be square.");
    }
    for (int side = 0; side < 2; side++) {
      Optional<Integer> needed = count(dimensions.get(side), ignored);
      if (needed.isPresent() && needed.get() != (side == 0 ? shape.rows() : shape.columns())) {
        return Optional.of(
            label
                + " is "
                + shape
                + ", but "
                + slot.getName()
                + " needs "
                + needed.get()
                + (side == 0 ? " rows" : " columns")
                + ", one for each of the "
                + dimensions.get(side)
                + ".");
      }
    }
    return Optional.empty();
  }

  /** The number of states, inputs or outputs that most of the other terms agree on. */
  private Optional<Integer> count(String dimension, Element ignored) {
    var votes = new ArrayList<Integer>();
    for (TermSpec term : resource.model().getTerms()) {
      if (!term.equals(ignored) && term.getSlot() != null) {
        int side = dimensions(term.getSlot()).indexOf(dimension);
        shapeOf(term.getFactor())
            .filter(shape -> side >= 0)
            .ifPresent(shape -> votes.add(side == 0 ? shape.rows() : shape.columns()));
      }
    }
    return votes.stream()
        .distinct()
        .max(Comparator.comparingInt(vote -> Collections.frequency(votes, vote)));
  }

  private Optional<Shape> shapeOf(String factor) {
    if (factor.isEmpty() || factor.startsWith("[") || Expressions.isName(factor)) {
      return inlineShape(factor).or(() -> Optional.ofNullable(shapes.get(factor)));
    }
    try {
      return Shape.of(factor, parameterNames(), shapes);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** A text cannot be judged while one of its matrices is still being read. */
  private boolean isJudgeable(String text) {
    List<String> names = Expressions.names(text);
    return resource.model().getMatrices().stream()
        .map(MatrixSpec::getName)
        .filter(names::contains)
        .allMatch(shapes::containsKey);
  }

  private List<String> parameterNames() {
    return resource.model().getParameters().stream().map(ParameterSpec::getName).toList();
  }
}
