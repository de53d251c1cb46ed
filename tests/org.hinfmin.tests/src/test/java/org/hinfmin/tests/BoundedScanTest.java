package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The scans that lean on the numerical range, which needs a dominant E. Odd seeds make it not
 * diagonal.
 */
class BoundedScanTest {
  static LongStream seeds() {
    return LongStream.range(0, "full".equals(System.getProperty("hinfmin.comparison")) ? 200 : 12);
  }

  /**
   * Graded conduction with some convection, and ports of both signs, so that peaks lie anywhere.
   */
  @ParameterizedTest
  @MethodSource("seeds")
  void theKrylovScanAgreesWithTheLevelSetMethod(long seed) {
    var random = new Random(seed);
    int n = 120;
    double convection = seed % 3 == 0 ? 0 : Math.pow(10, -2 * random.nextDouble());
    var e = new DMatrixRMaj(n, n);
    var a = new DMatrixRMaj(n, n);
    for (int i = 0; i < n; i++) {
      e.set(i, i, Math.pow(10, -6 * random.nextDouble()));
      double link = Math.pow(10, 2 * random.nextDouble());
      a.add(i, i, -link);
      if (i > 0) {
        double shared = seed % 2 * 0.3 * Math.min(e.get(i, i), e.get(i - 1, i - 1));
        e.set(i, i - 1, shared);
        e.set(i - 1, i, shared);
        a.add(i - 1, i - 1, -link);
        a.add(i, i - 1, link * (1 + convection));
        a.add(i - 1, i, link * (1 - convection));
      }
    }
    DMatrixRMaj b = RandomMatrices_DDRM.rectangle(n, 1 + random.nextInt(2), -1, 1, random);
    // Cᵀ = Aᵀx with x orthogonal to a column of B hides the static gain.
    DMatrixRMaj x = RandomMatrices_DDRM.rectangle(1, n, -1, 1, random);
    x.set(0, 0, 0);
    x.set(0, 0, -CommonOps_DDRM.mult(x, b, null).get(0) / b.get(0, 0));
    var system =
        new ParametricSystem(
            List.of(),
            AffineMatrix.constant(Systems.sparse(e)),
            AffineMatrix.constant(Systems.sparse(a)),
            AffineMatrix.constant(Systems.sparse(b)),
            AffineMatrix.constant(Systems.sparse(CommonOps_DDRM.mult(x, a, null))),
            AffineMatrix.zero(1, b.numCols));
    Result scanned = Systems.norm(system, "norm-solver", "subspace");
    assertThat(scanned.status()).isEqualTo(Status.CONVERGED);
    assertThat(scanned.norm())
        .isCloseTo(Systems.norm(system, "norm-solver", "level-set").norm(), withinPercentage(1e-5));
  }

  /** Many copies of a few modes make a huge system with the transfer function of a small one. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void theSeriesScanFindsTheHighestOfCloseRivals(long seed) {
    Result huge = Systems.norm(modes(seed, 5000));
    assertThat(huge.minimum().norm().check()).contains("power series");
    assertThat(huge.norm()).isCloseTo(Systems.norm(modes(seed, 1)).norm(), withinPercentage(1e-6));
  }

  private static ParametricSystem modes(long seed, int copies) {
    var random = new Random(seed);
    int count = 6;
    int n = 2 * count * copies;
    var e = new DMatrixSparseTriplet(n, n, n);
    var a = new DMatrixSparseTriplet(n, n, 2 * n);
    var b = new DMatrixSparseTriplet(n, 2, n);
    var c = new DMatrixSparseTriplet(2, n, n);
    for (int mode = 0; mode < count; mode++) {
      double frequency = Math.pow(3, mode + random.nextDouble() / 2);
      double decay = (0.03 + 0.03 * random.nextDouble()) * frequency;
      double height = 1 + 0.02 * random.nextDouble();
      for (int i = 2 * mode * copies; i < 2 * (mode + 1) * copies; i += 2) {
        double mass = 1 + i % 5;
        for (int k = 0; k < 2; k++) {
          e.addItem(i + k, i + k, mass);
          if (seed % 2 == 1) {
            e.addItem(i + k, i + 1 - k, 0.1 * mass);
          }
          a.addItem(i + k, i + k, -mass * decay);
          a.addItem(i + k, i + 1 - k, (1 - 2 * k) * mass * frequency);
        }
        b.addItem(i, mode % 2, Math.sqrt(mass * decay / copies));
        c.addItem(mode / 3, i, height * Math.sqrt(mass * decay / copies));
      }
    }
    return new ParametricSystem(
        List.of(), constant(e), constant(a), constant(b), constant(c), AffineMatrix.zero(2, 2));
  }

  private static AffineMatrix constant(DMatrixSparseTriplet entries) {
    return AffineMatrix.constant(DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null));
  }
}
