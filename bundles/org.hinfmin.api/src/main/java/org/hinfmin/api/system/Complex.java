package org.hinfmin.api.system;

/**
 * An immutable complex number.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {
  /** The number 0. */
  public static final Complex ZERO = new Complex(0, 0);

  /** The number 1. */
  public static final Complex ONE = new Complex(1, 0);

  /** Inside this range a sum of squares has neither overflowed nor lost digits to underflow. */
  private static final double SAFE_SQUARES = 1e250;

  /** The number with this real part and no other. */
  public static Complex real(double value) {
    return new Complex(value, 0);
  }

  /** The number with this imaginary part and no other. */
  public static Complex imaginary(double value) {
    return new Complex(0, value);
  }

  public boolean isReal() {
    return im == 0;
  }

  public boolean isFinite() {
    return Double.isFinite(re) && Double.isFinite(im);
  }

  public double abs() {
    if (re == 0 || im == 0) {
      return Math.abs(re + im);
    }
    double squares = re * re + im * im;
    return squares > 1 / SAFE_SQUARES && squares < SAFE_SQUARES
        ? Math.sqrt(squares)
        : Math.hypot(re, im);
  }

  /** The angle from the positive real axis, from −π to π. It is π on the negative real axis. */
  public double arg() {
    return Math.atan2(im + 0.0, re);
  }

  public Complex conjugate() {
    return new Complex(re, -im);
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  public Complex inverse() {
    double scale = 1 / (Math.abs(re) + Math.abs(im));
    double x = re * scale;
    double y = im * scale;
    scale /= x * x + y * y;
    return new Complex(x * scale, -y * scale);
  }

  public Complex sqrt() {
    double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
    if (larger == 0) {
      return ZERO;
    }
    double smaller = Math.abs(im) / (2 * larger);
    return re >= 0
        ? new Complex(larger, Math.copySign(smaller, im))
        : new Complex(smaller, Math.copySign(larger, im));
  }
}
