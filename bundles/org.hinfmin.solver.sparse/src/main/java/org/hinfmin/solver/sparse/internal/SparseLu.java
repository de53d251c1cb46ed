package org.hinfmin.solver.sparse.internal;

import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.solver.sparse.BlockProduct;
import org.hinfmin.solver.sparse.BlockProducts;
import org.osgi.service.component.annotations.Component;

/** The solver in pure Java. It looks at the pattern once and picks the cheapest method. */
@Component(service = SparseSolver.class)
public final class SparseLu implements SparseSolver {
  @Override
  public String id() {
    return "lu";
  }

  @Override
  public String description() {
    return "multifrontal or banded LU and LDL, real and complex, in pure Java";
  }

  /** Below the provider that adds native kernels to this one, where that is installed. */
  @Override
  public int rank() {
    return -1;
  }

  @Override
  public Analysis analyze(DMatrixSparseCSC pattern) {
    return analyze(pattern, 1);
  }

  @Override
  public Analysis analyze(DMatrixSparseCSC pattern, int threads) {
    return analyze(pattern, threads, new InJava());
  }

  /** Analyzes a pattern for factorizations with the given dense kernels. */
  public static Analysis analyze(DMatrixSparseCSC pattern, int threads, BlockProducts products) {
    if (pattern.numRows != pattern.numCols) {
      throw new IllegalArgumentException(
          "the pattern is " + pattern.numRows + " x " + pattern.numCols + ", not square");
    }
    Analysis modal = ModalAnalysis.find(pattern);
    if (modal != null) {
      return modal;
    }
    BandOrdering band = BandOrdering.find(pattern);
    return band != null
        ? new BandAnalysis(pattern, band)
        : new MultifrontalAnalysis(pattern, threads, products);
  }

  private static final class InJava implements BlockProducts {
    @Override
    public BlockProduct forWork(double multiplications, BlockProduct inJava) {
      return inJava;
    }
  }
}
