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
      count(pattern, column, rowNode, start);
    }
    Permutations.accumulate(start);
    int[] end = start.clone();
    var graph = new Graph(start, new int[start[size]]);
    for (int column = 0; column < size; column++) {
      graph.connect(pattern, column, rowNode, end);
    }
    int[] seenFrom = Permutations.unset(size);
    int kept = 0;
    for (int node = 0; node < size; node++) {
      kept = graph.dropRepeats(node, end[node], kept, seenFrom);
    }
    start[size] = kept;
    return graph;
  }

  private static void count(DMatrixSparseCSC pattern, int column, int[] rowNode, int[] start) {
    for (int p = pattern.col_idx[column]; p < pattern.col_idx[column + 1]; p++) {
      start[rowNode[pattern.nz_rows[p]] + 1]++;
      start[column + 1]++;
    }
  }

  private void connect(DMatrixSparseCSC pattern, int column, int[] rowNode, int[] end) {
    for (int p = pattern.col_idx[column]; p < pattern.col_idx[column + 1]; p++) {
      int row = rowNode[pattern.nz_rows[p]];
      neighbours[end[row]++] = column;
      neighbours[end[column]++] = row;
    }
  }

  /** Moves a node's distinct neighbours down to the given place, and returns where they end. */
  private int dropRepeats(int node, int end, int to, int[] seenFrom) {
    int kept = to;
    seenFrom[node] = node;
    for (int p = start[node]; p < end; p++) {
      if (seenFrom[neighbours[p]] != node) {
        seenFrom[neighbours[p]] = node;
        neighbours[kept++] = neighbours[p];
      }
    }
    start[node] = to;
    return kept;
  }

  /** The graph of the nodes that have a new number. Those rise, and the other nodes have −1. */
  Graph restrict(int[] local, int count) {
    int edges = 0;
    for (int node = 0; node < local.length; node++) {
      edges += local[node] < 0 ? 0 : degree(node);
    }
    var part = new Graph(new int[count + 1], new int[edges]);
    for (int node = 0; node < local.length; node++) {
      if (local[node] >= 0) {
        part.copy(this, node, local);
      }
    }
    return part;
  }

  private void copy(Graph whole, int node, int[] local) {
    int end = start[local[node]];
    for (int p = whole.start[node]; p < whole.start[node + 1]; p++) {
      if (local[whole.neighbours[p]] >= 0) {
        neighbours[end++] = local[whole.neighbours[p]];
      }
    }
    start[local[node] + 1] = end;
  }

  /** The graph of groups of consecutive nodes, without the edges of the nodes that are left out. */
  Graph quotient(int[] groupOf, int count, boolean[] leftOut) {
    var groups = new Graph(new int[count + 1], new int[start[size()]]);
    int[] seenFrom = Permutations.unset(count);
    int end = 0;
    for (int node = 0; node < groupOf.length; node++) {
      int own = groupOf[node];
      seenFrom[own] = own;
      end = leftOut[node] ? end : groups.join(this, node, end, groupOf, leftOut, seenFrom);
      groups.start[own + 1] = end;
    }
    return groups;
  }

  private int join(
      Graph fine, int node, int from, int[] groupOf, boolean[] leftOut, int[] seenFrom) {
    int own = groupOf[node];
    int end = from;
    for (int p = fine.start[node]; p < fine.start[node + 1]; p++) {
      int other = groupOf[fine.neighbours[p]];
      if (seenFrom[other] != own && !leftOut[fine.neighbours[p]]) {
        seenFrom[other] = own;
        neighbours[end++] = other;
      }
    }
    return end;
  }

  int size() {
    return start.length - 1;
  }

  int degree(int node) {
    return start[node + 1] - start[node];
  }
}
