package org.hinfmin.api.system;

import org.osgi.annotation.versioning.ConsumerType;

/** A smooth scalar function of all parameters, in the system's order. It must be thread-safe. */
@ConsumerType
public interface Coefficient {
  /** The value, or NaN where the function is undefined. */
  double value(double[] point);

  /** The partial derivatives, one for each parameter. */
  double[] gradient(double[] point);

  /**
   * A real number of the coefficient's size, by which matrices can be scaled.
   *
   * @param point the parameters
   * @return the value itself, unless this is a {@link ComplexCoefficient}
   */
  default double typicalValue(double[] point) {
    return value(point);
  }

  /** The function that has one value everywhere. */
  static Coefficient constant(double value) {
    return new Coefficient() {
      @Override
      public double value(double[] point) {
        return value;
      }

      @Override
      public double[] gradient(double[] point) {
        return new double[point.length];
      }
    };
  }
}
