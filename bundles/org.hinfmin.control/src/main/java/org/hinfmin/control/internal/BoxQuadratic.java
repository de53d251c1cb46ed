package org.hinfmin.control.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.numerics.dense.Elimination;

/**
 * Minimizes ½ xᵀQx + cᵀx over 0 ≤ x ≤ upper, for a small semidefinite Q, by an active-set method.
 */
final class BoxQuadratic {
  /** A share of the diagonal that makes a semidefinite Q safe to solve with. */
  private static final double RIDGE = 1e-13;

  /** Each variable is freed about once; the limit only ends cycles that rounding causes. */
  private static final int STEPS_PER_VARIABLE = 6;

  private BoxQuadratic() {}

  static double[] minimize(double[][] q, double[] c, double[] upper) {
    double[] x = new double[c.length];
    var free = new ArrayList<Integer>();
    boolean settled = true;
    for (int step = 0; step < STEPS_PER_VARIABLE * c.length; step++) {
      double[] slope = IntStream.range(0, c.length).mapToDouble(i -> c[i] + dot(q[i], x)).toArray();
      if (settled) {
        int best = -1;
        double most = 0;
        for (int i = 0; i < c.length; i++) {
          double gain = (x[i] == 0 ? -slope[i] : slope[i]) / Math.sqrt(q[i][i]);
          if (q[i][i] > 0
              && gain > most
              && Math.abs(slope[i]) > RIDGE * Math.abs(c[i])
              && !free.contains(i)) {
            best = i;
            most = gain;
          }
        }
        if (best < 0) {
          break;
        }
        free.add(best);
      }
      settled = newtonStep(q, slope, upper, x, free);
    }
    return x;
  }

  /**
   * Moves the free variables towards their minimum. It fixes the first that meets a bound, and then
   * returns false.
   */
  private static boolean newtonStep(
      double[][] q, double[] slope, double[] upper, double[] x, List<Integer> free) {
    int size = free.size();
    double[][] rows = new double[size][size + 1];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rows[i][j] = q[free.get(i)][free.get(j)] * (i == j ? 1 + RIDGE : 1);
      }
      rows[i][size] = -slope[free.get(i)];
    }
    if (!Elimination.solve(rows)) {
      return true;
    }
    double length = 1;
    int blocking = -1;
    for (int i = 0; i < size; i++) {
      int k = free.get(i);
      double room = ((rows[i][size] < 0 ? 0 : upper[k]) - x[k]) / rows[i][size];
      if (rows[i][size] != 0 && room < length) {
        length = room;
        blocking = i;
      }
    }
    for (int i = 0; i < size; i++) {
      int k = free.get(i);
      x[k] = i != blocking ? x[k] + length * rows[i][size] : rows[i][size] < 0 ? 0 : upper[k];
    }
    if (blocking >= 0) {
      free.remove(blocking);
    }
    return blocking < 0;
  }

  static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }
}
