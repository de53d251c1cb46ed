package org.hinfmin.api.system;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A coefficient that is complex, or depends on the Laplace variable s, as a delay does. It comes
 * from an equation that holds {@code i} or {@code s}. It has no real value, so the methods that ask
 * for one give NaN.
 */
@ProviderType
public interface ComplexCoefficient extends Coefficient {
  /** {@return whether it depends on s} */
  boolean dependsOnS();

  /** {@return whether it holds i; if not, its values at conjugate points are conjugate} */
  boolean holdsImaginaryUnit();

  /**
   * The value.
   *
   * @param point the parameters
   * @param s the Laplace variable
   * @return not finite where the function is undefined
   */
  Complex value(double[] point, Complex s);

  /**
   * The partial derivatives.
   *
   * @param point the parameters
   * @param s the Laplace variable
   * @return one for each parameter, and last the one by s
   */
  Complex[] gradient(double[] point, Complex s);

  /**
   * A bound on how far the value moves from that at one point, within a rectangle.
   *
   * @param point the parameters
   * @param from a corner of the rectangle, whose sides are parallel to the axes
   * @param to the opposite corner
   * @return infinity unless the function is sure to be analytic inside
   */
  double variation(double[] point, Complex from, Complex to);

  /**
   * The longest delay in it, which is how fast an exponential in it turns with the frequency.
   *
   * @param point the parameters
   * @param s the Laplace variable
   * @return in seconds; 0 if there is none
   */
  double delay(double[] point, Complex s);

  /**
   * Roughly the frequency above which its size follows a power of the frequency.
   *
   * @param point the parameters
   * @return in rad/s; 0 if it does so everywhere
   */
  double corner(double[] point);
}
