package org.hinfmin.api.spi;

import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Factors square sparse matrices that share one pattern. */
@ConsumerType
public interface SparseSolver extends Provider {
  /**
   * Does the work that depends on the pattern alone.
   *
   * @param pattern square, with sorted indices; its values are absent or meaningless
   */
  Analysis analyze(DMatrixSparseCSC pattern);

  /** A symbolic analysis. Several threads may factor with it at once. */
  @ConsumerType
  interface Analysis {
    /**
     * Factors the matrix with these entries, given in the pattern's order. They are not changed.
     *
     * @param imaginary null for a real matrix
     */
    Factorization factor(double[] real, double @Nullable [] imaginary)
        throws SingularMatrixException;

    /** Roughly how many bytes one complex factorization takes, or 0 if unknown. */
    default long bytes() {
      return 0;
    }
  }

  /**
   * The factors of one matrix. Solves work in place, and several threads may solve at once. The
   * vector has an imaginary part exactly when the matrix has one.
   */
  @ConsumerType
  interface Factorization {
    void solve(double[] real, double @Nullable [] imaginary);

    /** Solves with the transpose, which is not conjugated. */
    void solveTransposed(double[] real, double @Nullable [] imaginary);

    /**
     * Whether the matrix is real and was eliminated along its diagonal with positive pivots only.
     * For a symmetric matrix, true proves it positive definite; false proves nothing.
     */
    default boolean hasPositiveDiagonalPivots() {
      return false;
    }
  }
}
