package org.hinfmin.solver.sparse.internal;

/**
 * The Schur complement that a front passes to its parent, stored column by column.
 *
 * @param delayed how many leading rows and columns found no safe pivot and are handed on
 * @param imaginary empty in a real factorization
 */
record Contribution(int[] rows, int[] columns, int delayed, double[] real, double[] imaginary) {}
