package org.hinfmin.numerics.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.sparse.MatrixFunction;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Response;

/**
 * The behaviour at infinity from circles round all poles: by Cauchy's formula, means of H over them
 * give its polynomial part. That needs only frequencies a little above the poles, where a pencil of
 * index 2 or 3 is still accurate.
 */
final class ContourMoments {
  /** Points on the upper half. The error falls with the poles' share of the radius to the 16th. */
  private static final int POINTS = 8;

  /** A pencil of index 3 has no higher one, and a higher index has these too. */
  private static final int HIGHEST_POWER = 2;

  /** Each circle is this many times smaller, which parts the powers clearly. */
  private static final double SHRINK = 3;

  /** They span the six decades between the highest sample and the poles. */
  private static final int MOST_CIRCLES = 14;

  /** Two circles agree on a coefficient if they differ by less than this share of it. */
  private static final double AGREEMENT = 0.05;

  /** The terms of H in 1, s and s² at the radius, and their common rounding error. */
  private record Circle(List<ComplexMatrix> terms, double noise) {
    Estimate constant() {
      return new Estimate(terms.get(0), noise);
    }
  }

  private ContourMoments() {}

  /**
   * Shrinks the circle, which lessens the rounding error, until the poles begin to tell.
   *
   * @return the better of its estimate and the rough one, or nothing if H is improper
   */
  static Optional<Estimate> limit(
      FixedSystem system, Estimate rough, double radius, double wanted) {
    Estimate best = rough;
    Circle outer = null;
    for (int count = 0; count < MOST_CIRCLES && (count < 2 || best.error() > wanted); count++) {
      Circle inner = circle(system, radius / Math.pow(SHRINK, count)).orElse(null);
      if (inner != null && outer != null) {
        if (grows(outer, inner)) {
          return Optional.empty();
        }
        // The outer mean is as good as its rounding error, so a larger step is the inner one's
        // fault.
        boolean polesTell =
            inner.terms.get(0).minus(outer.terms.get(0)).frobenius()
                > SHRINK * (outer.noise + inner.noise);
        Estimate found = (polesTell ? outer : inner).constant();
        best = found.error() < best.error() ? found : best;
        if (polesTell) {
          break;
        }
      }
      outer = inner;
    }
    return Optional.of(best);
  }

  private static boolean grows(Circle outer, Circle inner) {
    for (int power = 1; power <= HIGHEST_POWER; power++) {
      double term = inner.terms.get(power).frobenius();
      double expected = outer.terms.get(power).frobenius() / Math.pow(SHRINK, power);
      if (term > AsymptoticLimit.BEYOND_DOUBT * inner.noise
          && Math.abs(term - expected) < AGREEMENT * term) {
        return true;
      }
    }
    return false;
  }

  private static Optional<Circle> circle(FixedSystem system, double radius) {
    MatrixFunction shape = system.feedthrough();
    List<ComplexMatrix> terms =
        Stream.generate(() -> new ComplexMatrix(shape.rows(), shape.columns()))
            .limit(HIGHEST_POWER + 1)
            .toList();
    double noise = 0;
    for (int k = 0; k < POINTS; k++) {
      double angle = Math.PI * (k + 0.5) / POINTS;
      Optional<Response> response =
          system
              .factor(new Complex(Math.cos(angle), Math.sin(angle)).times(radius))
              .map(Response::accurate);
      if (response.isEmpty()) {
        return Optional.empty();
      }
      ComplexMatrix value = response.get().value();
      for (int power = 0; power <= HIGHEST_POWER; power++) {
        for (int i = 0; i < shape.rows(); i++) {
          Columns.add(terms.get(power).re[i], Math.cos(power * angle) / POINTS, value.re[i]);
          Columns.add(terms.get(power).re[i], Math.sin(power * angle) / POINTS, value.im[i]);
        }
      }
      noise += response.get().noise() / POINTS;
    }
    return Optional.of(new Circle(terms, noise));
  }
}
