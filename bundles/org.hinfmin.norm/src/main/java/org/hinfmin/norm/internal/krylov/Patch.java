package org.hinfmin.norm.internal.krylov;

import java.util.ArrayList;
import java.util.List;
import org.hinfmin.api.Band;
import org.hinfmin.api.system.Complex;

/**
 * What one model showed of its gap.
 *
 * @param axisPoles the frequencies of poles that it cannot tell from the axis
 * @param rest the parts of the gap in which it is not trusted
 * @param givenUp those with more to sample than any model could afford
 */
public record Patch(
    List<Candidate> candidates,
    List<Double> axisPoles,
    List<Gap> rest,
    List<Band> givenUp,
    List<Complex> poles) {
  /** A gap this thin, relatively, can only be the top of a pole on the axis. */
  private static final double UNSPLITTABLE = 1e-10;

  static Patch empty(List<Complex> poles) {
    return new Patch(
        new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), poles);
  }

  /** For a shift that turned out to be a pole. */
  static Patch ofPole(Gap gap, double centre, boolean onAxis) {
    return new Patch(
        List.of(),
        onAxis ? List.of(centre) : List.of(),
        List.of(
            new Gap(new Band(gap.band().low(), centre), true),
            new Gap(new Band(centre, gap.band().high()), true)),
        List.of(),
        List.of());
  }

  void leaveOpen(double low, double high, boolean resonant) {
    if (high > low * (1 + UNSPLITTABLE)) {
      rest.add(new Gap(new Band(low, high), resonant));
    } else if (high > low) {
      axisPoles.add(low);
    }
  }
}
