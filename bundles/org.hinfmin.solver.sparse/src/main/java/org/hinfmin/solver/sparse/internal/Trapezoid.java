package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;

/**
 * One front's part of a unit triangular factor: the columns of L, or the rows of U. Because both
 * are stored alike, a transposed solve only exchanges their roles.
 *
 * @param indices the rows (for L) or columns (for U) of the front, pivots first
 * @param real for each pivot in turn, the entries after the diagonal
 * @param imaginary likewise, or empty in a real factorization
 */
record Trapezoid(int[] indices, int pivots, double[] real, double[] imaginary) {
  static Trapezoid lower(Front front, int pivots) {
    Trapezoid lower = allocate(front, front.rows, pivots);
    int p = 0;
    for (int k = 0; k < pivots; k++) {
      int count = front.size - k - 1;
      System.arraycopy(front.real[k], k + 1, lower.real, p, count);
      if (front.complex) {
        System.arraycopy(front.imaginary[k], k + 1, lower.imaginary, p, count);
      }
      p += count;
    }
    return lower;
  }

  static Trapezoid upper(Front front, int pivots) {
    Trapezoid upper = allocate(front, front.columns, pivots);
    int p = 0;
    for (int k = 0; k < pivots; k++) {
      double x = front.real[k][k];
      double y = front.complex ? front.imaginary[k][k] : 0;
      for (int j = k + 1; j < front.size; j++, p++) {
        if (front.complex) {
          upper.real[p] = front.real[j][k] * x - front.imaginary[j][k] * y;
          upper.imaginary[p] = front.real[j][k] * y + front.imaginary[j][k] * x;
        } else {
          upper.real[p] = front.real[j][k] * x;
        }
      }
    }
    return upper;
  }

  private static Trapezoid allocate(Front front, int[] indices, int pivots) {
    int count = Math.toIntExact((long) pivots * (2L * front.size - pivots - 1) / 2);
    double[] real = new double[count];
    return new Trapezoid(
        Arrays.copyOf(indices, front.size), pivots, real, new double[front.complex ? count : 0]);
  }

  void forward(double[] x) {
    int p = 0;
    for (int k = 0; k < pivots; k++) {
      double value = x[indices[k]];
      int offset = p - k - 1;
      for (int i = k + 1; value != 0 && i < indices.length; i++) {
        x[indices[i]] -= real[offset + i] * value;
      }
      p = offset + indices.length;
    }
  }

  void forward(double[] x, double[] y) {
    int p = 0;
    for (int k = 0; k < pivots; k++) {
      double re = x[indices[k]];
      double im = y[indices[k]];
      int offset = p - k - 1;
      for (int i = k + 1; (re != 0 || im != 0) && i < indices.length; i++) {
        x[indices[i]] -= real[offset + i] * re - imaginary[offset + i] * im;
        y[indices[i]] -= real[offset + i] * im + imaginary[offset + i] * re;
      }
      p = offset + indices.length;
    }
  }

  void backward(double[] x) {
    int end = real.length;
    for (int k = pivots - 1; k >= 0; k--) {
      int offset = end - indices.length;
      // Two sums, so that the additions need not wait for each other.
      double even = 0;
      double odd = 0;
      int i = k + 1;
      for (; i + 1 < indices.length; i += 2) {
        even += real[offset + i] * x[indices[i]];
        odd += real[offset + i + 1] * x[indices[i + 1]];
      }
      if (i < indices.length) {
        even += real[offset + i] * x[indices[i]];
      }
      x[indices[k]] -= even + odd;
      end = offset + k + 1;
    }
  }

  void backward(double[] x, double[] y) {
    int end = real.length;
    for (int k = pivots - 1; k >= 0; k--) {
      int offset = end - indices.length;
      double re = 0;
      double im = 0;
      for (int i = k + 1; i < indices.length; i++) {
        re += real[offset + i] * x[indices[i]] - imaginary[offset + i] * y[indices[i]];
        im += real[offset + i] * y[indices[i]] + imaginary[offset + i] * x[indices[i]];
      }
      x[indices[k]] -= re;
      y[indices[k]] -= im;
      end = offset + k + 1;
    }
  }
}
