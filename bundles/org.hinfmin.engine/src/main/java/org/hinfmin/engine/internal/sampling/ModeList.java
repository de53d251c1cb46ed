package org.hinfmin.engine.internal.sampling;

import java.util.Comparator;
import java.util.List;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Pole;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Modes;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.internal.domain.TimeDomain;
import org.hinfmin.numerics.spectrum.SlowestPoles;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.PreparedSystem;

/** Lists the slowest modes of a system, in its own time domain. */
public record ModeList(ParametricSystem original, TimeDomain domain, Run run) {
  /** More would take minutes, and nobody reads them. */
  private static final int MOST_MODES = 200;

  /** Refuses what cannot be listed, before any work is done. */
  public static void check(ParametricSystem system, int count) {
    if (!system.isRealPencil()) {
      throw new InputException(
          "modes are listed only for a real system without s in its equations. Write a loss factor"
              + " as damping, or look at the resonances with 'sigma'.");
    }
    if (count < 1 || count > MOST_MODES) {
      throw new InputException(
          "the number of modes is " + count + ". Give one from 1 to " + MOST_MODES + ".");
    }
  }

  public List<Modes.Mode> of(Result norm, int count) {
    return at(
        norm.minimum().point(),
        Double.isFinite(norm.norm()) ? domain.continuousFrequency(norm.frequency()) : Double.NaN,
        count);
  }

  /** With their shares of the gain at a frequency, unless that is NaN. */
  public List<Modes.Mode> at(double[] point, double frequency, int count) {
    run.progress().stage("computing modes");
    return original.order() == 0
        ? List.of()
        : Checkpoint.during(
            run,
            () ->
                SlowestPoles.of(
                        PreparedSystem.of(domain.continuousSystem(), point, run).at(point).fixed(),
                        count,
                        frequency)
                    .stream()
                    .map(
                        part ->
                            new Modes.Mode(
                                domain.inOwnPlane(new Pole(part.pole().re(), part.pole().im())),
                                part.share()))
                    .filter(mode -> Double.isFinite(mode.frequency()))
                    .sorted(Comparator.comparingDouble(Modes.Mode::frequency))
                    .toList(),
            stopped -> List.of());
  }
}
