package org.hinfmin.solver.sparse.internal;

import org.jspecify.annotations.Nullable;

/**
 * The matrix that is being factored.
 *
 * @param real the entries, in the pattern's order
 * @param imaginary null for a real matrix
 * @param symmetric whether it equals its transpose
 * @param weights for each row position, the factor by which its entries count in pivoting
 */
record Values(double[] real, double @Nullable [] imaginary, boolean symmetric, double[] weights) {
  int parts() {
    return imaginary == null ? 1 : 2;
  }
}
