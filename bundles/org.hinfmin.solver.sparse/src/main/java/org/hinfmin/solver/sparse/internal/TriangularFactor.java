package org.hinfmin.solver.sparse.internal;

/**
 * A unit triangular factor, front by front: the columns of L, or the rows of U. Because both are
 * stored alike, a transposed solve only exchanges their roles, and a symmetric front stores one.
 */
final class TriangularFactor {
  private final boolean complex;
  private final int[][] indices;
  private final int[] pivots;
  private final double[][] slab;
  private final int[] offset;

  TriangularFactor(int fronts, boolean complex) {
    this.complex = complex;
    indices = new int[fronts][];
    pivots = new int[fronts];
    slab = new double[fronts][];
    offset = new int[fronts];
  }

  /** The entries that a front of this size has below its pivots. */
  static long entries(int pivots, int size) {
    return pivots * (2L * size - pivots - 1) / 2;
  }

  /** Front f has these indices, pivots first, and its entries lie in this array from here on. */
  void set(int f, int[] at, int count, double[] values, int from) {
    indices[f] = at;
    pivots[f] = count;
    slab[f] = values;
    offset[f] = from;
  }

  void share(int f, TriangularFactor other) {
    set(f, other.indices[f], other.pivots[f], other.slab[f], other.offset[f]);
  }

  /** For each pivot's index in this factor, its index in the other. */
  int[] pivotsIn(TriangularFactor other, int size) {
    int[] map = new int[size];
    for (int f = 0; f < pivots.length; f++) {
      for (int k = 0; k < pivots[f]; k++) {
        map[indices[f][k]] = other.indices[f][k];
      }
    }
    return map;
  }

  /** All vectors pass through a front while it is in cache. Complex ones are interleaved. */
  void forward(double[][] vectors) {
    for (int f = 0; f < pivots.length; f++) {
      forward(f, vectors);
    }
  }

  void backward(double[][] vectors) {
    for (int f = pivots.length - 1; f >= 0; f--) {
      backward(f, vectors);
    }
  }

  private void forward(int f, double[][] vectors) {
    for (double[] x : vectors) {
      if (complex) {
        ComplexStrips.forward(indices[f], pivots[f], slab[f], offset[f], x);
      } else {
        RealStrips.forward(indices[f], pivots[f], slab[f], offset[f], x);
      }
    }
  }

  private void backward(int f, double[][] vectors) {
    int entries = (int) entries(pivots[f], indices[f].length);
    for (double[] x : vectors) {
      if (complex) {
        ComplexStrips.backward(indices[f], pivots[f], slab[f], offset[f] + 2 * entries, x);
      } else {
        RealStrips.backward(indices[f], pivots[f], slab[f], offset[f] + entries, x);
      }
    }
  }
}
