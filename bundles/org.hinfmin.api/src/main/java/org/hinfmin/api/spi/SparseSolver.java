package org.hinfmin.api.spi;

import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.Options;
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

  /**
   * Like {@link #analyze(DMatrixSparseCSC)}, with leave to use several threads. The result must not
   * depend on their number.
   *
   * @param pattern square, with sorted indices
   * @param threads the most threads that may work at once, the caller's included
   * @return the analysis
   */
  default Analysis analyze(DMatrixSparseCSC pattern, int threads) {
    return analyze(pattern);
  }

  /**
   * The solver to use in one run.
   *
   * @param options the run's, with those that this solver declares
   * @return this one, unless it has options
   */
  default SparseSolver configured(Options options) {
    return this;
  }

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

    /**
     * Like {@link #factor(double[], double[])}, with leave to use several threads. The factors must
     * not depend on their number.
     *
     * @param real the real parts of the entries
     * @param imaginary null for a real matrix
     * @param threads the most threads that may work at once, the caller's included
     * @return the factors
     * @throws SingularMatrixException if no nonzero pivot is left
     */
    default Factorization factor(double[] real, double @Nullable [] imaginary, int threads)
        throws SingularMatrixException {
      return factor(real, imaginary);
    }

    /**
     * Factors a real symmetric matrix to learn whether it is positive definite. A solver that
     * exchanges rows for accuracy should not do so here, since a definite matrix needs none.
     *
     * @param real the entries
     * @param threads the most threads that may work at once, the caller's included
     * @return the factors, whose {@link Factorization#hasPositiveDiagonalPivots} has the answer
     * @throws SingularMatrixException if no nonzero pivot is left
     */
    default Factorization factorDefinite(double[] real, int threads)
        throws SingularMatrixException {
      return factor(real, null, threads);
    }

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
     * Solves for several vectors, which can be quicker than one by one.
     *
     * @param real the real part of each vector
     * @param imaginary the imaginary part of each vector, or null for a real matrix
     * @param transposed whether to solve with the transpose
     */
    default void solveAll(double[][] real, double @Nullable [][] imaginary, boolean transposed) {
      for (int j = 0; j < real.length; j++) {
        if (transposed) {
          solveTransposed(real[j], imaginary == null ? null : imaginary[j]);
        } else {
          solve(real[j], imaginary == null ? null : imaginary[j]);
        }
      }
    }

    /**
     * Whether the matrix is real and was eliminated along its diagonal with positive pivots only.
     * For a symmetric matrix, true proves it positive definite; false proves nothing.
     */
    default boolean hasPositiveDiagonalPivots() {
      return false;
    }
  }
}
