package org.hinfmin.solver.sparse.internal;

/**
 * Substitution with one front of a real factor, as {@link StripWriter} lays it out. Each private
 * method handles the strip at pivot k and returns the place in the slab where the next one is.
 */
final class RealStrips {
  private RealStrips() {}

  static void forward(int[] at, int pivots, double[] slab, int from, double[] x) {
    int p = from;
    int k = 0;
    for (; k + 4 <= pivots; k += 4) {
      p = forwardFour(at, k, slab, p, x);
    }
    for (; k < pivots; k++) {
      p = forwardOne(at, k, slab, p, x);
    }
  }

  static void backward(int[] at, int pivots, double[] slab, int to, double[] x) {
    int p = to;
    int k = pivots;
    while (k % 4 != 0) {
      p = backwardOne(at, --k, slab, p, x);
    }
    for (k -= 4; k >= 0; k -= 4) {
      p = backwardFour(at, k, slab, p, x);
    }
  }

  private static int forwardFour(int[] at, int k, double[] l, int from, double[] x) {
    double a = x[at[k]];
    double b = x[at[k + 1]] - l[from] * a;
    double c = x[at[k + 2]] - l[from + 1] * a - l[from + 2] * b;
    double d = x[at[k + 3]] - l[from + 3] * a - l[from + 4] * b - l[from + 5] * c;
    x[at[k + 1]] = b;
    x[at[k + 2]] = c;
    x[at[k + 3]] = d;
    int origin = from + 6 - 4 * (k + 4);
    if (a != 0 || b != 0 || c != 0 || d != 0) {
      for (int i = k + 4; i < at.length; i++) {
        int p = origin + 4 * i;
        x[at[i]] -= l[p] * a + l[p + 1] * b + (l[p + 2] * c + l[p + 3] * d);
      }
    }
    return origin + 4 * at.length;
  }

  private static int forwardOne(int[] at, int k, double[] l, int from, double[] x) {
    double a = x[at[k]];
    int origin = from - k - 1;
    for (int i = k + 1; i < at.length; i++) {
      x[at[i]] -= l[origin + i] * a;
    }
    return origin + at.length;
  }

  private static int backwardFour(int[] at, int k, double[] u, int to, double[] x) {
    double a = x[at[k]];
    double b = x[at[k + 1]];
    double c = x[at[k + 2]];
    double d = x[at[k + 3]];
    int origin = to - 4 * at.length;
    for (int i = at.length - 1; i >= k + 4; i--) {
      double known = x[at[i]];
      int p = origin + 4 * i;
      a -= u[p] * known;
      b -= u[p + 1] * known;
      c -= u[p + 2] * known;
      d -= u[p + 3] * known;
    }
    int from = origin + 4 * (k + 4) - 6;
    c -= u[from + 5] * d;
    b -= u[from + 4] * d + u[from + 2] * c;
    x[at[k]] = a - u[from + 3] * d - u[from + 1] * c - u[from] * b;
    x[at[k + 1]] = b;
    x[at[k + 2]] = c;
    x[at[k + 3]] = d;
    return from;
  }

  private static int backwardOne(int[] at, int k, double[] u, int to, double[] x) {
    double a = x[at[k]];
    int origin = to - at.length;
    for (int i = at.length - 1; i > k; i--) {
      a -= u[origin + i] * x[at[i]];
    }
    x[at[k]] = a;
    return origin + k + 1;
  }
}
