package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/** For each front: its pivots, the later rows that they touch, and its entries of the matrix. */
final class AssemblyTree {
  final int[] first;
  final int[] childCount;
  final int[][] border;

  /** The entries of front f are those from {@code entryStart[f]} on in the three arrays below. */
  final int[] entryStart;

  final int[] entrySource;
  final int[] entryRow;
  final int[] entryColumn;

  AssemblyTree(DMatrixSparseCSC pattern, int[] rowPosition, Supernodes supernodes) {
    int fronts = supernodes.count();
    int entries = pattern.col_idx[pattern.numCols];
    first = supernodes.first();
    childCount = new int[fronts];
    border = new int[fronts][];
    entryStart = new int[fronts + 1];
    entrySource = new int[entries];
    entryRow = new int[entries];
    entryColumn = new int[entries];
    for (int up : supernodes.parent()) {
      if (up >= 0) {
        childCount[up]++;
      }
    }
    distributeEntries(pattern, rowPosition, supernodes.position());
    findBorders(supernodes.parent());
  }

  int fronts() {
    return border.length;
  }

  int size() {
    return first[fronts()];
  }

  /** The numbers that L and U hold when no pivot is delayed. */
  long factorEntries() {
    long total = 0;
    for (int f = 0; f < fronts(); f++) {
      int pivots = first[f + 1] - first[f];
      total += pivots * (pivots + 2L * border[f].length);
    }
    return total;
  }

  private void distributeEntries(DMatrixSparseCSC pattern, int[] rowPosition, int[] position) {
    int[] frontAt = new int[size()];
    for (int f = 0; f < fronts(); f++) {
      Arrays.fill(frontAt, first[f], first[f + 1], f);
    }
    for (int j = 0; j < size(); j++) {
      for (int p = pattern.col_idx[j]; p < pattern.col_idx[j + 1]; p++) {
        entryStart[frontAt[Math.min(rowPosition[pattern.nz_rows[p]], position[j])] + 1]++;
      }
    }
    for (int f = 0; f < fronts(); f++) {
      entryStart[f + 1] += entryStart[f];
    }
    int[] next = entryStart.clone();
    for (int j = 0; j < size(); j++) {
      for (int p = pattern.col_idx[j]; p < pattern.col_idx[j + 1]; p++) {
        int row = rowPosition[pattern.nz_rows[p]];
        int slot = next[frontAt[Math.min(row, position[j])]]++;
        entrySource[slot] = p;
        entryRow[slot] = row;
        entryColumn[slot] = position[j];
      }
    }
  }

  private void findBorders(int[] parent) {
    int[] seenBy = Permutations.unset(size());
    int[] found = new int[size()];
    int[] waiting = new int[fronts()];
    int depth = 0;
    for (int f = 0; f < fronts(); f++) {
      int count = 0;
      for (int p = entryStart[f]; p < entryStart[f + 1]; p++) {
        count = collect(Math.max(entryRow[p], entryColumn[p]), f, seenBy, found, count);
      }
      for (int child = 0; child < childCount[f]; child++) {
        for (int index : border[waiting[--depth]]) {
          count = collect(index, f, seenBy, found, count);
        }
      }
      border[f] = Arrays.copyOf(found, count);
      Arrays.sort(border[f]);
      if (parent[f] >= 0) {
        waiting[depth++] = f;
      }
    }
  }

  private int collect(int index, int front, int[] seenBy, int[] found, int count) {
    if (index < first[front + 1] || seenBy[index] == front) {
      return count;
    }
    seenBy[index] = front;
    found[count] = index;
    return count + 1;
  }
}
