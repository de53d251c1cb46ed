package org.hinfmin.solver.sparse.internal;

import java.util.SplittableRandom;

/**
 * Finds a small separator on a series of ever coarser graphs, and refines it on the way back
 * (Karypis and Kumar, 1998).
 */
final class Bisection {
  /** A graph of this size is cut without being coarsened. */
  private static final int COARSEST = 60;

  /** Coarsening that keeps more than this share of the nodes has come to its end. */
  private static final double STALLED = 0.9;

  private static final int TRIALS = 4;

  /** Once the graph has shrunk this many times, trials cost little, and the best one goes on. */
  private static final int TRIAL_SHRINKAGE = 16;

  private final SplittableRandom random;
  private final int totalWeight;

  private Bisection(int totalWeight) {
    random = new SplittableRandom(totalWeight);
    this.totalWeight = totalWeight;
  }

  /** The side of each node, as in {@link Separator#side}. The same graph gets the same answer. */
  static byte[] of(Graph graph, int[] weight, int totalWeight) {
    int trialSize = Math.max(COARSEST, graph.size() / TRIAL_SHRINKAGE);
    return new Bisection(totalWeight).cut(WeightedGraph.of(graph, weight), trialSize).side;
  }

  private Separator cut(WeightedGraph graph, int trialSize) {
    if (graph.size() <= trialSize) {
      Separator best = cut(graph, 0);
      for (int trial = 1; trial < TRIALS; trial++) {
        Separator other = cut(graph, 0);
        best = other.cost() < best.cost() ? other : best;
      }
      return best;
    }
    if (graph.size() <= COARSEST) {
      return grow(graph);
    }
    int[] image = new int[graph.size()];
    WeightedGraph coarse = graph.contract(graph.match(totalWeight / COARSEST * 3), image);
    if (coarse.size() > STALLED * graph.size()) {
      return grow(graph);
    }
    return new Separator(graph, project(cut(coarse, trialSize).side, image)).refine();
  }

  private static byte[] project(byte[] coarse, int[] image) {
    byte[] side = new byte[image.length];
    for (int node = 0; node < image.length; node++) {
      side[node] = coarse[image[node]];
    }
    return side;
  }

  /** Grows side 1 breadth first from a random node, until it is as heavy as what is left. */
  private Separator grow(WeightedGraph graph) {
    byte[] side = new byte[graph.size()];
    int[] queue = new int[graph.size()];
    int seed = random.nextInt(side.length);
    int end = 0;
    int lead = -totalWeight;
    for (int head = 0; lead < 0; head++) {
      if (head == end) {
        while (side[seed] != 0) {
          seed = (seed + 1) % side.length;
        }
        queue[end++] = seed;
        lead += graph.weight()[seed];
      }
      int node = queue[head];
      side[node] = 1;
      lead += graph.weight()[node];
      for (int p = graph.start()[node]; p < graph.start()[node + 1]; p++) {
        int other = graph.neighbours()[p];
        if (side[other] == 0) {
          side[other] = Separator.BETWEEN;
          queue[end++] = other;
          lead += graph.weight()[other];
        }
      }
    }
    return new Separator(graph, side).refine();
  }
}
