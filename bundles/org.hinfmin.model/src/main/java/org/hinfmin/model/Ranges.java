package org.hinfmin.model;

import org.hinfmin.api.InputException;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.model.internal.ParameterEntries;
import org.hinfmin.model.internal.YamlValue;

/** Lets editors judge a single range as the reader will. A fault is an {@link InputException}. */
public final class Ranges {
  private Ranges() {}

  /**
   * A parameter's start, or else the middle of its range, or the value nearest to 0. A range is
   * uncertain about its middle, even if it is searched on a log scale.
   */
  public static double typical(Parameter parameter) {
    double min = parameter.min();
    double max = parameter.max();
    if (parameter.start().isPresent() || min == max) {
      return parameter.start().orElse(min);
    }
    if (parameter.isUncertain()) {
      return min + (max - min) / 2;
    }
    if (parameter.isLogarithmic()) {
      return Math.sqrt(min * max);
    }
    return parameter.isBounded() ? (min + max) / 2 : Math.max(min, Math.min(max, 0));
  }

  /** Checks a parameter's two bounds. */
  public static void checkParameter(String name, String min, String max) {
    Object unused = new Parameter(name, Shape.constant(min), Shape.constant(max));
  }

  /** The share of critical damping that a text states, as in 0.02 or 2%. */
  public static double dampingRatio(String text) {
    String bare = text.strip();
    double ratio =
        bare.endsWith("%")
            ? Shape.constant(bare.substring(0, bare.length() - 1).strip()) / 100
            : Shape.constant(bare);
    if (ratio < 0 || ratio >= 1) {
      throw new InputException(
          "a damping ratio is a share of critical damping, from 0 to below 1. For 2%, write 0.02.");
    }
    return ratio;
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
