package org.hinfmin.numerics.dense;

import java.util.ArrayList;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * The leading left singular vector of a large matrix H, by Lanczos's method on H H*. It costs a few
 * dozen products, where the Gram matrix alone would cost thousands.
 */
final class Lanczos {
  /**
   * At this relative residual, the singular value is right to rounding unless it has a near twin.
   */
  private static final double SETTLED = 1e-11;

  /** A stage that does not settle is restarted from its best vector. */
  private static final int STAGE = 10;

  private static final int MOST_STAGES = 200;

  private Lanczos() {}

  /** The scale is about the matrix's norm, and keeps the products from overflowing. */
  static Vector leftVector(ComplexMatrix h, double scale) {
    ComplexMatrix transpose = h.transpose();
    UnaryOperator<Vector> gram =
        x -> {
          Vector half = transpose.times(x.conjugate()).conjugate();
          half.scale(1 / scale);
          Vector image = h.times(half);
          image.scale(1 / scale);
          return image;
        };
    Vector x = Vector.random(h.rows(), 0).copy(true);
    x.normalize();
    for (int stage = 0; stage < MOST_STAGES && !isSettled(x, gram.apply(x)); stage++) {
      x = improved(x, gram);
    }
    return x;
  }

  private static boolean isSettled(Vector x, Vector image) {
    double value = x.conjugate().dot(image).re();
    image.add(Complex.real(-value), x);
    return image.norm() <= SETTLED * value;
  }

  private static Vector improved(Vector start, UnaryOperator<Vector> gram) {
    var basis = new ArrayList<Vector>();
    var tridiagonal = new DMatrixRMaj(STAGE + 1, STAGE + 1);
    Vector x = start;
    for (int k = 0; k < STAGE; k++) {
      Checkpoint.pass();
      basis.add(x);
      x = gram.apply(x);
      double length = x.norm();
      tridiagonal.set(k, k, basis.get(k).conjugate().dot(x).re());
      for (int j = 0; j < 2 * basis.size(); j++) {
        Vector earlier = basis.get(j % basis.size());
        x.add(earlier.conjugate().dot(x).times(-1), earlier);
      }
      double coupling = x.normalize();
      if (coupling <= SETTLED * length) {
        break;
      }
      tridiagonal.set(k, k + 1, coupling);
      tridiagonal.set(k + 1, k, coupling);
    }
    double[] weights =
        SingularTriplet.leadingEigenvector(
            CommonOps_DDRM.extract(tridiagonal, 0, basis.size(), 0, basis.size()));
    Vector best = Vector.zero(start.length(), true);
    for (int k = 0; k < weights.length; k++) {
      best.add(Complex.real(weights[k]), basis.get(k));
    }
    best.normalize();
    return best;
  }
}
