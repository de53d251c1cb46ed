package org.hinfmin.numerics.sparse;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/** The connected parts of the graph of a square matrix. */
public final class ConnectedParts {
  private ConnectedParts() {}

  /** For each row, the lowest row that it is connected with. */
  public static int[] of(DMatrixSparseCSC pattern) {
    int[] root = IntStream.range(0, pattern.numCols).toArray();
    for (int j = 0; j < root.length; j++) {
      for (int p = pattern.col_idx[j]; p < pattern.col_idx[j + 1]; p++) {
        int first = find(root, j);
        int second = find(root, pattern.nz_rows[p]);
        root[Math.max(first, second)] = Math.min(first, second);
      }
    }
    for (int j = 0; j < root.length; j++) {
      root[j] = root[root[j]];
    }
    return root;
  }

  private static int find(int[] root, int start) {
    int node = start;
    while (root[node] != node) {
      root[node] = root[root[node]];
      node = root[node];
    }
    return node;
  }
}
