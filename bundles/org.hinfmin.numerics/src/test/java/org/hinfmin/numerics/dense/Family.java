package org.hinfmin.numerics.dense;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.hinfmin.api.system.Complex;

/** Kinds of seeded matrices on which dense kernels tend to fail. */
enum Family {
  GAUSSIAN,
  /** Rows and columns that shrink over six decades each. */
  GRADED,
  /** Similar to Jordan blocks of order 3. */
  DEFECTIVE,
  RANK_DEFICIENT,
  /** A permutation, with a zero diagonal, on which the usual shifts of the QR iteration stall. */
  CYCLIC,
  TRIANGULAR,
  ZERO,
  /** The squares of the entries underflow. */
  TINY,
  /** They overflow. */
  HUGE;

  /** Small orders, at which the kernels take special cases, and then ordinary ones. */
  static final List<Integer> ORDERS = List.of(1, 2, 3, 4, 7, 12, 33);

  ComplexMatrix square(int order, boolean complex) {
    return draw(order, order, complex);
  }

  ComplexMatrix draw(int rows, int columns, boolean complex) {
    var random = new Random(1000L * rows + columns);
    ComplexMatrix g = gaussian(rows, columns, complex, random);
    int rank = Math.min(rows, columns) / 2;
    return switch (this) {
      case GAUSSIAN -> g;
      case GRADED ->
          matrix(
              rows,
              columns,
              (i, j) ->
                  g.get(i, j).times(Math.pow(1e-6, (double) i / rows + (double) j / columns)));
      case DEFECTIVE ->
          reflection(rows, complex)
              .times(matrix(rows, columns, Family::jordan))
              .times(reflection(columns, complex));
      case RANK_DEFICIENT ->
          gaussian(rows, rank, complex, random).times(gaussian(rank, columns, complex, random));
      case CYCLIC -> matrix(rows, columns, (i, j) -> Complex.real(i == (j + 1) % rows ? 1 : 0));
      case TRIANGULAR -> matrix(rows, columns, (i, j) -> i <= j ? g.get(i, j) : Complex.ZERO);
      case ZERO -> new ComplexMatrix(rows, columns);
      case TINY -> matrix(rows, columns, (i, j) -> g.get(i, j).times(1e-200));
      case HUGE -> matrix(rows, columns, (i, j) -> g.get(i, j).times(1e200));
    };
  }

  private static Complex jordan(int i, int j) {
    return Complex.real(i == j ? 1 + i / 3 : j == i + 1 && j % 3 > 0 ? 1 : 0);
  }

  private static ComplexMatrix reflection(int order, boolean complex) {
    Vector v = gaussian(1, order, complex, new Random(order)).row(0);
    v.normalize();
    return matrix(
        order,
        order,
        (i, j) ->
            Complex.real(i.equals(j) ? 1 : 0).minus(v.get(i).times(v.get(j).conjugate()).times(2)));
  }

  private static ComplexMatrix gaussian(int rows, int columns, boolean complex, Random random) {
    return matrix(
        rows,
        columns,
        (i, j) -> new Complex(random.nextGaussian(), complex ? random.nextGaussian() : 0));
  }

  /** A + zI. */
  static ComplexMatrix shifted(ComplexMatrix a, Complex z) {
    return matrix(a.rows(), a.rows(), (i, j) -> i.equals(j) ? a.get(i, j).plus(z) : a.get(i, j));
  }

  static ComplexMatrix matrix(int rows, int columns, BiFunction<Integer, Integer, Complex> entry) {
    var matrix = new ComplexMatrix(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix.set(i, j, entry.apply(i, j));
      }
    }
    return matrix;
  }
}
