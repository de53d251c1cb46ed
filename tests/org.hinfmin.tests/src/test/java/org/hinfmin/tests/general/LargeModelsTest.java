package org.hinfmin.tests.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.SystemBuilder;
import org.hinfmin.engine.SystemBuilder.Slot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models with delays and loss factors that are large enough to be reduced, against their modes. */
class LargeModelsTest {
  private static final Engine ENGINE = Engine.onClassPath();
  private static final int NODES = 200;
  private static final int DRIVEN = 66;
  private static final int SEEN = 100;

  /** The eigenvalues of the second difference on (0, 1), negated. */
  private static double eigenvalue(int mode) {
    return Math.pow(2 * (NODES + 1) * Math.sin(mode * Math.PI / (2 * (NODES + 1))), 2);
  }

  /** The highest modulus of the sum of all modes' residues over a denominator, up to 60 rad/s. */
  private static double modalPeak(BiFunction<Double, Double, Complex> denominator) {
    DoubleUnaryOperator gain =
        w ->
            IntStream.rangeClosed(1, NODES)
                .mapToObj(
                    k ->
                        denominator
                            .apply(eigenvalue(k), w)
                            .inverse()
                            .times(
                                2
                                    * Math.sin(k * Math.PI * DRIVEN / (NODES + 1))
                                    * Math.sin(k * Math.PI * SEEN / (NODES + 1))
                                    / (NODES + 1)))
                .reduce(Complex.ZERO, Complex::plus)
                .abs();
    double top = 30;
    for (double reach = 30; reach > 1e-7; reach /= 100) {
      double from = Math.max(0, top - reach);
      double step = reach / 300;
      top =
          IntStream.rangeClosed(0, 600)
              .mapToObj(i -> from + i * step)
              .max(Comparator.comparingDouble(gain::applyAsDouble))
              .orElseThrow();
    }
    return gain.applyAsDouble(top);
  }

  /**
   * A multiple of the second difference, or of the identity, as the block at this row and column.
   */
  private static DMatrixSparseTriplet block(int order, int row, int column, boolean difference) {
    var matrix = new DMatrixSparseTriplet(order, order, 1);
    double scale = Math.pow(NODES + 1, 2);
    for (int i = 0; i < NODES; i++) {
      matrix.addItem(row + i, column + i, difference ? -2 * scale : 1);
      if (difference && i > 0) {
        matrix.addItem(row + i, column + i - 1, scale);
        matrix.addItem(row + i - 1, column + i, scale);
      }
    }
    return matrix;
  }

  private static SystemBuilder withPorts(SystemBuilder builder, int order) {
    var b = new DMatrixRMaj(order, 1);
    b.set(order - NODES + DRIVEN - 1, 0, 1);
    var c = new DMatrixRMaj(1, order);
    c.set(0, SEEN - 1, 1);
    return builder.add(Slot.B, b).add(Slot.C, c);
  }

  /** A rod that is cooled all along in proportion to its temperature of some time ago. */
  private static ParametricSystem rod(Parameter gain, double delay) {
    return withPorts(new SystemBuilder().parameter(gain), NODES)
        .add(Slot.A, block(NODES, 0, 0, true))
        .add(Slot.A, "-g*exp(-" + delay + "*s)", block(NODES, 0, 0, false))
        .build();
  }

  private static double rodPeak(double gain, double delay) {
    return modalPeak(
        (rate, w) ->
            new Complex(rate + gain * Math.cos(w * delay), w - gain * Math.sin(w * delay)));
  }

  /** The slowest mode a is stable for delays below acos(−a/g)/√(g² − a²). */
  @ParameterizedTest
  @ValueSource(doubles = {0.99, 1.01})
  void stabilityIsDecidedOnBothSidesOfTheCriticalDelay(double share) {
    double delay =
        share * Math.acos(-eigenvalue(1) / 20) / Math.sqrt(400 - Math.pow(eigenvalue(1), 2));
    Result result =
        ENGINE.norm(
            rod(new Parameter("g", 20, 20), delay), Map.of(), Options.DEFAULTS, Progress.NONE);
    assertThat(result.stability().stable()).isEqualTo(share < 1);
    assertThat(result.norm()).isCloseTo(rodPeak(20, delay), withinPercentage(1e-5));
  }

  /** Delayed conduction that is weaker than the instant one is stable at any delay. */
  @Test
  void aDelayBesideAConstantInOneCoefficientIsDecidedToo() {
    ParametricSystem system =
        withPorts(new SystemBuilder(), NODES)
            .add(Slot.A, "0.25 + 0.225*exp(-0.2*s)", block(NODES, 0, 0, true))
            .add(Slot.A, "0.75 + 0.675*exp(-0.2*s)", block(NODES, 0, 0, true))
            .build();
    Result result =
        ENGINE.norm(system, Map.of(), Options.DEFAULTS.with("band", "0:60"), Progress.NONE);
    assertThat(result.stability().stable()).isTrue();
    assertThat(result.norm())
        .isCloseTo(
            modalPeak(
                (rate, w) ->
                    new Complex(
                        rate * (1 + 0.9 * Math.cos(0.2 * w)), w - rate * 0.9 * Math.sin(0.2 * w))),
            withinPercentage(1e-5));
  }

  @Test
  void theBestStableGainIsALocalMinimumOfTheModalSum() {
    Result result =
        ENGINE.minimize(
            rod(new Parameter("g", 0, 100), 0.1),
            Options.DEFAULTS.with(RunOptions.REQUIRE_STABLE, true),
            Progress.NONE);
    double gain = result.parameters().get("g");
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.stability().stable()).isTrue();
    assertThat(result.norm())
        .isCloseTo(rodPeak(gain, 0.1), withinPercentage(1e-5))
        .isLessThan(rodPeak(0.99 * gain, 0.1))
        .isLessThan(rodPeak(1.01 * gain, 0.1));
  }

  /** A string on an elastic bed k, with a loss factor in its tension alone. */
  @Test
  void aStructureWithALossFactorStaysOneInItsReducedModel() {
    int order = 2 * NODES;
    ParametricSystem string =
        withPorts(new SystemBuilder().parameter("k", 0, 500), order)
            .add(Slot.A, block(order, 0, NODES, false))
            .add(Slot.A, "1 + 0.1i", block(order, NODES, 0, true))
            .add(Slot.A, "-k", block(order, NODES, 0, false))
            .build()
            .withPositiveFrequencies();
    Result result = ENGINE.minimize(string, Options.DEFAULTS, Progress.NONE);
    double bed = result.parameters().get("k");
    assertThat(result.norm())
        .isCloseTo(
            modalPeak((stiffness, w) -> new Complex(stiffness + bed - w * w, 0.1 * stiffness)),
            withinPercentage(1e-5));

    ParametricSystem reduced = result.minimum().reduced().orElseThrow();
    assertThat(reduced.order()).isLessThan(order / 4);
    assertThat(reduced.hasNegativeFrequencies()).isFalse();
    // Every other row says only that a position's derivative is its velocity.
    DMatrixRMaj e = reduced.e().dense(result.minimum().point());
    for (int row = 0; row < reduced.order(); row += 2) {
      assertThat(CommonOps_DDRM.extractRow(e, row, null).data)
          .containsExactly(
              CommonOps_DDRM.extractRow(CommonOps_DDRM.identity(reduced.order()), row, null).data,
              within(1e-12));
      assertThat(reduced.a().terms().get(1).matrix().get(row, row + 1)).isZero();
    }
  }
}
