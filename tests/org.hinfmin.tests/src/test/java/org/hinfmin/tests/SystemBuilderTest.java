package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hinfmin.engine.SystemBuilder.Slot.A;
import static org.hinfmin.engine.SystemBuilder.Slot.B;
import static org.hinfmin.engine.SystemBuilder.Slot.C;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.hinfmin.api.InputException;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.SystemBuilder;
import org.junit.jupiter.api.Test;

/** Systems with s and i, built in Java. */
class SystemBuilderTest {
  private static final DMatrixRMaj ONE = number(1);

  private static DMatrixRMaj number(double value) {
    return new DMatrixRMaj(new double[][] {{value}});
  }

  private static SystemBuilder ports() {
    return new SystemBuilder().add(B, ONE).add(C, ONE);
  }

  /** The gain of 1/(s + 0.1 + 5i) is 10 at −5 rad/s, and falls from there. */
  @Test
  void aComplexMatrixMayBeGivenInThreeWays() {
    for (SystemBuilder builder :
        List.of(
            ports().add(A, "-0.1 - 5*i", ONE),
            ports().add(A, new ZMatrixRMaj(1, 1, true, -0.1, -5)),
            ports().add(A, Systems.sparse(number(-0.1)), Systems.sparse(number(-5))))) {
      Result both = Systems.norm(builder.build());
      assertThat(both.norm()).isCloseTo(10, within(1e-7));
      assertThat(both.frequency()).isCloseTo(-5, within(1e-4));
      Result positive = Systems.norm(builder.positiveFrequencies().build());
      assertThat(positive.norm()).isCloseTo(1 / Math.hypot(0.1, 5), within(1e-9));
      assertThat(positive.frequency()).isZero();
    }
  }

  @Test
  void aParameterNamedIDoesNotReplaceTheImaginaryUnit() {
    ParametricSystem system =
        ports().parameter("i", 2, 2).add(A, "1 - i", new ZMatrixRMaj(1, 1, true, 0.1, 5)).build();
    assertThat(Systems.norm(system).frequency()).isCloseTo(-5, within(1e-4));
  }

  /** The gain of 1/(s + 1 − e^(−τs)/2) is at most 2, which it is at 0 rad/s. */
  @Test
  void aCoefficientMayHoldADelay() {
    ParametricSystem system =
        ports().parameter("tau", 3, 3).add(A, number(-1)).add(A, "exp(-tau*s)/2", ONE).build();
    Result result = Systems.norm(system);
    assertThat(result.norm()).isCloseTo(2, within(1e-8));
    assertThat(result.stability().stable()).isTrue();
  }

  @Test
  void aZeroImaginaryPartLeavesTheSystemReal() {
    assertThat(ports().add(A, new ZMatrixRMaj(1, 1, true, -1, 0)).build().isRealPencil()).isTrue();
  }

  @Test
  void partsThatDoNotFitAreRefused() {
    assertThatThrownBy(() -> ports().add(A, ONE, new DMatrixRMaj(2, 2)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("A: the real and the imaginary part differ");
    assertThatThrownBy(() -> ports().add(A, ONE, number(Double.NaN))).hasMessageContaining("NaN");
  }
}
