package org.hinfmin.solver.sparse.internal;

import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SparseSolver;
import org.osgi.service.component.annotations.Component;

/** The default solver. It looks at the pattern once and picks the cheaper of two methods. */
@Component(service = SparseSolver.class)
public final class SparseLu implements SparseSolver {
  @Override
  public String id() {
    return "lu";
  }

  @Override
  public String description() {
    return "multifrontal or banded LU, real and complex, in pure Java";
  }

  @Override
  public Analysis analyze(DMatrixSparseCSC pattern) {
    if (pattern.numRows != pattern.numCols) {
      throw new IllegalArgumentException(
          "the pattern is " + pattern.numRows + " x " + pattern.numCols + ", not square");
    }
    return BandOrdering.find(pattern)
        .<Analysis>map(ordering -> new BandAnalysis(pattern, ordering))
        .orElseGet(() -> new MultifrontalAnalysis(pattern));
  }
}
