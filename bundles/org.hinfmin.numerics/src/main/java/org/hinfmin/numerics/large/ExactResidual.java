package org.hinfmin.numerics.large;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.Complex;
import org.hinfmin.numerics.dense.Vector;

/**
 * The residual b − (sE − A)x in twice the working precision (Ogita, Rump and Oishi, 2005). With it,
 * refinement finds the response of the matrices as given, even at the top of a very thin peak.
 */
final class ExactResidual {
  /** Splits a double into halves whose products are exact, which needs no fused multiply-add. */
  private static final double SPLITTER = 0x1p27 + 1;

  private final double[] sum;
  private final double[] error;

  private ExactResidual(int length) {
    sum = new double[length];
    error = new double[length];
  }

  static Vector of(FixedSystem system, Side side, Complex s, Vector right, Vector x) {
    List<ExactResidual> images =
        x.parts().stream().map(part -> product(system.e(), side, part)).toList();
    var parts = new ArrayList<double[]>();
    for (int k = 0; k < images.size(); k++) {
      ExactResidual residual = product(system.a(), side, x.parts().get(k));
      residual.add(-s.re(), images.get(k));
      if (images.size() == 2) {
        residual.add(k == 0 ? s.im() : -s.im(), images.get(1 - k));
      }
      if (k < right.parts().size()) {
        Columns.add(residual.sum, 1, right.parts().get(k));
      }
      Columns.add(residual.sum, 1, residual.error);
      parts.add(residual.sum);
    }
    return new Vector(parts.get(0), parts.size() == 2 ? parts.get(1) : null);
  }

  private static ExactResidual product(DMatrixSparseCSC matrix, Side side, double[] x) {
    var product = new ExactResidual(x.length);
    for (int j = 0; j < matrix.numCols; j++) {
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        int i = matrix.nz_rows[p];
        product.add(side == Side.INPUT ? i : j, matrix.nz_values[p], x[side == Side.INPUT ? j : i]);
      }
    }
    return product;
  }

  private void add(double factor, ExactResidual other) {
    for (int i = 0; i < sum.length; i++) {
      add(i, factor, other.sum[i]);
      error[i] += factor * other.error[i];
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
