package org.hinfmin.engine.internal.domain;

import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import org.hinfmin.api.Pole;
import org.hinfmin.api.Stability;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Run;

/**
 * The stability of an answer, and whether it falls short of what was required.
 *
 * @param abscissa the growth rate of the fastest mode, if the limit is missed and no mode can grow
 *     faster
 * @param missed whether a pole was found beyond the limit
 * @param shortfall in a few words, how the requirement is missed; empty if it is not
 */
public record StabilityVerdict(
    Stability stability, OptionalDouble abscissa, boolean missed, String shortfall) {
  public static StabilityVerdict notRequired(Stability stability) {
    return new StabilityVerdict(stability, OptionalDouble.empty(), false, "");
  }

  public static StabilityVerdict of(DecayLimit limit, double[] point, Run run) {
    Stability found = limit.checkOriginal(point, 0, run);
    Pole pole = found.pole();
    if (pole == null) {
      boolean shown = Objects.equals(found.stable(), true);
      String check =
          shown && limit.margin() > 0
              ? "every mode decays faster than " + limit.margin() + " /s; " + found.check()
              : found.check();
      return new StabilityVerdict(
          new Stability(found.stable(), null, check),
          OptionalDouble.empty(),
          false,
          shown ? "" : "stability could not be decided");
    }
    DecayLimit.Rightmost worst = limit.rightmost(point, pole, run);
    OptionalDouble abscissa =
        worst.certain() ? OptionalDouble.of(worst.growth()) : OptionalDouble.empty();
    String best =
        String.format(
            Locale.ROOT,
            "; the best spectral abscissa is %s%.5g",
            worst.certain() ? "" : "at least ",
            worst.growth());
    if (limit.margin() == 0 || worst.growth() >= 0) {
      return new StabilityVerdict(
          Stability.refuted(worst.pole(), found.check()),
          abscissa,
          true,
          "no stable point was found" + best);
    }
    return new StabilityVerdict(
        limit.checkOriginal(point, limit.margin(), run),
        abscissa,
        true,
        "no point with the decay margin was found" + best);
  }

  /** What a run that ended for this reason must report. */
  public Status status(Status found) {
    if (shortfall.isEmpty()
        || found == Status.CANCELLED
        || found == Status.SOLVER_FAILED
        || found == Status.TIME_LIMIT) {
      return found;
    }
    return missed ? Status.NO_STABLE_POINT : Status.STALLED;
  }
}
