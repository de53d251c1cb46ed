package org.hinfmin.subspace.internal;

import java.util.Arrays;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.numerics.reduction.ReducedPoles;
import org.hinfmin.numerics.search.Lowest;
import org.hinfmin.numerics.search.UnitBox;
import org.hinfmin.numerics.small.DenseMode;
import org.hinfmin.numerics.small.PeakSearch;

/** The reduced system's critical pole, as a function on the box. */
record ReducedSpectrum(Surrogate surrogate, ReducedPoles poles, UnitBox box, Lowest leastUnstable) {
  /** The excess of the critical pole, with its gradient in the unit box. */
  Evaluation evaluate(double[] unit, PeakSearch dense) {
    Evaluation seen =
        poles
            .critical(dense)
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
    Evaluation excess = poles.evaluate(surrogate.reduced(), box.toParameters(unit), mode);
    return new Evaluation(unit.clone(), excess.value(), box.slopes(unit, excess.gradient()));
  }
}
