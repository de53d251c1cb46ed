package org.hinfmin.model.internal.equation;

import org.hinfmin.api.system.Complex;

/** The principal branches of the elementary functions, as MATLAB takes them. */
final class ComplexFunctions {
  static final Complex I = Complex.imaginary(1);

  /** Up to this power, products keep real and imaginary results exactly so. */
  private static final int HIGHEST_PRODUCT = 64;

  private ComplexFunctions() {}

  static Complex exp(Complex z) {
    double modulus = Math.exp(z.re());
    return z.isReal()
        ? Complex.real(modulus)
        : new Complex(modulus * Math.cos(z.im()), modulus * Math.sin(z.im()));
  }

  static Complex log(Complex z) {
    return new Complex(Math.log(z.abs()), z.arg());
  }

  static Complex sqrt(Complex z) {
    // Adding 0 turns −0 into 0, which puts a negative number on the upper side of the cut.
    return new Complex(z.re(), z.im() + 0.0).sqrt();
  }

  static Complex sinh(Complex z) {
    return new Complex(Math.sinh(z.re()) * Math.cos(z.im()), Math.cosh(z.re()) * Math.sin(z.im()));
  }

  static Complex cosh(Complex z) {
    return new Complex(Math.cosh(z.re()) * Math.cos(z.im()), Math.sinh(z.re()) * Math.sin(z.im()));
  }

  /** By the addition theorem, which does not overflow. */
  static Complex tanh(Complex z) {
    double x = Math.tanh(z.re());
    double y = Math.tan(z.im());
    return new Complex(x, y).times(new Complex(1, x * y).inverse());
  }

  /** Kahan's form, since iz + √(1 − z²) cancels at high frequencies. */
  static Complex asin(Complex z) {
    Complex below = sqrt(Complex.ONE.minus(z));
    Complex above = sqrt(Complex.ONE.plus(z));
    return new Complex(
        Math.atan2(z.re(), below.times(above).re()), asinh(below.conjugate().times(above).im()));
  }

  private static double asinh(double x) {
    return Math.copySign(Math.log1p(Math.abs(x) + x * (x / (1 + Math.hypot(1, x)))), x);
  }

  static Complex atan(Complex z) {
    return turned(log1p(turnedBack(z)).minus(log1p(turned(z)))).times(0.5);
  }

  /** log(1 + z), which keeps the digits of a small z. */
  private static Complex log1p(Complex z) {
    Complex plain = log(Complex.ONE.plus(z));
    return z.abs() < 0.5
        ? new Complex(Math.log1p(z.re() * (2 + z.re()) + z.im() * z.im()) / 2, plain.im())
        : plain;
  }

  /** Times i. */
  static Complex turned(Complex z) {
    return new Complex(-z.im(), z.re());
  }

  /** Over i. */
  static Complex turnedBack(Complex z) {
    return new Complex(z.im(), -z.re());
  }

  static boolean isSmallWhole(Complex exponent) {
    return exponent.isReal()
        && exponent.re() == Math.rint(exponent.re())
        && Math.abs(exponent.re()) <= HIGHEST_PRODUCT;
  }

  static Complex power(Complex base, Complex exponent) {
    if (isSmallWhole(exponent)) {
      Complex product = Complex.ONE;
      for (int k = 0; k < Math.abs(exponent.re()); k++) {
        product = product.times(base);
      }
      return exponent.re() < 0 ? product.inverse() : product;
    }
    return base.abs() == 0 && exponent.re() > 0 ? Complex.ZERO : exp(exponent.times(log(base)));
  }
}
