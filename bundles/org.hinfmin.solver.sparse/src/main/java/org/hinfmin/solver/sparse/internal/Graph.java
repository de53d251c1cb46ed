package org.hinfmin.solver.sparse.internal;

import org.ejml.data.DMatrixSparseCSC;

/**
 * The undirected graph of a pattern plus its transpose, without loops.
 *
 * @param start where each node's neighbours begin, with one more entry for the end
 * @param neighbours all adjacency lists, one after another
 */
record Graph(int[] start, int[] neighbours) {
  /** The graph of the pattern whose row i has been moved to {@code rowNode[i]}. */
  static Graph of(DMatrixSparseCSC pattern, int[] rowNode) {
    int size = pattern.numCols;
    int[] start = new int[size + 1];
    for (int column = 0; column < size; column++) {
      for (int p = pattern.col_idx[column]; p < pattern.col_idx[column + 1]; p++) {
        start[rowNode[pattern.nz_rows[p]] + 1]++;
        start[column + 1]++;
      }
    }
    for (int node = 0; node < size; node++) {
      start[node + 1] += start[node];
    }
    int[] end = start.clone();
    int[] neighbours = new int[start[size]];
    for (int column = 0; column < size; column++) {
      for (int p = pattern.col_idx[column]; p < pattern.col_idx[column + 1]; p++) {
        int row = rowNode[pattern.nz_rows[p]];
        neighbours[end[row]++] = column;
        neighbours[end[column]++] = row;
      }
    }
    dropRepeats(start, end, neighbours);
    return new Graph(start, neighbours);
  }

  private static void dropRepeats(int[] start, int[] end, int[] neighbours) {
    int size = start.length - 1;
    int[] seenFrom = Permutations.unset(size);
    int kept = 0;
    for (int node = 0; node < size; node++) {
      int from = start[node];
      start[node] = kept;
      seenFrom[node] = node;
      for (int p = from; p < end[node]; p++) {
        if (seenFrom[neighbours[p]] != node) {
          seenFrom[neighbours[p]] = node;
          neighbours[kept++] = neighbours[p];
        }
      }
    }
    start[size] = kept;
  }

  int size() {
    return start.length - 1;
  }

  int degree(int node) {
    return start[node + 1] - start[node];
  }
}
