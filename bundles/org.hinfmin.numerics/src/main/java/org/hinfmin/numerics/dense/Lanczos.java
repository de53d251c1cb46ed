package org.hinfmin.numerics.dense;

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

  /** Only a cluster needs as many, and then any of its values will do. */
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
    Basis basis = Basis.orthogonal();
    basis.extend(start, 0);
    var tridiagonal = new DMatrixRMaj(STAGE + 1, STAGE + 1);
    int steps = 0;
    for (; steps < Math.min(STAGE, basis.size()); steps++) {
      Checkpoint.pass();
      Vector column = basis.extend(gram.apply(basis.vectors().get(steps)), SETTLED);
      for (int i = steps; i < column.length(); i++) {
        tridiagonal.set(i, steps, column.re()[i]);
        tridiagonal.set(steps, i, column.re()[i]);
      }
    }
    double[] weights =
        SingularTriplet.leadingEigenvector(CommonOps_DDRM.extract(tridiagonal, 0, steps, 0, steps));
    Vector best = basis.combine(new Vector(weights, null));
    best.normalize();
    return best;
  }
}
