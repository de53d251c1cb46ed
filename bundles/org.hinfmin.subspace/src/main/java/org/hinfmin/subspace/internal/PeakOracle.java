package org.hinfmin.subspace.internal;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * The highest peak: by interpolation at each step, and by an independent search of all frequencies
 * at the end.
 */
record PeakOracle(Surrogate surrogate, Candidates candidates, StoppingRule rule) implements Oracle {
  @Override
  public void examine(ParameterSample sample, double accuracy) {
    if (!sample.isOutside()) {
      surrogate.refine(sample.unit(), accuracy);
    } else if (!sample.isSampled()) {
      surrogate.challenge(sample);
    }
  }

  @Override
  public OptionalDouble refute(ParameterSample sample) {
    double expected = sample.gain();
    PeakGain norm = candidates.verify(sample, candidates.run());
    Checkpoint.pass();
    if (!rule.isClearlyBelow(expected, norm.gain())) {
      return OptionalDouble.empty();
    }
    surrogate.interpolate(
        sample,
        Stream.concat(Stream.of(norm.peak()), norm.rivals().stream())
            .map(Peak::frequency)
            .toList());
    return OptionalDouble.of(surrogate.difference(norm.gain(), expected));
  }
}
