package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;

/**
 * A symbolic elimination that always takes the node which seems to cause the least fill. It keeps
 * the approximate degrees of Amestoy, Davis and Duff (1996), and scores them as Rothberg and
 * Eisenstat (1998) do. A node must wait until all those of lower stages are gone.
 *
 * <p>An eliminated node becomes an element, which stands for the clique of its neighbours. Nodes
 * with equal neighbourhoods merge and are eliminated together. Each adjacency list has an array of
 * its own, so nothing needs compacting.
 */
final class MinimumFill {
  private static final int[] EMPTY = {};

  /** For a variable, its elements and then its variables; for an element, its variables. */
  private final int[][] adjacent;

  private final int[] elementCount;
  private final int[] length;

  /** How many nodes a variable stands for; 0 once it is merged or eliminated. */
  private final int[] weight;

  /** A variable's approximate external degree; an element's weighted size, or −1 once absorbed. */
  private final int[] degree;

  private final int[] outsidePivot;
  private final int[] touchedAt;
  private final int[] follower;
  private final int[] lastFollower;
  private final int[] hash;
  private final int[] hashHead;
  private final int[] hashNext;
  private final long[] comparedAt;
  private final int[] clique;
  private final int[] stage;
  private final int[] stepOf;
  private final int[] pivots;
  private final int[] border;
  private final int[] parent;
  private final ScoreBuckets buckets;
  private int cliqueLength;
  private int remaining;
  private int openStage = -1;
  private int step = -1;
  private long comparison;

  private MinimumFill(int[] weights, int[] stage) {
    int size = stage.length;
    this.stage = stage;
    adjacent = new int[size][];
    elementCount = new int[size];
    length = new int[size];
    weight = weights.clone();
    degree = new int[size];
    outsidePivot = new int[size];
    touchedAt = Permutations.unset(size);
    follower = touchedAt.clone();
    lastFollower = new int[size];
    hash = new int[size];
    hashHead = touchedAt.clone();
    hashNext = new int[size];
    comparedAt = new long[size];
    clique = new int[size];
    stepOf = new int[size];
    pivots = new int[size];
    border = new int[size];
    parent = touchedAt.clone();
    for (int each : weights) {
      remaining += each;
    }
    buckets = new ScoreBuckets(size, remaining);
  }

  /** Each node stands for as many as its weight. Those of weight 0 are as good as not there. */
  static Elimination eliminate(Graph graph, int[] weight, int[] stage) {
    var state = new MinimumFill(weight, stage);
    for (int node = 0; node < stage.length; node++) {
      if (weight[node] > 0) {
        state.enter(graph, node);
      }
    }
    while (state.remaining > 0) {
      if (state.buckets.isEmpty()) {
        state.openNextStage();
      } else {
        state.eliminate(state.buckets.removeLowest());
      }
    }
    int steps = state.step + 1;
    return new Elimination(
        state.stepOf,
        Arrays.copyOf(state.pivots, steps),
        Arrays.copyOf(state.border, steps),
        Arrays.copyOf(state.parent, steps));
  }

  private void enter(Graph graph, int node) {
    length[node] = graph.degree(node);
    adjacent[node] = new int[length[node]];
    System.arraycopy(graph.neighbours(), graph.start()[node], adjacent[node], 0, length[node]);
    for (int other : adjacent[node]) {
      degree[node] += weight[other];
    }
    lastFollower[node] = node;
  }

  private void openNextStage() {
    openStage = Integer.MAX_VALUE;
    for (int node = 0; node < stage.length; node++) {
      openStage = weight[node] > 0 && stage[node] < openStage ? stage[node] : openStage;
    }
    for (int node = 0; node < stage.length; node++) {
      if (weight[node] > 0 && stage[node] == openStage) {
        buckets.add(node, score(node, 0));
      }
    }
  }

  /** The root of the fill per node, given that this many neighbours form a clique already. */
  private int score(int variable, int joined) {
    double all = degree[variable];
    return (int) Math.sqrt(Math.max(0, all * all - (double) joined * joined) / weight[variable]);
  }

  private void eliminate(int pivot) {
    step++;
    emit(pivot);
    gatherClique(pivot);
    for (int i = 0; i < cliqueLength; i++) {
      measureElements(clique[i]);
    }
    for (int i = 0; i < cliqueLength; i++) {
      updateVariable(clique[i], pivot);
    }
    mergeTwins();
    storeElement(pivot);
  }

