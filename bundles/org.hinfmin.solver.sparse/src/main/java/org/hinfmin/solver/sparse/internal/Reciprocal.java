package org.hinfmin.solver.sparse.internal;

/** The reciprocal of a complex number, without overflow or underflow on the way. */
final class Reciprocal {
  /** A squared modulus between this and its reciprocal has lost no digits. */
  private static final double TINY = 1e-280;

  private Reciprocal() {}

  /** Writes the real part at the given index and the imaginary part after it. */
  static void store(double re, double im, double[] target, int index) {
    double square = re * re + im * im;
    if (square > TINY && square < 1 / TINY) {
      double scale = 1 / square;
      target[index] = re * scale;
      target[index + 1] = -im * scale;
    } else {
      storeScaled(re, im, target, index);
    }
  }

  private static void storeScaled(double re, double im, double[] target, int index) {
    double scale = 1 / (Math.abs(re) + Math.abs(im));
    double x = re * scale;
    double y = im * scale;
    scale /= x * x + y * y;
    target[index] = x * scale;
    target[index + 1] = -y * scale;
  }
}
