package org.hinfmin.model;

import org.hinfmin.api.InputException;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.model.internal.ParameterEntries;
import org.hinfmin.model.internal.YamlValue;

/** Lets editors judge a single range as the reader will. A fault is an {@link InputException}. */
public final class Ranges {
  private Ranges() {}

  /** Checks a parameter's two bounds. */
  public static void checkParameter(String name, String min, String max) {
    Object unused = new Parameter(name, Shape.constant(min), Shape.constant(max));
  }

  /** Checks the range of a controller's entry, such as {@code [0, inf]} or {@code {start: 2}}. */
  public static void checkGain(String name, String text) {
    try {
      Object unused = ParameterEntries.readGain(name, YamlValue.parse("", text), null);
    } catch (ModelFault e) {
      throw new InputException(e.reason(), e);
    }
  }
}
