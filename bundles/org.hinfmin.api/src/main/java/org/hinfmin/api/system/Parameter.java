package org.hinfmin.api.system;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.hinfmin.api.InputException;
import org.jspecify.annotations.Nullable;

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

  /** Null if it is ours to choose, and empty if it is uncertain all over its range. */
  private final @Nullable List<Double> cases;

  /** Creates a parameter; equal bounds fix it. */
  public Parameter(String name, double min, double max) {
    this(name, min, max, min > 0 && max >= WIDE_RATIO * min, Double.NaN, "", null);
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
        : new Parameter(name, min, max, false, Double.NaN, "", null);
  }

  /**
   * An uncertain parameter that takes some values only, such as load cases. The first is nominal.
   *
   * @param name as for any parameter
   * @param values one or more
   * @return the parameter
   */
  public static Parameter among(String name, List<Double> values) {
    if (values.isEmpty() || !values.stream().allMatch(Double::isFinite)) {
      throw new InputException("'" + name + "' needs one or more finite values. List them.");
    }
    return new Parameter(
        name,
        Collections.min(values),
        Collections.max(values),
        false,
        values.get(0),
        "",
        values.stream().distinct().toList());
  }

  /**
   * {@return a copy that is not ours to choose, so that its worst value counts; its start is its
   * nominal value}
   */
  public Parameter asUncertain() {
    if (!isBounded()) {
      throw notFinite(name);
    }
    return new Parameter(name, min, max, logarithmic, start, unit, values());
  }

  /** {@return whether its worst value counts} */
  public boolean isUncertain() {
    return cases != null;
  }

  /** {@return the only values that it takes, or none if it takes all in its range} */
  public List<Double> values() {
    return cases == null ? List.of() : cases;
  }

  private static InputException notFinite(String name) {
    return new InputException("the range of '" + name + "' is not finite. Give two finite bounds.");
  }

  /** {@return whether both bounds are finite} */
  public boolean isBounded() {
    return Double.isFinite(max - min);
  }

  private Parameter(
      String name,
      double min,
      double max,
      boolean logarithmic,
      double start,
      String unit,
      @Nullable List<Double> cases) {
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
    if (cases != null && !cases.isEmpty() && !cases.contains(start)) {
      throw new InputException(
          "the nominal value of '"
              + name
              + "' is none of its values. Choose one of them, or leave it out.");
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
    this.cases = cases;
  }

  public Parameter withLogScale(boolean value) {
    return new Parameter(name, min, max, value, start, unit, cases);
  }

  public Parameter withStart(double value) {
    return new Parameter(name, min, max, logarithmic, value, unit, cases);
  }

  public Parameter withUnit(String value) {
    return new Parameter(name, min, max, logarithmic, start, value, cases);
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
