package org.hinfmin.api.system;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * A coefficient times a fixed matrix.
 *
 * @param coefficient the scalar factor
 * @param matrix the fixed matrix; it is replaced by a sorted copy unless its indices are sorted
 */
public record Term(Coefficient coefficient, DMatrixSparseCSC matrix) {
  public Term {
    if (!matrix.indicesSorted) {
      // Transposing orders the indices in linear time.
      matrix = CommonOps_DSCC.transpose(CommonOps_DSCC.transpose(matrix, null, null), null, null);
      matrix.indicesSorted = true;
    }
  }
}
