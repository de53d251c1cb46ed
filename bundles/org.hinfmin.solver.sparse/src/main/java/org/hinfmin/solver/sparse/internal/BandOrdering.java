package org.hinfmin.solver.sparse.internal;

import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * A symmetric ordering that gathers all entries close to the diagonal.
 *
 * @param position where each row and column goes
 * @param moved whether any of them goes to another place
 * @param below the number of diagonals under the main one
 * @param above the number of diagonals over the main one
 */
record BandOrdering(int[] position, boolean moved, int below, int above) {
  /** Past this, the zeros inside the band cost more than the bookkeeping of fronts. */
  private static final int WIDEST = 8;

  /** The given order if it is narrow, else a breadth-first one (Cuthill and McKee) if that is. */
  static @Nullable BandOrdering find(DMatrixSparseCSC pattern) {
    BandOrdering given = ifNarrow(pattern, Permutations.identity(pattern.numCols), false);
    if (given != null) {
      return given;
    }
    int[] position = breadthFirst(Graph.of(pattern, Permutations.identity(pattern.numCols)));
    return position == null ? null : ifNarrow(pattern, position, true);
  }

  /** Entries stored per column, with room for the fill that row exchanges cause. */
  int stride() {
    return 2 * below + above + 1;
  }

  /** The vector in the band's order, which is the vector itself if nothing has moved. */
  double[] toPositions(double[] vector) {
    double[] inner = moved ? new double[position.length] : vector;
    for (int i = 0; moved && i < position.length; i++) {
      inner[position[i]] = vector[i];
    }
    return inner;
  }

  /** Undoes {@link #toPositions}. */
  void fromPositions(double[] inner, double[] vector) {
    for (int i = 0; moved && i < position.length; i++) {
      vector[i] = inner[position[i]];
    }
  }

  private static @Nullable BandOrdering ifNarrow(
      DMatrixSparseCSC pattern, int[] position, boolean moved) {
    int below = 0;
    int above = 0;
    for (int column = 0; column < pattern.numCols; column++) {
      for (int p = pattern.col_idx[column]; p < pattern.col_idx[column + 1]; p++) {
        int offset = position[pattern.nz_rows[p]] - position[column];
        below = Math.max(below, offset);
        above = Math.max(above, -offset);
      }
      if (Math.max(below, above) > WIDEST) {
        return null;
      }
    }
    var ordering = new BandOrdering(position, moved, below, above);
    return (long) ordering.stride() * pattern.numCols < Integer.MAX_VALUE ? ordering : null;
  }

  private static int @Nullable [] breadthFirst(Graph graph) {
    int[] order = new int[graph.size()];
    int[] visitedInPass = new int[graph.size()];
    int placed = 0;
    for (int node = 0; node < graph.size(); node++) {
      if (visitedInPass[node] == 0) {
        // The first pass finds a far end of the component, from which the second starts.
        int end = visit(graph, node, order, placed, visitedInPass, 1);
        placed = end < 0 ? end : visit(graph, order[end - 1], order, placed, visitedInPass, 2);
        if (placed < 0) {
          return null;
        }
      }
    }
    return Permutations.inverse(order);
  }

  /** Returns where the queue ends, or −1 as soon as it is too long for a narrow band. */
  private static int visit(Graph graph, int root, int[] queue, int from, int[] visited, int pass) {
    int end = from;
    queue[end++] = root;
    visited[root] = pass;
    for (int head = from; head < end; head++) {
      if (end - head > 4 * WIDEST) {
        return -1;
      }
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
