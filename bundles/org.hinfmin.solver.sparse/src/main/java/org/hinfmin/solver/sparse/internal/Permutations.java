package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;

/** Permutations as arrays. */
final class Permutations {
  private Permutations() {}

  static int[] identity(int size) {
    int[] identity = new int[size];
    for (int i = 0; i < size; i++) {
      identity[i] = i;
    }
    return identity;
  }

  static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < inverse.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }

  /** An array in which every entry is −1, which stands for "none". */
  static int[] unset(int size) {
    int[] array = new int[size];
    Arrays.fill(array, -1);
    return array;
  }
}
