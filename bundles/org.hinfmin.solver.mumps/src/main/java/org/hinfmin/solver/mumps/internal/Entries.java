package org.hinfmin.solver.mumps.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The entries that MUMPS is given: all of a pattern's, or those of its lower triangle.
 *
 * @param places where each is among the pattern's values
 * @param needsMatching whether the pattern is unsymmetric, and so may lack a diagonal
 */
record Entries(int order, int[] rows, int[] columns, int[] places, boolean needsMatching) {
  static Entries of(DMatrixSparseCSC pattern, boolean lower, boolean needsMatching) {
    int[] column = new int[pattern.nz_length];
    for (int j = 0; j < pattern.numCols; j++) {
      Arrays.fill(column, pattern.col_idx[j], pattern.col_idx[j + 1], j);
    }
    int[] places =
        IntStream.range(0, column.length)
            .filter(p -> !lower || pattern.nz_rows[p] >= column[p])
            .toArray();
    return new Entries(
        pattern.numCols,
        Arrays.stream(places).map(p -> pattern.nz_rows[p] + 1).toArray(),
        Arrays.stream(places).map(p -> column[p] + 1).toArray(),
        places,
        needsMatching);
  }

  /** The place of each entry's mirror image, if the pattern is symmetric. */
  static Optional<int[]> mirrors(DMatrixSparseCSC pattern) {
    int[] next = Arrays.copyOf(pattern.col_idx, pattern.numCols);
    int[] mirrors = new int[pattern.nz_length];
    for (int j = 0; j < pattern.numCols; j++) {
      for (int p = pattern.col_idx[j]; p < pattern.col_idx[j + 1]; p++) {
        int i = pattern.nz_rows[p];
        if (next[i] == pattern.col_idx[i + 1] || pattern.nz_rows[next[i]] != j) {
          return Optional.empty();
        }
        mirrors[p] = next[i]++;
      }
    }
    return Optional.of(mirrors);
  }
}
