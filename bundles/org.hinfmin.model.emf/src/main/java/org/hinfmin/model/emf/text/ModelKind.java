package org.hinfmin.model.emf.text;

import java.util.List;
import java.util.Locale;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.SlotSpec;

/** The forms in which a model's equations can be stated, each with its slots. */
public enum ModelKind {
  SYSTEM(
      new Role("E", Role.STATES, Role.STATES, "identity"),
      new Role("A", Role.STATES, Role.STATES, ""),
      new Role("B", Role.STATES, Role.INPUTS, ""),
      new Role("C", Role.OUTPUTS, Role.STATES, ""),
      new Role("D", Role.OUTPUTS, Role.INPUTS, "zero")),
  STRUCTURE(
      new Role("mass", Role.FREEDOMS, Role.FREEDOMS, ""),
      new Role("damping", Role.FREEDOMS, Role.FREEDOMS, "zero"),
      new Role("stiffness", Role.FREEDOMS, Role.FREEDOMS, ""),
      new Role("input", Role.FREEDOMS, Role.INPUTS, ""),
      new Role("position-output", Role.OUTPUTS, Role.FREEDOMS, "zero"),
      new Role("velocity-output", Role.OUTPUTS, Role.FREEDOMS, "zero"),
      new Role("feedthrough", Role.OUTPUTS, Role.INPUTS, "zero")),
  PLANT(
      new Role("E", Role.STATES, Role.STATES, "identity"),
      new Role("A", Role.STATES, Role.STATES, ""),
      new Role("B1", Role.STATES, Role.DISTURBANCES, ""),
      new Role("B2", Role.STATES, Role.CONTROLS, ""),
      new Role("C1", Role.PERFORMANCE, Role.STATES, ""),
      new Role("C2", Role.MEASUREMENTS, Role.STATES, ""),
      new Role("D11", Role.PERFORMANCE, Role.DISTURBANCES, "zero"),
      new Role("D12", Role.PERFORMANCE, Role.CONTROLS, "zero"),
      new Role("D21", Role.MEASUREMENTS, Role.DISTURBANCES, "zero"),
      new Role("D22", Role.MEASUREMENTS, Role.CONTROLS, "zero")),
  /** A plant as one system, whose last inputs and outputs are the controller's. */
  WHOLE_PLANT(SYSTEM.roles.toArray(Role[]::new));

  /**
   * What a slot stands for.
   *
   * @param rows what its rows count
   * @param preset what it is when left out; empty if it is required
   */
  public record Role(String name, String rows, String columns, String preset) {
    public static final String CONTROLS = "controls";
    public static final String MEASUREMENTS = "measurements";
    public static final String INPUTS = "inputs";
    public static final String OUTPUTS = "outputs";
    private static final String STATES = "states";
    private static final String FREEDOMS = "degrees of freedom";
    private static final String DISTURBANCES = "disturbances";
    private static final String PERFORMANCE = "performance outputs";
  }

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<Role> roles;

  ModelKind(Role... roles) {
    this.roles = List.of(roles);
  }

  public static ModelKind of(ModelSpec model) {
    ModelKind named = valueOf(model.getKind().toUpperCase(Locale.ROOT));
    return named == PLANT && model.getSlots().stream().anyMatch(slot -> slot.getName().equals("B"))
        ? WHOLE_PLANT
        : named;
  }

  public static Role role(SlotSpec slot) {
    return of((ModelSpec) slot.eContainer()).roles.stream()
        .filter(role -> role.name.equals(slot.getName()))
        .findFirst()
        .orElseThrow();
  }

  /** The key in the model file. */
  public String section() {
    return (isPlant() ? PLANT : this).name().toLowerCase(Locale.ROOT);
  }

  public boolean isPlant() {
    return this == PLANT || this == WHOLE_PLANT;
  }

  /** Whether its section may have this key. */
  boolean has(String key) {
    return roles.stream().anyMatch(role -> role.name.equals(key))
        || (this == WHOLE_PLANT && isCount(key));
  }

  /** Whether the key is that of a whole plant's number of measurements or controls. */
  public static boolean isCount(String key) {
    return key.equals(Role.MEASUREMENTS) || key.equals(Role.CONTROLS);
  }

  public List<Role> roles() {
    return roles;
  }

  /** The text of a model of this kind that has no equations yet. */
  public String emptyText() {
    return HinfResource.EMPTY
        + switch (this) {
          case SYSTEM -> "";
          case STRUCTURE -> "structure:\n";
          case PLANT -> "plant:\ncontroller:\n  order: 0\n";
          case WHOLE_PLANT -> "plant:\n  measurements: 1\n  controls: 1\ncontroller:\n  order: 0\n";
        };
  }
}
