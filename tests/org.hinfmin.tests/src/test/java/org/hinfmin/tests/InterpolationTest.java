package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.reduction.Interpolant;
import org.hinfmin.numerics.reduction.OrthogonalBases;
import org.hinfmin.numerics.reduction.Projection;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.numerics.small.DenseSystem;
import org.hinfmin.numerics.transfer.FullSystem;
import org.hinfmin.numerics.transfer.PreparedSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The interpolation lemma for Algorithm 1, with as many, fewer and more inputs than outputs. */
class InterpolationTest {
  private static final int ORDER = 120;
  private static final double STEP = 1e-5;
  private static final Run RUN = new TestRun(Options.DEFAULTS);
  private static final List<double[]> POINTS =
      List.of(new double[] {0.2, 0.9}, new double[] {0.7, 0.4}, new double[] {1, 0.1});

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "2, 3", "3, 2", "1, 4", "4, 1"})
  void theReducedSystemAgreesAtEveryEarlierPeak(int inputs, int outputs) {
    ParametricSystem system = RandomAffine.of(ORDER, inputs, outputs);
    FullSystem full =
        new PreparedSystem(system, POINTS.get(0), RUN.solver()).balancedAt(POINTS.get(0));
    var projection = new Projection(full.system(), new OrthogonalBases(RUN), false, RUN);
    List<Peak> peaks =
        POINTS.stream().map(point -> RUN.normSolver().peakGain(system, point, RUN).peak()).toList();
    for (int j = 0; j < POINTS.size(); j++) {
      projection.expand(
          List.of(
              Interpolant.of(
                  full.at(POINTS.get(j)).respond(peaks.get(j).frequency()).orElseThrow(), 1)));
    }
    ParametricSystem reduced = projection.reduced().toSystem();
    assertThat(reduced.order()).isEqualTo(2 * POINTS.size() * Math.min(inputs, outputs));

    for (int j = 0; j < POINTS.size(); j++) {
      double[] point = POINTS.get(j);
      double omega = peaks.get(j).frequency();
      double norm = peaks.get(j).gain();
      assertThat(singularValues(reduced, point, omega)[0])
          .as("(i) the norm")
          .isCloseTo(norm, withinPercentage(1e-8));
      assertThat(singularValues(reduced, point, omega))
          .as("(ii) all singular values")
          .containsExactly(singularValues(system, point, omega), within(1e-9 * norm));
      assertThat(
              DenseSystem.of(reduced, point)
                  .directions(omega)
                  .gradient(projection.reduced(), point))
          .as("(iii) the gradient of the norm")
          .containsExactly(
              differences(point, at -> RUN.normSolver().peakGain(system, at, RUN).gain()),
              within(1e-5 * norm));
      double slope =
          (singularValues(reduced, point, omega + STEP)[0]
                  - singularValues(reduced, point, omega - STEP)[0])
              / (2 * STEP);
      assertThat(slope).as("(iv) the slope in frequency").isCloseTo(0, within(1e-5 * norm));
      double away = 3 * omega + 20;
      assertThat(
              Math.abs(
                  singularValues(reduced, point, away)[0] - singularValues(system, point, away)[0]))
          .as("elsewhere")
          .isGreaterThan(1e-4 * norm);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0", "2, 3, 0", "3, 2, 4.2", "2, 2, 17"})
  void gradientsMatchFiniteDifferences(int inputs, int outputs, double omega) {
    ParametricSystem system = RandomAffine.of(40, inputs, outputs);
    double[] point = POINTS.get(1);
    double[] expected = differences(point, at -> singularValues(system, at, omega)[0]);
    FullSystem full = new PreparedSystem(system, point, RUN.solver()).balancedAt(point);
    assertThat(
            full.at(point)
                .respond(omega)
                .orElseThrow()
                .directions()
                .gradient(AffineModel.of(full.system()), point))
        .containsExactly(expected, within(1e-7));
    assertThat(
            DenseSystem.of(system, point).directions(omega).gradient(AffineModel.of(system), point))
        .containsExactly(expected, within(1e-7));
  }

  static double[] differences(double[] point, ToDoubleFunction<double[]> function) {
    double[] slopes = new double[point.length];
    for (int k = 0; k < point.length; k++) {
      double[] up = point.clone();
      double[] down = point.clone();
      up[k] += STEP;
      down[k] -= STEP;
      slopes[k] = (function.applyAsDouble(up) - function.applyAsDouble(down)) / (2 * STEP);
    }
    return slopes;
  }

  /** From EJML alone, on the real form of twice the size, in which every value stands twice. */
  static double[] singularValues(ParametricSystem system, double[] point, double omega) {
    DenseSystem dense = DenseSystem.of(system, point);
    DMatrixRMaj one = CommonOps_DDRM.identity(2);
    DMatrixRMaj pencil =
        CommonOps_DDRM.kron(
            new DMatrixRMaj(new double[][] {{0, -omega}, {omega, 0}}), dense.e(), null);
    CommonOps_DDRM.subtractEquals(pencil, CommonOps_DDRM.kron(one, dense.a(), null));
    var states = new DMatrixRMaj(1, 1);
    CommonOps_DDRM.solve(pencil, CommonOps_DDRM.kron(one, dense.b(), null), states);
    DMatrixRMaj h = CommonOps_DDRM.kron(one, dense.d(), null);
    CommonOps_DDRM.multAdd(CommonOps_DDRM.kron(one, dense.c(), null), states, h);
    return SingularOps_DDRM.singularValues(h);
  }
}
