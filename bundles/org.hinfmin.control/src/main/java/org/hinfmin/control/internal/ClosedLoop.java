package org.hinfmin.control.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.ComplexLu;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.Eigenvalues;
import org.hinfmin.numerics.dense.Elimination;
import org.hinfmin.numerics.dense.Hessenberg;
import org.hinfmin.numerics.dense.SingularTriplet;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.small.Directions;
import org.hinfmin.numerics.small.GainCurve;
import org.jspecify.annotations.Nullable;

/**
 * A plant under a static gain, in Hessenberg form, where a gain at one frequency and each gradient
 * cost O(n²).
 */
final class ClosedLoop {
  /** Below this share of the highest gain, the Frobenius norm will do for the singular value. */
  private static final double IRRELEVANT = 0.45;

  /** This far above every pole, the gain is within 1e-8 of its limit. */
  private static final double BEYOND_POLES = 1e4;

  private final Plant plant;

  /** (I − K D22)⁻¹ and (I − D22 K)⁻¹, through which a change of K acts. */
  private final DMatrixRMaj afterGain;

  private final DMatrixRMaj beforeGain;
  private final DMatrixRMaj a;

  /** [B1 + B2 L D21, B2] and [C1 + D12 L C2; C2], with L the gain that D22 leaves. */
  private final DMatrixRMaj inputs;

  private final DMatrixRMaj outputs;
  private final ComplexMatrix feedthrough;

  /** The cost of a gain grows with the number of outputs, so it may use the dual system. */
  private final boolean dual;

  private final ComplexMatrix joined;
  private final ComplexMatrix observed;
  private @Nullable List<Complex> poles;
  private double highest;

  /** Nothing if the loop through D22 has no solution, or the gain overflows. */
  static Optional<ClosedLoop> of(Plant plant, DMatrixRMaj gain) {
    DMatrixRMaj negated = Matrices.scaled(i -> -1, plant.d22(), j -> 1);
    return Matrices.inverse(
            Matrices.plusProduct(CommonOps_DDRM.identity(gain.numRows), gain, negated))
        .filter(
            after ->
                Columns.norm(Matrices.product(after, gain).data)
                    < Math.sqrt(Math.sqrt(Double.MAX_VALUE)))
        .map(after -> new ClosedLoop(plant, Matrices.product(after, gain), after));
  }

  private ClosedLoop(Plant plant, DMatrixRMaj gain, DMatrixRMaj afterGain) {
    this.plant = plant;
    this.afterGain = afterGain;
    beforeGain = Matrices.plusProduct(CommonOps_DDRM.identity(gain.numCols), plant.d22(), gain);
    int n = plant.order();
    DMatrixRMaj fromState = Matrices.product(gain, plant.c2());
    DMatrixRMaj fromInput = Matrices.product(gain, plant.d21());
    DMatrixRMaj closed = Matrices.plusProduct(plant.a(), plant.b2(), fromState);
    double[] scale = Matrices.balancing(closed);
    DMatrixRMaj top =
        CommonOps_DDRM.concatColumnsMulti(
            closed, Matrices.plusProduct(plant.b1(), plant.b2(), fromInput), plant.b2());
    DMatrixRMaj bottom =
        CommonOps_DDRM.concatRowsMulti(
            Matrices.plusProduct(plant.c1(), plant.d12(), fromState), plant.c2());
    double[][] rows =
        Matrices.scaled(i -> 1 / scale[i], top, j -> j < n ? scale[j] : 1).get2DData();
    double[][] further = Matrices.scaled(i -> 1, bottom, j -> scale[j]).get2DData();
    Elimination.toHessenberg(rows, further);
    var reduced = new DMatrixRMaj(rows);
    a = Matrices.block(reduced, 0, 0, n, n);
    inputs = Matrices.block(reduced, 0, n, n, reduced.numCols - n);
    outputs = new DMatrixRMaj(further);
    feedthrough = ComplexMatrix.of(Matrices.plusProduct(plant.d11(), plant.d12(), fromInput));

    int m = feedthrough.columns();
    int p = feedthrough.rows();
    dual = p > m;
    joined = new ComplexMatrix(n, n + (dual ? p : m));
    observed = new ComplexMatrix(dual ? m : p, n);
    for (int i = 0; i < n; i++) {
      // The transpose is upper Hessenberg again if the states are numbered backwards.
      int k = dual ? n - 1 - i : i;
      for (int j = 0; j < joined.columns(); j++) {
        joined.re[i][j] = !dual ? rows[i][j] : j < n ? rows[n - 1 - j][k] : further[j - n][k];
      }
      for (int j = 0; j < observed.rows(); j++) {
        observed.re[j][i] = dual ? rows[k][n + j] : further[j][i];
      }
    }
  }

