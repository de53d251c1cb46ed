package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;

/**
 * Groups the nodes of an elimination tree into fronts, and numbers both so that children come just
 * before their parent. A node joins its parent when that stores few extra zeros.
 *
 * @param position the place of each graph node in the final order
 * @param first the first position of each front, with one more entry for the end
 * @param parent the parent of each front, or −1
 */
record Supernodes(int[] position, int[] first, int[] parent) {
  static Supernodes of(Graph graph, int[] order) {
    int[] rank = Permutations.inverse(order);
    int[] parent = eliminationTree(graph, order, rank);
    int[] leader = amalgamate(parent, borderSizes(graph, order, rank, parent));
    return number(order, parent, leader);
  }

  int count() {
    return parent.length;
  }

  private static int[] eliminationTree(Graph graph, int[] order, int[] rank) {
    int[] parent = Permutations.unset(order.length);
    int[] ancestor = Permutations.unset(order.length);
    for (int k = 0; k < order.length; k++) {
      for (int p = graph.start()[order[k]]; p < graph.start()[order[k] + 1]; p++) {
        int node = rank[graph.neighbours()[p]];
        while (node >= 0 && node < k) {
          int next = ancestor[node];
          ancestor[node] = k;
          if (next < 0) {
            parent[node] = k;
          }
          node = next;
        }
      }
    }
    return parent;
  }

  /** The entries below the diagonal in each column of the factor, counted row by row. */
  private static int[] borderSizes(Graph graph, int[] order, int[] rank, int[] parent) {
    int[] border = new int[order.length];
    int[] lastRow = Permutations.unset(order.length);
    for (int k = 0; k < order.length; k++) {
      for (int p = graph.start()[order[k]]; p < graph.start()[order[k] + 1]; p++) {
        for (int j = rank[graph.neighbours()[p]]; j < k && lastRow[j] != k; j = parent[j]) {
          lastRow[j] = k;
          border[j]++;
        }
      }
    }
    return border;
  }

  /** For each node, the highest node of its front. */
  private static int[] amalgamate(int[] parent, int[] border) {
    int size = parent.length;
    int[] pivots = new int[size];
    Arrays.fill(pivots, 1);
    long[] zeros = new long[size];
    int[] leader = Permutations.identity(size);
    for (int child = 0; child < size; child++) {
      int up = parent[child];
      if (up >= 0) {
        int width = pivots[child] + pivots[up];
        long added = (long) pivots[child] * (pivots[up] + border[up] - border[child]);
        long total = zeros[child] + zeros[up] + added;
        if (added == 0 || total <= zeroShare(width) * width * (width / 2.0 + border[up])) {
          pivots[up] = width;
          zeros[up] = total;
          leader[child] = up;
        }
      }
    }
    for (int node = size - 1; node >= 0; node--) {
      leader[node] = leader[leader[node]];
    }
    return leader;
  }

  /** Narrow fronts are mostly overhead, so they may hold more zeros than wide ones. */
  private static double zeroShare(int pivots) {
    return pivots <= 4 ? 0.4 : pivots <= 16 ? 0.2 : 0.04;
  }

  private static Supernodes number(int[] order, int[] parent, int[] leader) {
    int size = order.length;
    int[] frontsBelow = new int[size];
    int count = 0;
    for (int node = 0; node < size; node++) {
      if (leader[node] == node) {
        count++;
        if (parent[node] >= 0) {
          frontsBelow[leader[parent[node]]] += frontsBelow[node] + 1;
        }
      }
    }
    // From the top down, each subtree takes the highest free numbers under its parent.
    int[] front = new int[size];
    int[] nextFree = new int[count + 1];
    int[] frontParent = new int[count];
    int[] first = new int[count + 1];
    nextFree[count] = count - 1;
    for (int node = size - 1; node >= 0; node--) {
      if (leader[node] == node) {
        int up = parent[node] < 0 ? count : front[parent[node]];
        front[node] = nextFree[up];
        nextFree[up] -= frontsBelow[node] + 1;
        nextFree[front[node]] = front[node] - 1;
        frontParent[front[node]] = up == count ? -1 : up;
      } else {
        front[node] = front[leader[node]];
      }
      first[front[node] + 1]++;
    }
    for (int f = 0; f < count; f++) {
      first[f + 1] += first[f];
    }
    int[] next = first.clone();
    int[] position = new int[size];
    for (int node = 0; node < size; node++) {
      position[order[node]] = next[front[node]]++;
    }
    return new Supernodes(position, first, frontParent);
  }
}
