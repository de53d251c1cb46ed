package org.hinfmin.api.system;

import java.util.OptionalDouble;
import org.hinfmin.api.InputException;

/** A named parameter and its range. */
public final class Parameter {
  /** A positive range at least this wide is searched in its logarithm unless told otherwise. */
  private static final double WIDE_RATIO = 10;

  private final String name;
  private final double min;
  private final double max;
  private final boolean logarithmic;
  private final double start;
  private final String unit;

  /** Creates a parameter; equal bounds fix it. */
  public Parameter(String name, double min, double max) {
    this(name, min, max, min > 0 && max >= WIDE_RATIO * min, Double.NaN, "");
    if (!Double.isFinite(max - min)) {
      throw notFinite(name);
    }
  }

  /**
   * An entry of a controller, which alone may lack a bound. An algorithm gets a finite box in its
   * place, unless it says that it {@linkplain org.hinfmin.api.spi.Algorithm#designs designs} the
   * controller.
   *
   * @param name as for any parameter
   * @param min may be negative infinity
   * @param max may be positive infinity
   * @return the parameter
   */
  public static Parameter gain(String name, double min, double max) {
    return Double.isFinite(max - min)
        ? new Parameter(name, min, max)
        : new Parameter(name, min, max, false, Double.NaN, "");
  }

  private static InputException notFinite(String name) {
    return new InputException("the range of '" + name + "' is not finite. Give two finite bounds.");
  }

  /** {@return whether both bounds are finite} */
  public boolean isBounded() {
    return Double.isFinite(max - min);
  }

  private Parameter(
      String name, double min, double max, boolean logarithmic, double start, String unit) {
    if (Double.isNaN(max - min) || (logarithmic && Double.isInfinite(max))) {
      throw notFinite(name);
    }
    if (min > max) {
      throw new InputException(
          "the range of '"
              + name
              + "' is empty: "
              + min
              + " is above "
              + max
              + ". Write the lower bound first.");
    }
    if (logarithmic && min <= 0) {
      throw new InputException(
          "'"
              + name
              + "' has a log scale but its lower bound is "
              + min
              + ". Give a positive bound or a linear scale.");
    }
    if (start < min || start > max) {
      throw new InputException(
          "the start of '"
              + name
              + "' lies outside its range. Choose one from "
              + min
              + " to "
              + max
              + ", or leave it out.");
    }
    this.name = name;
    this.min = min;
    this.max = max;
    this.logarithmic = logarithmic;
    this.start = start;
    this.unit = unit;
  }

  public Parameter withLogScale(boolean value) {
    return new Parameter(name, min, max, value, start, unit);
  }

  public Parameter withStart(double value) {
    return new Parameter(name, min, max, logarithmic, value, unit);
  }

  public Parameter withUnit(String value) {
    return new Parameter(name, min, max, logarithmic, start, value);
  }

  public String name() {
    return name;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** Whether the range is searched evenly in the logarithm of the value. */
  public boolean isLogarithmic() {
    return logarithmic;
  }

  public OptionalDouble start() {
    return Double.isNaN(start) ? OptionalDouble.empty() : OptionalDouble.of(start);
  }

  /** The unit for display, or the empty string. */
  public String unit() {
    return unit;
  }
}
