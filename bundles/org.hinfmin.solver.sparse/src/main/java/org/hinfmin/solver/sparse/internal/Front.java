package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;
import java.util.List;

/**
 * The dense matrix of one front, reused from front to front. Each column has an array of its own,
 * because the JIT vectorizes a loop only when all arrays in it share one index.
 */
final class Front {
  private static final double[] NONE = {};

  final boolean complex;
  double[][] real = new double[0][];
  double[][] imaginary = new double[0][];
  int[] rows = {};
  int[] columns = {};
  int size;

  /** The leading rows and columns that nothing will be added to later, and so may be pivots. */
  int fullySummed;

  private final int[] rowSlot;
  private final int[] columnSlot;
  private int[] targets = {};

  Front(int order, boolean complex) {
    this.complex = complex;
    rowSlot = new int[order];
    columnSlot = new int[order];
  }

  /** Starts a zero front on the given pivots, those that the children delayed, and the border. */
  void begin(int firstPivot, int endPivot, List<Contribution> children, int[] border) {
    fullySummed = endPivot - firstPivot;
    for (Contribution child : children) {
      fullySummed += child.delayed();
    }
    size = fullySummed + border.length;
    reserve();
    int slot = 0;
    for (int pivot = firstPivot; pivot < endPivot; pivot++) {
      place(slot++, pivot, pivot);
    }
    for (Contribution child : children) {
      for (int i = 0; i < child.delayed(); i++) {
        place(slot++, child.rows()[i], child.columns()[i]);
      }
    }
    for (int index : border) {
      place(slot++, index, index);
    }
  }

  private void reserve() {
    if (size > real.length) {
      int capacity = size + size / 8 + 8;
      real = new double[capacity][capacity];
      imaginary = new double[capacity][complex ? capacity : 0];
      rows = new int[capacity];
      columns = new int[capacity];
      targets = new int[capacity];
    }
  }

  private void place(int slot, int row, int column) {
    rows[slot] = row;
    columns[slot] = column;
    rowSlot[row] = slot;
    columnSlot[column] = slot;
    Arrays.fill(real[slot], 0, size, 0);
    if (complex) {
      Arrays.fill(imaginary[slot], 0, size, 0);
    }
  }

  /** Adds the front's own entries of the matrix to its real or its imaginary part. */
  void addEntries(double[][] part, AssemblyTree tree, int front, double[] values) {
    for (int p = tree.entryStart[front]; p < tree.entryStart[front + 1]; p++) {
      part[columnSlot[tree.entryColumn[p]]][rowSlot[tree.entryRow[p]]] +=
          values[tree.entrySource[p]];
    }
  }

  void add(Contribution child) {
    int count = child.rows().length;
    for (int i = 0; i < count; i++) {
      targets[i] = rowSlot[child.rows()[i]];
    }
    for (int j = 0; j < count; j++) {
      int slot = columnSlot[child.columns()[j]];
      scatter(real[slot], child.real(), j * count, count);
      if (complex) {
        scatter(imaginary[slot], child.imaginary(), j * count, count);
      }
    }
  }

  private void scatter(double[] column, double[] source, int from, int count) {
    int[] slots = targets;
    for (int i = 0; i < count; i++) {
      column[slots[i]] += source[from + i];
    }
  }

  /** What is left after the given number of pivots. */
  Contribution remainder(int pivots) {
    return new Contribution(
        Arrays.copyOfRange(rows, pivots, size),
        Arrays.copyOfRange(columns, pivots, size),
        fullySummed - pivots,
        trailing(real, pivots),
        complex ? trailing(imaginary, pivots) : NONE);
  }

  private double[] trailing(double[][] part, int from) {
    int count = size - from;
    double[] block = new double[Math.multiplyExact(count, count)];
    for (int j = 0; j < count; j++) {
      System.arraycopy(part[from + j], from, block, j * count, count);
    }
    return block;
  }

  double modulus(int row, int column) {
    return Math.abs(real[column][row]) + (complex ? Math.abs(imaginary[column][row]) : 0);
  }

  void swapRows(int a, int b) {
    int index = rows[a];
    rows[a] = rows[b];
    rows[b] = index;
    for (int j = 0; j < size; j++) {
      swap(real[j], a, b);
      if (complex) {
        swap(imaginary[j], a, b);
      }
    }
  }

  void swapColumns(int a, int b) {
    int index = columns[a];
    columns[a] = columns[b];
    columns[b] = index;
    double[] column = real[a];
    real[a] = real[b];
    real[b] = column;
    column = imaginary[a];
    imaginary[a] = imaginary[b];
    imaginary[b] = column;
  }

  private static void swap(double[] column, int a, int b) {
    double kept = column[a];
    column[a] = column[b];
    column[b] = kept;
  }
}
