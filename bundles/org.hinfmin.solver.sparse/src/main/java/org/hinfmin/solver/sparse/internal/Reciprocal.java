package org.hinfmin.solver.sparse.internal;

/** The reciprocal of a complex number, without overflow or underflow on the way. */
final class Reciprocal {
  private Reciprocal() {}

  /** Writes the real part at the given index and the imaginary part after it. */
  static void store(double re, double im, double[] target, int index) {
    double scale = 1 / (Math.abs(re) + Math.abs(im));
    double x = re * scale;
    double y = im * scale;
    scale /= x * x + y * y;
    target[index] = x * scale;
    target[index + 1] = -y * scale;
  }
}