  private void emit(int variable) {
    for (int node = variable; node >= 0; node = follower[node]) {
      stepOf[node] = step;
    }
    pivots[step] += weight[variable];
    remaining -= weight[variable];
    weight[variable] = 0;
  }

  private void gatherClique(int pivot) {
    cliqueLength = 0;
    for (int i = 0; i < elementCount[pivot]; i++) {
      int element = adjacent[pivot][i];
      addToClique(adjacent[element], 0, adjacent[element].length);
      absorb(element);
    }
    addToClique(adjacent[pivot], elementCount[pivot], length[pivot]);
  }

  private void addToClique(int[] variables, int from, int to) {
    for (int i = from; i < to; i++) {
      int variable = variables[i];
      if (weight[variable] > 0 && touchedAt[variable] != step) {
        touchedAt[variable] = step;
        clique[cliqueLength++] = variable;
        if (stage[variable] == openStage) {
          buckets.remove(variable);
        }
      }
    }
  }

  private void absorb(int element) {
    adjacent[element] = EMPTY;
    degree[element] = -1;
    parent[stepOf[element]] = step;
  }

  /** Finds how much of each element next to the clique lies outside it. */
  private void measureElements(int variable) {
    int[] list = adjacent[variable];
    for (int j = 0; j < elementCount[variable]; j++) {
      int element = list[j];
      if (touchedAt[element] != step) {
        touchedAt[element] = step;
        outsidePivot[element] = degree[element];
      }
      outsidePivot[element] -= weight[variable];
    }
  }

  /** Drops what the new element covers, and bounds the degree outside the clique. */
  private void updateVariable(int variable, int pivot) {
    int[] list = adjacent[variable];
    int kept = 0;
    long outside = 0;
    long sum = 0;
    for (int j = 0; j < elementCount[variable]; j++) {
      int element = list[j];
      if (outsidePivot[element] > 0) {
        outside += outsidePivot[element];
        sum += element;
        list[kept++] = element;
      } else {
        absorb(element);
      }
    }
    int elements = kept;
    for (int j = elementCount[variable]; j < length[variable]; j++) {
      int other = list[j];
      if (weight[other] > 0 && touchedAt[other] != step) {
        outside += weight[other];
        sum += other;
        list[kept++] = other;
      }
    }
    if (kept == 0) {
      emit(variable);
      return;
    }
    // The pivot, or an element that it absorbed, has just left the list, so there is room.
    list[kept] = list[elements];
    list[elements] = pivot;
    elementCount[variable] = elements + 1;
    length[variable] = kept + 1;
    degree[variable] = (int) Math.min(degree[variable], outside);
    hash[variable] = (int) (sum % hash.length);
    hashNext[variable] = hashHead[hash[variable]];
    hashHead[hash[variable]] = variable;
  }

  private void mergeTwins() {
    for (int i = 0; i < cliqueLength; i++) {
      int bucket = hash[clique[i]];
      for (int first = hashHead[bucket]; first >= 0; first = hashNext[first]) {
        if (weight[first] > 0 && hashNext[first] >= 0) {
          mergeTwinsOf(first);
        }
      }
      hashHead[bucket] = -1;
    }
  }

  private void mergeTwinsOf(int first) {
    comparison++;
    for (int j = 0; j < length[first]; j++) {
      comparedAt[adjacent[first][j]] = comparison;
    }
    for (int other = hashNext[first]; other >= 0; other = hashNext[other]) {
      boolean same =
          weight[other] > 0 && stage[other] == stage[first] && length[other] == length[first];
      for (int j = 0; same && j < length[other]; j++) {
        same = comparedAt[adjacent[other][j]] == comparison;
      }
      if (same) {
        weight[first] += weight[other];
        weight[other] = 0;
        follower[lastFollower[first]] = other;
        lastFollower[first] = lastFollower[other];
      }
    }
  }

  private void storeElement(int pivot) {
    int kept = 0;
    int size = 0;
    for (int i = 0; i < cliqueLength; i++) {
      if (weight[clique[i]] > 0) {
        size += weight[clique[i]];
        clique[kept++] = clique[i];
      }
    }
    for (int i = 0; i < kept; i++) {
      int variable = clique[i];
      degree[variable] = Math.min(degree[variable] + size, remaining) - weight[variable];
      if (stage[variable] == openStage) {
        buckets.add(variable, score(variable, size - weight[variable]));
      }
    }
    adjacent[pivot] = Arrays.copyOf(clique, kept);
    degree[pivot] = size;
    border[step] = size;
  }
}
