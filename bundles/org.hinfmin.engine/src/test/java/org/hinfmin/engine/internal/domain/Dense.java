package org.hinfmin.engine.internal.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.Pole;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ParametricSystem;

/** Small systems without parameters, and their poles and values by EJML's dense algebra. */
final class Dense {
  static final double[] NO_PARAMETERS = {};

  /** No pole of the tests lies here. */
  private static final double SHIFT = 0.37;

  private Dense() {}

  static AffineMatrix matrix(double[][] rows) {
    return AffineMatrix.constant(
        DConvertMatrixStruct.convert(new DMatrixRMaj(rows), (DMatrixSparseCSC) null, 0));
  }

  /** A pole with an imaginary part brings its conjugate along. */
  static ParametricSystem withPoles(Pole... poles) {
    int n = Arrays.stream(poles).mapToInt(pole -> pole.imaginary() == 0 ? 1 : 2).sum();
    double[][] a = new double[n][n];
    int i = 0;
    for (Pole pole : poles) {
      a[i][i] = pole.real();
      if (pole.imaginary() != 0) {
        a[i][i + 1] = pole.imaginary();
        a[i + 1][i] = -pole.imaginary();
        i++;
        a[i][i] = pole.real();
      }
      i++;
    }
    AffineMatrix one = AffineMatrix.identity(n);
    return new ParametricSystem(List.of(), one, matrix(a), one, one, AffineMatrix.zero(n, n));
  }

  /** The entries of H at a real point. */
  static double[] transfer(ParametricSystem system, double s) {
    DMatrixRMaj h = system.d().dense(NO_PARAMETERS);
    CommonOps_DDRM.multAdd(system.c().dense(NO_PARAMETERS), solve(system, s, system.b()), h);
    return h.data;
  }

  /** The finite ones. */
  static List<Pole> poles(ParametricSystem system) {
    var eigen = DecompositionFactory_DDRM.eig(system.order(), false, false);
    assertThat(eigen.decompose(solve(system, SHIFT, system.e()))).isTrue();
    return IntStream.range(0, system.order())
        .mapToObj(eigen::getEigenvalue)
        .filter(value -> value.getMagnitude() > 1e-12)
        .map(value -> Complex.real(SHIFT).minus(new Complex(value.real, value.imaginary).inverse()))
        .map(pole -> new Pole(pole.re(), Math.abs(pole.im())))
        .toList();
  }

  private static DMatrixRMaj solve(ParametricSystem system, double s, AffineMatrix right) {
    var pencil = new DMatrixRMaj(system.order(), system.order());
    CommonOps_DDRM.add(
        s, system.e().dense(NO_PARAMETERS), -1, system.a().dense(NO_PARAMETERS), pencil);
    var solution = new DMatrixRMaj(right.rows(), right.columns());
    assertThat(CommonOps_DDRM.solve(pencil, right.dense(NO_PARAMETERS), solution)).isTrue();
    return solution;
  }
}
