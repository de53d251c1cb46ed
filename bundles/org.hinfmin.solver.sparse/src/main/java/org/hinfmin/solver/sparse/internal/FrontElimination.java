package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;

/**
 * Blocked partial LU of a front with threshold pivoting (Duff and Reid, 1984). A column with no
 * safe pivot among the fully summed rows is delayed to the parent. Afterwards the pivot columns
 * hold L below the diagonal and the inverted pivot on it, and the pivot rows hold U.
 */
final class FrontElimination {
  /** A pivot must be this large against its column, which bounds every multiplier by 1/0.05. */
  private static final double THRESHOLD = 0.05;

  /** Pivots applied to the rest of the front in one pass, few enough to stay in cache. */
  private static final int PANEL = 32;

  private final Front front;
  private int[] applied = {};

  FrontElimination(Front front) {
    this.front = front;
  }

  /** Eliminates what can be eliminated safely, and returns the number of pivots. */
  int run() {
    if (applied.length < front.size) {
      applied = new int[front.rows.length];
    }
    Arrays.fill(applied, 0, front.size, 0);
    int pivots = 0;
    int untried = front.fullySummed;
    int pivotsAtLastRetry = 0;
    while (pivots < untried) {
      update(pivots, pivots);
      if (!choosePivot(pivots)) {
        exchange(pivots, --untried);
      } else {
        scaleColumn(pivots++);
        if (pivots % PANEL == 0) {
          updateRest(pivots);
        }
      }
      if (pivots == untried && pivots > pivotsAtLastRetry) {
        pivotsAtLastRetry = pivots;
        untried = front.fullySummed;
      }
    }
    updateRest(pivots);
    return pivots;
  }

  /** Rows move with their columns, so that the diagonal stays the diagonal. */
  private void exchange(int a, int b) {
    front.swapColumns(a, b);
    front.swapRows(a, b);
    int kept = applied[a];
    applied[a] = applied[b];
    applied[b] = kept;
  }

  private boolean choosePivot(int k) {
    double largest = 0;
    int best = k;
    for (int i = k; i < front.size; i++) {
      double modulus = front.modulus(i, k);
      if (modulus > largest) {
        largest = modulus;
        best = i < front.fullySummed ? i : best;
      }
    }
    double needed = Math.max(THRESHOLD * largest, Double.MIN_NORMAL);
    if (front.modulus(k, k) >= needed) {
      return true;
    }
    if (front.modulus(best, k) >= needed) {
      front.swapRows(k, best);
      return true;
    }
    return false;
  }

  private void scaleColumn(int k) {
    double[] re = front.real[k];
    int size = front.size;
    if (front.complex) {
      double[] im = front.imaginary[k];
      double scale = 1 / front.modulus(k, k);
      double x = re[k] * scale;
      double y = im[k] * scale;
      scale /= x * x + y * y;
      x *= scale;
      y *= -scale;
      re[k] = x;
      im[k] = y;
      for (int i = k + 1; i < size; i++) {
        double product = re[i] * x - im[i] * y;
        im[i] = re[i] * y + im[i] * x;
        re[i] = product;
      }
    } else {
      double inverse = 1 / re[k];
      re[k] = inverse;
      for (int i = k + 1; i < size; i++) {
        re[i] *= inverse;
      }
    }
  }

  private void updateRest(int pivots) {
    for (int j = pivots; j < front.size; j++) {
      update(j, pivots);
    }
  }

  /** Applies to one column the pivots that it has not seen yet. */
  private void update(int column, int pivots) {
    if (front.complex) {
      updateComplex(front.real[column], front.imaginary[column], applied[column], pivots);
    } else {
      updateReal(front.real[column], applied[column], pivots);
    }
    applied[column] = pivots;
  }

  private void updateReal(double[] x, int from, int to) {
    double[][] l = front.real;
    int k = from;
    for (; k + 4 <= to; k += 4) {
      x[k + 1] -= l[k][k + 1] * x[k];
      x[k + 2] -= l[k][k + 2] * x[k] + l[k + 1][k + 2] * x[k + 1];
      x[k + 3] -= l[k][k + 3] * x[k] + l[k + 1][k + 3] * x[k + 1] + l[k + 2][k + 3] * x[k + 2];
      subtract4(x, k + 4, l[k], x[k], l[k + 1], x[k + 1], l[k + 2], x[k + 2], l[k + 3], x[k + 3]);
    }
    for (; k < to; k++) {
      subtract1(x, k + 1, l[k], x[k]);
    }
  }

  private void updateComplex(double[] x, double[] y, int from, int to) {
    double[][] re = front.real;
    double[][] im = front.imaginary;
    int k = from;
    for (; k + 2 <= to; k += 2) {
      int n = k + 1;
      x[n] -= re[k][n] * x[k] - im[k][n] * y[k];
      y[n] -= re[k][n] * y[k] + im[k][n] * x[k];
      subtract4(x, k + 2, re[k], x[k], im[k], -y[k], re[n], x[n], im[n], -y[n]);
      subtract4(y, k + 2, re[k], y[k], im[k], x[k], re[n], y[n], im[n], x[n]);
    }
    if (k < to) {
      subtract1(x, k + 1, re[k], x[k]);
      subtract1(x, k + 1, im[k], -y[k]);
      subtract1(y, k + 1, re[k], y[k]);
      subtract1(y, k + 1, im[k], x[k]);
    }
  }

  private void subtract1(double[] x, int from, double[] a, double p) {
    int to = p == 0 ? from : front.size;
    for (int i = from; i < to; i++) {
      x[i] -= a[i] * p;
    }
  }

  private void subtract4(
      double[] x,
      int from,
      double[] a,
      double p,
      double[] b,
      double q,
      double[] c,
      double r,
      double[] d,
      double s) {
    int to = front.size;
    for (int i = from; i < to; i++) {
      x[i] -= a[i] * p + b[i] * q + (c[i] * r + d[i] * s);
    }
  }
}
