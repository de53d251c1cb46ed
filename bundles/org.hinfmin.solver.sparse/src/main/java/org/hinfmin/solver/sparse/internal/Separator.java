package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;

/**
 * Two sides of a graph that no edge joins, and the nodes between them. It is improved in the manner
 * of Fiduccia and Mattheyses: a node moves to one side and draws in its neighbours from the other,
 * and a series of moves is kept up to its best point.
 */
final class Separator {
  /** The value of {@link #side} for the separator's own nodes; the sides are 0 and 1. */
  static final byte BETWEEN = 2;

  /** The most that one side may hold of the whole graph. */
  private static final double LARGEST_SHARE = 0.6;

  private static final int MOST_PASSES = 20;

  /** A series ends after this many moves without a gain. */
  private static final int PATIENCE = 1000;

  final byte[] side;

  private final WeightedGraph graph;
  private final int[] sideWeight = new int[3];
  private final GainHeap heap;

  /** The nodes between the sides, followed during a pass by those that it draws in. */
  private int[] members = new int[16];

  private int memberCount;

  /** The nodes that have changed their side in this pass, in order. */
  private int[] moves = new int[16];

  private int moveCount;

  Separator(WeightedGraph graph, byte[] side) {
    this.graph = graph;
    this.side = side;
    heap = new GainHeap(graph.size());
    for (int node = 0; node < side.length; node++) {
      sideWeight[side[node]] += graph.weight()[node];
      if (side[node] == BETWEEN) {
        members = append(members, memberCount++, node);
      }
    }
  }

  /** The separator's weight, raised somewhat if the sides are unequal. */
  double cost() {
    double total = sideWeight[0] + sideWeight[1] + 1;
    double skew = (sideWeight[0] - sideWeight[1]) / total;
    return (sideWeight[BETWEEN] + 1) / (1 - skew * skew);
  }

  Separator refine() {
    int to = sideWeight[0] < sideWeight[1] ? 0 : 1;
    for (int pass = 0, idle = 0; pass < MOST_PASSES && idle < 2; pass++, to = 1 - to) {
      idle = improve(to) ? 0 : idle + 1;
    }
    return this;
  }

  private boolean improve(int to) {
    for (int i = 0; i < memberCount; i++) {
      heap.add(members[i], gain(members[i], 1 - to));
    }
    double limit = LARGEST_SHARE * (sideWeight[0] + sideWeight[1] + sideWeight[BETWEEN]);
    int patience = Math.min(3 * memberCount, PATIENCE);
    double best = cost();
    int kept = 0;
    for (int idle = 0; idle < patience && !heap.isEmpty(); idle++) {
      int node = heap.removeBest();
      if (sideWeight[to] + graph.weight()[node] > limit) {
        break;
      }
      move(node, to);
      if (cost() < best) {
        best = cost();
        kept = moveCount;
        idle = 0;
      }
    }
    heap.clear();
    undo(kept, to);
    return kept > 0;
  }

  /** By how much the separator shrinks if this node leaves it and draws from the given side. */
  private int gain(int node, int from) {
    int gain = graph.weight()[node];
    for (int p = graph.start()[node], end = graph.start()[node + 1]; p < end; p++) {
      int other = graph.neighbours()[p];
      gain -= side[other] == from ? graph.weight()[other] : 0;
    }
    return gain;
  }

  private void move(int node, int to) {
    place(node, to);
    moves = append(moves, moveCount++, node);
    for (int p = graph.start()[node], end = graph.start()[node + 1]; p < end; p++) {
      if (side[graph.neighbours()[p]] == 1 - to) {
        draw(graph.neighbours()[p], 1 - to);
      }
    }
  }

  private void draw(int node, int from) {
    place(node, BETWEEN);
    moves = append(moves, moveCount++, node);
    members = append(members, memberCount++, node);
    for (int p = graph.start()[node], end = graph.start()[node + 1]; p < end; p++) {
      if (side[graph.neighbours()[p]] == BETWEEN) {
        heap.raise(graph.neighbours()[p], graph.weight()[node]);
      }
    }
    heap.add(node, gain(node, from));
  }

  private void undo(int kept, int to) {
    while (moveCount > kept) {
      int node = moves[--moveCount];
      place(node, side[node] == to ? BETWEEN : 1 - to);
    }
    moveCount = 0;
    int count = 0;
    for (int i = 0; i < memberCount; i++) {
      if (side[members[i]] == BETWEEN) {
        members[count++] = members[i];
      }
    }
    memberCount = count;
  }

  private void place(int node, int to) {
    sideWeight[side[node]] -= graph.weight()[node];
    sideWeight[to] += graph.weight()[node];
    side[node] = (byte) to;
  }

  private static int[] append(int[] list, int length, int value) {
    int[] longer = length < list.length ? list : Arrays.copyOf(list, 2 * length);
    longer[length] = value;
    return longer;
  }
}
