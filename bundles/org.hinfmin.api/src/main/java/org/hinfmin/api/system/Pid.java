package org.hinfmin.api.system;

import java.util.List;

/**
 * The controller kp + ki/s + kd s/(tf s + 1).
 *
 * @param kp the proportional gain
 * @param ki the integral gain
 * @param kd the derivative gain
 * @param tf the time constant of the derivative's filter
 */
public record Pid(Coefficient kp, Coefficient ki, Coefficient kd, Coefficient tf) {
  /** The names of the four terms. */
  public static final List<String> NAMES = List.of("kp", "ki", "kd", "tf");

  /** {@return the four terms, in the order of their names} */
  public List<Coefficient> terms() {
    return List.of(kp, ki, kd, tf);
  }
}
