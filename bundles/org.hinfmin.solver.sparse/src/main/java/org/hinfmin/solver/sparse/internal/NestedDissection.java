package org.hinfmin.solver.sparse.internal;

/**
 * Cuts a graph in two, and each half again (George, 1973). It gives no order, only stages: the
 * small pieces are stage 0, and a separator's stage is higher than any in the halves that it parts.
 */
final class NestedDissection extends Crew.Job {
  /** Minimum fill orders a piece of this size as well as further cuts would. */
  private static final int SMALLEST = 200;

  /** The stage of the first separator, and so the greatest depth. */
  private static final int TOP_STAGE = 60;

  private final Graph graph;
  private final int[] weight;
  private final int[] original;
  private final byte[] side;
  private final int level;
  private final int[] stage;
  private final Crew crew;

  private NestedDissection(
      Graph graph, int[] weight, int[] original, byte[] side, int level, int[] stage, Crew crew) {
    this.graph = graph;
    this.weight = weight;
    this.original = original;
    this.side = side;
    this.level = level;
    this.stage = stage;
    this.crew = crew;
  }

  static int[] stages(Graph graph, int[] weight, int threads) {
    byte[] side = new byte[graph.size()];
    for (int node = 0; node < side.length; node++) {
      side[node] = weight[node] == 0 ? Separator.BETWEEN : 0;
    }
    int[] stage = new int[side.length];
    try (var crew = new Crew(threads)) {
      int[] all = Permutations.identity(side.length);
      new NestedDissection(graph, weight, all, side, TOP_STAGE, stage, crew).run(0);
    }
    return stage;
  }

  /** Dissects one side. */
  @Override
  void run(int part) {
    int[] local = new int[side.length];
    int[] weights = new int[side.length];
    int count = 0;
    int total = 0;
    for (int node = 0; node < side.length; node++) {
      local[node] = side[node] == part ? count++ : -1;
      if (local[node] >= 0) {
        weights[local[node]] = weight[node];
        total += weight[node];
      }
    }
    if (total <= SMALLEST || level == 0) {
      return;
    }
    Graph half = graph.restrict(local, count);
    byte[] cut = Bisection.of(half, weights, total);
    int[] names = new int[count];
    for (int node = 0; node < side.length; node++) {
      if (local[node] >= 0) {
        names[local[node]] = original[node];
        stage[original[node]] = cut[local[node]] == Separator.BETWEEN ? level : 0;
      }
    }
    crew.run(new NestedDissection(half, weights, names, cut, level - 1, stage, crew), 2);
  }
}
