package org.hinfmin.norm.internal.krylov;

import org.hinfmin.api.system.Complex;

/**
 * Builds a model for a gap. It is trusted only where its residual is so small that a pole it lacks
 * could not rise above the highest gain so far, unless that pole's damping ratio were below {@link
 * #THINNEST}.
 */
public interface Cover {
  /** A thousand times less than that of a steel frame in a vacuum. */
  double THINNEST = 1e-6;

  /** Relative to the state at the shift, rounding allows no smaller residual than this. */
  double FINEST = 1e-12;

  /** With a larger one than this, a model's poles mean little, however low the gain is. */
  double COARSEST = 1e-4;

  /**
   * Covers as much of the gap as one factorization can.
   *
   * @param level the highest gain so far
   * @param polesLieRight whether most poles seen so far are unstable
   */
  Patch cover(Gap gap, double level, boolean polesLieRight);

  /**
   * A missing pole near iω amplifies the residual by |iω − shift| over its distance from the axis.
   */
  static double acceptedResidual(
      double frequency, Complex shift, double level, double portNorm, double startNorm) {
    double leverage =
        frequency > 0
            ? Math.max(1, Complex.imaginary(frequency).minus(shift).abs() / frequency)
            : 1;
    double harmless =
        portNorm > 0 ? THINNEST * level / (portNorm * leverage) : Double.POSITIVE_INFINITY;
    return Math.max(FINEST * startNorm, Math.min(COARSEST * startNorm, harmless));
  }
}
