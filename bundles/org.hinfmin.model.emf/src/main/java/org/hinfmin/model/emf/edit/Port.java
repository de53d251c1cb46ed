package org.hinfmin.model.emf.edit;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.hinfmin.api.InputException;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.HinfPackage;
import org.hinfmin.model.emf.text.ModelKind.Role;

/** What the controller of a plant that is one system reads and drives, given by their numbers. */
public enum Port {
  MEASUREMENTS(Role.MEASUREMENTS, Role.OUTPUTS, "C", "performance output"),
  CONTROLS(Role.CONTROLS, Role.INPUTS, "B", "disturbance");

  /** A controller has at most this many entries. */
  private static final int MOST = 1000;

  private final String key;
  private final String among;
  private final String slot;
  private final String other;

  Port(String key, String among, String slot, String other) {
    this.key = key;
    this.among = among;
    this.slot = slot;
    this.other = other;
  }

  public EAttribute attribute() {
    return (EAttribute) HinfPackage.Literals.CONTROLLER_SPEC.getEStructuralFeature(key);
  }

  /** The plant's inputs or outputs, of which these are the last. */
  String among() {
    return among;
  }

  String slot() {
    return slot;
  }

  /** The number, unless it is missing or faulty. */
  public Optional<Integer> count(ControllerSpec controller) {
    return parse((String) controller.eGet(attribute()));
  }

  public void set(ControllerSpec controller, String text) {
    int count = parse(text).orElseThrow(() -> new InputException(rule()));
    if (!count(controller).equals(Optional.of(count))) {
      controller.eSet(attribute(), String.valueOf(count));
    }
  }

  /** What is wrong with the number, in a plant with so many inputs or outputs if that is known. */
  Optional<String> fault(ControllerSpec controller, Optional<Integer> all) {
    Optional<Integer> count = count(controller);
    if (count.isEmpty()) {
      return Optional.of(rule());
    }
    return all.filter(ports -> ports <= count.get())
        .map(
            ports ->
                "With "
                    + key
                    + ": "
                    + count.get()
                    + ", no "
                    + other
                    + " is left among the "
                    + among
                    + ", of which "
                    + slot
                    + " has "
                    + ports
                    + ".");
  }

  /** As in "last 2 are controls"; empty while the number is unknown. */
  Optional<String> meaning(ControllerSpec controller) {
    return count(controller)
        .map(
            count ->
                count == 1
                    ? "last is the " + key.substring(0, key.length() - 1)
                    : "last " + count + " are " + key);
  }

  private String rule() {
    return "Say how many of the last " + among + " are " + key + ": a whole number, at least 1.";
  }

  private static Optional<Integer> parse(String text) {
    try {
      return Optional.of(Shape.constant(text))
          .filter(count -> count >= 1 && count <= MOST && count == Math.rint(count))
          .map(Double::intValue);
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
