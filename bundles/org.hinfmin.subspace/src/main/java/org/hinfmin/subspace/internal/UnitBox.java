package org.hinfmin.subspace.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.numerics.dense.Columns;

/** Maps the unit box, in which optimizers work, onto the ranges of the parameters that are free. */
final class UnitBox {
  /** Stands in for an infinite slope, such as that of a square root at 0. */
  private static final double STEEPEST = 1e8;

  /** Rounding leaves a series of steps to the upper bound up to this much short of it. */
  private static final double AT_BOUND = 1e-12;

  private final List<Parameter> parameters;
  private final int[] free;

  UnitBox(List<Parameter> parameters) {
    this.parameters = parameters;
    free =
        IntStream.range(0, parameters.size())
            .filter(i -> parameters.get(i).min() < parameters.get(i).max())
            .toArray();
  }

  static double distance(double[] first, double[] second) {
    double[] difference = first.clone();
    Columns.add(difference, -1, second);
    return Columns.norm(difference);
  }

  int dimension() {
    return free.length;
  }

  /** The user's start where there is one, and the centre otherwise. */
  double[] start() {
    return toUnit(
        parameters.stream().mapToDouble(each -> each.start().orElse(Double.NaN)).toArray());
  }

  /** The inverse of {@link #toParameters}; NaN goes to the centre. */
  double[] toUnit(double[] point) {
    double[] unit = new double[free.length];
    for (int k = 0; k < free.length; k++) {
      Parameter parameter = parameters.get(free[k]);
      double value = point[free[k]];
      double offset =
          parameter.isLogarithmic() ? Math.log(value / parameter.min()) : value - parameter.min();
      unit[k] = Double.isNaN(value) ? 0.5 : Math.min(1, offset / width(parameter));
    }
    return unit;
  }

  /**
   * Points that fill the box: two opposite corners, then an additive recurrence (Roberts, 2018).
   */
  double[] spread(int index) {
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

  double[] toParameters(double[] unit) {
    double[] point = parameters.stream().mapToDouble(Parameter::min).toArray();
    for (int k = 0; k < free.length; k++) {
      Parameter parameter = parameters.get(free[k]);
      double offset = unit[k] * width(parameter);
      double value =
          parameter.isLogarithmic() ? parameter.min() * Math.exp(offset) : parameter.min() + offset;
      point[free[k]] =
          unit[k] >= 1 - AT_BOUND
              ? parameter.max()
              : Math.max(parameter.min(), Math.min(value, parameter.max()));
    }
    return point;
  }

  /** The logarithm of a positive value, with its gradient by the parameters carried to the box. */
  Evaluation logarithm(double[] unit, double value, double[] gradient) {
    double[] relative = gradient.clone();
    Arrays.setAll(relative, i -> gradient[i] / value);
    return new Evaluation(unit.clone(), Math.log(value), slopes(unit, relative));
  }

  /** Carries a gradient by the parameters to the box. */
  double[] slopes(double[] unit, double[] gradient) {
    double[] point = toParameters(unit);
    double[] slopes = new double[free.length];
    for (int k = 0; k < free.length; k++) {
      Parameter parameter = parameters.get(free[k]);
      double slope =
          gradient[free[k]] * width(parameter) * (parameter.isLogarithmic() ? point[free[k]] : 1);
      slopes[k] =
          Double.isNaN(slope)
              ? 0
              : Double.isInfinite(slope) ? Math.copySign(STEEPEST, slope) : slope;
    }
    return slopes;
  }

  private static double width(Parameter parameter) {
    return parameter.isLogarithmic()
        ? Math.log(parameter.max() / parameter.min())
        : parameter.max() - parameter.min();
  }
}
