package org.hinfmin.numerics.small;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.dense.ComplexLu;
import org.hinfmin.numerics.dense.ComplexMatrix;

/**
 * A small real descriptor system at fixed parameters.
 *
 * @param e may be singular
 * @param a the state matrix
 * @param b the inputs
 * @param c the outputs
 * @param d the feedthrough
 */
public record DenseSystem(DMatrixRMaj e, DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c, DMatrixRMaj d)
    implements SmallSystem {
  public static DenseSystem of(ParametricSystem system, double[] point) {
    return AffineModel.of(system).pencilAt(point);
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

  @Override
  public PeakSearch prepare(double scale) {
    return new DensePeaks(this, scale);
  }

  @Override
  public ComplexMatrix slope(Complex s) {
    return ComplexMatrix.of(e);
  }

  @Override
  public ComplexMatrix operator(Complex s) {
    var pencil = new ComplexMatrix(order(), order());
    for (int i = 0; i < order(); i++) {
      for (int j = 0; j < order(); j++) {
        pencil.re[i][j] = s.re() * e.unsafe_get(i, j) - a.unsafe_get(i, j);
        pencil.im[i][j] = s.im() * e.unsafe_get(i, j);
      }
    }
    return pencil;
  }

  @Override
  public ComplexMatrix response(Complex s) {
    return Directions.response(
        new ComplexLu(operator(s)), ComplexMatrix.of(b), ComplexMatrix.of(c), ComplexMatrix.of(d));
  }

  @Override
  public Directions directions(double frequency) {
    return Directions.of(
        frequency,
        new ComplexLu(operator(Complex.imaginary(frequency))),
        ComplexMatrix.of(b),
        ComplexMatrix.of(c),
        ComplexMatrix.of(d));
  }
}
