package org.hinfmin.solver.sparse.internal;

import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.jspecify.annotations.Nullable;

/**
 * Gaussian elimination with row exchanges inside a band, stored column by column. Afterwards the
 * diagonal holds inverted pivots, and L and U both have a unit diagonal.
 */
final class BandLu implements SparseSolver.Factorization {
  /** The diagonal is kept if it is this large against its column, so definiteness can be read. */
  private static final double DIAGONAL_PREFERENCE = 0.25;

  private final BandOrdering ordering;
  private final int size;
  private final int below;
  private final int above;
  private final double[] real;
  private final double[] imaginary;
  private final boolean complex;
  private final byte[] exchange;

  /** The reciprocal of the complex pivot in hand. */
  private final double[] inverse = new double[2];

  private boolean positiveDiagonal;

  /** How many diagonals of U are in use. Only exchanges make them more than the matrix has. */
  private int reach;

  /** Factors the band in place. */
  BandLu(BandOrdering ordering, double[] real, double @Nullable [] imaginary, double[] weights)
      throws SingularMatrixException {
    this.ordering = ordering;
    this.size = ordering.position().length;
    this.below = ordering.below();
    this.above = ordering.below() + ordering.above();
    this.real = real;
    this.imaginary = imaginary == null ? new double[0] : imaginary;
    this.complex = imaginary != null;
    this.exchange = new byte[size];
    this.positiveDiagonal = !complex;
    this.reach = ordering.above();
    for (int k = 0; k < size; k++) {
      choosePivot(k, weights);
      if (complex) {
        eliminateComplex(k);
      } else {
        eliminateReal(k);
      }
    }
  }

  private int at(int row, int column) {
    return column * (below + above) + above + row;
  }

  private double modulus(int index) {
    return Math.abs(real[index]) + (complex ? Math.abs(imaginary[index]) : 0);
  }

  private void choosePivot(int k, double[] weights) throws SingularMatrixException {
    int diagonal = at(k, k);
    int offset = 0;
    double largest = modulus(diagonal) * weights[k] / DIAGONAL_PREFERENCE;
    for (int i = 1; i <= below && k + i < size; i++) {
      if (modulus(diagonal + i) * weights[k + i] > largest) {
        largest = modulus(diagonal + i) * weights[k + i];
        offset = i;
      }
    }
    if (!(modulus(diagonal + offset) >= Double.MIN_NORMAL)) {
      throw new SingularMatrixException();
    }
    positiveDiagonal &= offset == 0 && real[diagonal] > 0;
    exchange[k] = (byte) offset;
    weights[k + offset] = weights[k];
    reach = Math.max(reach, ordering.above() + offset);
    for (int j = k; offset > 0 && j <= k + reach && j < size; j++) {
      swap(real, at(k, j), offset);
      if (complex) {
        swap(imaginary, at(k, j), offset);
      }
    }
  }

  private void eliminateReal(int k) {
    int diagonal = at(k, k);
    double factor = 1 / real[diagonal];
    real[diagonal] = factor;
    int rows = Math.min(below, size - 1 - k);
    for (int j = Math.min(k + reach, size - 1); j > k; j--) {
      int top = at(k, j);
      real[top] *= factor;
      for (int i = 1; i <= rows; i++) {
        real[top + i] -= real[diagonal + i] * real[top];
      }
    }
    for (int i = 1; i <= rows; i++) {
      real[diagonal + i] *= factor;
    }
  }

  private void eliminateComplex(int k) {
    int diagonal = at(k, k);
    Reciprocal.store(real[diagonal], imaginary[diagonal], inverse, 0);
    real[diagonal] = inverse[0];
    imaginary[diagonal] = inverse[1];
    int rows = Math.min(below, size - 1 - k);
    for (int j = Math.min(k + reach, size - 1); j > k; j--) {
      int top = at(k, j);
      divideByPivot(top);
      for (int i = 1; i <= rows; i++) {
        real[top + i] -= real[diagonal + i] * real[top] - imaginary[diagonal + i] * imaginary[top];
        imaginary[top + i] -=
            real[diagonal + i] * imaginary[top] + imaginary[diagonal + i] * real[top];
      }
    }
    for (int i = 1; i <= rows; i++) {
      divideByPivot(diagonal + i);
    }
  }

