package org.hinfmin.solver.blas.internal;

import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.solver.sparse.BlockProduct;
import org.hinfmin.solver.sparse.BlockProducts;
import org.hinfmin.solver.sparse.SparseAnalyses;
import org.osgi.service.component.annotations.Component;

/**
 * The default solver. It is the one in pure Java, except that large factorizations multiply their
 * blocks with OpenBLAS wherever that library loads.
 */
@Component(service = SparseSolver.class)
public final class BlasLu implements SparseSolver {
  /** With this many multiplications, a few factorizations repay the loading of the library. */
  private static final double WORTHWHILE = 2e9;

  @Override
  public String id() {
    return "lu-blas";
  }

  @Override
  public String description() {
    return "like lu, with OpenBLAS for large factorizations where it is available";
  }

  @Override
  public Analysis analyze(DMatrixSparseCSC pattern) {
    return analyze(pattern, 1);
  }

  @Override
  public Analysis analyze(DMatrixSparseCSC pattern, int threads) {
    return SparseAnalyses.of(pattern, threads, new WhereWorthwhile());
  }

  private static final class WhereWorthwhile implements BlockProducts {
    @Override
    public BlockProduct forWork(double multiplications, BlockProduct inJava) {
      return multiplications >= WORTHWHILE && OpenBlas.isAvailable()
          ? new BlasProduct(inJava)
          : inJava;
    }
  }
}
