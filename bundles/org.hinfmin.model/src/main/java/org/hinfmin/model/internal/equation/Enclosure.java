package org.hinfmin.model.internal.equation;

import org.hinfmin.api.system.Complex;

/**
 * A rectangle that holds all values which an expression takes on a set of points: interval
 * arithmetic in the complex plane. It is not finite unless the expression is analytic inside that
 * set.
 *
 * @param width half its extent along the real axis
 * @param height half its extent along the imaginary axis
 */
record Enclosure(Complex centre, double width, double height) {
  static final Enclosure UNKNOWN = new Enclosure(Complex.ZERO, Double.NaN, Double.NaN);

  static Enclosure of(Complex value) {
    return new Enclosure(value, 0, 0);
  }

  static Enclosure spanning(Complex from, Complex to) {
    return new Enclosure(
        from.plus(to).times(0.5),
        Math.abs(to.re() - from.re()) / 2,
        Math.abs(to.im() - from.im()) / 2);
  }

  /** The greatest distance of its points from a value, or infinity. */
  double reachFrom(Complex value) {
    double reach =
        new Complex(
                Math.abs(centre.re() - value.re()) + width,
                Math.abs(centre.im() - value.im()) + height)
            .abs();
    return Double.isNaN(reach) ? Double.POSITIVE_INFINITY : reach;
  }

  private double leastModulus() {
    return new Complex(
            Math.max(0, Math.abs(centre.re()) - width), Math.max(0, Math.abs(centre.im()) - height))
        .abs();
  }

  Enclosure plus(Enclosure other) {
    return new Enclosure(centre.plus(other.centre), width + other.width, height + other.height);
  }

  Enclosure plus(double constant) {
    return plus(of(Complex.real(constant)));
  }

  Enclosure times(Complex factor) {
    return times(of(factor));
  }

  Enclosure times(Enclosure other) {
    double x = Math.abs(centre.re());
    double y = Math.abs(centre.im());
    double u = Math.abs(other.centre.re()) + other.width;
    double v = Math.abs(other.centre.im()) + other.height;
    return new Enclosure(
        centre.times(other.centre),
        x * other.width + y * other.height + width * u + height * v,
        x * other.height + y * other.width + width * v + height * u);
  }

  Enclosure conjugate() {
    return new Enclosure(centre.conjugate(), width, height);
  }

  Enclosure inverse() {
    double least = leastModulus();
    if (!(least > 0)) {
      return UNKNOWN;
    }
    double radius = reachFrom(centre) / least / centre.abs();
    return radius < 1 / least
        ? new Enclosure(centre.inverse(), radius, radius)
        : new Enclosure(Complex.ZERO, 1 / least, 1 / least);
  }

  /** The values fill a sector of a ring. */
  Enclosure exp() {
    double inner = Math.exp(centre.re() - width);
    double outer = Math.exp(centre.re() + width);
    var ring = new Enclosure(Complex.real((inner + outer) / 2), (outer - inner) / 2, 0);
    return ring.times(arc(centre.im(), height));
  }

  /** The points of the unit circle within an angle of a direction. */
  private static Enclosure arc(double direction, double angle) {
    double cosine = Math.cos(direction);
    double sine = Math.sin(direction);
    // Each coordinate of a point moves by at most its slope times the angle, and half the angle
    // squared.
    double across = angle * (Math.abs(sine) + angle / 2);
    double up = angle * (Math.abs(cosine) + angle / 2);
    return spanning(
        new Complex(Math.max(-1, cosine - across), Math.max(-1, sine - up)),
        new Complex(Math.min(1, cosine + across), Math.min(1, sine + up)));
  }

  Enclosure log() {
    return leastModulus() > 0 ? logUpToZero() : UNKNOWN;
  }

  /** The branch point may lie on the left edge, where the modulus is taken as all but 0. */
  private Enclosure logUpToZero() {
    if (!(centre.re() >= width || Math.abs(centre.im()) > height)) {
      return UNKNOWN;
    }
    double lowest = Math.PI;
    double highest = -Math.PI;
    for (int corner = 0; corner < 4; corner++) {
      double angle =
          centre
              .plus(new Complex(corner < 2 ? width : -width, corner % 2 == 0 ? height : -height))
              .arg();
      lowest = Math.min(lowest, angle);
      highest = Math.max(highest, angle);
    }
    return spanning(
        new Complex(Math.log(Math.max(leastModulus(), Double.MIN_NORMAL)), lowest),
        new Complex(Math.log(Math.max(reachFrom(Complex.ZERO), Double.MIN_NORMAL)), highest));
  }

  Enclosure power(Enclosure exponent) {
    boolean fixed = exponent.width == 0 && exponent.height == 0;
    if (fixed && ComplexFunctions.isSmallWhole(exponent.centre)) {
      Enclosure product = of(Complex.ONE);
      for (int k = 0; k < Math.abs(exponent.centre.re()); k++) {
        product = product.times(this);
      }
      return exponent.centre.re() < 0 ? product.inverse() : product;
    }
    boolean vanishesAtZero = fixed && exponent.centre.isReal() && exponent.centre.re() > 0;
    if (!vanishesAtZero || leastModulus() > 0) {
      return log().times(exponent).exp();
    }
    // The logarithm stops short of 0, and a low power of what it leaves out is far from 0.
    double gap = Math.pow(Double.MIN_NORMAL, exponent.centre.re());
    return logUpToZero().times(exponent).exp().plus(new Enclosure(Complex.ZERO, gap, gap));
  }

  Enclosure sqrt() {
    return power(of(Complex.real(0.5)));
  }

  Enclosure negated() {
    return times(Complex.real(-1));
  }

  Enclosure turned() {
    return times(ComplexFunctions.I);
  }

  Enclosure sinh() {
    return exp().plus(negated().exp().negated()).times(Complex.real(0.5));
  }

  Enclosure cosh() {
    return exp().plus(negated().exp()).times(Complex.real(0.5));
  }

  /** As 2/(1 + exp(−2z)) − 1 on the side where that exponential is small. */
  Enclosure tanh() {
    return centre.re() < 0
        ? negated().tanh().negated()
        : times(Complex.real(-2)).exp().plus(1).inverse().times(Complex.real(2)).plus(-1);
  }

  /** As −i log(iz + √(1 − z²)) on the side where that sum does not cancel. */
  Enclosure asin() {
    return centre.im() > 0
        ? negated().asin().negated()
        : turned().plus(times(this).negated().plus(1).sqrt()).log().turned().negated();
  }

  Enclosure atan() {
    return turned()
        .negated()
        .plus(1)
        .log()
        .plus(turned().plus(1).log().negated())
        .times(Complex.imaginary(0.5));
  }
}
