package org.hinfmin.norm.internal;

import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.numerics.large.SharedPattern;

/**
 * Proves stability from structure. If E is symmetric and semidefinite and A + Aᵀ is negative
 * definite, then λ x*Ex = x*Ax puts every finite pole in the open left half-plane.
 */
final class Dissipativity {
  /**
   * Definiteness must survive taking this share off the diagonal, so that rounding cannot fake it.
   */
  private static final double MARGIN = 1e-13;

  private Dissipativity() {}

  /** E and A share one pattern. */
  static boolean holds(DMatrixSparseCSC e, DMatrixSparseCSC a, SparseSolver solver) {
    if (Sector.of(e, a).isPresent()) {
      return true;
    }
    boolean diagonal = true;
    for (int j = 0; j < a.numCols; j++) {
      if (!(a.unsafe_get(j, j) < 0 && e.unsafe_get(j, j) >= 0)) {
        return false;
      }
      for (int p = e.col_idx[j]; p < e.col_idx[j + 1]; p++) {
        if (e.nz_rows[p] != j && e.nz_values[p] != 0) {
          diagonal = false;
          if (Math.abs(e.nz_values[p] - e.unsafe_get(j, e.nz_rows[p]))
              > Math.ulp(e.unsafe_get(j, j))) {
            return false;
          }
        }
      }
    }
    return isDefinite(a, -1, solver) && (diagonal || isDefinite(e, 1, solver));
  }

  /** Whether sign · (M + Mᵀ) is positive definite. */
  private static boolean isDefinite(DMatrixSparseCSC matrix, double sign, SparseSolver solver) {
    List<DMatrixSparseCSC> halves = List.of(matrix, SharedPattern.transpose(matrix));
    DMatrixSparseCSC pattern = new SharedPattern(matrix.numRows, matrix.numCols, halves).pattern();
    DMatrixSparseCSC sum = SharedPattern.withValues(pattern, new double[pattern.nz_length]);
    halves.forEach(half -> SharedPattern.add(sum, sign, half));
    for (int j = 0; j < sum.numCols; j++) {
      sum.nz_values[sum.nz_index(j, j)] *= 1 - MARGIN;
    }
    try {
      return solver.analyze(pattern).factor(sum.nz_values, null).hasPositiveDiagonalPivots();
    } catch (SingularMatrixException singular) {
      return false;
    }
  }
}
