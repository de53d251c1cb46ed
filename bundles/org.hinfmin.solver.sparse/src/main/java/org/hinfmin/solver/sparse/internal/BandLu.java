package org.hinfmin.solver.sparse.internal;

import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.jspecify.annotations.Nullable;

/** Gaussian elimination with row exchanges inside a band. The diagonal holds inverted pivots. */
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
  private boolean positiveDiagonal;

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
    for (int k = 0; k < size; k++) {
      choosePivot(k, weights);
      eliminate(k);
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
    for (int j = k; offset > 0 && j <= k + above && j < size; j++) {
      swap(real, imaginary, at(k, j), at(k + offset, j));
    }
  }

  private void eliminate(int k) {
    int diagonal = at(k, k);
    if (complex) {
      double scale = 1 / modulus(diagonal);
      double re = real[diagonal] * scale;
      double im = imaginary[diagonal] * scale;
      scale /= re * re + im * im;
      real[diagonal] = re * scale;
      imaginary[diagonal] = -im * scale;
    } else {
      real[diagonal] = 1 / real[diagonal];
    }
    for (int i = 1; i <= below && k + i < size; i++) {
      multiply(real, imaginary, diagonal + i, diagonal);
      for (int j = k + 1; j <= k + above && j < size; j++) {
        subtract(real, imaginary, at(k + i, j), diagonal + i, at(k, j));
      }
    }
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
    double[] y = im == null ? imaginary : ordering.toPositions(im);
    if (transposed) {
      substituteTransposed(x, y);
    } else {
      substitute(x, y);
    }
    ordering.fromPositions(x, re);
    if (im != null) {
      ordering.fromPositions(y, im);
    }
  }

  private void substitute(double[] re, double[] im) {
    for (int k = 0; k < size; k++) {
      if (exchange[k] != 0) {
        swap(re, im, k, k + exchange[k]);
      }
      for (int i = k + 1; i <= k + below && i < size; i++) {
        subtract(re, im, i, at(i, k), k);
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      multiply(re, im, k, at(k, k));
      for (int i = Math.max(0, k - above); i < k; i++) {
        subtract(re, im, i, at(i, k), k);
      }
    }
  }

  private void substituteTransposed(double[] re, double[] im) {
    for (int k = 0; k < size; k++) {
      for (int i = Math.max(0, k - above); i < k; i++) {
        subtract(re, im, k, at(i, k), i);
      }
      multiply(re, im, k, at(k, k));
    }
    for (int k = size - 1; k >= 0; k--) {
      for (int i = k + 1; i <= k + below && i < size; i++) {
        subtract(re, im, k, at(i, k), i);
      }
      if (exchange[k] != 0) {
        swap(re, im, k, k + exchange[k]);
      }
    }
  }

  @Override
  public boolean hasPositiveDiagonalPivots() {
    return positiveDiagonal;
  }

  /** x[target] −= band[entry] · x[source]. */
  private void subtract(double[] re, double[] im, int target, int entry, int source) {
    if (complex) {
      re[target] -= real[entry] * re[source] - imaginary[entry] * im[source];
      im[target] -= real[entry] * im[source] + imaginary[entry] * re[source];
    } else {
      re[target] -= real[entry] * re[source];
    }
  }

  /** x[target] ·= band[entry]. */
  private void multiply(double[] re, double[] im, int target, int entry) {
    if (complex) {
      double product = real[entry] * re[target] - imaginary[entry] * im[target];
      im[target] = real[entry] * im[target] + imaginary[entry] * re[target];
      re[target] = product;
    } else {
      re[target] *= real[entry];
    }
  }

  private void swap(double[] re, double[] im, int i, int j) {
    double kept = re[i];
    re[i] = re[j];
    re[j] = kept;
    if (complex) {
      kept = im[i];
      im[i] = im[j];
      im[j] = kept;
    }
  }
}
