package org.hinfmin.solver.sparse.internal;

/** Builds fronts from the matrix and their children, and keeps what they pass on in a stack. */
final class FrontAssembly {
  /** A larger contribution gets an array of its own, so that the stack stays small. */
  private static final int LARGEST_STACKED = 1 << 19;

  final Front front;

  private final AssemblyTree tree;
  private final int[] rowSlot;
  private final int[] columnSlot;
  private int[] targets = {};
  private double[] stack = {};
  private int top;

  FrontAssembly(AssemblyTree tree) {
    this.tree = tree;
    front = new Front(tree.largestFront());
    rowSlot = new int[tree.size()];
    columnSlot = new int[tree.size()];
  }

  /** Builds front f. It is symmetric if the matrix and all that the children pass on are. */
  void assemble(int f, Values matrix, Contribution[] children) {
    int delayed = 0;
    front.parts = matrix.parts();
    front.symmetric = matrix.symmetric();
    for (Contribution child : children) {
      delayed += child.delayed();
      top -= child.stacked();
    }
    int[] rows = tree.indices[f];
    int[] columns = rows;
    if (delayed > 0) {
      rows = widen(f, children, delayed, true);
      columns = widen(f, children, delayed, false);
    }
    front.fullySummed = tree.pivots(f) + delayed;
    front.begin(rows, columns, matrix.weights());
    findSlots(rows, columns);
    addEntries(f, matrix.real(), 0);
    if (matrix.imaginary() != null) {
      addEntries(f, matrix.imaginary(), 1);
    }
    addAll(children, true);
    addAll(children, false);
  }

  /** The front's indices, with the delayed ones between its pivots and its border. */
  private int[] widen(int f, Contribution[] children, int delayed, boolean rows) {
    int[] own = tree.indices[f];
    int[] all = new int[own.length + delayed];
    int end = tree.pivots(f);
    System.arraycopy(own, 0, all, 0, end);
    System.arraycopy(own, end, all, end + delayed, tree.border(f));
    for (Contribution child : children) {
      int[] indices = rows ? child.rows() : child.columns();
      System.arraycopy(indices, child.pivots(), all, end, child.delayed());
      end += child.delayed();
    }
    return all;
  }

  private void findSlots(int[] rows, int[] columns) {
    for (int slot = 0; slot < rows.length; slot++) {
      rowSlot[rows[slot]] = slot;
      columnSlot[columns[slot]] = slot * front.parts;
    }
    if (targets.length < rows.length) {
      targets = new int[front.weight.length];
    }
  }

  private void addEntries(int f, double[] values, int part) {
    double[][] arrays = front.arrays;
    for (int p = tree.entryStart[f], end = tree.entryStart[f + 1]; p < end; p++) {
      arrays[columnSlot[tree.entryColumn[p]] + part][rowSlot[tree.entryRow[p]]] +=
          values[tree.entrySource[p]];
    }
  }

  private void addAll(Contribution[] children, boolean symmetric) {
    for (Contribution child : children) {
      if (child.symmetric() == symmetric) {
        if (front.symmetric && !symmetric) {
          front.unfold(0);
        }
        add(child);
      }
    }
  }

  private void add(Contribution child) {
    int count = findTargets(child.rows(), child.pivots());
    int from = child.offset();
    for (int j = 0; j < count; j++) {
      int slot = columnSlot[child.columns()[child.pivots() + j]];
      int first = child.symmetric() ? j : 0;
      scatter(front.arrays[slot], child.values(), from - first, first, count);
      from += count - first;
      if (front.parts == 2) {
        scatter(front.arrays[slot + 1], child.values(), from - first, first, count);
        from += count - first;
      }
    }
  }

  private int findTargets(int[] rows, int from) {
    for (int i = from; i < rows.length; i++) {
      targets[i - from] = rowSlot[rows[i]];
    }
    return rows.length - from;
  }

  private void scatter(double[] column, double[] source, int origin, int from, int to) {
    int[] slots = targets;
    for (int i = from; i < to; i++) {
      column[slots[i]] += source[origin + i];
    }
  }

  /** What is left of the front after its pivots. It may be stacked if the parent is built here. */
  Contribution remainder(int pivots, boolean mayStack) {
    long count = (long) front.size - pivots;
    int length =
        Math.toIntExact(front.parts * count * (front.symmetric ? count + 1 : 2 * count) / 2);
    boolean stacked = mayStack && length <= LARGEST_STACKED;
    if (stacked && length > stack.length - top) {
      // Contributions already made keep the old array alive until they are used.
      stack = new double[Math.multiplyExact(2, top + length)];
    }
    double[] values = stacked ? stack : new double[length];
    int offset = stacked ? top : 0;
    int held = stacked ? length : 0;
    top += held;
    copyOut(pivots, values, offset);
    return new Contribution(
        front.rows,
        front.columns,
        pivots,
        front.fullySummed - pivots,
        front.symmetric,
        values,
        offset,
        held);
  }

  private void copyOut(int pivots, double[] values, int offset) {
    int to = offset;
    int shift = front.parts - 1;
    for (int a = pivots << shift, end = front.size << shift; a < end; a++) {
      int first = front.symmetric ? a >> shift : pivots;
      System.arraycopy(front.arrays[a], first, values, to, front.size - first);
      to += front.size - first;
    }
  }

  long bytes() {
    return front.bytes() + (long) stack.length * Double.BYTES;
  }
}
