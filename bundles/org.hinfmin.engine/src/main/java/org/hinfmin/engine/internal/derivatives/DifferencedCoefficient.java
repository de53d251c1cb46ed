package org.hinfmin.engine.internal.derivatives;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Parameter;

/** A function whose gradient comes from second-order differences inside the parameters' box. */
public final class DifferencedCoefficient implements Coefficient {
  /** Relative to a parameter's scale, this balances the errors of rounding and of truncation. */
  private static final double STEP = Math.cbrt(Math.ulp(1.0));

  /** Near zero, a parameter's scale is this share of its range. */
  private static final double LEAST_SCALE = 1e-4;

  private final ToDoubleFunction<double[]> function;
  private final List<Parameter> parameters;

  public DifferencedCoefficient(ToDoubleFunction<double[]> function, List<Parameter> parameters) {
    this.function = function;
    this.parameters = parameters;
  }

  @Override
  public double value(double[] point) {
    return function.applyAsDouble(point.clone());
  }

  @Override
  public double[] gradient(double[] point) {
    double[] gradient = new double[point.length];
    double value = value(point);
    Arrays.setAll(gradient, i -> slope(point, value, i));
    return gradient;
  }

  /** The slope of the parabola through the point and two neighbours. */
  private double slope(double[] point, double value, int index) {
    Parameter parameter = parameters.get(index);
    double x = point[index];
    double width = parameter.max() - parameter.min();
    double scale = parameter.isLogarithmic() ? x : Math.max(Math.abs(x), LEAST_SCALE * width);
    double step = Math.max(STEP * Math.min(scale, width), 2 * Math.ulp(x));
    if (4 * step > width) {
      return 0;
    }
    double left = x - step >= parameter.min() ? x - step : x + 2 * step;
    double right = x + step <= parameter.max() ? x + step : x - 2 * step;
    double toLeft = (valueWith(point, index, left) - value) / (left - x);
    double toRight = (valueWith(point, index, right) - value) / (right - x);
    return (toLeft * (right - x) - toRight * (left - x)) / (right - left);
  }

  private double valueWith(double[] point, int index, double coordinate) {
    double[] moved = point.clone();
    moved[index] = coordinate;
    return function.applyAsDouble(moved);
  }
}
