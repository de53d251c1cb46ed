package org.hinfmin.norm.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.large.SharedPattern;
import org.hinfmin.numerics.large.Velocities;

/** Proves stability from structure: a system that loses energy in every motion. */
final class Dissipativity {
  /**
   * Definiteness must survive taking this share off the diagonal, so that rounding cannot fake it.
   */
  private static final double MARGIN = 1e-13;

  private Dissipativity() {}

  /** The reason why the system is stable at this point, if its structure gives one. */
  static Optional<String> proof(ParametricSystem system, double[] point, SparseSolver solver) {
    SharedPattern pencil = SharedPattern.of(system.e(), system.a());
    DMatrixSparseCSC e = pencil.evaluate(system.e(), point);
    DMatrixSparseCSC a = pencil.evaluate(system.a(), point);
    if (NumericalRange.of(e, a).filter(NumericalRange::isSector).isPresent()
        || ofFirstOrder(e, a, solver)) {
      return Optional.of("E is symmetric and semidefinite, and A + A' is negative definite");
    }
    return ofSecondOrder(system, e, a, solver)
        ? Optional.of(
            "mass and stiffness are symmetric, and they and the damping are positive definite")
        : Optional.empty();
  }

  /** Then λ x*Ex = x*Ax puts every finite pole in the open left half-plane. */
  private static boolean ofFirstOrder(DMatrixSparseCSC e, DMatrixSparseCSC a, SparseSolver solver) {
    return hasDiagonalOfSign(a, -1)
        && isSymmetric(e, 1)
        && isDefinite(a, -1, solver)
        && isSemidefinite(e, solver);
  }

  /** Then the real part of λ x*Mx + x*Dx + x*Kx / λ = 0 does the same. */
  private static boolean ofSecondOrder(
      ParametricSystem system, DMatrixSparseCSC e, DMatrixSparseCSC a, SparseSolver solver) {
    int n = system.order() / 2;
    int[] velocity = Velocities.of(system.e(), system.a());
    for (int i = 0; i < n; i++) {
      if (velocity[i] != n + i
          || e.unsafe_get(i, i) != a.unsafe_get(i, n + i)
          || e.unsafe_get(i, i) == 0) {
        return false;
      }
    }
    if (2 * n != system.order() || Columns.norm(lowerBlock(e, 0).nz_values) != 0) {
      return false;
    }
    DMatrixSparseCSC mass = lowerBlock(e, n);
    DMatrixSparseCSC stiffness = lowerBlock(a, 0);
    return isSymmetric(mass, 1)
        && isSymmetric(stiffness, -1)
        && isDefinite(lowerBlock(a, n), -1, solver)
        && isDefinite(stiffness, -1, solver)
        && isSemidefinite(mass, solver);
  }

  private static DMatrixSparseCSC lowerBlock(DMatrixSparseCSC matrix, int column) {
    int n = matrix.numRows / 2;
    var block = new DMatrixSparseCSC(n, n, matrix.col_idx[column + n] - matrix.col_idx[column]);
    for (int j = 0; j < n; j++) {
      for (int p = matrix.col_idx[column + j]; p < matrix.col_idx[column + j + 1]; p++) {
        if (matrix.nz_rows[p] >= n) {
          block.nz_rows[block.nz_length] = matrix.nz_rows[p] - n;
          block.nz_values[block.nz_length++] = matrix.nz_values[p];
        }
      }
      block.col_idx[j + 1] = block.nz_length;
    }
    block.indicesSorted = true;
    return block;
  }

  private static boolean hasDiagonalOfSign(DMatrixSparseCSC matrix, double sign) {
    return IntStream.range(0, matrix.numCols).allMatch(j -> sign * matrix.unsafe_get(j, j) > 0);
  }

  /** To rounding, and without a diagonal entry of the other sign. */
  private static boolean isSymmetric(DMatrixSparseCSC matrix, double sign) {
    for (int j = 0; j < matrix.numCols; j++) {
      double diagonal = matrix.unsafe_get(j, j);
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        if (matrix.nz_values[p] != 0
            && (sign * diagonal < 0
                || Math.abs(matrix.nz_values[p] - matrix.unsafe_get(j, matrix.nz_rows[p]))
                    > Math.ulp(diagonal))) {
          return false;
        }
      }
    }
    return true;
  }

  /** For a symmetric matrix without negative entries on its diagonal. */
  private static boolean isSemidefinite(DMatrixSparseCSC matrix, SparseSolver solver) {
    for (int j = 0; j < matrix.numCols; j++) {
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        if (matrix.nz_rows[p] != j && matrix.nz_values[p] != 0) {
          return isDefinite(matrix, 1, solver);
        }
      }
    }
    return true;
  }

  /** Whether sign · (M + Mᵀ) is positive definite. */
  private static boolean isDefinite(DMatrixSparseCSC matrix, double sign, SparseSolver solver) {
    if (!hasDiagonalOfSign(matrix, sign)) {
      return false;
    }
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
