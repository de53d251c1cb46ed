package org.hinfmin.model.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;

/**
 * Collects a section's matrices, fills in those left out, and says which one has the wrong size.
 */
final class Slots {
  static final List<String> NAMES = List.of("E", "A", "B", "C", "D");

  private record Slot(AffineMatrix matrix, String place, String label) {}

  private final String place;
  private final Map<String, Slot> slots = new HashMap<>();

  Slots(String place) {
    this.place = place;
  }

  /**
   * Fills a slot.
   *
   * @param label how to call the matrix in a message
   */
  void put(String name, AffineMatrix matrix, String origin, String label) {
    slots.put(name, new Slot(matrix, origin, label));
  }

  /** Fills a slot with a matrix that was derived from the section as a whole. */
  void put(String name, AffineMatrix matrix) {
    put(name, matrix, place, name);
  }

  ParametricSystem toSystem(List<Parameter> parameters) {
    if (slots.keySet().equals(Set.of("D"))) {
      AffineMatrix d = required("D");
      AffineMatrix none = AffineMatrix.zero(0, 0);
      return build(
          parameters,
          none,
          none,
          AffineMatrix.zero(0, d.columns()),
          AffineMatrix.zero(d.rows(), 0),
          d);
    }
    int order = required("A").rows();
    int inputs = required("B").columns();
    int outputs = required("C").rows();
    String states = "A is " + order + " x " + order + ", so ";
    return build(
        parameters,
        fitting("A", order, order, "It must be square, such as "),
        slots.containsKey("E")
            ? fitting("E", order, order, states + "it must be ")
            : AffineMatrix.identity(order),
        fitting("B", order, inputs, states + "it needs " + order + " rows, as in "),
        fitting("C", outputs, order, states + "it needs " + order + " columns, as in "),
        fitting(
            "D",
            outputs,
            inputs,
            "D is the feedthrough, not a damping matrix. With a row for each output and a"
                + " column for each input, it must be "));
  }

  boolean has(String name) {
    return slots.containsKey(name);
  }

  InputException fault(String name, String message) {
    return new InputException(message).at(Objects.requireNonNull(slots.get(name)).place);
  }

  ParametricSystem build(
      List<Parameter> parameters,
      AffineMatrix a,
      AffineMatrix e,
      AffineMatrix b,
      AffineMatrix c,
      AffineMatrix d) {
    try {
      return new ParametricSystem(parameters, e, a, b, c, d);
    } catch (InputException fault) {
      throw fault.at(place);
    }
  }

  private AffineMatrix required(String name) {
    return required(name, "A system needs A, B and C, or else D alone.");
  }

  AffineMatrix required(String name, String needs) {
    Slot slot = slots.get(name);
    if (slot == null) {
      throw new InputException(place + ": " + name + " is missing. " + needs);
    }
    return slot.matrix;
  }

  /** The matrix, which must have this size for the reason given, or zero if it was left out. */
  AffineMatrix fitting(String name, int rows, int columns, String rule) {
    Slot slot = slots.get(name);
    if (slot == null) {
      return AffineMatrix.zero(rows, columns);
    }
    if (slot.matrix.rows() != rows || slot.matrix.columns() != columns) {
      throw new InputException(
          slot.place
              + ": "
              + slot.label
              + " is "
              + slot.matrix.rows()
              + " x "
              + slot.matrix.columns()
              + ". "
              + rule
              + rows
              + " x "
              + columns
              + ".");
    }
    return slot.matrix;
  }
}
