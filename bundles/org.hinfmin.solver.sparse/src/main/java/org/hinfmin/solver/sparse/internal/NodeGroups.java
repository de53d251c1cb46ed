package org.hinfmin.solver.sparse.internal;

/**
 * Joins the unknowns that belong to one node of a mesh, so that the ordering works on a graph with
 * a fraction of the edges (Ashcraft, 1995). Two groups are neighbours if any of their members are,
 * so an order of the groups is valid however they were chosen.
 *
 * @param groupOf the group of each node of the given graph
 * @param weight the members of each group that take part in the ordering
 * @param graph the graph of the groups
 */
record NodeGroups(int[] groupOf, int[] weight, Graph graph) {
  /** The unknowns at a node of a shell, a solid and a plane mesh. */
  private static final int[] USUAL_SIZES = {6, 3, 2};

  /**
   * Each member must touch this share of the groups that its own touches. Runs that straddle two
   * nodes of a mesh reach about 0.8, and would thicken every separator.
   */
  private static final double ALIKE = 0.95;

  /**
   * The blocks between runs must be this full. Directions that do not act on each other, as in a
   * mass or a flat shell, fill at most half, and are cheaper apart.
   */
  private static final double COUPLED = 0.55;

  /** So many runs are looked at, since most patterns have none. */
  private static final int SAMPLES = 61;

  /** Groups that keep more than this share of the nodes do not repay their making. */
  private static final double WORTHWHILE = 0.75;

  static NodeGroups of(Graph graph, boolean[] heldBack) {
    int[] groupOf = new int[graph.size()];
    int count = numberTwins(graph, groupOf);
    if (count > WORTHWHILE * graph.size()) {
      int size = runLength(graph);
      for (int node = 0; node < groupOf.length; node++) {
        groupOf[node] = node / size;
      }
      count = (graph.size() + size - 1) / size;
    }
    int[] weight = new int[count];
    for (int node = 0; node < groupOf.length; node++) {
      weight[groupOf[node]] += heldBack[node] ? 0 : 1;
    }
    return new NodeGroups(
        groupOf, weight, count == graph.size() ? graph : graph.quotient(groupOf, count, heldBack));
  }

  /** The same steps for the nodes of the given graph. */
  Elimination expand(Elimination steps) {
    return new Elimination(
        Permutations.compose(steps.stepOf(), groupOf),
        steps.pivots(),
        steps.border(),
        steps.parent());
  }

  /** A node joins the one before it if they have the same neighbours. Returns the groups made. */
  private static int numberTwins(Graph graph, int[] groupOf) {
    int count = 0;
    long previous = 0;
    for (int node = 0; node < groupOf.length; node++) {
      long signature = signature(graph, node);
      count += node == 0 || signature != previous ? 1 : 0;
      groupOf[node] = count - 1;
      previous = signature;
    }
    return count;
  }

  private static long signature(Graph graph, int node) {
    int[] neighbours = graph.neighbours();
    long sum = (long) node * node;
    for (int p = graph.start()[node], end = graph.start()[node + 1]; p < end; p++) {
      sum += (long) neighbours[p] * neighbours[p];
    }
    return sum;
  }

  /** In a regular mesh many entries cancel, so its nodes show only as runs of rows, or else 1. */
  private static int runLength(Graph graph) {
    for (int size : USUAL_SIZES) {
      if (graph.size() >= SAMPLES * size && hasRuns(graph, size)) {
        return size;
      }
    }
    return 1;
  }

  private static boolean hasRuns(Graph graph, int size) {
    int runs = graph.size() / size;
    int[] seenBy = Permutations.unset(runs + 1);
    double entries = 0;
    double byMembers = 0;
    double byRuns = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int first = (int) ((long) runs * sample / SAMPLES) * size;
      for (int node = first; node < first + size; node++) {
        for (int p = graph.start()[node]; p < graph.start()[node + 1]; p++) {
          int other = graph.neighbours()[p] / size;
          if (other != first / size) {
            entries++;
            byMembers += seenBy[other] < node ? 1 : 0;
            byRuns += seenBy[other] < first ? size : 0;
            seenBy[other] = node;
          }
        }
      }
    }
    return byMembers > ALIKE * byRuns && entries > COUPLED * size * byRuns;
  }
}
