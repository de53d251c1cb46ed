package org.hinfmin.subspace.internal;

import java.util.Iterator;
import java.util.stream.IntStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.search.UnitBox;
import org.hinfmin.numerics.spectrum.FrequencyRange;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.stop.Stopped;
import org.hinfmin.numerics.stop.Unfinished;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.FullSystem;
import org.hinfmin.numerics.transfer.PreparedSystem;
import org.jspecify.annotations.Nullable;

/**
 * A point of the box at which the system is defined and regular, with what its pencil tells.
 *
 * @param band the part of the run's band in which the gain can change
 * @param scale a frequency of the size of the fastest poles
 */
record Anchor(double[] unit, FullSystem full, FixedSystem fixed, Band band, double scale) {
  /** A coefficient that is undefined at so many is taken to be so everywhere. */
  private static final int MOST_POINTS = 1000;

  /** Singular points are isolated, unless the pencil is singular everywhere. */
  private static final int MOST_SINGULAR = 6;

  /** Dense forms keep their digits for poles up to the reciprocal of this times their shift. */
  private static final double BESIDE_POLE = 1e-4;

  /** Looks for an anchor, and keeps what it has in hand, in case the run is stopped meanwhile. */
  static final class Finder {
    private final ParametricSystem system;
    private final UnitBox box;
    private final Run run;
    private final Iterator<double[]> candidates;
    private double[] unit;
    private @Nullable FrequencyRange range;

    Finder(ParametricSystem system, UnitBox box, Run run) {
      this.system = system;
      this.box = box;
      this.run = run;
      candidates =
          IntStream.range(0, MOST_POINTS)
              .mapToObj(attempt -> attempt == 0 ? box.start() : box.spread(attempt + 1))
              .filter(each -> system.isDefinedAt(box.toParameters(each)))
              .iterator();
      if (!candidates.hasNext()) {
        throw new InputException(
            "a coefficient is NaN or infinite at all "
                + MOST_POINTS
                + " points tried in the box. Check the ranges against each log, sqrt and"
                + " division.");
      }
      unit = candidates.next();
    }

    /** The start if that will do, and else the first point spread over the box that does. */
    Anchor find() {
      for (int attempt = 1; ; attempt++) {
        FullSystem full =
            PreparedSystem.of(system, box.toParameters(unit), run)
                .anchoredAt(box.toParameters(unit));
        FixedSystem fixed = full.at(box.toParameters(unit));
        range = new FrequencyRange(fixed);
        try {
          var anchor = new Anchor(unit, full, fixed, firstBand(range), range.scale());
          range = null;
          return anchor;
        } catch (SingularPencilException e) {
          if (attempt == MOST_SINGULAR || !candidates.hasNext()) {
            throw e;
          }
          unit = candidates.next();
          range = null;
        }
      }
    }

    /** A reduced model that is fitted right beside a pole at 0 would lose all its other poles. */
    private Band firstBand(FrequencyRange pencil) {
      Band band = pencil.within(run.options().get(RunOptions.BAND));
      boolean seesPole =
          pencil
              .singularOrigin()
              .filter(
                  origin ->
                      band.low() <= origin.resolution() && Double.isInfinite(origin.limit().gain()))
              .isPresent();
      return seesPole ? new Band(band.clamp(BESIDE_POLE * pencil.slowest()), band.high()) : band;
    }

    /** The answer of a run that was stopped before it had begun: the point in hand. */
    Minimum unexplored(Stopped stopped) {
      double[] point = box.toParameters(unit);
      Band band = run.options().get(RunOptions.BAND);
      FrequencyRange known = range;
      PeakGain norm =
          known == null
              ? run.normSolver().peakGain(system, point, run.withGrace())
              : Checkpoint.during(
                  run.withGrace(),
                  () -> Unfinished.norm(known.firstGain(band), band),
                  again -> Unfinished.norm(band));
      return new Minimum(point, norm, stopped.status(), stopped.reason());
    }
  }
}
