package org.hinfmin.solver.sparse.internal;

import java.util.Objects;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.jspecify.annotations.Nullable;

/** Like {@link RealModalLu}, with each number as its real part followed by its imaginary part. */
final class ComplexModalLu implements SparseSolver.Factorization {
  private final int[] mate;
  private final double[] factors;
  private final boolean[] exchanged;

  ComplexModalLu(ModalAnalysis blocks, double[] re, double[] im) throws SingularMatrixException {
    mate = blocks.mate();
    factors = new double[4 * mate.length];
    exchanged = new boolean[mate.length];
    for (int i = 0; i < mate.length; i++) {
      if (mate[i] == i) {
        int place = blocks.upper(i);
        invert(ModalAnalysis.entry(re, place), ModalAnalysis.entry(im, place), i);
      } else if (mate[i] > i) {
        factorPair(blocks, re, im, i, mate[i]);
      }
    }
  }

  private void factorPair(ModalAnalysis blocks, double[] re, double[] im, int i, int j)
      throws SingularMatrixException {
    int a = blocks.upper(i);
    int b = blocks.upper(j);
    int c = blocks.lower(i);
    int d = blocks.lower(j);
    boolean exchange =
        ModalAnalysis.needsExchange(
            modulus(re, im, a), modulus(re, im, b), modulus(re, im, c), modulus(re, im, d));
    exchanged[i] = exchange;
    int pivot = exchange ? c : a;
    int right = exchange ? d : b;
    int below = exchange ? a : c;
    int last = exchange ? b : d;
    double x = ModalAnalysis.entry(re, right);
    double y = ModalAnalysis.entry(im, right);
    invert(ModalAnalysis.entry(re, pivot), ModalAnalysis.entry(im, pivot), i);
    divide(x, y, i, i);
    divide(ModalAnalysis.entry(re, below), ModalAnalysis.entry(im, below), i, j);
    invert(
        ModalAnalysis.entry(re, last) - realProduct(4 * j + 2, x, y),
        ModalAnalysis.entry(im, last) - imaginaryProduct(4 * j + 2, x, y),
        j);
  }

  private static double modulus(double[] re, double[] im, int place) {
    return place < 0 ? 0 : Math.abs(re[place]) + Math.abs(im[place]);
  }

  private void invert(double re, double im, int row) throws SingularMatrixException {
    ModalAnalysis.requirePivot(Math.abs(re) + Math.abs(im));
    Reciprocal.store(re, im, factors, 4 * row);
  }

  private void divide(double re, double im, int pivotRow, int row) {
    factors[4 * row + 2] = realProduct(4 * pivotRow, re, im);
    factors[4 * row + 3] = imaginaryProduct(4 * pivotRow, re, im);
  }

  private double realProduct(int factor, double re, double im) {
    return factors[factor] * re - factors[factor + 1] * im;
  }

  private double imaginaryProduct(int factor, double re, double im) {
    return factors[factor] * im + factors[factor + 1] * re;
  }

  @Override
  public void solve(double[] real, double @Nullable [] imaginary) {
    solve(real, Objects.requireNonNull(imaginary), false);
  }

  @Override
  public void solveTransposed(double[] real, double @Nullable [] imaginary) {
    solve(real, Objects.requireNonNull(imaginary), true);
  }

  private void solve(double[] x, double[] y, boolean transposed) {
    for (int i = 0; i < mate.length; i++) {
      int j = mate[i];
      if (j == i) {
        double re = x[i];
        x[i] = realProduct(4 * i, re, y[i]);
        y[i] = imaginaryProduct(4 * i, re, y[i]);
      } else if (j > i) {
        int in = exchanged[i] && !transposed ? j : i;
        int out = exchanged[i] && transposed ? j : i;
        int forward = 4 * (transposed ? i : j) + 2;
        int backward = 4 * (transposed ? j : i) + 2;
        double a = x[in];
        double b = y[in];
        double re = x[i + j - in] - realProduct(forward, a, b);
        double im = y[i + j - in] - imaginaryProduct(forward, a, b);
        double c = realProduct(4 * j, re, im);
        double d = imaginaryProduct(4 * j, re, im);
        x[out] = realProduct(4 * i, a, b) - realProduct(backward, c, d);
        y[out] = imaginaryProduct(4 * i, a, b) - imaginaryProduct(backward, c, d);
        x[i + j - out] = c;
        y[i + j - out] = d;
      }
    }
  }
}
