package org.hinfmin.control.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hinfmin.numerics.dense.Elimination;

/**
 * The dual of a step's quadratic program: minimizes ½ xᵀQx + cᵀx over 0 ≤ x ≤ upper for a small
 * semidefinite Q, by an active-set method. The first few variables, those of the objective's
 * pieces, have a given sum.
 */
final class Multipliers {
  /** A share of the diagonal that makes a semidefinite Q safe to solve with. */
  private static final double RIDGE = 1e-13;

  /** Each variable is freed about once; the limit only ends cycles that rounding causes. */
  private static final int STEPS_PER_VARIABLE = 6;

  private final double[][] q;
  private final double[] c;
  private final double[] upper;
  private final int pieces;
  private final double[] x;
  private final List<Integer> free = new ArrayList<>();

  private Multipliers(double[][] q, double[] c, double[] upper, int pieces) {
    this.q = q;
    this.c = c;
    this.upper = upper;
    this.pieces = pieces;
    x = new double[c.length];
  }

  /** Q holds the products of the normals with their images under the inverse Hessian. */
  static double[] solve(
      List<double[]> normals,
      List<double[]> images,
      double[] c,
      double[] upper,
      int pieces,
      double sum) {
    double[][] q = new double[normals.size()][];
    Arrays.setAll(
        q, i -> images.stream().mapToDouble(image -> dot(normals.get(i), image)).toArray());
    var dual = new Multipliers(q, c, upper, pieces);
    if (pieces > 0) {
      dual.x[0] = sum;
      dual.free.add(0);
    }
    boolean settled = true;
    for (int step = 0; step < STEPS_PER_VARIABLE * c.length; step++) {
      double[] slopes = dual.slopes();
      if (settled && !dual.freeSteepest(slopes)) {
        break;
      }
      settled = dual.newtonStep(slopes);
    }
    return dual.x;
  }

  /** What one piece gains, a free one gives up, so their slopes count by their difference. */
  private double[] slopes() {
    double[] slopes = new double[c.length];
    Arrays.setAll(slopes, i -> c[i] + dot(q[i], x));
    double level =
        free.stream().filter(i -> i < pieces).mapToDouble(i -> slopes[i]).findFirst().orElse(0);
    for (int i = 0; i < pieces; i++) {
      slopes[i] -= level;
    }
    return slopes;
  }

  private boolean freeSteepest(double[] slopes) {
    int best = -1;
    double most = 0;
    for (int i = 0; i < c.length; i++) {
      double gain = (x[i] == 0 ? -slopes[i] : slopes[i]) / Math.sqrt(q[i][i]);
      if ((q[i][i] > 0 || i < pieces)
          && gain > most
          && Math.abs(slopes[i]) > RIDGE * Math.abs(c[i])
          && !free.contains(i)) {
        best = i;
        most = gain;
      }
    }
    return best >= 0 && free.add(best);
  }

  /**
   * Moves the free variables towards their minimum. It fixes the first that meets a bound, and then
   * returns false.
   */
  private boolean newtonStep(double[] slopes) {
    int size = free.size();
    int equations = size + Math.min(1, pieces);
    double[][] rows = new double[equations][equations + 1];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rows[i][j] = q[free.get(i)][free.get(j)] * (i == j ? 1 + RIDGE : 1);
      }
      if (free.get(i) < pieces) {
        rows[i][size] = q[0][0] > 0 ? q[0][0] : 1;
        rows[size][i] = rows[i][size];
      }
      rows[i][equations] = -slopes[free.get(i)];
    }
    if (!Elimination.solve(rows)) {
      return true;
    }
    double length = 1;
    int blocking = -1;
    for (int i = 0; i < size; i++) {
      int k = free.get(i);
      double move = rows[i][equations];
      double room = ((move < 0 ? 0 : upper[k]) - x[k]) / move;
      if (move != 0 && room < length) {
        length = room;
        blocking = i;
      }
    }
    for (int i = 0; i < size; i++) {
      int k = free.get(i);
      double move = rows[i][equations];
      x[k] = i != blocking ? x[k] + length * move : move < 0 ? 0 : upper[k];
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
