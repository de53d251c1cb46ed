package org.hinfmin.norm.internal.stability;

import org.hinfmin.api.Pole;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.spectrum.FrequencyRange;
import org.hinfmin.numerics.spectrum.Mode;
import org.hinfmin.numerics.transfer.FixedSystem;

/** Computes a suspected pole on the full system, and weighs it against its own rounding error. */
final class PoleCheck {
  enum Kind {
    STABLE,
    /** In the right half-plane, or on the axis to rounding. */
    UNSTABLE,
    /** An infinite eigenvalue of a singular E, which rounding has made look finite. */
    INFINITE,
    UNCLEAR
  }

  record Verdict(Kind kind, Pole pole) {}

  /**
   * A pole on the axis to within this share of the slowest pole does not decay on any time scale of
   * the system. With a larger error, its side is unclear.
   */
  private static final double MARGINAL = 1e-7;

  /** An eigenvalue that rounding moves by this share of itself is a product of rounding. */
  private static final double ARTIFACT = 1e-3;

  private final FixedSystem system;
  private final FrequencyRange range;

  PoleCheck(FixedSystem system, FrequencyRange range) {
    this.system = system;
    this.range = range;
  }

  Verdict examine(Complex estimate) {
    Mode mode = Mode.near(system, estimate);
    Complex pole = mode.pole();
    double error = mode.error();
    Kind kind;
    boolean high = pole.abs() + error > Math.min(range.scale(), range.poleBound());
    if (!range.isInvertible()
        && (pole.abs() > range.horizon() || (high && error > ARTIFACT * pole.abs()))) {
      kind = Kind.INFINITE;
    } else if (pole.re() < -mode.realError()) {
      kind = Kind.STABLE;
    } else {
      kind =
          pole.re() > mode.realError()
                  || mode.realError() <= MARGINAL * Math.min(pole.abs(), range.slowest())
              ? Kind.UNSTABLE
              : Kind.UNCLEAR;
    }
    double real = Math.abs(pole.re()) > mode.realError() ? pole.re() : 0;
    return new Verdict(kind, new Pole(real, Math.abs(pole.im()) > error ? Math.abs(pole.im()) : 0));
  }
}
