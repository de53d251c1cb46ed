package org.hinfmin.control.internal;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Eigenvalues;

/**
 * EJML's operations as methods that return new matrices, so that formulas read as they are written.
 */
record Matrix(DMatrixRMaj entries) {
  static Matrix identity(int order) {
    return new Matrix(CommonOps_DDRM.identity(order));
  }

  int rows() {
    return entries.numRows;
  }

  int columns() {
    return entries.numCols;
  }

  Matrix times(Matrix other) {
    return new Matrix(Matrices.product(entries, other.entries));
  }

  Matrix times(double factor) {
    return new Matrix(Matrices.scaled(i -> factor, entries, j -> 1));
  }

  Matrix plus(Matrix other) {
    return new Matrix(CommonOps_DDRM.add(entries, other.entries, null));
  }

  Matrix minus(Matrix other) {
    return plus(other.times(-1));
  }

  Matrix transpose() {
    return new Matrix(CommonOps_DDRM.transpose(entries, null));
  }

  Matrix beside(Matrix right) {
    return new Matrix(CommonOps_DDRM.concatColumnsMulti(entries, right.entries));
  }

  Matrix above(Matrix below) {
    return new Matrix(CommonOps_DDRM.concatRowsMulti(entries, below.entries));
  }

  Matrix columns(int from, int count) {
    return new Matrix(Matrices.block(entries, 0, from, rows(), count));
  }

  Optional<Matrix> inverse() {
    return Matrices.inverse(entries).map(Matrix::new);
  }

  Matrix pseudoInverse() {
    var inverse = new DMatrixRMaj(columns(), rows());
    CommonOps_DDRM.pinv(entries, inverse);
    return new Matrix(inverse);
  }

  /** Not finite if any entry is not. */
  double frobenius() {
    return NormOps_DDRM.normF(entries);
  }

  double[] singularValues() {
    return SingularOps_DDRM.singularValues(entries.copy());
  }

  List<Complex> eigenvalues() {
    return Eigenvalues.of(entries.get2DData());
  }
}
