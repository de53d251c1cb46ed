package org.hinfmin.norm.internal.krylov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hinfmin.norm.internal.SmallMatrices.SOLVER;
import static org.hinfmin.norm.internal.SmallMatrices.constant;
import static org.hinfmin.norm.internal.SmallMatrices.diagonal;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.transfer.PreparedSystem;
import org.hinfmin.numerics.transfer.Resolvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ArnoldiTest {
  /** The sum of b cᵀ/(s + k) over k = 1 to the order, with seeded b and c, plus a feedthrough. */
  private static ParametricSystem system(int order, int inputs, int outputs) {
    var random = new Random(order);
    return new ParametricSystem(
        List.of(),
        AffineMatrix.identity(order),
        constant(diagonal(IntStream.rangeClosed(1, order).mapToDouble(k -> -k).toArray())),
        random(order, inputs, random),
        random(outputs, order, random),
        random(outputs, inputs, random));
  }

  private static AffineMatrix random(int rows, int columns, Random random) {
    return constant(RandomMatrices_DDRM.rectangle(rows, columns, 0.5, 1, random).get2DData());
  }

  private static Resolvent resolvent(ParametricSystem system, Complex shift) {
    return new PreparedSystem(system, new double[0], SOLVER)
        .balancedAt(new double[0])
        .at(new double[0])
        .factor(shift)
        .orElseThrow();
  }

  /**
   * For T = (σE − A)⁻¹E, the residual of (I + (s − σ)T)x = b is p(T)b, where p vanishes at the Ritz
   * values and is 1 at 1/(σ − s). It lies along the next vector of the basis.
   */
  @ParameterizedTest
  @CsvSource({"INPUT, 0", "INPUT, 20", "OUTPUT, 20"})
  void theResidualIsThatOfTheRitzPolynomial(Side side, double frequency) {
    Complex shift = Complex.imaginary(frequency);
    Complex s = new Complex(1, 90);
    Resolvent resolvent = resolvent(system(60, 1, 1), shift);
    var arnoldi = new Arnoldi(resolvent, side, resolvent.driveAll(side));
    LocalModel model = arnoldi.grow();
    Vector residual = resolvent.driveAll(side).get(0).copy(true);
    for (Complex pole : model.poles()) {
      Complex ritz = shift.minus(pole).inverse();
      Complex divisor = shift.minus(s).inverse().minus(ritz).inverse();
      Vector next = Vector.zero(residual.length(), true);
      next.add(divisor, resolvent.advance(side, residual));
      next.add(divisor.times(ritz).times(-1), residual);
      residual = next;
    }
    assertThat(model.residual(s)).isCloseTo(residual.norm(), withinPercentage(1e-4));
    assertThat(arnoldi.frontier()).hasSize(1);
    assertThat(arnoldi.frontier().get(0).conjugate().dot(residual).abs())
        .isCloseTo(residual.norm(), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @EnumSource(Side.class)
  void aModelIsRightNearItsShiftAndEachStageReachesFurther(Side side) {
    Resolvent resolvent = resolvent(system(200, 2, 3), Complex.imaginary(5));
    var arnoldi = new Arnoldi(resolvent, side, resolvent.driveAll(side));
    LocalModel first = arnoldi.grow();
    LocalModel second = arnoldi.grow();
    assertThat(first.gain(5.5)).isCloseTo(resolvent.system().gain(5.5), withinPercentage(1e-7));
    double far = resolvent.system().gain(40);
    assertThat(Math.abs(second.gain(40) - far)).isLessThan(0.01 * Math.abs(first.gain(40) - far));
  }

  @Test
  void itEndsWithTheExactModelWhenTheSpaceIsExhausted() {
    Resolvent resolvent = resolvent(system(5, 2, 2), Complex.imaginary(1));
    var arnoldi = new Arnoldi(resolvent, Side.INPUT, resolvent.driveAll(Side.INPUT));
    LocalModel model = arnoldi.grow();
    assertThat(arnoldi.canGrow()).isFalse();
    assertThat(model.residual(Complex.imaginary(100))).isZero();
    assertThat(model.gain(100)).isCloseTo(resolvent.system().gain(100), withinPercentage(1e-10));
    assertThat(model.poles().stream().mapToDouble(Complex::re).sorted().toArray())
        .containsExactly(new double[] {-5, -4, -3, -2, -1}, within(1e-10));
  }

  @Test
  void aRepeatedStartVectorIsDropped() {
    Resolvent resolvent = resolvent(system(60, 1, 1), Complex.ZERO);
    Vector start = resolvent.driveAll(Side.INPUT).get(0);
    var arnoldi = new Arnoldi(resolvent, Side.INPUT, List.of(start.copy(false), start));
    assertThat(arnoldi.frontier()).hasSize(1);
  }

  @Test
  void itKeepsNoMoreVectorsThanItAnnounces() {
    Resolvent resolvent = resolvent(system(200, 2, 1), Complex.ZERO);
    var arnoldi = new Arnoldi(resolvent, Side.INPUT, resolvent.driveAll(Side.INPUT));
    int steps = 0;
    while (arnoldi.canGrow()) {
      steps = arnoldi.grow().poles().size();
    }
    assertThat(steps + arnoldi.frontier().size())
        .isEqualTo(Arnoldi.mostVectors(resolvent.system(), Side.INPUT));
  }
}