  private void divideByPivot(int index) {
    double re = real[index];
    real[index] = re * inverse[0] - imaginary[index] * inverse[1];
    imaginary[index] = re * inverse[1] + imaginary[index] * inverse[0];
  }

  @Override
  public void solve(double[] re, double @Nullable [] im) {
    solve(re, im, false);
  }

  @Override
  public void solveTransposed(double[] re, double @Nullable [] im) {
    solve(re, im, true);
  }

  private void solve(double[] re, double @Nullable [] im, boolean transposed) {
    double[] x = ordering.toPositions(re);
    if (im == null) {
      forward(x, !transposed);
      backward(x, transposed);
    } else {
      double[] y = ordering.toPositions(im);
      forward(x, y, !transposed);
      backward(x, y, transposed);
      ordering.fromPositions(y, im);
    }
    ordering.fromPositions(x, re);
  }

  /** Substitutes with the columns of L or else the rows of U, and divides by the pivots. */
  private void forward(double[] x, boolean lower) {
    int step = lower ? 1 : below + above;
    int width = lower ? below : reach;
    for (int k = 0; k < size; k++) {
      if (lower && exchange[k] != 0) {
        swap(x, k, exchange[k]);
      }
      int p = at(k, k);
      double known = x[k];
      x[k] = known * real[p];
      for (int i = k + 1; i <= k + width && i < size; i++) {
        p += step;
        x[i] -= real[p] * known;
      }
    }
  }

  private void backward(double[] x, boolean lower) {
    int step = lower ? 1 : below + above;
    int width = lower ? below : reach;
    for (int k = size - 1; k >= 0; k--) {
      int p = at(k, k);
      double sum = x[k];
      for (int i = k + 1; i <= k + width && i < size; i++) {
        p += step;
        sum -= real[p] * x[i];
      }
      x[k] = sum;
      if (lower && exchange[k] != 0) {
        swap(x, k, exchange[k]);
      }
    }
  }

  private void forward(double[] x, double[] y, boolean lower) {
    int step = lower ? 1 : below + above;
    int width = lower ? below : reach;
    for (int k = 0; k < size; k++) {
      if (lower && exchange[k] != 0) {
        swap(x, k, exchange[k]);
        swap(y, k, exchange[k]);
      }
      int p = at(k, k);
      double re = x[k];
      double im = y[k];
      x[k] = real[p] * re - imaginary[p] * im;
      y[k] = real[p] * im + imaginary[p] * re;
      for (int i = k + 1; i <= k + width && i < size; i++) {
        p += step;
        x[i] -= real[p] * re - imaginary[p] * im;
        y[i] -= real[p] * im + imaginary[p] * re;
      }
    }
  }

  private void backward(double[] x, double[] y, boolean lower) {
    int step = lower ? 1 : below + above;
    int width = lower ? below : reach;
    for (int k = size - 1; k >= 0; k--) {
      int p = at(k, k);
      double re = x[k];
      double im = y[k];
      for (int i = k + 1; i <= k + width && i < size; i++) {
        p += step;
        re -= real[p] * x[i] - imaginary[p] * y[i];
        im -= real[p] * y[i] + imaginary[p] * x[i];
      }
      x[k] = re;
      y[k] = im;
      if (lower && exchange[k] != 0) {
        swap(x, k, exchange[k]);
        swap(y, k, exchange[k]);
      }
    }
  }

  @Override
  public boolean hasPositiveDiagonalPivots() {
    return positiveDiagonal;
  }

  private static void swap(double[] values, int index, int offset) {
    double kept = values[index];
    values[index] = values[index + offset];
    values[index + offset] = kept;
  }
}
