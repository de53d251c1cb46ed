package org.hinfmin.engine.internal.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinfmin.engine.internal.domain.Dense.NO_PARAMETERS;

import java.util.List;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.Pole;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ComplexCoefficient;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.hinfmin.model.CoefficientText;
import org.junit.jupiter.api.Test;

class TimeDomainTest {
  private static AffineMatrix scalar(String coefficient) {
    return AffineMatrix.of(
        new Term(CoefficientText.parse(coefficient, List.of()), CommonOps_DSCC.identity(1)));
  }

  private static ParametricSystem firstOrder(String pole) {
    return new ParametricSystem(
        List.of(), scalar("1"), scalar(pole), scalar("1"), scalar("1"), scalar("0"));
  }

  @Test
  void aRealContinuousSystemIsLeftAsItIs() {
    ParametricSystem system = firstOrder("-exp(-s)");
    assertThat(TimeDomain.of(system).continuousSystem()).isSameAs(system);
  }

  @Test
  void aPoleAtANegativeFrequencyIsSeenAtThePositiveOne() {
    Pole pole =
        TimeDomain.of(firstOrder("-1 - 2i"))
            .stability(NO_PARAMETERS, 1.5, new StabilityRun())
            .pole();
    assertThat(new double[] {pole.real(), pole.imaginary()})
        .containsExactly(new double[] {-1, 2}, within(1e-12));
  }

  @Test
  void aComplexSystemMayBeSampled() {
    Pole pole =
        TimeDomain.of(firstOrder("2i").withSampleTime(1))
            .stability(NO_PARAMETERS, 0, new StabilityRun())
            .pole();
    assertThat(new double[] {pole.real(), pole.imaginary()})
        .containsExactly(new double[] {0, 2}, within(1e-12));
  }

  /** A decay margin of 1/2 turns exp(−2s) into e · exp(−2s). */
  @Test
  void aMarginMovesTheArgumentOfADelay() {
    var moved =
        (ComplexCoefficient)
            ShiftedCoefficient.apply(scalar("exp(-2*s)"), -0.5).terms().get(0).coefficient();
    assertThat(moved.value(NO_PARAMETERS, Complex.ZERO).re()).isCloseTo(Math.E, within(1e-15));
    assertThat(moved.gradient(NO_PARAMETERS, Complex.ZERO)[0].re())
        .isCloseTo(-2 * Math.E, within(1e-14));
    assertThat(moved.variation(NO_PARAMETERS, Complex.ZERO, Complex.real(0.5)))
        .isCloseTo(Math.E - 1, within(1e-14));
    assertThat(moved.delay(NO_PARAMETERS, Complex.ZERO)).isEqualTo(2);
  }
}
