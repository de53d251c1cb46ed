package org.hinfmin.numerics.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Finds the connected parts of a matrix that repeat an earlier one entry for entry, as the mass of
 * a solid does in its three directions.
 */
public final class RepeatedParts {
  private final DMatrixSparseCSC matrix;

  /** For each row, how many rows of its part come before it, and the one after it or −1. */
  private final int[] rank;

  private final int[] next;

  private RepeatedParts(DMatrixSparseCSC matrix, int[] part) {
    this.matrix = matrix;
    rank = new int[part.length];
    next = new int[part.length];
    int[] last = new int[part.length];
    for (int j = 0; j < part.length; j++) {
      if (part[j] != j) {
        rank[j] = rank[last[part[j]]] + 1;
        next[last[part[j]]] = j;
      }
      next[j] = -1;
      last[part[j]] = j;
    }
  }

  /**
   * Those of the given parts that are copies of another of them.
   *
   * @param part as {@link ConnectedParts#of} gives it, so that a part is named by its lowest row
   */
  public static BitSet among(BitSet parts, DMatrixSparseCSC matrix, int[] part) {
    var walk = new RepeatedParts(matrix, part);
    var originals = new HashMap<Integer, Integer>();
    var copies = new BitSet();
    for (int first = parts.nextSetBit(0); first >= 0; first = parts.nextSetBit(first + 1)) {
      Integer original = originals.putIfAbsent(walk.diagonalHash(first), first);
      copies.set(first, original != null && walk.areEqual(original, first));
    }
    return copies;
  }

  private int diagonalHash(int first) {
    int hash = 1;
    for (int j = first; j >= 0; j = next[j]) {
      hash = 31 * hash + Double.hashCode(matrix.unsafe_get(j, j));
    }
    return hash;
  }

  private boolean areEqual(int first, int second) {
    int a = first;
    int b = second;
    while (a >= 0 && b >= 0 && columnsAreEqual(a, b)) {
      a = next[a];
      b = next[b];
    }
    return a < 0 && b < 0;
  }

  private boolean columnsAreEqual(int a, int b) {
    int[] start = matrix.col_idx;
    double[] values = matrix.nz_values;
    boolean equal = Arrays.equals(values, start[a], start[a + 1], values, start[b], start[b + 1]);
    for (int p = start[a], q = start[b]; equal && p < start[a + 1]; p++, q++) {
      equal = rank[matrix.nz_rows[p]] == rank[matrix.nz_rows[q]];
    }
    return equal;
  }
}
