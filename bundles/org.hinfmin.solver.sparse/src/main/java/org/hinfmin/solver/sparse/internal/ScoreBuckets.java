package org.hinfmin.solver.sparse.internal;

/** Nodes by score, with removal and the minimum in constant amortized time. */
final class ScoreBuckets {
  private final int[] head;
  private final int[] next;
  private final int[] previous;
  private final int[] bucketOf;
  private int lowest;
  private int count;

  ScoreBuckets(int size, int highestScore) {
    head = Permutations.unset(highestScore + 1);
    next = new int[size];
    previous = new int[size];
    bucketOf = new int[size];
  }

  void add(int node, int score) {
    count++;
    bucketOf[node] = score;
    previous[node] = -1;
    next[node] = head[score];
    if (head[score] >= 0) {
      previous[head[score]] = node;
    }
    head[score] = node;
    lowest = Math.min(lowest, score);
  }

  boolean isEmpty() {
    return count == 0;
  }

  void remove(int node) {
    count--;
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
