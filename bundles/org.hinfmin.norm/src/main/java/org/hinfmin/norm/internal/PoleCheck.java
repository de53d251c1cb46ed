package org.hinfmin.norm.internal;

import java.util.List;
import org.hinfmin.api.Pole;
import org.hinfmin.numerics.dense.Complex;
import org.hinfmin.numerics.dense.SparseProducts;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.large.FixedSystem;
import org.hinfmin.numerics.large.FrequencyRange;
import org.hinfmin.numerics.large.Resolvent;
import org.hinfmin.numerics.large.Side;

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

  private static final int MOST_SHIFTS = 8;
  private static final int SOLVES_PER_SHIFT = 3;

  /** The estimate of the rounding error is a typical value, so it is taken this many times. */
  private static final double SAFETY = 10;

  /** A pole within this relative error of the axis is called marginal; with more it is unclear. */
  private static final double MARGINAL = 1e-7;

  /** An eigenvalue that rounding moves by this share of itself is a product of rounding. */
  private static final double ARTIFACT = 1e-3;

  /** Convergence this close, relative to the distance from the axis, settles the side. */
  private static final double CLEAR_SIDE = 1e-7;

  private final FixedSystem system;
  private final FrequencyRange range;

  PoleCheck(FixedSystem system, FrequencyRange range) {
    this.system = system;
    this.range = range;
  }

  /** Runs two-sided Rayleigh quotient iteration from the estimate. */
  Verdict examine(Complex estimate) {
    Vector right = Vector.random(system.order(), 1);
    Vector left = Vector.random(system.order(), 2);
    Complex pole =
        Math.abs(estimate.im()) < MARGINAL * estimate.abs()
            ? Complex.real(estimate.re())
            : estimate;
    for (int shift = 0; shift < MOST_SHIFTS; shift++) {
      Resolvent resolvent = system.factor(pole).orElse(null);
      if (resolvent == null) {
        return judge(pole, Math.ulp(pole.abs()));
      }
      for (int solve = 0; solve < SOLVES_PER_SHIFT; solve++) {
        right = resolvent.advance(Side.INPUT, right);
        left = resolvent.advance(Side.OUTPUT, left);
        right.normalize();
        left.normalize();
      }
      Complex mass = left.dot(right.map(part -> SparseProducts.times(system.e(), part)));
      Complex next =
          left.dot(right.map(part -> SparseProducts.times(system.a(), part))).times(mass.inverse());
      double terms =
          resolvent.termSize(Resolvent.squares(List.of(left)), Resolvent.squares(List.of(right)));
      double error = SAFETY * Math.ulp(1.0) * terms / mass.abs();
      double step = next.minus(pole).abs();
      if (!Double.isFinite(step + error)) {
        return judge(pole, Double.POSITIVE_INFINITY);
      }
      if (step <= Math.max(error, CLEAR_SIDE * Math.abs(next.re()))) {
        return judge(next, error);
      }
      pole = next;
    }
    return judge(
        pole, Math.max(pole.minus(estimate).abs() * SAFETY, MARGINAL * SAFETY * pole.abs()));
  }

  private Verdict judge(Complex pole, double error) {
    Kind kind;
    boolean high = pole.abs() + error > Math.min(range.scale(), range.poleBound());
    if (!range.isInvertible()
        && (pole.abs() > range.horizon() || (high && error > ARTIFACT * pole.abs()))) {
      kind = Kind.INFINITE;
    } else if (pole.re() < -error) {
      kind = Kind.STABLE;
    } else {
      kind = pole.re() > error || error <= MARGINAL * pole.abs() ? Kind.UNSTABLE : Kind.UNCLEAR;
    }
    double real = Math.abs(pole.re()) > error ? pole.re() : 0;
    return new Verdict(kind, new Pole(real, Math.abs(pole.im()) > error ? Math.abs(pole.im()) : 0));
  }
}
