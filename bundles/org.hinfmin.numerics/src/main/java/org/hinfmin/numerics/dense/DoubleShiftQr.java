package org.hinfmin.numerics.dense;

import java.util.ArrayList;
import java.util.List;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * The eigenvalues of a real Hessenberg matrix by Francis's iteration. It touches only the block
 * that has not converged, which makes it several times faster than EJML's, and most time is spent
 * here.
 */
final class DoubleShiftQr {
  private final double[][] h;
  private final List<Complex> values = new ArrayList<>();

  private DoubleShiftQr(double[][] hessenberg) {
    h = hessenberg;
  }

  /** Overwrites the matrix. */
  static List<Complex> eigenvalues(double[][] hessenberg, double norm) {
    var iteration = new DoubleShiftQr(hessenberg);
    iteration.run(norm);
    return iteration.values;
  }

  private void run(double norm) {
    int last = h.length - 1;
    int steps = 0;
    while (last >= 0) {
      Checkpoint.passAtOrder(h.length);
      double floor = Eigenvalues.deflationFloor(norm, steps);
      int first = last;
      while (first > 0
          && Math.abs(h[first][first - 1])
              > floor + Math.ulp(Math.abs(h[first][first]) + Math.abs(h[first - 1][first - 1]))) {
        first--;
      }
      if (first >= last - 1) {
        keep(first, last);
        last = first - 1;
        steps = 0;
      } else {
        sweep(first, last, ++steps);
      }
    }
  }

  private void keep(int first, int last) {
    double corner = h[last][last];
    if (first == last) {
      values.add(Complex.real(corner));
      return;
    }
    double half = (h[first][first] - corner) / 2;
    double product = h[first][last] * h[last][first];
    double discriminant = half * half + product;
    if (discriminant < 0) {
      values.add(new Complex(corner + half, Math.sqrt(-discriminant)));
      values.add(new Complex(corner + half, -Math.sqrt(-discriminant)));
    } else {
      double larger = half + Math.copySign(Math.sqrt(discriminant), half);
      values.add(Complex.real(corner + larger));
      values.add(Complex.real(larger == 0 ? corner : corner - product / larger));
    }
  }

  /** Shifts by the eigenvalues of the last 2 × 2 block, and chases the bulge down. */
  private void sweep(int first, int last, int steps) {
    double a = h[last - 1][last - 1];
    double d = h[last][last];
    double product = h[last - 1][last] * h[last][last - 1];
    if (Eigenvalues.needsExceptionalShift(steps)) {
      double size = Math.abs(h[last][last - 1]) + Math.abs(h[last - 1][last - 2]);
      d += size * Math.cos(steps);
      a = d;
      product = -Math.pow(size * Math.sin(steps), 2);
    }
    double top = h[first][first];
    reflect(
        first,
        first,
        last,
        ((top - a) * (top - d) - product) / h[first + 1][first] + h[first][first + 1],
        (top - a) + (h[first + 1][first + 1] - d),
        h[first + 2][first + 1]);
    for (int k = first + 1; k < last; k++) {
      reflect(k, first, last, h[k][k - 1], h[k + 1][k - 1], k + 1 < last ? h[k + 2][k - 1] : 0);
      h[k + 1][k - 1] = 0;
      h[Math.min(k + 2, last)][k - 1] = 0;
    }
  }

  /**
   * Applies from both sides the reflection in rows k to k + 2 that turns (x, y, z) onto an axis.
   */
  private void reflect(int k, int first, int last, double x, double y, double z) {
    double scale = Math.abs(x) + Math.abs(y) + Math.abs(z);
    if (!(scale >= Double.MIN_NORMAL && Double.isFinite(scale))) {
      return;
    }
    double length =
        Math.copySign(
            scale
                * Math.sqrt(
                    x / scale * (x / scale) + y / scale * (y / scale) + z / scale * (z / scale)),
            x);
    double weight = (x + length) / length;
    double v = y / (x + length);
    double w = z / (x + length);
    // In the last step there is no third row; w is 0 then, and the second stands in for it.
    int third = Math.min(k + 2, last);
    reflectRows(h[k], h[k + 1], h[third], weight, v, w, Math.max(first, k - 1), last + 1);
    for (int i = first; i <= Math.min(last, k + 3); i++) {
      double[] row = h[i];
      double along = weight * (row[k] + v * row[k + 1] + w * row[third]);
      row[k] -= along;
      row[k + 1] -= along * v;
      row[third] -= along * w;
    }
  }

  private static void reflectRows(
      double[] p, double[] q, double[] r, double weight, double v, double w, int from, int to) {
    for (int j = from; j < to; j++) {
      double along = weight * (p[j] + v * q[j] + w * r[j]);
      p[j] -= along;
      q[j] -= along * v;
      r[j] -= along * w;
    }
  }
}
