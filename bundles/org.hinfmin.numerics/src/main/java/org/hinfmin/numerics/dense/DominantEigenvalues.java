package org.hinfmin.numerics.dense;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hinfmin.api.system.Complex;

/**
 * Ritz values of a large linear map, from Arnoldi's method with a random start. The largest and the
 * most isolated eigenvalues come first, and a map of low rank gives all of its own.
 */
public final class DominantEigenvalues {
  /** With less than this share of an image outside it, the Krylov space is invariant. */
  private static final double INVARIANT = 1e-10;

  private DominantEigenvalues() {}

  public static List<Complex> of(UnaryOperator<Vector> map, int order, int mostSteps) {
    Basis basis = Basis.orthogonal();
    basis.extend(Vector.random(order, 0).copy(true), 0);
    var hessenberg = new ComplexMatrix(mostSteps + 1, mostSteps);
    int steps = 0;
    for (; steps < Math.min(mostSteps, basis.size()); steps++) {
      hessenberg.setColumn(steps, basis.extend(map.apply(basis.vectors().get(steps)), INVARIANT));
    }
    return Eigenvalues.ofHessenberg(hessenberg.block(0, steps, steps));
  }

  public static double largestModulus(UnaryOperator<Vector> map, int order, int mostSteps) {
    return of(map, order, mostSteps).stream().mapToDouble(Complex::abs).max().orElse(0);
  }
}