  /** The poles in the plant's own time domain. */
  List<Complex> poles() {
    if (poles == null) {
      poles = Eigenvalues.ofHessenberg(a.get2DData());
    }
    return poles;
  }

  /** The size of A, against which its poles are rounded. */
  double size() {
    return Columns.norm(a.data);
  }

  private ComplexMatrix response(double frequency) {
    ComplexMatrix negated =
        Hessenberg.transfer(
            joined, plant.fromContinuous(Complex.imaginary(frequency)).times(-1), observed);
    return feedthrough.minus(dual ? negated.transpose() : negated);
  }

  /** The gain, or an upper bound if that is far below a gain which was computed earlier. */
  double gain(double frequency) {
    ComplexMatrix response = response(frequency);
    double bound = response.frobenius();
    double gain = bound < IRRELEVANT * highest ? bound : SingularTriplet.largestValue(response);
    highest = Math.max(highest, gain);
    return gain;
  }

  /** The high peaks that are found by climbing from the poles and the hints, highest first. */
  List<Peak> peaks(Band band, double[] hints) {
    List<Complex> shaping = poles().stream().map(plant::toContinuous).toList();
    double fastest = shaping.stream().mapToDouble(Complex::abs).max().orElseThrow();
    return new GainCurve(this::gain, shaping).peaks(band.upTo(BEYOND_POLES * fastest), hints);
  }

  /**
   * How the gain at a frequency responds to small changes.
   *
   * @param byGain its derivatives by the entries of K
   * @param byDynamics its largest change for a change of size 1 in the loop's A
   */
  record Slopes(double[] byGain, double byDynamics) {}

  Slopes slopes(double frequency) {
    var lu = new ComplexLu(pencil(plant.fromContinuous(Complex.imaginary(frequency))));
    int n = plant.order();
    ComplexMatrix b = ComplexMatrix.of(Matrices.block(inputs, 0, 0, n, feedthrough.columns()));
    ComplexMatrix c = ComplexMatrix.of(Matrices.block(outputs, 0, 0, feedthrough.rows(), n));
    Directions worst =
        Directions.of(
            frequency,
            response(frequency),
            input -> lu.solve(b.times(input)),
            output -> lu.solveTransposed(c.transpose().times(output)));
    Vector atControls = atControls(worst.costate());
    atControls.add(
        Complex.real(1), ComplexMatrix.of(plant.d12()).transpose().times(worst.output()));
    Vector atMeasurements = atMeasurements(worst.state());
    atMeasurements.add(Complex.real(1), ComplexMatrix.of(plant.d21()).times(worst.input()));
    return new Slopes(
        outer(Complex.real(1), atControls, atMeasurements),
        worst.state().norm() * worst.costate().norm());
  }

  /** The derivatives of a pole's growth rate by the entries of K. */
  double[] growthGradient(Complex pole) {
    var lu = new ComplexLu(pencil(pole));
    Vector right = lu.solve(Vector.random(plant.order(), 1));
    right.normalize();
    Vector left = lu.solveTransposed(right.conjugate());
    left.normalize();
    right = lu.solve(left.conjugate());
    right.normalize();
    return outer(
        plant.growthSlope(pole).times(left.dot(right).inverse()),
        atControls(left),
        atMeasurements(right));
  }

  private ComplexMatrix pencil(Complex point) {
    ComplexMatrix pencil = ComplexMatrix.of(Matrices.scaled(i -> -1, a, j -> 1));
    for (int i = 0; i < a.numRows; i++) {
      pencil.set(i, i, pencil.get(i, i).plus(point));
    }
    return pencil;
  }

  private Vector atControls(Vector costate) {
    return ComplexMatrix.of(
            Matrices.block(inputs, 0, feedthrough.columns(), a.numRows, afterGain.numRows))
        .transpose()
        .times(costate);
  }

  private Vector atMeasurements(Vector state) {
    return ComplexMatrix.of(
            Matrices.block(outputs, feedthrough.rows(), 0, beforeGain.numRows, a.numRows))
        .times(state);
  }

  /** Re(factor · left rightᵀ), carried through the loop round D22. What is not finite becomes 0. */
  private double[] outer(Complex factor, Vector left, Vector right) {
    Vector rows = ComplexMatrix.of(afterGain).transpose().times(left);
    Vector columns = ComplexMatrix.of(beforeGain).times(right);
    double[] gradient = new double[rows.length() * columns.length()];
    Arrays.setAll(
        gradient,
        k ->
            factor
                .times(rows.get(k / columns.length()))
                .times(columns.get(k % columns.length()))
                .re());
    return Double.isFinite(Columns.norm(gradient)) ? gradient : new double[gradient.length];
  }
}
