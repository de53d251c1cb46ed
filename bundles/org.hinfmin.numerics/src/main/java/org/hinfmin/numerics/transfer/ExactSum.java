package org.hinfmin.numerics.transfer;

import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.MatrixFunction;
import org.hinfmin.numerics.sparse.Side;

/**
 * Sparse products in twice the working precision (Ogita, Rump and Oishi, 2005). In a stiffness
 * times a smooth shape, all the digits of a plain product can cancel.
 */
public final class ExactSum {
  /** Splits a double into halves whose products are exact, which needs no fused multiply-add. */
  private static final double SPLITTER = 0x1p27 + 1;

  private final double[] sum;
  private final double[] error;

  private ExactSum(int length) {
    sum = new double[length];
    error = new double[length];
  }

  /** The product with a square matrix, or on the output side with its transpose, rounded once. */
  public static double[] times(DMatrixSparseCSC matrix, Side side, double[] x) {
    return product(matrix, side, x).rounded();
  }

  /** The residual right − K(s)x, rounded once. The vector x is complex if K(s) is. */
  public static Vector residual(FixedSystem system, Side side, Complex s, Vector right, Vector x) {
    List<double[]> parts = x.parts();
    List<ExactSum> sums = parts.stream().map(part -> new ExactSum(part.length)).toList();
    for (MatrixFunction.Summand term : system.terms().summands()) {
      Complex weight = term.weight().at(s).times(-1);
      for (int k = 0; k < parts.size() && weight.abs() != 0; k++) {
        if (weight.isReal() && Math.abs(weight.re()) == 1) {
          sums.get(k).addProduct(weight.re(), term.matrix(), side, parts.get(k));
          continue;
        }
        ExactSum product = product(term.matrix(), side, parts.get(k));
        sums.get(k).add(weight.re(), product);
        if (!weight.isReal()) {
          sums.get(1 - k).add(k == 0 ? weight.im() : -weight.im(), product);
        }
      }
    }
    for (int k = 0; k < Math.min(parts.size(), right.parts().size()); k++) {
      double[] given = right.parts().get(k);
      for (int i = 0; i < given.length; i++) {
        sums.get(k).add(i, 1, given[i]);
      }
    }
    return new Vector(sums.get(0).rounded(), parts.size() == 2 ? sums.get(1).rounded() : null);
  }

  private double[] rounded() {
    Columns.add(sum, 1, error);
    return sum;
  }

  private static ExactSum product(DMatrixSparseCSC matrix, Side side, double[] x) {
    var product = new ExactSum(x.length);
    product.addProduct(1, matrix, side, x);
    return product;
  }

  private void addProduct(double sign, DMatrixSparseCSC matrix, Side side, double[] x) {
    int[] rows = matrix.nz_rows;
    double[] values = matrix.nz_values;
    boolean plain = side == Side.INPUT;
    int p = 0;
    for (int j = 0; j < matrix.numCols; j++) {
      for (long end = matrix.col_idx[j + 1]; p < end; p++) {
        add(plain ? rows[p] : j, sign * values[p], x[plain ? j : rows[p]]);
      }
    }
  }

  private void add(double factor, ExactSum other) {
    for (int i = 0; i < sum.length && factor != 0; i++) {
      if (other.sum[i] != 0 || other.error[i] != 0) {
        add(i, factor, other.sum[i]);
        error[i] += factor * other.error[i];
      }
    }
  }

  private void add(int index, double a, double b) {
    double product = a * b;
    double highA = high(a);
    double highB = high(b);
    double lowA = a - highA;
    double lowB = b - highB;
    double lostInProduct = ((highA * highB - product) + highA * lowB + lowA * highB) + lowA * lowB;
    double total = sum[index] + product;
    double taken = total - sum[index];
    error[index] += lostInProduct + ((sum[index] - (total - taken)) + (product - taken));
    sum[index] = total;
  }

  private static double high(double x) {
    double scaled = SPLITTER * x;
    return scaled - (scaled - x);
  }
}
