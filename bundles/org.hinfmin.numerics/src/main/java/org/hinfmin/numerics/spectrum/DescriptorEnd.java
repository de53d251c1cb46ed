package org.hinfmin.numerics.spectrum;

import java.util.Optional;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.numerics.transfer.FixedSystem;

/** The upper end of a real pencil whose E may be singular, from samples on the way there. */
record DescriptorEnd(FixedSystem system, double scale, AsymptoticLimit upwards)
    implements UpperEnd {
  /** The first sample, relative to the fastest row. */
  private static final double FIRST_RUNG = 10;

  /** Higher up, rounding errors in the matrices of a pencil of index 3 can pass for dynamics. */
  private static final double HIGHEST_RUNG = 1e5;

  /** A limit at infinity that could be the peak is computed to this relative accuracy. */
  private static final double LIMIT_ACCURACY = 1e-9;

  static DescriptorEnd of(FixedSystem system, double scale) {
    var upwards =
        new AsymptoticLimit(system, height -> height, FIRST_RUNG * scale, HIGHEST_RUNG * scale);
    if (upwards.isEmpty()) {
      throw new SingularPencilException();
    }
    return new DescriptorEnd(system, scale, upwards);
  }

  @Override
  public double poleBound() {
    return upwards.pastAllPoles();
  }

  @Override
  public double horizon() {
    return upwards.last().frequency();
  }

  @Override
  public double top() {
    return upwards.isUnbounded()
        ? Math.min(BEYOND_POLES * scale, horizon())
        : Math.max(poleBound(), upwards.settled().frequency());
  }

  @Override
  public Limit limit(double level) {
    if (upwards.isUnbounded()) {
      return new Limit(top(), Double.POSITIVE_INFINITY, 0);
    }
    Estimate rough = upwards.limit();
    double wanted = LIMIT_ACCURACY * Math.max(level, rough.gain());
    boolean couldBePeak = rough.gain() + rough.error() >= level && rough.error() > wanted;
    Optional<Estimate> limit =
        upwards.isNoisy() || couldBePeak
            ? ContourMoments.limit(system, rough, horizon(), wanted)
            : Optional.of(rough);
    return new Limit(
        poleBound(),
        limit.map(Estimate::gain).orElse(Double.POSITIVE_INFINITY),
        limit.map(Estimate::error).orElse(0.0));
  }
}
