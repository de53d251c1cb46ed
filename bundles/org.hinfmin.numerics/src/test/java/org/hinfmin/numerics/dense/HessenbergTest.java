package org.hinfmin.numerics.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinfmin.numerics.dense.Accuracy.assertClose;
import static org.hinfmin.numerics.dense.Accuracy.rounding;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import org.hinfmin.api.system.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The complex reduction, the real one of {@link Elimination}, and solves with what they leave. */
class HessenbergTest {
  @ParameterizedTest
  @EnumSource
  void theComplexReductionIsAUnitarySimilarity(Family family) {
    for (int n : Family.ORDERS) {
      ComplexMatrix t = family.square(n, true);
      ComplexMatrix input = identity(n);
      ComplexMatrix output = identity(n);
      Hessenberg.reduce(t, input, output);
      assertReduction(family.square(n, true), output, t, input);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theRealOneIsAnOrthogonalSimilarity(Family family) {
    for (int n : Family.ORDERS) {
      ComplexMatrix joined = family.square(n, false).beside(identity(n));
      ComplexMatrix output = identity(n);
      Elimination.toHessenberg(joined.re, output.re);
      assertReduction(
          family.square(n, false),
          output,
          joined.block(0, n, n),
          Family.matrix(n, n, (i, j) -> joined.get(i, n + j)));
    }
  }

  private static void assertReduction(
      ComplexMatrix a, ComplexMatrix q, ComplexMatrix t, ComplexMatrix inverse) {
    int n = a.rows();
    assertThat(Family.matrix(n, n, (i, j) -> i > j + 1 ? t.get(i, j) : Complex.ZERO).frobenius())
        .isZero();
    assertClose(q.times(inverse), identity(n), rounding(n));
    assertClose(q.times(t).times(inverse), a, rounding(n));
    assertThat(Lapack.condition(q)).isCloseTo(1, within(rounding(n)));
  }

  @ParameterizedTest
  @EnumSource(mode = EXCLUDE, names = "ZERO")
  void theTransferFunctionIsThatOfLapacksSolve(Family family) {
    for (int n : Family.ORDERS) {
      ComplexMatrix t = family.square(n + 1, true);
      ComplexMatrix input = Family.GAUSSIAN.draw(n + 1, 2, true);
      ComplexMatrix output = Family.GAUSSIAN.draw(3, n + 1, true);
      Complex z = new Complex(0.03, 0.04).times(t.frobenius());
      ComplexMatrix shifted = Family.shifted(t, z);
      ComplexMatrix expected = output.times(Lapack.solve(shifted, input));
      Hessenberg.reduce(t, input, output);
      assertClose(
          Hessenberg.transfer(t.beside(input), z, output),
          expected,
          rounding(n + 1) * Lapack.condition(shifted));
    }
  }

  @Test
  void aZeroOnTheDiagonalIsNoPole() {
    ComplexMatrix exchange = Family.CYCLIC.square(2, true);
    assertClose(
        Hessenberg.transfer(exchange.beside(identity(2)), Complex.ZERO, identity(2)), exchange, 0);
  }

  @Test
  void atAPoleItIsHugeButFinite() {
    assertThat(
            Hessenberg.transfer(identity(2).beside(identity(2)), Complex.real(-1), identity(2))
                .frobenius())
        .isBetween(1e100, 1e200);
  }

  private static ComplexMatrix identity(int order) {
    return Family.shifted(new ComplexMatrix(order, order), Complex.ONE);
  }
}
