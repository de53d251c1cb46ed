package org.hinfmin.numerics.dense;

/**
 * The largest eigenvalue of a Hermitian matrix: Householder's tridiagonal form, and then Laguerre's
 * iteration, which falls monotonically onto it from above.
 */
final class LargestEigenvalue {
  /** A multiple eigenvalue is approached only linearly. */
  private static final int MOST_STEPS = 200;

  private LargestEigenvalue() {}

  /** For a semidefinite matrix of trace 1, which is overwritten. */
  static double of(ComplexMatrix gram) {
    int size = gram.rows();
    double[] couplings = new double[size];
    for (int k = 0; k + 1 < size; k++) {
      couplings[k + 1] = eliminate(gram, k);
    }
    double x = 1;
    for (int count = 0; count < MOST_STEPS; count++) {
      double step = laguerreStep(gram, couplings, x);
      if (!(step > Math.ulp(x))) {
        break;
      }
      x -= step;
    }
    return x;
  }

  /**
   * From the pivots of xI − T and their derivatives; 0 once rounding has carried x onto the root.
   */
  private static double laguerreStep(ComplexMatrix tridiagonal, double[] couplings, double x) {
    int size = couplings.length;
    double pivot = 1;
    double first = 0;
    double second = 0;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < size; i++) {
      double ratio = couplings[i] / pivot;
      pivot = x - tridiagonal.re[i][i] - ratio;
      if (!(pivot > 0)) {
        return 0;
      }
      second = ratio * (second - 2 * first * first) / pivot;
      first = (1 + ratio * first) / pivot;
      sum += first;
      squares += first * first - second;
    }
    return size / (sum + Math.sqrt(Math.max(0, (size - 1) * (size * squares - sum * sum))));
  }

  /** Reflects column k onto the subdiagonal, and returns the squared modulus that it has there. */
  private static double eliminate(ComplexMatrix g, int k) {
    int size = g.rows();
    // Row k is the conjugate of the column, and is free to hold that of the reflector.
    double[] x = g.re[k];
    double[] y = g.im[k];
    double squared = Columns.dot(x, x, k + 1, size) + Columns.dot(y, y, k + 1, size);
    if (k + 2 == size || squared < Math.pow(Math.ulp(1.0), 4)) {
      return squared;
    }
    double length = Math.sqrt(squared);
    double head = Math.sqrt(x[k + 1] * x[k + 1] + y[k + 1] * y[k + 1]);
    x[k + 1] += head > 0 ? length * (x[k + 1] / head) : length;
    y[k + 1] += head > 0 ? length * (y[k + 1] / head) : 0;
    double weight = 1 / (squared + length * head);
    double[] p = new double[size];
    double[] q = new double[size];
    double along = 0;
    for (int i = k + 1; i < size; i++) {
      for (int j = k + 1; j < size; j++) {
        p[i] += weight * (g.re[i][j] * x[j] + g.im[i][j] * y[j]);
        q[i] += weight * (g.im[i][j] * x[j] - g.re[i][j] * y[j]);
      }
      along += weight / 2 * (x[i] * p[i] - y[i] * q[i]);
    }
    for (int i = k + 1; i < size; i++) {
      p[i] -= along * x[i];
      q[i] += along * y[i];
    }
    for (int i = k + 1; i < size; i++) {
      for (int j = k + 1; j < size; j++) {
        g.re[i][j] -= x[i] * p[j] - y[i] * q[j] + p[i] * x[j] - q[i] * y[j];
        g.im[i][j] -= p[i] * y[j] + q[i] * x[j] - x[i] * q[j] - y[i] * p[j];
      }
    }
    return squared;
  }
}
