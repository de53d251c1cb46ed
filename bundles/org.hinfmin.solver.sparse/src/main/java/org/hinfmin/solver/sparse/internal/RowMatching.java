package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * Moves rows so that the diagonal has no structural zero, by augmenting paths (Duff, 1981). Rows
 * that already sit on the diagonal start out matched, so most patterns keep their symmetry.
 */
final class RowMatching {
  private final DMatrixSparseCSC pattern;
  private final int[] columnOfRow;
  private final int[] visitedFrom;
  private final int[] unseenEntry;
  private final int[] pathColumn;
  private final int[] pathEntry;

  private RowMatching(DMatrixSparseCSC pattern) {
    this.pattern = pattern;
    columnOfRow = Permutations.identity(pattern.numCols);
    visitedFrom = Permutations.unset(pattern.numCols);
    unseenEntry = pattern.col_idx.clone();
    pathColumn = new int[pattern.numCols];
    pathEntry = new int[pattern.numCols];
  }

  /** The columns that have no diagonal entry. */
  static int[] withoutDiagonal(DMatrixSparseCSC pattern) {
    int[] hollow = new int[pattern.numCols];
    int count = 0;
    for (int j = 0; j < pattern.numCols; j++) {
      if (Arrays.binarySearch(pattern.nz_rows, pattern.col_idx[j], pattern.col_idx[j + 1], j) < 0) {
        hollow[count++] = j;
      }
    }
    return Arrays.copyOf(hollow, count);
  }

  /** The new place of each row, or null if every matrix with this pattern is singular. */
  static int @Nullable [] of(DMatrixSparseCSC pattern, int[] withoutDiagonal) {
    var matching = new RowMatching(pattern);
    for (int j : withoutDiagonal) {
      matching.columnOfRow[j] = -1;
    }
    for (int j : withoutDiagonal) {
      if (!matching.augment(j)) {
        return null;
      }
    }
    return matching.columnOfRow;
  }

  private boolean augment(int root) {
    int depth = 0;
    enter(0, root, root);
    while (depth >= 0) {
      int column = pathColumn[depth];
      int free = freeEntry(column);
      if (free >= 0) {
        pathEntry[depth] = free;
        for (int d = 0; d <= depth; d++) {
          columnOfRow[pattern.nz_rows[pathEntry[d]]] = pathColumn[d];
        }
        return true;
      }
      if (++pathEntry[depth] == pattern.col_idx[column + 1]) {
        depth--;
      } else {
        int rival = columnOfRow[pattern.nz_rows[pathEntry[depth]]];
        if (visitedFrom[rival] != root) {
          enter(++depth, rival, root);
        }
      }
    }
    return false;
  }

  private void enter(int depth, int column, int root) {
    visitedFrom[column] = root;
    pathColumn[depth] = column;
    pathEntry[depth] = pattern.col_idx[column] - 1;
  }

  /** A matched row stays matched, so no entry needs to be looked at twice. */
  private int freeEntry(int column) {
    while (unseenEntry[column] < pattern.col_idx[column + 1]) {
      int entry = unseenEntry[column]++;
      if (columnOfRow[pattern.nz_rows[entry]] < 0) {
        return entry;
      }
    }
    return -1;
  }
}
