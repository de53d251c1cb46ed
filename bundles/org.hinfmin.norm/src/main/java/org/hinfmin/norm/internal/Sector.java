package org.hinfmin.norm.internal;

import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;

/**
 * A part of the left half-plane that holds the numerical range, and so all poles, by Gershgorin's
 * theorem. It exists if E is diagonal and positive and A + Aᵀ is diagonally dominant and negative.
 *
 * @param decay the least distance from the axis
 * @param damping the least damping ratio
 * @param radius the largest modulus
 */
record Sector(double decay, double damping, double radius) {
  /** A margin below this share of the diagonal may be rounding error. */
  private static final double MARGIN = 1e-12;

  static Optional<Sector> of(DMatrixSparseCSC e, DMatrixSparseCSC a) {
    int size = a.numCols;
    double[] symmetric = new double[size];
    double[] skew = new double[size];
    for (int j = 0; j < size; j++) {
      for (int p = a.col_idx[j]; p < a.col_idx[j + 1]; p++) {
        int i = a.nz_rows[p];
        if (i != j && e.nz_values[p] != 0) {
          return Optional.empty();
        }
        if (i != j) {
          int mirror = a.nz_index(j, i);
          double other = mirror < 0 ? 0 : a.nz_values[mirror];
          // A pair of entries is met twice, a single one once.
          double share = mirror < 0 ? 0.5 : 0.25;
          for (int end : new int[] {i, j}) {
            symmetric[end] += share * Math.abs(a.nz_values[p] + other);
            skew[end] += share * Math.abs(a.nz_values[p] - other);
          }
        }
      }
    }
    double decay = Double.POSITIVE_INFINITY;
    double slope = 0;
    double radius = 0;
    for (int i = 0; i < size; i++) {
      double mass = e.unsafe_get(i, i);
      double diagonal = -a.unsafe_get(i, i);
      double margin = diagonal - symmetric[i];
      if (!(mass > 0 && margin > MARGIN * diagonal && diagonal > 0)) {
        return Optional.empty();
      }
      decay = Math.min(decay, margin / mass);
      slope = Math.max(slope, skew[i] / margin);
      radius = Math.max(radius, (diagonal + symmetric[i] + skew[i]) / mass);
    }
    return Optional.of(new Sector(decay, 1 / Math.hypot(1, slope), radius));
  }

  /** A lower bound on the distance from iω to any pole. */
  double clearance(double frequency) {
    return Math.max(Math.max(decay, damping * frequency), frequency - radius);
  }
}
