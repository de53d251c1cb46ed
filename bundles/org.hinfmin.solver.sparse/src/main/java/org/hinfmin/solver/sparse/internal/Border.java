package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;
import java.util.HashMap;

/**
 * The rows and columns that are eliminated last, whatever the ordering: the dense ones, which it
 * would scan at every step, and those with no diagonal entry, if they are few.
 *
 * @param heldBack for each node of the graph, whether it goes last
 * @param denseRows the dense nodes' rows
 * @param denseColumns the dense nodes' columns
 */
record Border(boolean[] heldBack, int[] denseRows, int[] denseColumns) {
  /** A node with more neighbours than this times √n is dense. */
  private static final int DENSE_FACTOR = 10;

  /** Row i belongs to node {@code rowNode[i]}, and the nodes listed have no diagonal entry. */
  static Border of(Graph graph, int[] rowNode, int[] hollow) {
    boolean[] heldBack = new boolean[graph.size()];
    int[] rows = new int[graph.size()];
    int count = 0;
    double limit = DENSE_FACTOR * Math.sqrt(graph.size());
    for (int row = 0; row < rowNode.length; row++) {
      if (graph.degree(rowNode[row]) > limit) {
        heldBack[rowNode[row]] = true;
        rows[count++] = row;
      }
    }
    for (int node : hollow) {
      heldBack[node] = true;
    }
    int[] denseRows = Arrays.copyOf(rows, count);
    return new Border(heldBack, denseRows, Permutations.compose(rowNode, denseRows));
  }

  /** Completes an elimination of the other nodes with one step for these. */
  Elimination appendTo(Elimination others, Graph graph) {
    int last = others.pivots().length;
    // Each node held back sets one bit in the steps that touch it. Past 64, some share a bit.
    long[] touched = new long[last + 1];
    int[] stepOf = others.stepOf();
    int count = 0;
    for (int node = 0; node < heldBack.length; node++) {
      stepOf[node] = heldBack[node] ? last : stepOf[node];
    }
    for (int node = 0; node < heldBack.length; node++) {
      if (heldBack[node]) {
        for (int p = graph.start()[node]; p < graph.start()[node + 1]; p++) {
          touched[stepOf[graph.neighbours()[p]]] |= 1L << (count % Long.SIZE);
        }
        count++;
      }
    }
    if (count == 0) {
      return others;
    }
    var all =
        new Elimination(
            stepOf,
            Arrays.copyOf(others.pivots(), last + 1),
            Arrays.copyOf(others.border(), last + 1),
            Arrays.copyOf(others.parent(), last + 1));
    all.pivots()[last] = count;
    all.parent()[last] = -1;
    attach(all, touched);
    return all;
  }

  /**
   * Components that touch the same nodes are chained on their way to the last step. Side by side,
   * each would keep a contribution waiting until the end.
   */
  private static void attach(Elimination all, long[] touched) {
    int last = touched.length - 1;
    var chainEnd = new HashMap<Long, Integer>();
    for (int step = 0; step < last; step++) {
      all.border()[step] += Long.bitCount(touched[step]);
      if (all.parent()[step] >= 0) {
        touched[all.parent()[step]] |= touched[step];
      } else if (touched[step] != 0) {
        all.parent()[step] = last;
        Integer previous = chainEnd.put(touched[step], step);
        if (previous != null) {
          all.parent()[previous] = step;
        }
      }
    }
  }
}
