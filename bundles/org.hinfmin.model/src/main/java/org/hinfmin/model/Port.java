package org.hinfmin.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.hinfmin.api.InputException;

/**
 * What the controller of a plant that is one system reads and drives. As in hinfsyn, these are the
 * last outputs and inputs, and the plant says how many.
 */
public enum Port {
  MEASUREMENTS(Dimension.OUTPUTS, "C", "performance output"),
  CONTROLS(Dimension.INPUTS, "B", "disturbance");

  private final Dimension among;
  private final String slot;
  private final String other;

  Port(Dimension among, String slot, String other) {
    this.among = among;
    this.slot = slot;
    this.other = other;
  }

  public static Optional<Port> withKey(String key) {
    return Arrays.stream(values()).filter(port -> port.key().equals(key)).findFirst();
  }

  /** The key in the model file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The plant's inputs or outputs, of which these are the last. */
  public Dimension among() {
    return among;
  }

  public String slot() {
    return slot;
  }

  /**
   * Their number, or an {@link InputException}.
   *
   * @param text as in the model file; empty if it is left out
   * @param all the number of the plant's inputs or outputs, if it is known
   */
  public int count(String text, Optional<Integer> all) {
    String ports = (this == CONTROLS ? "columns of " : "rows of ") + slot;
    if (text.isEmpty()) {
      throw new InputException(
          "'"
              + key()
              + "' is missing. Say how many of the last "
              + ports
              + " are "
              + key()
              + ", as in '"
              + key()
              + ": 1'.");
    }
    int most = all.orElse(Integer.MAX_VALUE) - 1;
    if (most < 1) {
      throw new InputException(
          "the "
              + ports
              + " must hold at least one "
              + other
              + " and then the "
              + key()
              + ", but there is only one. Add the other.");
    }
    double count = Shape.constant(text);
    if (count < 1 || count > most || count != Math.rint(count)) {
      String range =
          most == 1 ? "1" : "a whole number from 1" + (all.isEmpty() ? " on" : " to " + most);
      throw new InputException(
          "the "
              + key()
              + " are the last of the "
              + all.map(number -> number + " ").orElse("")
              + ports
              + ", after at least one "
              + other
              + ". Write "
              + range
              + ".");
    }
    return (int) count;
  }
}
