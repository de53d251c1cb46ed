package org.hinfmin.numerics.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.numerics.dense.Columns;

/** Maps the unit box, in which optimizers work, onto the ranges of the parameters that are free. */
public final class UnitBox {
  /** Stands in for an infinite slope, such as that of a square root at 0. */
  private static final double STEEPEST = 1e8;

  /** Rounding leaves a series of steps to the upper bound up to this much short of it. */
  private static final double AT_BOUND = 1e-12;

  private final List<Parameter> parameters;
  private final int[] free;

  /**
   * For each parameter, the size above which steps are relative, whatever its sign; or infinity.
   */
  private final double[] knees;

  public UnitBox(List<Parameter> parameters) {
    this(parameters, any -> true);
  }

  /** The box of some parameters. */
  public UnitBox(List<Parameter> parameters, Predicate<Parameter> moving) {
    this(
        parameters,
        moving,
        parameters.stream().mapToDouble(any -> Double.POSITIVE_INFINITY).toArray());
  }

  /** Likewise, where those with a finite knee are spread evenly in asinh(value/knee). */
  public UnitBox(List<Parameter> parameters, Predicate<Parameter> moving, double[] knees) {
    this.parameters = parameters;
    this.knees = knees;
    free =
        IntStream.range(0, parameters.size())
            .filter(
                i ->
                    parameters.get(i).min() < parameters.get(i).max()
                        && moving.test(parameters.get(i)))
            .toArray();
  }

  public static double distance(double[] first, double[] second) {
    double[] difference = first.clone();
    Columns.add(difference, -1, second);
    return Columns.norm(difference);
  }

  public int dimension() {
    return free.length;
  }

  /** The user's start where there is one, and the centre otherwise. */
  public double[] start() {
    return toUnit(
        parameters.stream().mapToDouble(each -> each.start().orElse(Double.NaN)).toArray());
  }

  /** The inverse of {@link #toParameters}; NaN goes to the centre. */
  public double[] toUnit(double[] point) {
    double[] unit = new double[free.length];
    for (int k = 0; k < free.length; k++) {
      double value = point[free[k]];
      unit[k] =
          Double.isNaN(value)
              ? 0.5
              : Math.max(0, Math.min(1, offset(free[k], value) / width(free[k])));
    }
    return unit;
  }

  /**
   * Points that fill the box: two opposite corners, then an additive recurrence (Roberts, 2018).
   */
  public double[] spread(int index) {
    // The generalized golden ratio is the fixed point of this map.
    double ratio = 2;
    for (int step = 0; step < Double.SIZE; step++) {
      ratio = Math.pow(1 + ratio, 1.0 / (free.length + 1));
    }
    double[] unit = new double[free.length];
    for (int k = 0; k < unit.length; k++) {
      unit[k] = index < 2 ? index : (0.5 + (index - 1) / Math.pow(ratio, k + 1)) % 1;
    }
    return unit;
  }

  public double[] toParameters(double[] unit) {
    return toParameters(unit, parameters.stream().mapToDouble(Parameter::min).toArray());
  }

  /** Likewise, with the parameters outside this box as they are at a point. */
  public double[] toParameters(double[] unit, double[] others) {
    double[] point = others.clone();
    for (int k = 0; k < free.length; k++) {
      Parameter parameter = parameters.get(free[k]);
      double value = valueAt(free[k], unit[k] * width(free[k]));
      point[free[k]] =
          unit[k] >= 1 - AT_BOUND
              ? parameter.max()
              : unit[k] <= 0
                  ? parameter.min()
                  : Math.max(parameter.min(), Math.min(value, parameter.max()));
    }
    return point;
  }

  /** The logarithm of a positive value, with its gradient by the parameters carried to the box. */
  public Evaluation logarithm(double[] unit, double value, double[] gradient) {
    double[] relative = gradient.clone();
    Arrays.setAll(relative, i -> gradient[i] / value);
    return new Evaluation(unit.clone(), Math.log(value), slopes(unit, relative));
  }

  /** Carries a gradient by the parameters to the box. */
  public double[] slopes(double[] unit, double[] gradient) {
    double[] point = toParameters(unit);
    double[] slopes = new double[free.length];
    for (int k = 0; k < free.length; k++) {
      double slope = gradient[free[k]] * width(free[k]) * stretch(free[k], point[free[k]]);
      slopes[k] =
          Double.isNaN(slope)
              ? 0
              : Double.isInfinite(slope) ? Math.copySign(STEEPEST, slope) : slope;
    }
    return slopes;
  }

  private double width(int index) {
    return offset(index, parameters.get(index).max());
  }

  /** The way from the lower bound to a value, on the parameter's scale. */
  private double offset(int index, double value) {
    double min = parameters.get(index).min();
    if (Double.isFinite(knees[index])) {
      return asinh(value / knees[index]) - asinh(min / knees[index]);
    }
    return parameters.get(index).isLogarithmic()
        ? Math.log(Math.max(value, min) / min)
        : value - min;
  }

  private double valueAt(int index, double offset) {
    double min = parameters.get(index).min();
    if (Double.isFinite(knees[index])) {
      return knees[index] * Math.sinh(asinh(min / knees[index]) + offset);
    }
    return parameters.get(index).isLogarithmic() ? min * Math.exp(offset) : min + offset;
  }

  /** The derivative of the value by the offset. */
  private double stretch(int index, double value) {
    if (Double.isFinite(knees[index])) {
      return Math.hypot(knees[index], value);
    }
    return parameters.get(index).isLogarithmic() ? value : 1;
  }

  private static double asinh(double x) {
    return Math.copySign(Math.log(Math.abs(x) + Math.hypot(1, x)), x);
  }
}
