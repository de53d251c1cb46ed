package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;

/**
 * Cuts the tree into stretches of whole subtrees for threads to take. The fronts above them are
 * shared: each is factored by the thread that finishes its last child.
 *
 * @param shared for each front, whether it lies above the stretches
 * @param start the first front of each stretch, with one more entry for the end
 */
record TreeSchedule(boolean[] shared, int[] start) {
  /** Enough stretches for each thread that none is left waiting for long. */
  private static final int STRETCHES = 8;

  /** Less work than this, in multiplications, is not worth handing to another thread. */
  private static final double LEAST_WORK = 2e6;

  /** What assembly costs, in multiplications for each entry of a front and for the front itself. */
  private static final int ENTRY_COST = 6;

  private static final int FRONT_COST = 2000;

  static TreeSchedule of(AssemblyTree tree, int threads) {
    int fronts = tree.fronts();
    boolean[] shared = new boolean[fronts];
    if (threads == 1) {
      return new TreeSchedule(shared, new int[] {0, fronts});
    }
    double[] below = new double[fronts];
    double total = 0;
    for (int f = 0; f < fronts; f++) {
      total += addWork(tree, f, below);
    }
    double grain = Math.max(LEAST_WORK, total / STRETCHES / threads);
    int[] start = new int[(int) (total / grain) + 3];
    int count = 1;
    double gathered = 0;
    for (int f = 0; f < fronts; f++) {
      int up = tree.parent[f];
      shared[f] = below[f] > grain && tree.firstChild[f] >= 0;
      if (!shared[f] && (up < 0 || below[up] > grain)) {
        gathered += below[f];
        if (gathered >= grain) {
          start[count++] = f + 1;
          gathered = 0;
        }
      }
    }
    start[count] = fronts;
    return new TreeSchedule(shared, Arrays.copyOf(start, count + 1));
  }

  private static double addWork(AssemblyTree tree, int f, double[] below) {
    double size = tree.indices[f].length;
    double work =
        Elimination.work(tree.pivots(f), tree.border(f)) + ENTRY_COST * size * size + FRONT_COST;
    below[f] += work;
    if (tree.parent[f] >= 0) {
      below[tree.parent[f]] += below[f];
    }
    return work;
  }

  int stretches() {
    return start.length - 1;
  }
}
