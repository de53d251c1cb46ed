package org.hinfmin.solver.sparse.internal;

/**
 * The steps of a symbolic elimination, each of which removes some nodes. They form a tree in which
 * a step comes before its parent.
 *
 * @param stepOf the step that removes each node
 * @param pivots how many nodes each step removes
 * @param border how many later nodes they touch
 * @param parent the step that takes over this border, or −1
 */
record Elimination(int[] stepOf, int[] pivots, int[] border, int[] parent) {
  /** The multiplications of a symmetric partial factorization of one front. */
  static double work(double pivots, double border) {
    return pivots * (pivots * pivots / 3 + border * (pivots + border)) / 2;
  }

  double work() {
    double total = 0;
    for (int step = 0; step < pivots.length; step++) {
      total += work(pivots[step], border[step]);
    }
    return total;
  }
}
