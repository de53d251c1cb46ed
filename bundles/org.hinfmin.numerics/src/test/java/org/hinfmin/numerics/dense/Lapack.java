package org.hinfmin.numerics.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.bytedeco.openblas.global.openblas;
import org.hinfmin.api.system.Complex;

/** The reference for the dense kernels. A test that calls it is skipped where it does not load. */
final class Lapack {
  private static final int BY_ROWS = 101;
  private static final byte NO = 'N';

  private Lapack() {}

  /** In descending order. */
  static double[] singularValues(ComplexMatrix a) {
    int columns = a.columns();
    double[] values = new double[Math.min(a.rows(), columns)];
    call(
        () ->
            openblas.LAPACKE_zgesdd(
                BY_ROWS, NO, a.rows(), columns, packed(a), columns, values, null, a.rows(), null,
                columns));
    return values;
  }

  static List<Complex> eigenvalues(ComplexMatrix a) {
    int n = a.rows();
    double[] values = new double[2 * n];
    call(() -> openblas.LAPACKE_zgeev(BY_ROWS, NO, NO, n, packed(a), n, values, null, n, null, n));
    return IntStream.range(0, n).mapToObj(i -> entry(values, i)).toList();
  }

  /** A⁻¹B. */
  static ComplexMatrix solve(ComplexMatrix a, ComplexMatrix b) {
    int n = a.rows();
    int columns = b.columns();
    double[] x = packed(b);
    call(() -> openblas.LAPACKE_zgesv(BY_ROWS, n, columns, packed(a), n, new int[n], x, columns));
    return Family.matrix(n, columns, (i, j) -> entry(x, i * columns + j));
  }

  /** The argument of the determinant. */
  static double phase(ComplexMatrix a) {
    int n = a.rows();
    double[] factors = packed(a);
    int[] pivots = new int[n];
    call(() -> openblas.LAPACKE_zgetrf(BY_ROWS, n, n, factors, n, pivots));
    return IntStream.range(0, n)
        .mapToDouble(i -> entry(factors, i * n + i).arg() + (pivots[i] == i + 1 ? 0 : Math.PI))
        .sum();
  }

  static double condition(ComplexMatrix a) {
    double[] values = singularValues(a);
    return values[0] / values[values.length - 1];
  }

  private static void call(IntSupplier routine) {
    try {
      openblas.blas_set_num_threads(1);
    } catch (LinkageError absent) {
      abort("OpenBLAS needs Linux on x86-64 and glibc 2.34: " + absent);
    }
    assertThat(routine.getAsInt()).as("LAPACK's status").isZero();
  }

  private static double[] packed(ComplexMatrix a) {
    double[] entries = new double[2 * a.rows() * a.columns()];
    Arrays.setAll(
        entries, k -> (k % 2 == 0 ? a.re : a.im)[k / 2 / a.columns()][k / 2 % a.columns()]);
    return entries;
  }

  private static Complex entry(double[] packed, int index) {
    return new Complex(packed[2 * index], packed[2 * index + 1]);
  }
}
