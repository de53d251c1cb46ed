package org.hinfmin.subspace.internal;

import java.util.OptionalDouble;
import org.hinfmin.api.spi.Run;

/** The poles that keep a point out of the region. */
record PoleOracle(Region region, Run run) implements Oracle {
  @Override
  public void examine(ParameterSample sample, double accuracy) {
    region.admits(sample);
  }

  @Override
  public OptionalDouble refute(ParameterSample sample) {
    return region.confirms(sample, run)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Double.POSITIVE_INFINITY);
  }
}
