package org.hinfmin.numerics.small;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.dense.ComplexLu;
import org.hinfmin.numerics.dense.ComplexMatrix;

/**
 * A small descriptor system at fixed parameters.
 *
 * @param e may be singular
 * @param a the state matrix
 * @param b the inputs
 * @param c the outputs
 * @param d the feedthrough
 */
public record DenseSystem(
    DMatrixRMaj e, DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c, DMatrixRMaj d) {
  public static DenseSystem of(ParametricSystem system, double[] point) {
    return new DenseSystem(
        system.e().dense(point),
        system.a().dense(point),
        system.b().dense(point),
        system.c().dense(point),
        system.d().dense(point));
  }

  public int order() {
    return a.numRows;
  }

  /** The system whose transfer function is the transpose of this one's. */
  public DenseSystem dual() {
    return new DenseSystem(flip(e), flip(a), flip(c), flip(b), flip(d));
  }

  private static DMatrixRMaj flip(DMatrixRMaj matrix) {
    return CommonOps_DDRM.transpose(matrix, null);
  }

  /** The matrix sE − A. */
  ComplexMatrix pencil(Complex s) {
    var pencil = new ComplexMatrix(order(), order());
    for (int i = 0; i < order(); i++) {
      for (int j = 0; j < order(); j++) {
        pencil.re[i][j] = s.re() * e.unsafe_get(i, j) - a.unsafe_get(i, j);
        pencil.im[i][j] = s.im() * e.unsafe_get(i, j);
      }
    }
    return pencil;
  }

  /** The response at one frequency, straight from the matrices. */
  public Directions directions(double frequency) {
    var lu = new ComplexLu(pencil(Complex.imaginary(frequency)));
    ComplexMatrix inputs = ComplexMatrix.of(b);
    ComplexMatrix inputRows = inputs.transpose();
    ComplexMatrix outputs = ComplexMatrix.of(c);
    ComplexMatrix response = ComplexMatrix.of(flip(d));
    for (int j = 0; j < b.numCols; j++) {
      response.row(j).add(Complex.real(1), outputs.times(lu.solve(inputRows.row(j))));
    }
    return Directions.of(
        frequency,
        response.transpose(),
        input -> lu.solve(inputs.times(input)),
        output -> lu.solveTransposed(outputs.transpose().times(output)));
  }
}
