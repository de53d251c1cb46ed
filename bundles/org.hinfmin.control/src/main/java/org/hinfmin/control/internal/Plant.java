package org.hinfmin.control.internal;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.small.DenseSystem;

/**
 * A small plant x' = A x + B1 w + B2 u, z = C1 x + D11 w + D12 u, y = C2 x + D21 w + D22 u.
 *
 * @param sampleTime in seconds, or 0 in continuous time
 */
record Plant(
    DMatrixRMaj a,
    DMatrixRMaj b1,
    DMatrixRMaj b2,
    DMatrixRMaj c1,
    DMatrixRMaj c2,
    DMatrixRMaj d11,
    DMatrixRMaj d12,
    DMatrixRMaj d21,
    DMatrixRMaj d22,
    double sampleTime) {
  /** With a higher condition number of E, its inverse would cost half the digits. */
  private static final double INVERTIBLE = 1e8;

  /** Eleven digits are plenty for the search, whose winner is checked on the plant as given. */
  private static final int KEPT_BITS = 38;

  /** The plant with E divided out and its states balanced, unless E is singular. */
  static Optional<Plant> of(
      ParametricSystem whole, double[] point, int controls, int measurements) {
    DenseSystem dense = DenseSystem.of(whole, point);
    DMatrixRMaj inverse = Matrices.inverse(dense.e()).orElse(null);
    if (inverse == null
        || NormOps_DDRM.inducedP1(Matrices.product(absolute(inverse), absolute(dense.e())))
            > INVERTIBLE) {
      return Optional.empty();
    }
    int n = whole.order();
    int m = whole.inputs() - controls;
    int p = whole.outputs() - measurements;
    DMatrixRMaj a = Matrices.product(inverse, dense.a());
    double[] scale = Matrices.balancing(a);
    DMatrixRMaj b =
        Matrices.scaled(i -> 1 / scale[i], Matrices.product(inverse, dense.b()), j -> 1);
    DMatrixRMaj c = Matrices.scaled(i -> 1, dense.c(), j -> scale[j]);
    return Optional.of(
        new Plant(
            Matrices.scaled(i -> 1 / scale[i], a, j -> scale[j]),
            Matrices.block(b, 0, 0, n, m),
            Matrices.block(b, 0, m, n, controls),
            Matrices.block(c, 0, 0, p, n),
            Matrices.block(c, p, 0, measurements, n),
            Matrices.block(dense.d(), 0, 0, p, m),
            Matrices.block(dense.d(), 0, m, p, controls),
            Matrices.block(dense.d(), p, 0, measurements, m),
            Matrices.block(dense.d(), p, m, measurements, controls),
            whole.sampleTime().orElse(0)));
  }

  private static DMatrixRMaj absolute(DMatrixRMaj matrix) {
    DMatrixRMaj copy = matrix.copy();
    CommonOps_DDRM.abs(copy);
    return copy;
  }

  int order() {
    return a.numRows;
  }

  boolean isDiscrete() {
    return sampleTime > 0;
  }

  /** For each control, the amount that acts with strength 1, whatever unit the user gave it. */
  double[] controlUnits() {
    return IntStream.range(0, b2.numCols)
        .mapToDouble(j -> reciprocal(Matrices.columnNorm(b2, j), Matrices.columnNorm(d12, j)))
        .toArray();
  }

  /** For each measurement, the factor that gives it the strength 1. */
  double[] measurementFactors() {
    return IntStream.range(0, c2.numRows)
        .mapToDouble(i -> reciprocal(Matrices.rowNorm(c2, i), Matrices.rowNorm(d21, i)))
        .toArray();
  }

  private static double reciprocal(double first, double otherwise) {
    return first > 0 ? 1 / first : otherwise > 0 ? 1 / otherwise : 1;
  }

  /** The plant in those units. Nothing that is computed from it depends on the user's. */
  Plant normalized() {
    double[] u = controlUnits();
    double[] y = measurementFactors();
    return new Plant(
        a,
        b1,
        inUnits(i -> 1, b2, j -> u[j]),
        c1,
        inUnits(i -> y[i], c2, j -> 1),
        d11,
        inUnits(i -> 1, d12, j -> u[j]),
        inUnits(i -> y[i], d21, j -> 1),
        inUnits(i -> y[i], d22, j -> u[j]),
        sampleTime);
  }

  /** The last bits depend on the user's units, and could send the search to another minimum. */
  private static DMatrixRMaj inUnits(
      IntToDoubleFunction byRow, DMatrixRMaj matrix, IntToDoubleFunction byColumn) {
    DMatrixRMaj scaled = Matrices.scaled(byRow, matrix, byColumn);
    for (int k = 0; k < scaled.data.length; k++) {
      int shift = KEPT_BITS - Math.getExponent(scaled.data[k]);
      scaled.data[k] = Math.scalb(Math.rint(Math.scalb(scaled.data[k], shift)), -shift);
    }
    return scaled;
  }

  Plant withoutD22() {
    return new Plant(a, b1, b2, c1, c2, d11, d12, d21, d22.createLike(), sampleTime);
  }

  /**
   * With the controller's states added, so that the controller is the static gain [DK CK; BK AK].
   */
  Plant augmented(int states) {
    DMatrixRMaj drive = Matrices.padded(b2, states, states);
    DMatrixRMaj sense = Matrices.padded(c2, states, states);
    for (int k = 0; k < states; k++) {
      drive.set(order() + k, b2.numCols + k, 1);
      sense.set(c2.numRows + k, order() + k, 1);
    }
    return new Plant(
        Matrices.padded(a, states, states),
        Matrices.padded(b1, states, 0),
        drive,
        Matrices.padded(c1, 0, states),
        sense,
        d11,
        Matrices.padded(d12, 0, states),
        Matrices.padded(d21, states, 0),
        Matrices.padded(d22, states, states),
        sampleTime);
  }

  /** In discrete time, z = (1 + s)/(1 − s). Frequencies and poles are handled as values of s. */
  Complex fromContinuous(Complex s) {
    Complex one = Complex.real(1);
    return isDiscrete() ? one.plus(s).times(one.minus(s).inverse()) : s;
  }

  Complex toContinuous(Complex z) {
    Complex one = Complex.real(1);
    return isDiscrete() ? z.minus(one).times(z.plus(Complex.real(Math.nextUp(1.0))).inverse()) : z;
  }

  /** The rate at which a pole's mode grows, in 1/s. */
  double growth(Complex pole) {
    return isDiscrete() ? Math.log(pole.abs() + Double.MIN_NORMAL) / sampleTime : pole.re();
  }

  /** The factor f for which a change d of the pole changes that rate by Re(f · d). */
  Complex growthSlope(Complex pole) {
    return isDiscrete() ? pole.times(sampleTime).inverse() : Complex.real(1);
  }
}
