package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/** For each front: its children, its rows, and its entries of the matrix. All are by position. */
final class AssemblyTree {
  final int[] rowPosition;
  final int[] columnPosition;
  final int[] parent;
  final int[] childCount;
  final int[] firstChild;
  final int[] nextSibling;

  /** A front's pivots and then its border, in rising order. */
  final int[][] indices;

  /** The entries of front f are those from {@code entryStart[f]} on in the three arrays below. */
  final int[] entryStart;

  final int[] entrySource;
  final int[] entryRow;
  final int[] entryColumn;

  private final int[] first;
  private int largestFront;
  private long triangleEntries;

  /** Row i of the pattern belongs to the graph's node {@code rowNode[i]}. */
  AssemblyTree(DMatrixSparseCSC pattern, int[] rowNode, Graph graph, Supernodes supernodes) {
    int fronts = supernodes.count();
    int entries = pattern.col_idx[pattern.numCols];
    columnPosition = supernodes.position();
    rowPosition = Permutations.compose(columnPosition, rowNode);
    first = supernodes.first();
    parent = supernodes.parent();
    firstChild = Permutations.unset(fronts);
    childCount = new int[fronts];
    nextSibling = new int[fronts];
    indices = new int[fronts][];
    entryStart = new int[fronts + 1];
    entrySource = new int[entries];
    entryRow = new int[entries];
    entryColumn = new int[entries];
    int[] frontAt = new int[size()];
    for (int f = fronts - 1; f >= 0; f--) {
      link(f, frontAt);
    }
    distributeEntries(pattern, frontAt);
    findIndices(graph, frontAt);
  }

  int fronts() {
    return parent.length;
  }

  int size() {
    return columnPosition.length;
  }

  int pivots(int front) {
    return first[front + 1] - first[front];
  }

  int border(int front) {
    return indices[front].length - pivots(front);
  }

  int largestFront() {
    return largestFront;
  }

  /** The numbers below the diagonal of L when no pivot is delayed. */
  long triangleEntries() {
    return triangleEntries;
  }

  private void link(int front, int[] frontAt) {
    Arrays.fill(frontAt, first[front], first[front + 1], front);
    if (parent[front] >= 0) {
      childCount[parent[front]]++;
      nextSibling[front] = firstChild[parent[front]];
      firstChild[parent[front]] = front;
    }
  }

  private void distributeEntries(DMatrixSparseCSC pattern, int[] frontAt) {
    for (int j = 0; j < pattern.numCols; j++) {
      countEntries(pattern, j, frontAt);
    }
    Permutations.accumulate(entryStart);
    int[] next = entryStart.clone();
    for (int j = 0; j < pattern.numCols; j++) {
      placeEntries(pattern, j, frontAt, next);
    }
  }

  private void countEntries(DMatrixSparseCSC pattern, int j, int[] frontAt) {
    for (int p = pattern.col_idx[j]; p < pattern.col_idx[j + 1]; p++) {
      entryStart[frontAt[Math.min(rowPosition[pattern.nz_rows[p]], columnPosition[j])] + 1]++;
    }
  }

  private void placeEntries(DMatrixSparseCSC pattern, int j, int[] frontAt, int[] next) {
    for (int p = pattern.col_idx[j]; p < pattern.col_idx[j + 1]; p++) {
      int row = rowPosition[pattern.nz_rows[p]];
      int slot = next[frontAt[Math.min(row, columnPosition[j])]]++;
      entrySource[slot] = p;
      entryRow[slot] = row;
      entryColumn[slot] = columnPosition[j];
    }
  }

  /** The first pass counts and the second fills. Going row by row leaves every list sorted. */
  private void findIndices(Graph graph, int[] frontAt) {
    int[] nodeAt = Permutations.inverse(columnPosition);
    int[] count = new int[fronts()];
    for (int pass = 0; pass < 2; pass++) {
      int[] lastRow = Permutations.unset(fronts());
      for (int row = 0; row < nodeAt.length; row++) {
        enterRow(graph, nodeAt[row], frontAt, lastRow, count);
      }
      for (int f = 0; pass == 0 && f < count.length; f++) {
        indices[f] = new int[count[f]];
        largestFront = Math.max(largestFront, count[f]);
        triangleEntries += TriangularFactor.entries(pivots(f), count[f]);
        count[f] = 0;
      }
    }
  }

  /** A row belongs to the fronts on the paths from its earlier neighbours up to its own front. */
  private void enterRow(Graph graph, int node, int[] frontAt, int[] lastRow, int[] count) {
    int row = columnPosition[node];
    int own = frontAt[row];
    enter(own, row, count);
    for (int p = graph.start()[node], end = graph.start()[node + 1]; p < end; p++) {
      int f = frontAt[columnPosition[graph.neighbours()[p]]];
      for (; f < own && lastRow[f] != row; f = parent[f]) {
        lastRow[f] = row;
        enter(f, row, count);
      }
    }
  }

  private void enter(int front, int row, int[] count) {
    if (indices[front] != null) {
      indices[front][count[front]] = row;
    }
    count[front]++;
  }
}
