package org.hinfmin.solver.sparse.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A unit triangular factor: the columns of L, or the rows of U. Because both are stored alike, a
 * transposed solve only exchanges their roles.
 *
 * <p>Solves are bound by memory, so the layout is made for streaming. Pivots go in strips, four
 * wide where the front allows, and a strip's entries are interleaved row by row. Strips follow each
 * other in large slabs, which a forward solve reads upwards and a backward solve downwards.
 */
final class TriangularFactor {
  private static final int WIDE = 4;
  private static final int LARGEST_SLAB = 1 << 20;

  /** One front's part: its indices, pivots first, and where in which slab its entries lie. */
  private record Part(int[] indices, int pivots, double[] slab, int from, int to) {}

  private final boolean complex;
  private final List<Part> parts = new ArrayList<>();
  private double[] slab = {};
  private int used;
  private long expected;

  /** Prepares for about this many entries. */
  TriangularFactor(long entries, boolean complex) {
    this.complex = complex;
    expected = entries * (complex ? 2 : 1);
  }

  /** Appends the front's columns of L, or else its rows of U divided by their pivots. */
  void append(Front front, int pivots, boolean lower) {
    int count = Math.toIntExact(pivots * (2L * front.size - pivots - 1) / (complex ? 1 : 2));
    if (count > slab.length - used) {
      slab = new double[(int) Math.max(count, Math.min(LARGEST_SLAB, expected))];
      used = 0;
    }
    int from = used;
    int k = 0;
    for (; !complex && k + WIDE <= pivots; k += WIDE) {
      storeStrip(front.real, front.size, k, lower);
    }
    for (; k < pivots; k++) {
      storePivot(front, k, lower);
    }
    expected = Math.max(expected - count, slab.length / WIDE);
    parts.add(
        new Part(
            Arrays.copyOf(lower ? front.rows : front.columns, front.size),
            pivots,
            slab,
            from,
            used));
  }

  private void storeStrip(double[][] front, int size, int k, boolean lower) {
    for (int i = k + 1; i < size; i++) {
      for (int j = k; j < Math.min(i, k + WIDE); j++) {
        slab[used++] = lower ? front[j][i] : front[i][j] * front[j][j];
      }
    }
  }

  private void storePivot(Front front, int k, boolean lower) {
    double x = lower ? 1 : front.real[k][k];
    double y = lower || !complex ? 0 : front.imaginary[k][k];
    for (int i = k + 1; i < front.size; i++) {
      double re = lower ? front.real[k][i] : front.real[i][k];
      if (complex) {
        double im = lower ? front.imaginary[k][i] : front.imaginary[i][k];
        slab[used++] = re * x - im * y;
        slab[used++] = re * y + im * x;
      } else {
        slab[used++] = re * x;
      }
    }
  }

  void forward(double[] x, double @Nullable [] y) {
    for (Part part : parts) {
      if (y == null) {
        forwardReal(part, x);
      } else {
        forwardComplex(part, x, y);
      }
    }
  }

  void backward(double[] x, double @Nullable [] y) {
    for (int f = parts.size() - 1; f >= 0; f--) {
      if (y == null) {
        backwardReal(parts.get(f), x);
      } else {
        backwardComplex(parts.get(f), x, y);
      }
    }
  }

  private static void forwardReal(Part part, double[] x) {
    int[] at = part.indices;
    double[] l = part.slab;
    int p = part.from;
    int k = 0;
    for (; k + WIDE <= part.pivots; k += WIDE) {
      double a = x[at[k]];
      double b = x[at[k + 1]] - l[p] * a;
      double c = x[at[k + 2]] - l[p + 1] * a - l[p + 2] * b;
      double d = x[at[k + 3]] - l[p + 3] * a - l[p + 4] * b - l[p + 5] * c;
      x[at[k + 1]] = b;
      x[at[k + 2]] = c;
      x[at[k + 3]] = d;
      p += 6;
      for (int i = k + WIDE; i < at.length; i++, p += WIDE) {
        x[at[i]] -= l[p] * a + l[p + 1] * b + (l[p + 2] * c + l[p + 3] * d);
      }
    }
    for (; k < part.pivots; k++) {
      double a = x[at[k]];
      for (int i = k + 1; i < at.length; i++) {
        x[at[i]] -= l[p++] * a;
      }
    }
  }

  private static void backwardReal(Part part, double[] x) {
    int[] at = part.indices;
    double[] u = part.slab;
    int p = part.to;
    int k = part.pivots;
    while (k % WIDE != 0) {
      k--;
      double sum = 0;
      for (int i = at.length - 1; i > k; i--) {
        sum += u[--p] * x[at[i]];
      }
      x[at[k]] -= sum;
    }
    for (k -= WIDE; k >= 0; k -= WIDE) {
      double a = x[at[k]];
      double b = x[at[k + 1]];
      double c = x[at[k + 2]];
      double d = x[at[k + 3]];
      for (int i = at.length - 1; i >= k + WIDE; i--) {
        double known = x[at[i]];
        p -= WIDE;
        a -= u[p] * known;
        b -= u[p + 1] * known;
        c -= u[p + 2] * known;
        d -= u[p + 3] * known;
      }
      p -= 6;
      c -= u[p + 5] * d;
      b -= u[p + 4] * d + u[p + 2] * c;
      x[at[k]] = a - u[p + 3] * d - u[p + 1] * c - u[p] * b;
      x[at[k + 1]] = b;
      x[at[k + 2]] = c;
      x[at[k + 3]] = d;
    }
  }

  private static void forwardComplex(Part part, double[] x, double[] y) {
    int[] at = part.indices;
    double[] l = part.slab;
    int p = part.from;
    for (int k = 0; k < part.pivots; k++) {
      double re = x[at[k]];
      double im = y[at[k]];
      for (int i = k + 1; i < at.length; i++, p += 2) {
        x[at[i]] -= l[p] * re - l[p + 1] * im;
        y[at[i]] -= l[p] * im + l[p + 1] * re;
      }
    }
  }

  private static void backwardComplex(Part part, double[] x, double[] y) {
    int[] at = part.indices;
    double[] u = part.slab;
    int p = part.to;
    for (int k = part.pivots - 1; k >= 0; k--) {
      double re = 0;
      double im = 0;
      for (int i = at.length - 1; i > k; i--) {
        p -= 2;
        re += u[p] * x[at[i]] - u[p + 1] * y[at[i]];
        im += u[p] * y[at[i]] + u[p + 1] * x[at[i]];
      }
      x[at[k]] -= re;
      y[at[k]] -= im;
    }
  }
}
