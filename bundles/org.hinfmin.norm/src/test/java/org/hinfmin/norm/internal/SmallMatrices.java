package org.hinfmin.norm.internal;

import java.util.ServiceLoader;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.AffineMatrix;

/** Sparse matrices that are written out in full, and the solver for them. */
public final class SmallMatrices {
  public static final SparseSolver SOLVER =
      ServiceLoader.load(SparseSolver.class).findFirst().orElseThrow();

  private SmallMatrices() {}

  public static DMatrixSparseCSC sparse(double[][] rows) {
    return DConvertMatrixStruct.convert(new DMatrixRMaj(rows), (DMatrixSparseCSC) null, 0);
  }

  public static AffineMatrix constant(double[][] rows) {
    return AffineMatrix.constant(sparse(rows));
  }

  /** The stiffness of springs in a row. The first and the last go to the ground, and may be 0. */
  public static double[][] chain(double... springs) {
    int n = springs.length - 1;
    double[][] rows = new double[n][n];
    for (int i = 0; i < n; i++) {
      rows[i][i] = springs[i] + springs[i + 1];
      if (i > 0) {
        rows[i][i - 1] = -springs[i];
        rows[i - 1][i] = -springs[i];
      }
    }
    return rows;
  }

  public static double[][] diagonal(double... entries) {
    return CommonOps_DDRM.diag(entries).get2DData();
  }
}
