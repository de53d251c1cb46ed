package org.hinfmin.numerics.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * Eigenvalues of general matrices, by the QR iteration: double-shift if real, single if complex.
 */
public final class Eigenvalues {
  /** The usual choice since EISPACK, against shifts that cycle. */
  private static final int STEPS_BEFORE_EXCEPTIONAL_SHIFT = 10;

  /** After this many steps on one eigenvalue, the test for deflation is eased tenfold each time. */
  private static final int PATIENCE = 40;

  private Eigenvalues() {}

  /** The eigenvalues of a finite real square matrix, which is overwritten. */
  public static List<Complex> of(double[][] rows) {
    Elimination.toHessenberg(rows, new double[0][]);
    return ofHessenberg(rows);
  }

  /** The eigenvalues of the leading square of finite real rows, which is upper Hessenberg. */
  public static List<Complex> ofHessenberg(double[][] rows) {
    double[][] square = new double[rows.length][];
    Arrays.setAll(square, i -> Arrays.copyOf(rows[i], rows.length));
    double norm = Columns.norm(Arrays.stream(square).mapToDouble(Columns::norm).toArray());
    double unit = unit(norm);
    inUnit(square, unit);
    return times(DoubleShiftQr.eigenvalues(square, norm / unit), unit);
  }

  /** The eigenvalues of a finite complex upper Hessenberg matrix. */
  public static List<Complex> ofHessenberg(ComplexMatrix matrix) {
    ComplexMatrix t = matrix.copy();
    double norm = t.frobenius();
    double unit = unit(norm);
    inUnit(t.re, unit);
    inUnit(t.im, unit);
    return times(singleShift(t, norm / unit), unit);
  }

  /** A power of two in which the products of entries, which the shifts need, stay in range. */
  private static double unit(double norm) {
    if (!Double.isFinite(norm)) {
      throw new ArithmeticException("eigenvalues of a matrix that is not finite");
    }
    return Columns.isSafe(norm * norm) ? 1 : Math.scalb(1.0, Math.getExponent(norm));
  }

  private static void inUnit(double[][] rows, double unit) {
    for (double[] row : rows) {
      Columns.scale(row, 1 / unit);
    }
  }

  private static List<Complex> times(List<Complex> values, double unit) {
    values.replaceAll(value -> value.times(unit));
    return values;
  }

  private static List<Complex> singleShift(ComplexMatrix t, double norm) {
    var values = new ArrayList<Complex>();
    int last = t.rows() - 1;
    int steps = 0;
    while (last >= 0) {
      Checkpoint.passAtOrder(t.rows());
      double floor = deflationFloor(norm, steps);
      int first = last;
      while (first > 0 && !isNegligible(t, first, floor)) {
        first--;
      }
      if (first == last) {
        values.add(t.get(last, last));
        last--;
        steps = 0;
      } else {
        step(t, first, last, shift(t, last, ++steps));
      }
    }
    return values;
  }

  /** A subdiagonal entry below this is dropped in any case, which makes the iteration end. */
  static double deflationFloor(double norm, int steps) {
    return steps < PATIENCE ? 0 : Math.ulp(norm) * Math.pow(10, (double) steps / PATIENCE - 1);
  }

  static boolean needsExceptionalShift(int steps) {
    return steps % STEPS_BEFORE_EXCEPTIONAL_SHIFT == 0;
  }

  private static boolean isNegligible(ComplexMatrix t, int row, double floor) {
    return t.size(row, row - 1) <= floor + Math.ulp(t.size(row, row) + t.size(row - 1, row - 1));
  }

  /** Wilkinson's shift: the eigenvalue of the last 2 × 2 block that is nearer to its corner. */
  private static Complex shift(ComplexMatrix t, int last, int steps) {
    Complex corner = t.get(last, last);
    if (needsExceptionalShift(steps)) {
      return corner.plus(
          new Complex(Math.cos(steps), Math.sin(steps)).times(t.size(last, last - 1)));
    }
    Complex half = t.get(last - 1, last - 1).minus(corner).times(0.5);
    Complex product = t.get(last, last - 1).times(t.get(last - 1, last));
    Complex root = half.times(half).plus(product).sqrt();
    Complex larger =
        half.plus(root).abs() > half.minus(root).abs() ? half.plus(root) : half.minus(root);
    return larger.abs() < Double.MIN_NORMAL
        ? corner
        : corner.minus(product.times(larger.inverse()));
  }

  private static void step(ComplexMatrix t, int first, int last, Complex shift) {
    for (int k = first; k < last; k++) {
      Rotation rotation =
          k == first
              ? Rotation.zeroing(t.get(k, k).minus(shift), t.get(k + 1, k))
              : Rotation.zeroing(t.get(k, k - 1), t.get(k + 1, k - 1));
      rotation.applyToRows(t, k, Math.max(first, k - 1), last + 1);
      rotation.applyToColumns(t, k, first, Math.min(last, k + 2) + 1);
      if (k > first) {
        t.set(k + 1, k - 1, Complex.ZERO);
      }
    }
  }
}
