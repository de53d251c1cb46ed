package org.hinfmin.model;

import static org.hinfmin.model.Dimension.CONTROLS;
import static org.hinfmin.model.Dimension.DEGREES_OF_FREEDOM;
import static org.hinfmin.model.Dimension.DISTURBANCES;
import static org.hinfmin.model.Dimension.INPUTS;
import static org.hinfmin.model.Dimension.MEASUREMENTS;
import static org.hinfmin.model.Dimension.OUTPUTS;
import static org.hinfmin.model.Dimension.PERFORMANCE_OUTPUTS;
import static org.hinfmin.model.Dimension.STATES;
import static org.hinfmin.model.Slot.Absence.ALTERNATIVE;
import static org.hinfmin.model.Slot.Absence.IDENTITY;
import static org.hinfmin.model.Slot.Absence.MISSING;
import static org.hinfmin.model.Slot.Absence.ZERO;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The forms in which a model's equations can be stated. This is the one table of their slots. */
public enum ModelKind {
  SYSTEM(
      "system",
      "A system needs A, B and C, or else D alone.",
      new Slot("E", STATES, STATES, IDENTITY),
      new Slot("A", STATES, STATES, MISSING),
      new Slot("B", STATES, INPUTS, MISSING),
      new Slot("C", OUTPUTS, STATES, MISSING),
      new Slot("D", OUTPUTS, INPUTS, ZERO)),
  STRUCTURE(
      "structure",
      "A structure needs mass, stiffness, input, and position-output, velocity-output or"
          + " acceleration-output.",
      new Slot("mass", "M", DEGREES_OF_FREEDOM, DEGREES_OF_FREEDOM, MISSING),
      new Slot("damping", "D", DEGREES_OF_FREEDOM, DEGREES_OF_FREEDOM, ZERO),
      new Slot("stiffness", "K", DEGREES_OF_FREEDOM, DEGREES_OF_FREEDOM, MISSING),
      new Slot("input", "B", DEGREES_OF_FREEDOM, INPUTS, MISSING),
      new Slot("position-output", "Cp", OUTPUTS, DEGREES_OF_FREEDOM, ALTERNATIVE),
      new Slot("velocity-output", "Cv", OUTPUTS, DEGREES_OF_FREEDOM, ALTERNATIVE),
      new Slot("acceleration-output", "Ca", OUTPUTS, DEGREES_OF_FREEDOM, ALTERNATIVE),
      new Slot("feedthrough", "F", OUTPUTS, INPUTS, ZERO)),
  PLANT(
      "plant",
      "A plant needs A, B1 (disturbances), B2 (controls), C1 (performance outputs) and C2"
          + " (measurements); or, as one system, A, B, C, measurements and controls.",
      new Slot("E", STATES, STATES, IDENTITY),
      new Slot("A", STATES, STATES, MISSING),
      new Slot("B1", STATES, DISTURBANCES, MISSING),
      new Slot("B2", STATES, CONTROLS, MISSING),
      new Slot("C1", PERFORMANCE_OUTPUTS, STATES, MISSING),
      new Slot("C2", MEASUREMENTS, STATES, MISSING),
      new Slot("D11", PERFORMANCE_OUTPUTS, DISTURBANCES, ZERO),
      new Slot("D12", PERFORMANCE_OUTPUTS, CONTROLS, ZERO),
      new Slot("D21", MEASUREMENTS, DISTURBANCES, ZERO),
      new Slot("D22", MEASUREMENTS, CONTROLS, ZERO)),
  /** A plant as one system, whose last inputs and outputs are the controller's. */
  WHOLE_PLANT(
      "plant",
      "A plant as one system needs A, B, C, measurements and controls.",
      SYSTEM.slots.toArray(Slot[]::new)),
  /**
   * A plant under feedback from its error. Its keys hold transfer functions, and so are no slots.
   */
  LOOP(
      FeedbackLoop.SECTION,
      "A loop needs a plant and weights, as in 'plant: 2*exp(-s)/(5*s + 1)' and 'weights: {S:"
          + " 0.5}'.");

  /** The key of a structure that gives every mode one share of critical damping. */
  public static final String DAMPING_RATIO = "damping-ratio";

  private final String section;
  private final String needs;

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<Slot> slots;

  ModelKind(String section, String needs, Slot... slots) {
    this.section = section;
    this.needs = needs;
    this.slots = List.of(slots);
  }

  /** The key in the model file. */
  public String section() {
    return section;
  }

  /** A sentence on what must be given. */
  public String needs() {
    return needs;
  }

  public boolean isPlant() {
    return this == PLANT || this == WHOLE_PLANT;
  }

  public boolean hasController() {
    return isPlant() || this == LOOP;
  }

  public List<Slot> slots() {
    return slots;
  }

  public List<String> slotNames() {
    return slots.stream().map(Slot::name).toList();
  }

  public Slot slot(String name) {
    return slots.stream().filter(slot -> slot.name().equals(name)).findFirst().orElseThrow();
  }

  /** All that its section may hold. */
  public List<String> keys() {
    Stream<String> others =
        this == STRUCTURE
            ? Stream.of(DAMPING_RATIO)
            : Arrays.stream(Port.values()).filter(port -> this == WHOLE_PLANT).map(Port::key);
    return Stream.concat(slotNames().stream(), others).toList();
  }

  /** The slots that a model with these slots filled still needs. Any one alternative will do. */
  public List<Slot> missing(Set<String> filled) {
    if (this == SYSTEM && filled.equals(Set.of("D"))) {
      return List.of();
    }
    boolean chosen =
        slots.stream()
            .anyMatch(slot -> slot.absence() == ALTERNATIVE && filled.contains(slot.name()));
    return slots.stream()
        .filter(slot -> !filled.contains(slot.name()))
        .filter(slot -> slot.absence() == MISSING || (slot.absence() == ALTERNATIVE && !chosen))
        .toList();
  }
}
