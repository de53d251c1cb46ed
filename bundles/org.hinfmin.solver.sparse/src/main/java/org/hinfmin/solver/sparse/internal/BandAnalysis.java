package org.hinfmin.solver.sparse.internal;

import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.jspecify.annotations.Nullable;

/** Factors matrices whose pattern fits a narrow band. Block-diagonal ones are among them. */
record BandAnalysis(DMatrixSparseCSC pattern, BandOrdering ordering)
    implements SparseSolver.Analysis {
  /** Scales, pivots and the vectors of one solve, counted in doubles per row. */
  private static final int OVERHEAD = 6;

  @Override
  public SparseSolver.Factorization factor(double[] real, double @Nullable [] imaginary)
      throws SingularMatrixException {
    Equilibration scales = Equilibration.of(pattern, real, imaginary);
    var factors =
        new BandLu(
            ordering, spread(real, scales), imaginary == null ? null : spread(imaginary, scales));
    return new ScaledFactorization(factors, scales, ordering.position(), ordering.position());
  }

  @Override
  public long bytes() {
    return (2L * ordering.stride() + OVERHEAD) * pattern.numCols * Double.BYTES;
  }

  private double[] spread(double[] values, Equilibration scales) {
    int[] position = ordering.position();
    int stride = ordering.stride();
    double[] rowScales = scales.rows();
    double[] band = new double[stride * pattern.numCols];
    for (int column = 0; column < pattern.numCols; column++) {
      int origin = position[column] * (stride - 1) + ordering.below() + ordering.above();
      double columnScale = scales.columns()[column];
      for (int p = pattern.col_idx[column]; p < pattern.col_idx[column + 1]; p++) {
        int row = pattern.nz_rows[p];
        band[origin + position[row]] = values[p] * rowScales[row] * columnScale;
      }
    }
    return band;
  }
}
