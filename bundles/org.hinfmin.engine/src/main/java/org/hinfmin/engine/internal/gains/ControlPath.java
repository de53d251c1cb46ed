package org.hinfmin.engine.internal.gains;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.Band;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.internal.domain.TimeDomain;
import org.hinfmin.model.Interconnection;
import org.hinfmin.numerics.sparse.SharedPattern;

/**
 * A plant from its controls to its measurements, each scaled to the same strength.
 *
 * @param system in continuous time
 * @param controls the factors that scaled the controls
 * @param measurements likewise
 * @param base the point at which it is looked at
 */
record ControlPath(
    ParametricSystem system, double[] controls, double[] measurements, double[] base) {
  static ControlPath of(ParametricSystem plant, Feedback loop, double[] base) {
    DMatrixSparseCSC b = typical(plant.b(), base);
    DMatrixSparseCSC c = CommonOps_DSCC.transpose(typical(plant.c(), base), null, null);
    DMatrixSparseCSC drives = lastColumns(b, loop.d().rows());
    DMatrixSparseCSC senses = lastColumns(c, loop.d().columns());
    double[] u = normalize(drives);
    double[] y = normalize(senses);
    ParametricSystem path =
        Interconnection.like(
            plant,
            plant.e(),
            plant.a(),
            AffineMatrix.constant(drives),
            AffineMatrix.constant(CommonOps_DSCC.transpose(senses, null, null)),
            AffineMatrix.zero(y.length, u.length));
    return new ControlPath(TimeDomain.of(path).continuousSystem(), u, y, base);
  }

  Band dynamics(Run run) {
    return run.normSolver().dynamicRange(system, base, run).orElse(new Band(1, 1));
  }

  /** The gains that make the loop 1 at these frequencies. */
  double[] unitGains(double[] frequencies, Run run) {
    return Arrays.stream(run.normSolver().gains(system, base, frequencies, run))
        .map(strength -> strength > 0 && Double.isFinite(strength) ? 1 / strength : 1)
        .toArray();
  }

  private static DMatrixSparseCSC typical(AffineMatrix matrix, double[] point) {
    return SharedPattern.of(matrix).evaluate(matrix, point);
  }

  private static DMatrixSparseCSC lastColumns(DMatrixSparseCSC matrix, int count) {
    var columns = new DMatrixSparseCSC(matrix.numRows, count, 0);
    for (int j = 0; j < count; j++) {
      int source = matrix.numCols - count + j;
      for (int p = matrix.col_idx[source]; p < matrix.col_idx[source + 1]; p++) {
        columns.set(matrix.nz_rows[p], j, matrix.nz_values[p]);
      }
    }
    return columns;
  }

  /** Gives each column the length 1, and returns the factors that did so. */
  private static double[] normalize(DMatrixSparseCSC matrix) {
    double[] factors = new double[matrix.numCols];
    for (int j = 0; j < factors.length; j++) {
      double length =
          Arrays.stream(matrix.nz_values, matrix.col_idx[j], matrix.col_idx[j + 1])
              .reduce(0, Math::hypot);
      factors[j] = length > 0 ? 1 / length : 1;
    }
    CommonOps_DSCC.multColumns(matrix, factors, 0);
    return factors;
  }
}
