package org.hinfmin.solver.sparse.internal;

/**
 * Copies the columns of L, or the rows of U divided by their pivots, out of fronts into slabs, in
 * the layout that {@link RealStrips} and {@link ComplexStrips} read.
 *
 * <p>Solves are bound by memory, so the layout is made for streaming. Pivots go in strips of four
 * real or two complex ones, and the last few of a front go singly. A strip's entries are
 * interleaved row by row, so a forward solve reads a slab upwards and a backward solve downwards.
 */
final class StripWriter {
  private static final int LARGEST_SLAB = 1 << 15;

  /** A part larger than this share of a slab gets its own, so that little of a slab goes unused. */
  private static final int SHARE = 16;

  private final Front front;
  private final TriangularFactor factor;
  private final boolean lower;
  private final int slabLength;
  private double[] shared = {};
  private int sharedUsed;
  private double[] slab = {};
  private int used;

  /** At most about this many numbers will be written. */
  StripWriter(Front front, TriangularFactor factor, boolean lower, long numbers) {
    this.front = front;
    this.factor = factor;
    this.lower = lower;
    slabLength = (int) Math.min(LARGEST_SLAB, numbers);
  }

  /** Stores the front's part of the factor as that of front f. */
  void write(int f, int pivots) {
    reserve(Math.toIntExact(TriangularFactor.entries(pivots, front.size) * front.parts));
    factor.set(f, lower ? front.rows : front.columns, pivots, slab, used);
    int width = 4 / front.parts;
    int k = 0;
    for (; k + width <= pivots; k += width) {
      for (int i = k + 1; i < k + width; i++) {
        for (int j = k; j < i; j++) {
          writeEntry(i, j);
        }
      }
      writeStrip(k, k + width);
    }
    for (; k < pivots; k++) {
      writePivot(k);
    }
  }

  private void reserve(int count) {
    if (count > LARGEST_SLAB / SHARE && count > shared.length - sharedUsed) {
      slab = new double[count];
      used = 0;
      return;
    }
    if (count > shared.length - sharedUsed) {
      shared = new double[Math.max(count, slabLength)];
      sharedUsed = 0;
    }
    slab = shared;
    used = sharedUsed;
    sharedUsed += count;
  }

  private void writePivot(int k) {
    for (int i = k + 1; i < front.size; i++) {
      writeEntry(i, k);
    }
  }

  private void writeEntry(int i, int k) {
    double[][] arrays = front.arrays;
    if (front.parts == 1) {
      slab[used++] = lower ? arrays[k][i] : arrays[i][k] * front.inverse[k];
    } else if (lower) {
      slab[used++] = arrays[2 * k][i];
      slab[used++] = arrays[2 * k + 1][i];
    } else {
      double re = arrays[2 * i][k];
      double im = arrays[2 * i + 1][k];
      slab[used++] = re * front.inverse[2 * k] - im * front.inverse[2 * k + 1];
      slab[used++] = re * front.inverse[2 * k + 1] + im * front.inverse[2 * k];
    }
  }

  private void writeStrip(int k, int firstRow) {
    int origin = used - 4 * firstRow;
    if (lower) {
      writeColumns(k * front.parts, origin, firstRow);
    } else if (front.parts == 1) {
      writeRealRows(k, origin);
    } else {
      writeComplexRows(k, origin);
    }
    used = origin + 4 * front.size;
  }

  private void writeColumns(int firstArray, int origin, int firstRow) {
    double[] a = front.arrays[firstArray];
    double[] b = front.arrays[firstArray + 1];
    double[] c = front.arrays[firstArray + 2];
    double[] d = front.arrays[firstArray + 3];
    double[] target = slab;
    for (int i = firstRow, end = front.size; i < end; i++) {
      int p = origin + 4 * i;
      target[p] = a[i];
      target[p + 1] = b[i];
      target[p + 2] = c[i];
      target[p + 3] = d[i];
    }
  }

  private void writeRealRows(int k, int origin) {
    double a = front.inverse[k];
    double b = front.inverse[k + 1];
    double c = front.inverse[k + 2];
    double d = front.inverse[k + 3];
    double[] target = slab;
    for (int i = k + 4, end = front.size; i < end; i++) {
      double[] column = front.arrays[i];
      int p = origin + 4 * i;
      target[p] = column[k] * a;
      target[p + 1] = column[k + 1] * b;
      target[p + 2] = column[k + 2] * c;
      target[p + 3] = column[k + 3] * d;
    }
  }

  private void writeComplexRows(int k, int origin) {
    double a = front.inverse[2 * k];
    double b = front.inverse[2 * k + 1];
    double c = front.inverse[2 * k + 2];
    double d = front.inverse[2 * k + 3];
    double[] target = slab;
    for (int i = k + 2, end = front.size; i < end; i++) {
      double[] re = front.arrays[2 * i];
      double[] im = front.arrays[2 * i + 1];
      int p = origin + 4 * i;
      target[p] = re[k] * a - im[k] * b;
      target[p + 1] = re[k] * b + im[k] * a;
      target[p + 2] = re[k + 1] * c - im[k + 1] * d;
      target[p + 3] = re[k + 1] * d + im[k + 1] * c;
    }
  }
}
