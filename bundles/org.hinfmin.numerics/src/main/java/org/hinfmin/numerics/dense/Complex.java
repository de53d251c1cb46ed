package org.hinfmin.numerics.dense;

/**
 * An immutable complex number.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);

  public static Complex real(double value) {
    return new Complex(value, 0);
  }

  public static Complex imaginary(double value) {
    return new Complex(0, value);
  }

  public boolean isReal() {
    return im == 0;
  }

  public double abs() {
    double squares = re * re + im * im;
    return Columns.isSafe(squares) ? Math.sqrt(squares) : Math.hypot(re, im);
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
