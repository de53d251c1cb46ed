package org.hinfmin.solver.sparse.internal;

/** Like {@link RealStrips}, for a complex factor and a vector whose two parts are interleaved. */
final class ComplexStrips {
  private ComplexStrips() {}

  static void forward(int[] at, int pivots, double[] slab, int from, double[] x) {
    int p = from;
    for (int k = 0; k + 1 < pivots; k += 2) {
      p = forwardTwo(at, k, slab, p, x);
    }
    if (pivots % 2 != 0) {
      forwardOne(at, pivots - 1, slab, p, x);
    }
  }

  static void backward(int[] at, int pivots, double[] slab, int to, double[] x) {
    int p = pivots % 2 == 0 ? to : backwardOne(at, pivots - 1, slab, to, x);
    for (int k = pivots / 2 * 2 - 2; k >= 0; k -= 2) {
      p = backwardTwo(at, k, slab, p, x);
    }
  }

  private static int forwardTwo(int[] at, int k, double[] l, int from, double[] x) {
    int second = 2 * at[k + 1];
    double a = x[2 * at[k]];
    double b = x[2 * at[k] + 1];
    double c = x[second] - (l[from] * a - l[from + 1] * b);
    double d = x[second + 1] - (l[from] * b + l[from + 1] * a);
    x[second] = c;
    x[second + 1] = d;
    int origin = from + 2 - 4 * (k + 2);
    if (a != 0 || b != 0 || c != 0 || d != 0) {
      for (int i = k + 2; i < at.length; i++) {
        int p = origin + 4 * i;
        int row = 2 * at[i];
        double re = l[p] * a - l[p + 1] * b + (l[p + 2] * c - l[p + 3] * d);
        double im = l[p] * b + l[p + 1] * a + (l[p + 2] * d + l[p + 3] * c);
        x[row] -= re;
        x[row + 1] -= im;
      }
    }
    return origin + 4 * at.length;
  }

  private static void forwardOne(int[] at, int k, double[] l, int from, double[] x) {
    double a = x[2 * at[k]];
    double b = x[2 * at[k] + 1];
    int origin = from - 2 * (k + 1);
    for (int i = k + 1; i < at.length; i++) {
      double re = l[origin + 2 * i];
      double im = l[origin + 2 * i + 1];
      int row = 2 * at[i];
      x[row] -= re * a - im * b;
      x[row + 1] -= re * b + im * a;
    }
  }

  private static int backwardTwo(int[] at, int k, double[] u, int to, double[] x) {
    int first = 2 * at[k];
    int second = 2 * at[k + 1];
    double a = x[first];
    double b = x[first + 1];
    double c = x[second];
    double d = x[second + 1];
    int origin = to - 4 * at.length;
    for (int i = at.length - 1; i >= k + 2; i--) {
      int p = origin + 4 * i;
      double re = x[2 * at[i]];
      double im = x[2 * at[i] + 1];
      a -= u[p] * re - u[p + 1] * im;
      b -= u[p] * im + u[p + 1] * re;
      c -= u[p + 2] * re - u[p + 3] * im;
      d -= u[p + 2] * im + u[p + 3] * re;
    }
    int from = origin + 4 * (k + 2) - 2;
    x[first] = a - (u[from] * c - u[from + 1] * d);
    x[first + 1] = b - (u[from] * d + u[from + 1] * c);
    x[second] = c;
    x[second + 1] = d;
    return from;
  }

  private static int backwardOne(int[] at, int k, double[] u, int to, double[] x) {
    double a = x[2 * at[k]];
    double b = x[2 * at[k] + 1];
    int origin = to - 2 * at.length;
    for (int i = at.length - 1; i > k; i--) {
      int p = origin + 2 * i;
      double re = x[2 * at[i]];
      double im = x[2 * at[i] + 1];
      a -= u[p] * re - u[p + 1] * im;
      b -= u[p] * im + u[p + 1] * re;
    }
    x[2 * at[k]] = a;
    x[2 * at[k] + 1] = b;
    return origin + 2 * (k + 1);
  }
}
