package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;

/**
 * A graph whose nodes and edges each stand for some number of those of a finer one.
 *
 * @param start where each node's edges begin, with one more entry for the end
 * @param neighbours the far end of each edge
 * @param edgeWeight the weight of each edge
 * @param weight the weight of each node
 */
record WeightedGraph(int[] start, int[] neighbours, int[] edgeWeight, int[] weight) {
  /** The graph with these weights for its nodes, and 1 for each edge. */
  static WeightedGraph of(Graph graph, int[] weight) {
    int[] ones = new int[graph.start()[graph.size()]];
    Arrays.fill(ones, 1);
    return new WeightedGraph(graph.start(), graph.neighbours(), ones, weight);
  }

  int size() {
    return start.length - 1;
  }

  /** Pairs nodes along heavy edges, and returns each node's mate, which may be itself. */
  int[] match(int heaviest) {
    int[] mate = Permutations.unset(size());
    for (int node = 0; node < mate.length; node++) {
      if (mate[node] < 0) {
        mate[node] = freeNeighbour(node, mate, heaviest - weight[node]);
        mate[mate[node]] = node;
      }
    }
    return mate;
  }

  private int freeNeighbour(int node, int[] mate, int heaviest) {
    int best = node;
    int bestWeight = 0;
    for (int p = start[node]; p < start[node + 1]; p++) {
      int other = neighbours[p];
      if (mate[other] < 0 && edgeWeight[p] > bestWeight && weight[other] <= heaviest) {
        best = other;
        bestWeight = edgeWeight[p];
      }
    }
    return best;
  }

  /** Makes one node of each pair, and writes into {@code image} which that is. */
  WeightedGraph contract(int[] mate, int[] image) {
    int count = 0;
    for (int node = 0; node < mate.length; node++) {
      image[node] = mate[node] < node ? image[mate[node]] : count++;
    }
    int edges = start[size()] - 2 * (size() - count);
    var coarse =
        new WeightedGraph(new int[count + 1], new int[edges], new int[edges], new int[count]);
    int[] edgeTo = Permutations.unset(count);
    for (int node = 0; node < mate.length; node++) {
      if (mate[node] >= node) {
        coarse.start[image[node] + 1] = coarse.start[image[node]];
        coarse.absorb(this, node, image, edgeTo);
      }
      if (mate[node] > node) {
        coarse.absorb(this, mate[node], image, edgeTo);
      }
    }
    return coarse;
  }

  private void absorb(WeightedGraph fine, int node, int[] image, int[] edgeTo) {
    int own = image[node];
    int from = start[own];
    int end = start[own + 1];
    for (int p = fine.start[node]; p < fine.start[node + 1]; p++) {
      int other = image[fine.neighbours[p]];
      if (other != own) {
        if (edgeTo[other] < from) {
          edgeTo[other] = end;
          neighbours[end++] = other;
        }
        edgeWeight[edgeTo[other]] += fine.edgeWeight[p];
      }
    }
    start[own + 1] = end;
    weight[own] += fine.weight[node];
  }
}
