package org.hinfmin.solver.sparse.internal;

import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.jspecify.annotations.Nullable;

/** Factors matrices whose pattern fits a narrow band. Those with small blocks are among them. */
record BandAnalysis(DMatrixSparseCSC pattern, BandOrdering ordering)
    implements SparseSolver.Analysis {
  /** The three vectors that finding the weights takes, and one weight for each position. */
  private static final int OVERHEAD = 4;

  @Override
  public SparseSolver.Factorization factor(double[] real, double @Nullable [] imaginary)
      throws SingularMatrixException {
    double[] weights = RowWeights.of(pattern, real, imaginary, new int[0], new int[0]);
    return new BandLu(
        ordering,
        spread(real),
        imaginary == null ? null : spread(imaginary),
        ordering.toPositions(weights));
  }

  /** Rows without weight never claim the pivot. */
  @Override
  public SparseSolver.Factorization factorDefinite(double[] real, int threads)
      throws SingularMatrixException {
    return new BandLu(ordering, spread(real), null, new double[pattern.numCols]);
  }

  @Override
  public long bytes() {
    return ((2L * ordering.stride() + OVERHEAD) * Double.BYTES + 1) * pattern.numCols;
  }

  private double[] spread(double[] values) {
    double[] band = new double[ordering.stride() * pattern.numCols];
    for (int column = 0; column < pattern.numCols; column++) {
      spread(values, column, band);
    }
    return band;
  }

  private void spread(double[] values, int column, double[] band) {
    int[] position = ordering.position();
    int origin = position[column] * (ordering.stride() - 1) + ordering.below() + ordering.above();
    for (int p = pattern.col_idx[column]; p < pattern.col_idx[column + 1]; p++) {
      band[origin + position[pattern.nz_rows[p]]] = values[p];
    }
  }
}
