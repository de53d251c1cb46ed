package org.hinfmin.numerics.dense;

import java.util.Arrays;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * Real dense reductions on matrices with an array for each row, which lets the JIT vectorize them.
 * EJML's are several times slower at these sizes, and they are the inner loop of every optimizer.
 */
public final class Elimination {
  private Elimination() {}

  /**
   * Turns rows [M | R] into [· | M⁻¹R] by Gaussian elimination with partial pivoting.
   *
   * @return false if a pivot is zero, which leaves the rows half done
   */
  public static boolean solve(double[][] rows) {
    int size = rows.length;
    for (int k = 0; k < size; k++) {
      Checkpoint.passAtOrder(size);
      int best = k;
      for (int i = k + 1; i < size; i++) {
        best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
      }
      double[] pivot = rows[best];
      rows[best] = rows[k];
      rows[k] = pivot;
      if (pivot[k] == 0) {
        return false;
      }
      for (int i = k + 1; i < size; i++) {
        subtract(rows[i], rows[i][k] / pivot[k], pivot, k + 1);
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      Checkpoint.passAtOrder(size);
      double[] row = rows[k];
      for (int j = k + 1; j < size; j++) {
        subtract(row, row[j], rows[j], size);
      }
      double pivot = row[k];
      for (int j = size; j < row.length; j++) {
        row[j] /= pivot;
      }
    }
    return true;
  }

  /**
   * Turns rows [T | R] into [QᵀTQ | QᵀR] with QᵀTQ upper Hessenberg, and further rows C into CQ, by
   * Householder reflections.
   */
  public static void toHessenberg(double[][] rows, double[][] further) {
    int size = rows.length;
    double[] v = new double[size];
    double[] sum = new double[size == 0 ? 0 : rows[0].length];
    for (int k = 0; k + 2 < size; k++) {
      Checkpoint.passAtOrder(size);
      v[k] = 0;
      for (int i = k + 1; i < size; i++) {
        v[i] = rows[i][k];
        rows[i][k] = 0;
      }
      double length = Math.copySign(Columns.norm(v), v[k + 1]);
      if (Math.abs(length) < Double.MIN_NORMAL) {
        continue;
      }
      double weight = 1 + v[k + 1] / length;
      Columns.scale(v, 1 / (v[k + 1] + length));
      v[k + 1] = 1;
      rows[k + 1][k] = -length;
      Arrays.fill(sum, 0);
      for (int i = k + 1; i < size; i++) {
        subtract(sum, -v[i], rows[i], k + 1);
      }
      for (int i = k + 1; i < size; i++) {
        subtract(rows[i], weight * v[i], sum, k + 1);
      }
      reflect(rows, v, weight, k + 1);
      reflect(further, v, weight, k + 1);
    }
  }

  private static void reflect(double[][] rows, double[] v, double weight, int from) {
    for (double[] row : rows) {
      Columns.add(row, -weight * Columns.dot(row, v, from, v.length), v, from, v.length);
    }
  }

  private static void subtract(double[] row, double factor, double[] other, int from) {
    if (factor != 0) {
      Columns.add(row, -factor, other, from, row.length);
    }
  }
}
