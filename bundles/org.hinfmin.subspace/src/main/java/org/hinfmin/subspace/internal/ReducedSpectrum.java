package org.hinfmin.subspace.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hinfmin.api.Pole;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.PoleLimit;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.reduction.ModeSpace;
import org.hinfmin.numerics.small.DenseMode;
import org.hinfmin.numerics.small.PeakSearch;

/** The reduced system's poles, measured against the limit. */
record ReducedSpectrum(
    Surrogate surrogate, ModeSpace modes, UnitBox box, PoleLimit limit, Lowest leastUnstable) {
  /**
   * A pole must keep this share of its modulus from the limit, so that a check can tell the side.
   */
  private static final double CLEARANCE = 1e-8;

  /** The poles of the upper half-plane, the one furthest beyond the limit first. */
  List<Complex> ranked(PeakSearch dense) {
    return dense.poles().stream()
        .filter(pole -> pole.im() >= 0 && pole.abs() <= surrogate.horizon())
        .sorted(Comparator.comparingDouble(pole -> -excess(pole).value()))
        .toList();
  }

  PoleLimit.Excess excess(Complex pole) {
    return limit.excess(new Pole(pole.re() + CLEARANCE * pole.abs(), pole.im()));
  }

  /** The first of the ranked poles that is not spurious. One within the limit need not be true. */
  Optional<DenseMode> critical(PeakSearch dense) {
    for (Complex pole : ranked(dense)) {
      DenseMode mode = DenseMode.of(dense.system(), pole);
      if (excess(mode.pole()).value() < 0 || modes.resembles(mode)) {
        return Optional.of(mode);
      }
    }
    return Optional.empty();
  }

  /** The excess of the critical pole, with its gradient in the unit box. */
  Evaluation evaluate(double[] unit, PeakSearch dense) {
    Evaluation seen =
        critical(dense)
            .map(mode -> excessOf(unit, mode))
            .orElseGet(() -> flat(unit, -surrogate.horizon()));
    // Where the full system is known to be outside, the reduced one may not say otherwise.
    return surrogate.samples().stream()
        .filter(
            sample -> seen.value() < 0 && sample.isOutside() && Arrays.equals(sample.unit(), unit))
        .map(sample -> flat(unit, sample.excess()))
        .findFirst()
        .orElseGet(() -> leastUnstable.offer(seen));
  }

  private static Evaluation flat(double[] unit, double value) {
    return new Evaluation(unit.clone(), value, new double[unit.length]);
  }

  private Evaluation excessOf(double[] unit, DenseMode mode) {
    PoleLimit.Excess excess = excess(mode.pole());
    double[] gradient =
        mode.gradient(
            surrogate.reduced(),
            box.toParameters(unit),
            new Complex(excess.byReal(), -excess.byImaginary()));
    return new Evaluation(unit.clone(), excess.value(), box.slopes(unit, gradient));
  }
}
