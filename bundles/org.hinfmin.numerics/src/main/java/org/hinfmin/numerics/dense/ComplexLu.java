package org.hinfmin.numerics.dense;

import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * LU with partial pivoting. Unlike EJML's, it solves with the transpose too, and it replaces a zero
 * pivot by one at rounding level, which lets a redundant reduced model be evaluated all the same.
 */
public final class ComplexLu {
  private final ComplexMatrix factors;
  private final int[] source;
  private boolean oddExchanges;

  /** Factors the matrix in place. */
  public ComplexLu(ComplexMatrix matrix) {
    factors = matrix;
    source = new int[matrix.rows()];
    for (int k = 0; k < source.length; k++) {
      source[k] = k;
    }
    double norm = matrix.frobenius();
    for (int k = 0; k < source.length; k++) {
      Checkpoint.passAtOrder(source.length);
      bringUpPivot(k);
      if (matrix.size(k, k) < Double.MIN_NORMAL) {
        matrix.re[k][k] = Math.max(Math.ulp(norm), Hessenberg.TINY_PIVOT);
      }
      Complex inverse = matrix.get(k, k).inverse();
      matrix.set(k, k, inverse);
      for (int i = k + 1; i < source.length; i++) {
        Complex multiplier = matrix.get(i, k).times(inverse);
        matrix.set(i, k, multiplier);
        if (multiplier.re() != 0 || multiplier.im() != 0) {
          matrix.subtractRow(i, multiplier.re(), multiplier.im(), matrix, k, k + 1);
        }
      }
    }
  }

  private void bringUpPivot(int k) {
    int best = k;
    for (int i = k + 1; i < source.length; i++) {
      best = factors.size(i, k) > factors.size(best, k) ? i : best;
    }
    factors.swapRows(k, best);
    oddExchanges ^= best != k;
    int kept = source[k];
    source[k] = source[best];
    source[best] = kept;
  }

  /** The argument of the determinant, up to whole turns. */
  public double phase() {
    double phase = oddExchanges ? Math.PI : 0;
    for (int k = 0; k < source.length; k++) {
      phase -= factors.get(k, k).arg();
    }
    return phase;
  }

  /** The logarithm of the determinant's modulus. */
  public double logModulus() {
    double sum = 0;
    for (int k = 0; k < source.length; k++) {
      sum -= Math.log(factors.get(k, k).abs());
    }
    return sum;
  }

  /** Solves for all columns at once, by operations on whole rows. */
  public ComplexMatrix solve(ComplexMatrix b) {
    var x = new ComplexMatrix(source.length, b.columns());
    for (int i = 0; i < source.length; i++) {
      Checkpoint.passAtOrder(source.length);
      x.subtractRow(i, -1, 0, b, source[i], 0);
      eliminate(x, i, 0, i);
    }
    for (int i = source.length - 1; i >= 0; i--) {
      eliminate(x, i, i + 1, source.length);
      Complex inversePivot = factors.get(i, i);
      for (int j = 0; j < b.columns(); j++) {
        x.set(i, j, x.get(i, j).times(inversePivot));
      }
    }
    return x;
  }

  private void eliminate(ComplexMatrix x, int row, int from, int to) {
    for (int j = from; j < to; j++) {
      if (factors.size(row, j) != 0) {
        x.subtractRow(row, factors.re[row][j], factors.im[row][j], x, j, 0);
      }
    }
  }

  public Vector solve(Vector b) {
    Checkpoint.passAtOrder(source.length);
    var x = new ComplexMatrix(1, source.length);
    for (int i = 0; i < source.length; i++) {
      x.set(0, i, b.get(source[i]).minus(dot(i, 0, i, x)));
    }
    for (int i = source.length - 1; i >= 0; i--) {
      x.set(0, i, x.get(0, i).minus(dot(i, i + 1, source.length, x)).times(factors.get(i, i)));
    }
    return x.row(0);
  }

  /** Solves with the transpose, which is not conjugated. */
  public Vector solveTransposed(Vector b) {
    var y = new ComplexMatrix(1, source.length);
    y.row(0).add(Complex.real(1), b);
    for (int i = 0; i < source.length; i++) {
      y.set(0, i, y.get(0, i).times(factors.get(i, i)));
      y.subtractRow(0, y.re[0][i], y.im[0][i], factors, i, i + 1);
    }
    var x = new ComplexMatrix(1, source.length);
    for (int i = source.length - 1; i >= 0; i--) {
      // Entries from i on are finished, so it does no harm that the whole row is subtracted.
      x.set(0, source[i], y.get(0, i));
      y.subtractRow(0, y.re[0][i], y.im[0][i], factors, i, 0);
    }
    return x.row(0);
  }

  private Complex dot(int row, int from, int to, ComplexMatrix x) {
    double re = 0;
    double im = 0;
    for (int j = from; j < to; j++) {
      re += factors.re[row][j] * x.re[0][j] - factors.im[row][j] * x.im[0][j];
      im += factors.re[row][j] * x.im[0][j] + factors.im[row][j] * x.re[0][j];
    }
    return new Complex(re, im);
  }
}
