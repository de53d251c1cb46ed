package org.hinfmin.numerics.reduction;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.hinfmin.api.Pole;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.PoleLimit;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.numerics.small.DenseMode;
import org.hinfmin.numerics.small.PeakSearch;
import org.hinfmin.numerics.spectrum.Mode;
import org.hinfmin.numerics.transfer.FixedSystem;

/**
 * The poles of a reduced system, measured against the limit.
 *
 * @param horizon gives the modulus above which a pole is an infinite one that rounding has moved
 */
public record ReducedPoles(ModeSpace modes, PoleLimit limit, DoubleSupplier horizon) {
  /**
   * A pole must keep this share of its modulus from the limit, so that a check can tell the side.
   */
  private static final double CLEARANCE = 1e-8;

  /** A pole of the full system is taken in if it is known to this share. */
  private static final double SOUND = 1e-4;

  /** The poles of the upper half-plane, the one furthest beyond the limit first. */
  public List<Complex> ranked(PeakSearch dense) {
    return dense.poles().stream()
        .filter(pole -> pole.im() >= 0 && pole.abs() <= horizon.getAsDouble())
        .sorted(Comparator.comparingDouble(pole -> -excess(pole).value()))
        .toList();
  }

  public PoleLimit.Excess excess(Complex pole) {
    return limit.excess(new Pole(pole.re() + CLEARANCE * pole.abs(), pole.im()));
  }

  /** The first of the ranked poles that is not spurious. One within the limit need not be true. */
  public Optional<DenseMode> critical(PeakSearch dense) {
    for (Complex pole : ranked(dense)) {
      DenseMode mode = DenseMode.of(dense.system(), pole);
      if (excess(mode.pole()).value() < 0 || modes.resembles(mode)) {
        return Optional.of(mode);
      }
    }
    return Optional.empty();
  }

  /** A mode's excess, with its gradient by the parameters. */
  public Evaluation evaluate(AffineModel reduced, double[] point, DenseMode mode) {
    PoleLimit.Excess excess = excess(mode.pole());
    return new Evaluation(
        point,
        excess.value(),
        mode.gradient(reduced, point, new Complex(excess.byReal(), -excess.byImaginary())));
  }

  /** The full system's mode near an estimate, if the iteration finds one. */
  public Optional<Mode> near(FixedSystem full, Complex estimate) {
    return Optional.of(Mode.near(full, estimate))
        .filter(
            mode ->
                mode.error() <= SOUND * Math.max(mode.pole().abs(), estimate.abs())
                    || mode.error() <= Math.ulp(horizon.getAsDouble()));
  }
}
