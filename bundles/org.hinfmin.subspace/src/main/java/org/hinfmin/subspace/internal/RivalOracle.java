package org.hinfmin.subspace.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.hinfmin.api.spi.Run;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * Earlier points that look lower. Each has a false peak in the reduced system, or a missed one in
 * the full.
 */
record RivalOracle(Surrogate surrogate, Region region, StoppingRule rule, Run run)
    implements Oracle {
  @Override
  public OptionalDouble refute(ParameterSample sample) {
    Predicate<ParameterSample> isLower =
        other -> !other.isOutside() && rule.isClearlyBelow(other.gain(), sample.gain());
    List<ParameterSample> lower = surrogate.samples().stream().filter(isLower).toList();
    for (int from = 0; from < lower.size(); from += Surrogate.AT_ONCE) {
      Checkpoint.pass();
      List<ParameterSample> batch =
          lower.stream().skip(from).limit(Surrogate.AT_ONCE).filter(region::admits).toList();
      surrogate.probe(batch);
      for (ParameterSample other : batch) {
        if (isLower.test(other)
            && isLower.test(surrogate.refine(other.unit(), rule.accuracy()))
            && region.confirms(other, run)) {
          // The minimizer is wrong, but the norm that was predicted there is not.
          return OptionalDouble.of(0);
        }
      }
    }
    return OptionalDouble.empty();
  }
}
