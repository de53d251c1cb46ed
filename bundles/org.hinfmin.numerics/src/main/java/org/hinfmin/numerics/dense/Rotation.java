package org.hinfmin.numerics.dense;

import org.hinfmin.api.system.Complex;

/** The complex plane rotation [c, s; −conj(s), c], with real c and s = x + iy. */
record Rotation(double c, double x, double y) {
  /** The rotation that turns (a, b) into (r, 0). */
  static Rotation zeroing(Complex a, Complex b) {
    double first = a.abs();
    double length = Math.hypot(first, b.abs());
    if (first < Double.MIN_NORMAL) {
      return length < Double.MIN_NORMAL ? new Rotation(1, 0, 0) : new Rotation(0, 1, 0);
    }
    Complex s = a.times(1 / first).times(new Complex(b.re() / length, -b.im() / length));
    return new Rotation(first / length, s.re(), s.im());
  }

  /** Multiplies rows i and i + 1 from the left, in a range of columns. */
  void applyToRows(ComplexMatrix m, int i, int from, int to) {
    double[] topRe = m.re[i];
    double[] topIm = m.im[i];
    double[] lowRe = m.re[i + 1];
    double[] lowIm = m.im[i + 1];
    for (int j = from; j < to; j++) {
      double re = topRe[j];
      double im = topIm[j];
      topRe[j] = c * re + x * lowRe[j] - y * lowIm[j];
      topIm[j] = c * im + x * lowIm[j] + y * lowRe[j];
      lowRe[j] = c * lowRe[j] - x * re - y * im;
      lowIm[j] = c * lowIm[j] - x * im + y * re;
    }
  }

  /** Multiplies columns j and j + 1 by the inverse from the right, in a range of rows. */
  void applyToColumns(ComplexMatrix m, int j, int from, int to) {
    for (int i = from; i < to; i++) {
      double[] rowRe = m.re[i];
      double[] rowIm = m.im[i];
      double re = rowRe[j];
      double im = rowIm[j];
      rowRe[j] = c * re + x * rowRe[j + 1] + y * rowIm[j + 1];
      rowIm[j] = c * im + x * rowIm[j + 1] - y * rowRe[j + 1];
      rowRe[j + 1] = c * rowRe[j + 1] - x * re + y * im;
      rowIm[j + 1] = c * rowIm[j + 1] - x * im - y * re;
    }
  }
}
