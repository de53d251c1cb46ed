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

  /** The permutation that applies {@code inner} and then {@code outer}. */
  static int[] compose(int[] outer, int[] inner) {
    int[] both = new int[inner.length];
    for (int i = 0; i < inner.length; i++) {
      both[i] = outer[inner[i]];
    }
    return both;
  }

  static void swap(int[] permutation, int a, int b) {
    int kept = permutation[a];
    permutation[a] = permutation[b];
    permutation[b] = kept;
  }

  /** Turns the sizes of groups, stored one place late, into the places where the groups begin. */
  static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  /** An array in which every entry is −1, which stands for "none". */
  static int[] unset(int size) {
    int[] array = new int[size];
    Arrays.fill(array, -1);
    return array;
  }
}
