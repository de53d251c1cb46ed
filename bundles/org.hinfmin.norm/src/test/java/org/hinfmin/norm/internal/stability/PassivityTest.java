package org.hinfmin.norm.internal.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinfmin.norm.internal.SmallMatrices.SOLVER;
import static org.hinfmin.norm.internal.SmallMatrices.chain;
import static org.hinfmin.norm.internal.SmallMatrices.constant;
import static org.hinfmin.norm.internal.SmallMatrices.diagonal;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.norm.internal.stability.Passivity.Kind;
import org.hinfmin.numerics.dense.Eigenvalues;
import org.hinfmin.numerics.transfer.PreparedSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassivityTest {
  private static final double[][] MASS = diagonal(1, 2, 1);
  private static final double[][] STIFFNESS = chain(1, 1, 1, 1);

  private record Pencil(double[][] e, double[][] a) {
    static Pencil structure(double[][] mass, double[][] damping, double[][] stiffness) {
      int n = mass.length;
      var pencil = new Pencil(new double[2 * n][2 * n], new double[2 * n][2 * n]);
      for (int i = 0; i < n; i++) {
        pencil.e[i][i] = 1;
        pencil.a[i][n + i] = 1;
        for (int j = 0; j < n; j++) {
          pencil.e[n + i][n + j] = mass[i][j];
          pencil.a[n + i][j] = -stiffness[i][j];
          pencil.a[n + i][n + j] = -damping[i][j];
        }
      }
      return pencil;
    }

    /** Capacitors and coils in turn, with these losses. The coils' equations get the sign. */
    static Pencil ladder(double sign, double... losses) {
      int n = losses.length;
      var pencil = new Pencil(new double[n][n], new double[n][n]);
      for (int i = 0; i < n; i++) {
        double factor = i % 2 == 0 ? 1 : sign;
        pencil.e[i][i] = factor;
        for (int j = Math.max(0, i - 1); j < Math.min(n, i + 2); j++) {
          pencil.a[i][j] = factor * (i == j ? -losses[i] : j - i);
        }
      }
      return pencil;
    }

    Kind kind() {
      AffineMatrix one = AffineMatrix.identity(e.length);
      var system = new ParametricSystem(List.of(), constant(e), constant(a), one, one, one);
      return Passivity.of(new PreparedSystem(system, new double[0], SOLVER), new double[0], SOLVER)
          .kind();
    }

    double abscissa() {
      var dynamics = new DMatrixRMaj(e.length, e.length);
      assertThat(CommonOps_DDRM.solve(new DMatrixRMaj(e), new DMatrixRMaj(a), dynamics)).isTrue();
      return Eigenvalues.of(dynamics.get2DData()).stream()
          .mapToDouble(Complex::re)
          .max()
          .orElseThrow();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1, STABLE",
    "1, 0, 0, STABLE",
    "0, 1, 0, PASSIVE",
    "0, 0, 0, PASSIVE",
    "1, -1e-9, 1, UNKNOWN"
  })
  void aStructureIsStableIfEveryModeMovesADamper(
      double left, double middle, double right, Kind kind) {
    assertThat(Pencil.structure(MASS, diagonal(left, middle, right), STIFFNESS).kind())
        .isEqualTo(kind);
  }

  @Test
  void gyroscopicForcesDoNoWorkButFollowerForcesDo() {
    double[][] skewed = {{2, 5, 0}, {-5, 2, 0}, {0, 0, 2}};
    assertThat(Pencil.structure(MASS, skewed, STIFFNESS).kind()).isEqualTo(Kind.STABLE);
    assertThat(Pencil.structure(MASS, diagonal(1, 1, 1), skewed).kind()).isEqualTo(Kind.UNKNOWN);
  }

  @Test
  void aStructureThatFloatsIsLeftOpen() {
    assertThat(Pencil.structure(MASS, diagonal(1, 1, 1), chain(0, 1, 1, 0)).kind())
        .isEqualTo(Kind.UNKNOWN);
  }

  /** At ω = 1 the coupling through the mass cancels that through the spring. */
  @Test
  void aMassMatrixCanCutOffTheDamper() {
    Pencil pencil =
        Pencil.structure(new double[][] {{3, -1}, {-1, 2}}, diagonal(1, 0), chain(1, 1, 1));
    assertThat(pencil.abscissa()).isCloseTo(0, within(1e-14));
    assertThat(pencil.kind()).isEqualTo(Kind.PASSIVE);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1, STABLE",
    "1, 0, 0, STABLE_IF_A_IS_REGULAR",
    "0, 0, 0, PASSIVE",
    "1, -1e-9, 1, UNKNOWN"
  })
  void aLadderIsJudgedAlikeWithEitherSignOfItsCoils(
      double first, double second, double third, Kind kind) {
    assertThat(Pencil.ladder(1, first, second, third).kind()).isEqualTo(kind);
    assertThat(Pencil.ladder(-1, first, second, third).kind()).isEqualTo(kind);
  }

  /** Equal elements make undamped modes likely. */
  @Test
  void noVerdictContradictsThePoles() {
    var random = new Random(1);
    var seen = new HashSet<Kind>();
    for (int trial = 0; trial < 1000; trial++) {
      int n = 2 + random.nextInt(4);
      double[] losses = random.doubles(n + 1).map(x -> x < 0.03 ? -1 : x < 0.7 ? 0 : 1).toArray();
      double[] springs = random.doubles(n + 1).map(x -> x < 0.03 ? -1 : x < 0.1 ? 0 : 1).toArray();
      Pencil pencil =
          trial % 2 == 0
              ? Pencil.ladder(random.nextBoolean() ? 1 : -1, losses)
              : Pencil.structure(
                  CommonOps_DDRM.identity(n).get2DData(),
                  trial % 4 == 1 ? chain(losses) : diagonal(losses),
                  chain(springs));
      Kind kind = pencil.kind();
      seen.add(kind);
      boolean regular = Math.abs(CommonOps_DDRM.det(new DMatrixRMaj(pencil.a))) > 1e-9;
      if (kind != Kind.UNKNOWN) {
        boolean stable = kind == Kind.STABLE || (kind == Kind.STABLE_IF_A_IS_REGULAR && regular);
        assertThat(pencil.abscissa())
            .as("trial %d is %s", trial, kind)
            .isLessThan(stable ? -1e-6 : 1e-12);
      }
    }
    assertThat(seen).containsExactlyInAnyOrder(Kind.values());
  }
}
