package org.hinfmin.numerics.transfer;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.FixedTerm;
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

  /** The residual right − (sE − A)x, rounded once. */
  public static Vector residual(FixedSystem system, Side side, Complex s, Vector right, Vector x) {
    List<ExactSum> images =
        s.abs() == 0
            ? List.of()
            : x.parts().stream().map(part -> product(system.termsOfE(), side, part)).toList();
    var parts = new ArrayList<double[]>();
    for (int k = 0; k < x.parts().size(); k++) {
      ExactSum residual = product(system.termsOfA(), side, x.parts().get(k));
      if (s.re() != 0) {
        residual.add(-s.re(), images.get(k));
      }
      if (s.im() != 0) {
        residual.add(k == 0 ? s.im() : -s.im(), images.get(1 - k));
      }
      if (k < right.parts().size()) {
        double[] given = right.parts().get(k);
        for (int i = 0; i < given.length; i++) {
          residual.add(i, 1, given[i]);
        }
      }
      parts.add(residual.rounded());
    }
    return new Vector(parts.get(0), parts.size() == 2 ? parts.get(1) : null);
  }

  private double[] rounded() {
    Columns.add(sum, 1, error);
    return sum;
  }

  private static ExactSum product(List<FixedTerm> terms, Side side, double[] x) {
    var total = new ExactSum(x.length);
    for (FixedTerm term : terms) {
      if (Math.abs(term.weight()) == 1) {
        total.addProduct(term.weight(), term.matrix(), side, x);
      } else {
        total.add(term.weight(), product(term.matrix(), side, x));
      }
    }
    return total;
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
    for (int i = 0; i < sum.length; i++) {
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
