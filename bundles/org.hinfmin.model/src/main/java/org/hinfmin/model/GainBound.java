package org.hinfmin.model;

import java.util.regex.Pattern;
import org.hinfmin.model.internal.equation.Equation;

/** One end of the range of a controller's entry, which alone may be infinite. */
public final class GainBound {
  /** As people, YAML, MATLAB and Python's JSON spell it. */
  private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?\\.?inf(inity)?");

  private GainBound() {}

  /** Infinity or a constant expression; anything else is an {@code InputException}. */
  public static double parse(String text) {
    if (INFINITE.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Equation.constant(text);
  }
}
