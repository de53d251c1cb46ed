package org.hinfmin.solver.sparse.internal;

/** Chooses the order of elimination by its predicted cost. */
final class Ordering {
  /**
   * Nested dissection takes about as long as this many multiplications for each edge, in each of
   * the twenty or so factorizations of a run, over the share of them that it tends to save.
   */
  private static final int DISSECTION_COST = 1500;

  /** The same for compiling its code in a JVM that has not run it yet. */
  private static final double START_COST = 2e5 * DISSECTION_COST;

  private Ordering() {}

  /** The nodes that are held back go last, and take no part in the choice. */
  static Elimination of(Graph graph, boolean[] heldBack, int threads) {
    NodeGroups groups = NodeGroups.of(graph, heldBack);
    return groups.expand(cheapest(groups.graph(), groups.weight(), threads));
  }

  private static Elimination cheapest(Graph graph, int[] weight, int threads) {
    Elimination local = MinimumFill.eliminate(graph, weight, new int[graph.size()]);
    double work = local.work();
    if (work <= START_COST + (double) DISSECTION_COST * graph.start()[graph.size()]) {
      return local;
    }
    int[] stage = NestedDissection.stages(graph, weight, threads);
    Elimination dissected = MinimumFill.eliminate(graph, weight, stage);
    return dissected.work() < work ? dissected : local;
  }
}
