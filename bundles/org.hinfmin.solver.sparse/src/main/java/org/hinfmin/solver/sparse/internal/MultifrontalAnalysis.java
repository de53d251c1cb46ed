package org.hinfmin.solver.sparse.internal;

import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.jspecify.annotations.Nullable;

/** The symbolic phases of multifrontal LU: match rows, order, and build the tree of fronts. */
final class MultifrontalAnalysis implements SparseSolver.Analysis {
  private final DMatrixSparseCSC pattern;
  private final boolean structurallySingular;
  private final int[] rowPosition;
  private final int[] columnPosition;
  private final AssemblyTree tree;

  MultifrontalAnalysis(DMatrixSparseCSC pattern) {
    this.pattern = pattern;
    Optional<int[]> matching = RowMatching.of(pattern);
    structurallySingular = matching.isEmpty();
    int[] rowNode = matching.orElseGet(() -> Permutations.identity(pattern.numRows));
    Graph graph = Graph.of(pattern, rowNode);
    Supernodes supernodes = Supernodes.of(graph, MinimumDegree.order(graph));
    columnPosition = supernodes.position();
    rowPosition = new int[rowNode.length];
    for (int row = 0; row < rowNode.length; row++) {
      rowPosition[row] = columnPosition[rowNode[row]];
    }
    tree = new AssemblyTree(pattern, rowPosition, supernodes);
  }

  @Override
  public SparseSolver.Factorization factor(double[] real, double @Nullable [] imaginary)
      throws SingularMatrixException {
    if (structurallySingular) {
      throw new SingularMatrixException();
    }
    Equilibration scales = Equilibration.of(pattern, real, imaginary);
    var factors =
        new MultifrontalLu(
            tree, scaled(real, scales), imaginary == null ? null : scaled(imaginary, scales));
    return new ScaledFactorization(factors, scales, rowPosition, columnPosition);
  }

  /** Twice the factors, since fronts and contribution blocks are alive beside them. */
  @Override
  public long bytes() {
    return 2 * tree.factorEntries() * 2 * Double.BYTES;
  }

  long factorEntries() {
    return tree.factorEntries();
  }

  private double[] scaled(double[] values, Equilibration scales) {
    double[] scaled = new double[values.length];
    double[] rows = scales.rows();
    for (int column = 0; column < pattern.numCols; column++) {
      double columnScale = scales.columns()[column];
      for (int p = pattern.col_idx[column]; p < pattern.col_idx[column + 1]; p++) {
        scaled[p] = values[p] * rows[pattern.nz_rows[p]] * columnScale;
      }
    }
    return scaled;
  }
}
