package org.hinfmin.solver.sparse.internal;

/** Nodes by degree, with removal and the minimum in constant amortized time. */
final class DegreeBuckets {
  private final int[] head;
  private final int[] next;
  private final int[] previous;
  private final int[] bucketOf;
  private int lowest;

  DegreeBuckets(int size) {
    head = Permutations.unset(size + 1);
    next = new int[size];
    previous = new int[size];
    bucketOf = new int[size];
  }

  void add(int node, int degree) {
    bucketOf[node] = degree;
    previous[node] = -1;
    next[node] = head[degree];
    if (head[degree] >= 0) {
      previous[head[degree]] = node;
    }
    head[degree] = node;
    lowest = Math.min(lowest, degree);
  }

  void remove(int node) {
    if (next[node] >= 0) {
      previous[next[node]] = previous[node];
    }
    if (previous[node] >= 0) {
      next[previous[node]] = next[node];
    } else {
      head[bucketOf[node]] = next[node];
    }
  }

  int removeLowest() {
    while (head[lowest] < 0) {
      lowest++;
    }
    int node = head[lowest];
    remove(node);
    return node;
  }
}
