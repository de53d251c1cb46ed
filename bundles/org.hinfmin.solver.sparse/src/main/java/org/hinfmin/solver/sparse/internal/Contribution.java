package org.hinfmin.solver.sparse.internal;

/**
 * The Schur complement that a front passes to its parent.
 *
 * @param rows the front's rows, of which the complement has those from {@code pivots} on
 * @param columns the same for the columns
 * @param delayed how many leading rows and columns found no safe pivot and are handed on
 * @param symmetric whether only the lower triangle is stored
 * @param values from {@code offset} on, each column's real part and then any imaginary part
 * @param stacked how much of a stack it takes, or 0 if the array is its own
 */
record Contribution(
    int[] rows,
    int[] columns,
    int pivots,
    int delayed,
    boolean symmetric,
    double[] values,
    int offset,
    int stacked) {}
