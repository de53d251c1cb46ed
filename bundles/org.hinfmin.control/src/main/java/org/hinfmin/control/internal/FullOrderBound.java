package org.hinfmin.control.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * The lowest norm that a controller of any order can reach, by bisection on the conditions of
 * Glover and Doyle (1988). They need continuous time, a D12 of full column rank, a D21 of full row
 * rank, and no zeros on the axis. D22 makes no difference.
 */
final class FullOrderBound {
  private static final double ACCURACY = 1e-5;

  /** A smaller singular value than this share of the largest counts as zero. */
  private static final double RANK = 1e-7;

  /**
   * An eigenvalue this share of the largest below zero is rounding error. That errs on the safe
   * side.
   */
  private static final double SEMIDEFINITE = 1e-7;

  /** The sign function converges in a dozen steps unless an eigenvalue lies on the axis. */
  private static final int MOST_STEPS = 60;

  private static final double SETTLED = 1e-9;

  /** An optimum below this share of the attained norm is not pursued. */
  private static final double NEGLIGIBLE = 1e-6;

  /** One of the two problems: with full information, or its dual. */
  private record Half(Matrix a, Matrix b1, Matrix b2, Matrix c1, Matrix d11, Matrix d12) {
    boolean isRegular() {
      if (d12.rows() < d12.columns()) {
        return false;
      }
      double[] values = d12.singularValues();
      return Arrays.stream(values).min().orElseThrow()
          > RANK * Arrays.stream(values).max().orElseThrow();
    }

    /** The part of D11 that no control can cancel. */
    double feedthrough() {
      return Math.sqrt(
          largestEigenvalue(
              d11.transpose().times(d11.minus(d12.times(d12.pseudoInverse()).times(d11)))));
    }

    /** The stabilizing, semidefinite solution of the Riccati equation, if there is one. */
    Optional<Matrix> solution(double level) {
      Matrix b = b1.times(1 / level).beside(b2);
      Matrix d = d11.times(1 / level).beside(d12);
      Matrix r = d.transpose().times(d);
      IntStream.range(0, b1.columns()).forEach(i -> r.entries().add(i, i, -1));
      Matrix inverse = r.inverse().orElse(null);
      if (inverse == null) {
        return Optional.empty();
      }
      Matrix cross = d.transpose().times(c1);
      return stabilizing(
          a.minus(b.times(inverse).times(cross)),
          b.times(inverse).times(b.transpose()),
          c1.transpose().times(c1).minus(cross.transpose().times(inverse).times(cross)));
    }
  }

  private FullOrderBound() {}

  /** Nothing if the assumptions fail, which shows in conditions that deny the attained norm. */
  static OptionalDouble of(Plant plant, double attained) {
    var control =
        new Half(
            new Matrix(plant.a()),
            new Matrix(plant.b1()),
            new Matrix(plant.b2()),
            new Matrix(plant.c1()),
            new Matrix(plant.d11()),
            new Matrix(plant.d12()));
    var filter =
        new Half(
            control.a.transpose(),
            control.c1.transpose(),
            new Matrix(plant.c2()).transpose(),
            control.b1.transpose(),
            control.d11.transpose(),
            new Matrix(plant.d21()).transpose());
    if (plant.isDiscrete()
        || !control.isRegular()
        || !filter.isRegular()
        || !(attained > 0 && Double.isFinite(attained))) {
      return OptionalDouble.empty();
    }
    double floor = Math.max(control.feedthrough(), filter.feedthrough());
    DoublePredicate reachable = level -> isReachable(control, filter, level);
    double high = attained * (1 + 100 * ACCURACY);
    double low = Math.max(floor, NEGLIGIBLE * attained);
    if (!reachable.test(high)) {
      return OptionalDouble.empty();
    }
    double denied = floor;
    while (high > low * (1 + ACCURACY)) {
      double middle = Math.sqrt(low * high);
      if (reachable.test(middle)) {
        high = middle;
      } else {
        low = middle;
        denied = middle;
      }
    }
    return denied > 0 && denied <= attained * (1 + ACCURACY)
        ? OptionalDouble.of(Math.min(denied, attained))
        : OptionalDouble.empty();
  }

  private static boolean isReachable(Half control, Half filter, double level) {
    Checkpoint.pass();
    return control
        .solution(level)
        .flatMap(x -> filter.solution(level).map(x::times))
        .filter(product -> largestEigenvalue(product) < level * level)
        .isPresent();
  }

  private static double largestEigenvalue(Matrix matrix) {
    return eigenvalues(matrix).reduce(0, Math::max);
  }

  private static DoubleStream eigenvalues(Matrix matrix) {
    return matrix.eigenvalues().stream().mapToDouble(Complex::re);
  }

  /** Solves AᵀX + XA − XGX + Q = 0 through the sign of the Hamiltonian matrix (Roberts, 1980). */
  private static Optional<Matrix> stabilizing(Matrix a, Matrix g, Matrix q) {
    int n = a.rows();
    // X is solved for in the unit that makes G and Q equally large, or G as large as A.
    double unit =
        g.frobenius() > 0
            ? Math.max(Math.sqrt(q.frobenius() / g.frobenius()), a.frobenius() / g.frobenius())
            : 1;
    Matrix hamiltonian =
        a.beside(g.times(-unit)).above(q.times(-1 / unit).beside(a.transpose().times(-1)));
    Matrix sign = sign(hamiltonian).orElse(null);
    if (sign == null) {
      return Optional.empty();
    }
    Matrix shifted = sign.plus(Matrix.identity(2 * n));
    Matrix x = shifted.columns(n, n).pseudoInverse().times(shifted.columns(0, n)).times(-1);
    Matrix symmetric = x.plus(x.transpose()).times(0.5);
    boolean valid =
        Double.isFinite(x.frobenius())
            && eigenvalues(symmetric)
                .allMatch(value -> value > -SEMIDEFINITE * (1 + symmetric.frobenius()))
            && eigenvalues(a.minus(g.times(x).times(unit))).allMatch(value -> value < 0);
    return valid ? Optional.of(symmetric.times(unit)) : Optional.empty();
  }

  /** Newton's iteration with scaling. It fails if an eigenvalue lies on the axis. */
  private static Optional<Matrix> sign(Matrix matrix) {
    if (!Double.isFinite(matrix.frobenius())
        || matrix.eigenvalues().stream()
            .anyMatch(value -> Math.abs(value.re()) <= SETTLED * value.abs())) {
      return Optional.empty();
    }
    Matrix z = matrix;
    double change = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      Matrix inverse = z.inverse().orElse(null);
      if (inverse == null) {
        break;
      }
      double scale = Math.sqrt(inverse.frobenius() / z.frobenius());
      Matrix next = z.times(scale).plus(inverse.times(1 / scale)).times(0.5);
      double earlier = change;
      change = next.minus(z).frobenius() / next.frobenius();
      z = next;
      if (change < SETTLED || (change >= earlier && change < Math.sqrt(SETTLED))) {
        return Optional.of(z);
      }
    }
    return Optional.empty();
  }
}
