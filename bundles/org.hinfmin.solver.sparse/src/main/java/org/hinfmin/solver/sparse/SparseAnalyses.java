package org.hinfmin.solver.sparse;

import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.solver.sparse.internal.SparseLu;

/** The sparse solver's analysis, for a provider that brings its own dense kernels. */
public final class SparseAnalyses {
  private SparseAnalyses() {}

  public static SparseSolver.Analysis of(
      DMatrixSparseCSC pattern, int threads, BlockProducts products) {
    return SparseLu.analyze(pattern, threads, products);
  }
}
