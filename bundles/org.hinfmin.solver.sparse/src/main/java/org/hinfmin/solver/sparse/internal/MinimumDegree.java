package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;

/**
 * A fill-reducing ordering by approximate minimum degree (Amestoy, Davis and Duff, 1996).
 *
 * <p>An eliminated node becomes an element, which stands for the clique of its neighbours. Nodes
 * with equal neighbourhoods merge and are eliminated together. Unlike the paper's, each adjacency
 * list has an array of its own, so nothing needs compacting.
 */
final class MinimumDegree {
  /**
   * Nodes with more neighbours than this times √n go last, or they would be scanned at each step.
   */
  private static final int DENSE_FACTOR = 10;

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
  private final int[] order;
  private final DegreeBuckets buckets;
  private int cliqueLength;
  private int ordered;
  private int remaining;
  private int step;
  private long comparison;

  private MinimumDegree(Graph graph) {
    int size = graph.size();
    adjacent = new int[size][];
    elementCount = new int[size];
    length = new int[size];
    weight = new int[size];
    degree = new int[size];
    outsidePivot = new int[size];
    touchedAt = new int[size];
    follower = Permutations.unset(size);
    lastFollower = Permutations.identity(size);
    hash = new int[size];
    hashHead = Permutations.unset(size);
    hashNext = new int[size];
    comparedAt = new long[size];
    clique = new int[size];
    order = new int[size];
    buckets = new DegreeBuckets(size);
    remaining = size;
    for (int node = 0; node < size; node++) {
      adjacent[node] =
          Arrays.copyOfRange(graph.neighbours(), graph.start()[node], graph.start()[node + 1]);
      length[node] = graph.degree(node);
      degree[node] = length[node];
      if (length[node] > DENSE_FACTOR * Math.sqrt(size)) {
        order[--remaining] = node;
      } else {
        weight[node] = 1;
        buckets.add(node, degree[node]);
      }
    }
  }

  /** The nodes in the order in which to eliminate them. */
  static int[] order(Graph graph) {
    var state = new MinimumDegree(graph);
    while (state.remaining > 0) {
      state.eliminate(state.buckets.removeLowest());
    }
    return state.order;
  }

  private void eliminate(int pivot) {
    step++;
    emit(pivot);
    gatherClique(pivot);
    measureElements();
    for (int i = 0; i < cliqueLength; i++) {
      updateVariable(clique[i], pivot);
    }
    mergeTwins();
    storeElement(pivot);
  }

  private void emit(int variable) {
    for (int node = variable; node >= 0; node = follower[node]) {
      order[ordered++] = node;
    }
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
        buckets.remove(variable);
      }
    }
  }

  private void absorb(int element) {
    adjacent[element] = EMPTY;
    degree[element] = -1;
  }

  /** Finds how much of each element next to the clique lies outside it. */
  private void measureElements() {
    for (int i = 0; i < cliqueLength; i++) {
      int variable = clique[i];
      for (int j = 0; j < elementCount[variable]; j++) {
        int element = adjacent[variable][j];
        if (touchedAt[element] != step) {
          touchedAt[element] = step;
          outsidePivot[element] = degree[element];
        }
        outsidePivot[element] -= weight[variable];
      }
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
      boolean same = weight[other] > 0 && length[other] == length[first];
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
      buckets.add(variable, degree[variable]);
    }
    adjacent[pivot] = Arrays.copyOf(clique, kept);
    degree[pivot] = size;
  }
}
