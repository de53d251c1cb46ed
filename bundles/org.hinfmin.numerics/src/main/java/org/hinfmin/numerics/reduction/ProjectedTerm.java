package org.hinfmin.numerics.reduction;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hinfmin.api.system.Term;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.small.ModelTerm;
import org.hinfmin.numerics.sparse.Multiplier;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.transfer.ExactSum;

/** One fixed matrix projected on growing bases. Only the new rows and columns are computed. */
final class ProjectedTerm {
  /**
   * With this many columns to an entry, as for a damper or a gain, entries are taken one by one.
   */
  private static final int FEW_ENTRIES = 10;

  private final Term term;
  private final boolean exact;
  private final Multiplier multiplier;
  private DMatrixRMaj projected = new DMatrixRMaj(0, 0);

  ProjectedTerm(Term term, boolean exact) {
    this.exact = exact;
    this.term = term;
    multiplier = new Multiplier(term.matrix());
  }

  /** Brings Wᵀ M V up to date. */
  void project(List<double[]> w, List<double[]> v) {
    int old = projected.numRows;
    var grown = new DMatrixRMaj(w.size(), v.size());
    CommonOps_DDRM.insert(projected, grown, 0, 0);
    if (!exact && term.matrix().nz_length < term.matrix().numCols / FEW_ENTRIES) {
      projectEntries(w, v, old, grown);
    } else {
      projectImages(w, v, old, grown);
    }
    projected = grown;
  }

  private void projectImages(List<double[]> w, List<double[]> v, int old, DMatrixRMaj grown) {
    double[][] columns = Columns.dots(w, images(Side.INPUT, v.subList(old, v.size())));
    double[][] rows =
        Columns.dots(v.subList(0, old), images(Side.OUTPUT, w.subList(old, w.size())));
    for (int k = old; k < v.size(); k++) {
      for (int i = 0; i < w.size(); i++) {
        grown.set(i, k, columns[k - old][i]);
      }
      System.arraycopy(rows[k - old], 0, grown.data, k * v.size(), old);
    }
  }

  private void projectEntries(List<double[]> w, List<double[]> v, int old, DMatrixRMaj grown) {
    DMatrixSparseCSC matrix = term.matrix();
    for (int j = 0; j < matrix.numCols; j++) {
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        for (int i = 0; i < w.size(); i++) {
          double left = w.get(i)[matrix.nz_rows[p]] * matrix.nz_values[p];
          for (int k = i < old ? old : 0; k < v.size(); k++) {
            grown.data[i * v.size() + k] += left * v.get(k)[j];
          }
        }
      }
    }
  }

  /** Brings up to date the matrix whose row k is M v_k, or on the output side Mᵀ w_k. */
  void projectPort(Side side, List<double[]> basis) {
    int old = projected.numRows;
    List<double[]> images = images(side, basis.subList(old, basis.size()));
    projected.reshape(basis.size(), images.get(0).length, true);
    for (int k = old; k < basis.size(); k++) {
      System.arraycopy(
          images.get(k - old), 0, projected.data, k * projected.numCols, projected.numCols);
    }
  }

  ModelTerm reduced(boolean transposed) {
    return new ModelTerm.Dense(
        term.coefficient(),
        transposed ? CommonOps_DDRM.transpose(projected, null) : projected.copy());
  }

  private List<double[]> images(Side side, List<double[]> vectors) {
    return vectors.stream()
        .map(
            vector ->
                exact
                    ? ExactSum.times(term.matrix(), side, vector)
                    : multiplier.times(side, vector))
        .toList();
  }
}
