package org.hinfmin.solver.sparse.internal;

import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;

/**
 * A symmetric ordering that gathers all entries close to the diagonal.
 *
 * @param position where each row and column goes
 * @param below the number of diagonals under the main one
 * @param above the number of diagonals over the main one
 */
record BandOrdering(int[] position, int below, int above) {
  /** Past this, the zeros inside the band cost more than the bookkeeping of fronts. */
  private static final int WIDEST = 8;

  /** The given order if it is narrow, else a breadth-first one (Cuthill and McKee) if that is. */
  static Optional<BandOrdering> find(DMatrixSparseCSC pattern) {
    int[] identity = Permutations.identity(pattern.numCols);
    return ifNarrow(pattern, identity)
        .or(() -> ifNarrow(pattern, breadthFirst(Graph.of(pattern, identity))));
  }

  /** Entries stored per column, with room for the fill that row exchanges cause. */
  int stride() {
    return 2 * below + above + 1;
  }

  private static Optional<BandOrdering> ifNarrow(DMatrixSparseCSC pattern, int[] position) {
    int below = 0;
    int above = 0;
    for (int column = 0; column < pattern.numCols; column++) {
      for (int p = pattern.col_idx[column]; p < pattern.col_idx[column + 1]; p++) {
        int offset = position[pattern.nz_rows[p]] - position[column];
        below = Math.max(below, offset);
        above = Math.max(above, -offset);
      }
    }
    var ordering = new BandOrdering(position, below, above);
    boolean narrow =
        Math.max(below, above) <= WIDEST
            && (long) ordering.stride() * pattern.numCols < Integer.MAX_VALUE;
    return narrow ? Optional.of(ordering) : Optional.empty();
  }

  private static int[] breadthFirst(Graph graph) {
    int[] order = new int[graph.size()];
    int[] visitedInPass = new int[graph.size()];
    int placed = 0;
    for (int node = 0; node < graph.size(); node++) {
      if (visitedInPass[node] == 0) {
        // The first pass finds a far end of the component, from which the second starts.
        int end = visit(graph, node, order, placed, visitedInPass, 1);
        placed = visit(graph, order[end - 1], order, placed, visitedInPass, 2);
      }
    }
    return Permutations.inverse(order);
  }

  private static int visit(Graph graph, int root, int[] queue, int from, int[] visited, int pass) {
    int end = from;
    queue[end++] = root;
    visited[root] = pass;
    for (int head = from; head < end; head++) {
      for (int p = graph.start()[queue[head]]; p < graph.start()[queue[head] + 1]; p++) {
        int next = graph.neighbours()[p];
        if (visited[next] != pass) {
          visited[next] = pass;
          queue[end++] = next;
        }
      }
    }
    return end;
  }
}
