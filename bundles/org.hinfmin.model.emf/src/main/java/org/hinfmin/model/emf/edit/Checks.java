package org.hinfmin.model.emf.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hinfmin.api.InputException;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.text.Expressions;
import org.hinfmin.model.emf.text.HinfResource;

/**
 * Finds what is wrong with single elements and with connections, from sizes alone.
 *
 * @param shapes of the matrices whose size is known, by name
 */
public record Checks(HinfResource resource, Map<String, Shape> shapes) {
  /** The dimensions that each slot's rows and columns stand for. */
  private static final Map<String, List<String>> DIMENSIONS =
      Map.of(
          "E", List.of("states", "states"),
          "A", List.of("states", "states"),
          "B", List.of("states", "inputs"),
          "C", List.of("outputs", "states"),
          "D", List.of("outputs", "inputs"));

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
    return Optional.of("Connect a parameter or a matrix to a term, and a term to E, A, B, C or D.");
  }

  /** What is wrong with an element, if anything. */
  public Optional<String> fault(Element element) {
    try {
      if (element instanceof ParameterSpec parameter
          && Shape.constant(parameter.getMin()) > Shape.constant(parameter.getMax())) {
        return Optional.of("The range is empty. Write the lower bound first.");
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

  private Optional<String> misfit(
      String label, Optional<Shape> given, SlotSpec slot, Element ignored) {
    if (given.isEmpty()) {
      return Optional.empty();
    }
    Shape shape = given.get();
    List<String> dimensions = Objects.requireNonNull(DIMENSIONS.get(slot.getName()));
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
        int side =
            Objects.requireNonNull(DIMENSIONS.get(term.getSlot().getName())).indexOf(dimension);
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
