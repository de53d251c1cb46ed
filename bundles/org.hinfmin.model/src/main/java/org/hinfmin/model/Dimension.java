package org.hinfmin.model;

import java.util.Locale;

/** What the rows or the columns of a slot count. */
public enum Dimension {
  STATES,
  DEGREES_OF_FREEDOM,
  INPUTS,
  OUTPUTS,
  DISTURBANCES,
  CONTROLS,
  PERFORMANCE_OUTPUTS,
  MEASUREMENTS;

  /** As in "degrees of freedom". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
