package org.hinfmin.solver.sparse.internal;

import org.ejml.data.DMatrixSparseCSC;

/** Tells whether a matrix equals its transpose, which is not conjugated. */
final class Symmetry {
  /**
   * Mirror entries may differ by this share, as they do when their terms were summed in another
   * order. Taking one for the other errs no more than the elimination itself.
   */
  private static final double ROUNDING = 0x1p-51;

  private Symmetry() {}

  static boolean holds(DMatrixSparseCSC pattern, double[] values) {
    // As the columns go by, the mirror images of their entries come up in each column's own order.
    int[] next = pattern.col_idx.clone();
    for (int j = 0; j < pattern.numCols; j++) {
      if (!holdsInColumn(pattern, values, j, next)) {
        return false;
      }
    }
    return true;
  }

  private static boolean holdsInColumn(
      DMatrixSparseCSC pattern, double[] values, int j, int[] next) {
    for (int p = next[j]; p < pattern.col_idx[j + 1]; p++) {
      int i = pattern.nz_rows[p];
      int mirror = next[i]++;
      if (i < j
          || mirror == pattern.col_idx[i + 1]
          || pattern.nz_rows[mirror] != j
          || !(Math.abs(values[p] - values[mirror]) <= ROUNDING * Math.abs(values[p]))) {
        return false;
      }
    }
    return true;
  }
}
