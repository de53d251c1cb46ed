package org.hinfmin.numerics.spectrum;

import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.transfer.ExactSum;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Resolvent;
import org.hinfmin.numerics.transfer.Uncertainty;

/**
 * A pole of a sparse system with its eigenvectors, from two-sided Rayleigh quotient iteration.
 *
 * @param error a bound on what rounding, or a failure to converge, has done to the pole
 * @param realError likewise for its real part, which is far less for a lightly damped structure
 * @param right of length 1, with K(pole) right = 0
 * @param left likewise for the transposes, which are not conjugated
 */
public record Mode(Complex pole, double error, double realError, Vector right, Vector left) {
  /** An estimate this close to the real axis, relatively, is taken to be real. */
  private static final double REAL = 1e-7;

  /** Convergence is at least quadratic, so one that needs more has none. */
  private static final int MOST_SHIFTS = 8;

  /** Solves are far cheaper than the factorization of a new shift. */
  private static final int SOLVES_PER_SHIFT = 3;

  /** A verdict on stability must outweigh the pole's {@link Uncertainty} by this factor. */
  private static final double SAFETY = 2;

  /** An iteration that does not settle is this many times its drift from the truth. */
  private static final double DRIFT = 10;

  /** Convergence this close, relative to the distance from the axis, settles the side. */
  private static final double CLEAR_SIDE = 1e-7;

  /**
   * Convergence is at least quadratic, so a relative step this short leaves no error to speak of.
   */
  private static final double SETTLED = 1e-9;

  /** A shift that is exactly a pole is moved by this share of itself, or of the pencil's scale. */
  private static final double BESIDE = 1e-12;

  /** The pole that the iteration reaches from an estimate, which is usually the nearest. */
  public static Mode near(FixedSystem system, Complex estimate) {
    Complex first =
        Math.abs(estimate.im()) < REAL * estimate.abs() ? Complex.real(estimate.re()) : estimate;
    var mode =
        new Mode(first, 0, 0, Vector.random(system.order(), 1), Vector.random(system.order(), 2));
    for (int shift = 0; shift < MOST_SHIFTS; shift++) {
      Resolvent resolvent = system.factor(mode.pole).orElse(null);
      if (resolvent == null) {
        double size = mode.pole.abs() > 0 ? mode.pole.abs() : new FrequencyRange(system).scale();
        Mode beside =
            system
                .factor(mode.pole.plus(Complex.real(BESIDE * size)))
                .map(mode::iterated)
                .orElse(mode);
        return new Mode(mode.pole, 0, 0, beside.right, beside.left)
            .withError(Math.ulp(mode.pole.abs()));
      }
      Mode next = mode.iterated(resolvent);
      double step = next.pole.minus(mode.pole).abs();
      if (!Double.isFinite(step + next.error)) {
        return mode.withError(Double.POSITIVE_INFINITY);
      }
      if (step
          <= Math.max(
              Math.min(next.error, Math.max(next.realError, SETTLED * next.pole.abs())),
              CLEAR_SIDE * Math.abs(next.pole.re()))) {
        return next;
      }
      mode = next;
    }
    return mode.withError(
        DRIFT * Math.max(mode.pole.minus(estimate).abs(), REAL * mode.pole.abs()));
  }

  private Mode withError(double value) {
    return new Mode(pole, value, value, right, left);
  }

  private Mode iterated(Resolvent resolvent) {
    FixedSystem system = resolvent.system();
    Vector x = right;
    Vector y = left;
    for (int solve = 0; solve < SOLVES_PER_SHIFT; solve++) {
      x = resolvent.advance(Side.INPUT, x);
      y = resolvent.advance(Side.OUTPUT, y);
      x.normalize();
      y.normalize();
    }
    Complex shift = resolvent.shift();
    Complex perMass = y.dot(system.timesSlope(Side.INPUT, shift, x)).inverse();
    Vector residual = ExactSum.residual(system, Side.INPUT, shift, Vector.zero(0, false), x);
    Complex quotient = shift.plus(y.dot(residual).times(perMass));
    Uncertainty doubt = new Uncertainty().addOperator(perMass, y, system, quotient, x);
    double floor = Math.ulp(quotient.abs());
    return new Mode(
        quotient, SAFETY * doubt.ofValue() + floor, SAFETY * doubt.ofRealPart() + floor, x, y);
  }
}
