package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;

/**
 * Nodes by gain, highest first. Among equals the one changed last wins, which keeps moves local.
 */
final class GainHeap {
  private final int[] slotOf;

  /** Slot 0 is unused, so that the children of slot i are 2i and 2i + 1. */
  private int[] nodes = new int[64];

  private long[] keys = new long[64];
  private int size;
  private int changes;

  GainHeap(int nodeCount) {
    slotOf = new int[nodeCount];
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
    changes = 0;
  }

  void add(int node, int gain) {
    if (++size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    siftUp(size, node, gain);
  }

  /** The node must be in the heap. */
  void raise(int node, int amount) {
    siftUp(slotOf[node], node, (keys[slotOf[node]] >> Integer.SIZE) + amount);
  }

  int removeBest() {
    int best = nodes[1];
    int node = nodes[size];
    long key = keys[size--];
    int slot = 1;
    for (int child = 2; child <= size; slot = child, child *= 2) {
      child += child < size && keys[child + 1] > keys[child] ? 1 : 0;
      if (keys[child] < key) {
        break;
      }
      put(slot, nodes[child], keys[child]);
    }
    put(slot, node, key);
    return best;
  }

  private void siftUp(int from, int node, long gain) {
    long key = (gain << Integer.SIZE) + changes++;
    int slot = from;
    for (; slot > 1 && keys[slot / 2] < key; slot /= 2) {
      put(slot, nodes[slot / 2], keys[slot / 2]);
    }
    put(slot, node, key);
  }

  private void put(int slot, int node, long key) {
    nodes[slot] = node;
    keys[slot] = key;
    slotOf[node] = slot;
  }
}
