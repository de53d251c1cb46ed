package org.hinfmin.solver.sparse.internal;

/**
 * Groups the steps of an elimination into fronts, and numbers fronts and nodes so that children
 * come just before their parent.
 *
 * @param position the place of each graph node in the final order
 * @param first the first position of each front, with one more entry for the end
 * @param parent the parent of each front, or −1
 */
record Supernodes(int[] position, int[] first, int[] parent) {
  /** What a front costs by being there, in units of one entry passed to its parent. */
  private static final int FRONT_COST = 600;

  private static final int ROW_COST = 25;

  /** What a stored zero costs in the solves that follow a factorization. */
  private static final int ZERO_COST = 80;

  /** What it costs in the elimination, for each row of its front. */
  private static final double UPDATE_COST = 0.1;

  static Supernodes of(Elimination steps) {
    int[] pivots = steps.pivots().clone();
    int[] leader = new int[pivots.length];
    int[] frontsBelow = new int[pivots.length];
    int count = 0;
    for (int step = 0; step < pivots.length; step++) {
      count += amalgamate(steps, step, pivots, leader, frontsBelow);
    }
    int[] parent = new int[count];
    int[] first = new int[count + 1];
    int[] front = number(steps.parent(), leader, frontsBelow, parent);
    for (int step = 0; step < pivots.length; step++) {
      first[front[step] + 1] += steps.pivots()[step];
    }
    Permutations.accumulate(first);
    return new Supernodes(place(steps.stepOf(), front, first.clone()), first, parent);
  }

  int count() {
    return parent.length;
  }

  /** Joins a step to its parent if that costs less than a front. Returns the fronts made. */
  private static int amalgamate(
      Elimination steps, int step, int[] pivots, int[] leader, int[] frontsBelow) {
    int up = steps.parent()[step];
    leader[step] = step;
    if (up < 0) {
      return 1;
    }
    int rows = pivots[up] + steps.border()[up];
    double zeros = (double) pivots[step] * (rows - steps.border()[step]);
    double border = steps.border()[step];
    frontsBelow[up] += frontsBelow[step];
    if (zeros * (ZERO_COST + UPDATE_COST * rows) > FRONT_COST + border * (ROW_COST + border)) {
      frontsBelow[up]++;
      return 1;
    }
    pivots[up] += pivots[step];
    leader[step] = up;
    return 0;
  }

  /** From the top down, each subtree takes the highest free numbers under its parent. */
  private static int[] number(int[] parent, int[] leader, int[] frontsBelow, int[] frontParent) {
    int count = frontParent.length;
    int[] front = new int[parent.length];
    int[] nextFree = new int[count + 1];
    nextFree[count] = count - 1;
    for (int step = parent.length - 1; step >= 0; step--) {
      int up = parent[step] < 0 ? count : front[parent[step]];
      if (leader[step] == step) {
        front[step] = nextFree[up];
        nextFree[up] -= frontsBelow[step] + 1;
        nextFree[front[step]] = front[step] - 1;
        frontParent[front[step]] = up == count ? -1 : up;
      } else {
        front[step] = up;
      }
    }
    return front;
  }

  private static int[] place(int[] stepOf, int[] front, int[] next) {
    int[] position = new int[stepOf.length];
    for (int node = 0; node < stepOf.length; node++) {
      position[node] = next[front[stepOf[node]]]++;
    }
    return position;
  }
}
