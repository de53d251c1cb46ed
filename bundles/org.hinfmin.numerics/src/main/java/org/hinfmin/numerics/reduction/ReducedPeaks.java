package org.hinfmin.numerics.reduction;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.numerics.small.PeakSearch;
import org.hinfmin.numerics.small.SmallSystem;

/**
 * Finds the peaks of reduced systems in a finite band. It remembers where peaks have been, and so
 * about which frequency the dense form has to be accurate.
 */
public final class ReducedPeaks {
  /** A peak this far from the shift, as a ratio, is looked for again about a nearer shift. */
  private static final double TRUSTED_RATIO = 1e3;

  /** Each moves by up to ten decades, so this many reach any frequency. */
  private static final int MOST_SHIFTS = 4;

  /** Older peaks have moved, and each hint costs every evaluation a sample. */
  private static final int REMEMBERED = 8;

  /** One search cannot move the shift down further: slower poles are lost in rounding. */
  private static final double RESOLUTION = 1e-10;

  private record Found(PeakSearch dense, List<Peak> peaks, double scale) {}

  private Band band;
  private final double tolerance;
  private final Deque<Double> hints = new ArrayDeque<>();
  private double shift;

  /**
   * Creates a search.
   *
   * @param scale a positive frequency at which the system is dynamic
   */
  public ReducedPeaks(Band band, double scale, double tolerance) {
    this.band = band;
    this.tolerance = tolerance;
    this.shift = scale;
  }

  public Band band() {
    return band;
  }

  /** Lets the band take in this frequency. */
  public void widen(double frequency) {
    band = new Band(Math.min(band.low(), frequency), Math.max(band.high(), frequency));
  }

  /** The dense form about the remembered frequency. */
  public PeakSearch prepare(SmallSystem system) {
    return system.prepare(shift);
  }

  /** The highest peak found by climbing from the poles and from earlier peaks. */
  public Peak climbed(PeakSearch prepared) {
    return search(prepared, curve -> List.of(curve.highest(band, hints()))).peaks.get(0);
  }

  /** The highest peak, by the surest search. */
  public Peak certified(PeakSearch prepared) {
    return search(prepared, curve -> List.of(curve.highest(band, hints())))
        .dense
        .certified(band, tolerance, 0, hints())
        .get(0);
  }

  /**
   * All high peaks, highest first, of which it remembers the highest. Searches without this leave
   * no trace, so that an objective is a function of its point alone.
   *
   * @param needsProof whether the surest search should show that none is higher than this peak
   */
  public List<Peak> tracked(SmallSystem system, Predicate<Peak> needsProof) {
    Found found = search(prepare(system), curve -> curve.peaks(band, hints()));
    List<Peak> peaks =
        needsProof.test(found.peaks.get(0))
            ? found.dense.certified(band, tolerance, 0, hints())
            : found.peaks;
    shift = found.scale;
    remember(peaks.get(0).frequency());
    return peaks;
  }

  /** Has later searches look at this frequency too. */
  public void remember(double frequency) {
    hints.addFirst(frequency);
    if (hints.size() > REMEMBERED) {
      hints.removeLast();
    }
  }

  private double[] hints() {
    return hints.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private Found search(PeakSearch prepared, Function<PeakSearch, List<Peak>> climb) {
    double current = shift;
    for (int attempt = 1; ; attempt++) {
      PeakSearch dense = attempt == 1 ? prepared : prepared.system().prepare(current);
      List<Peak> peaks = climb.apply(dense);
      double wanted =
          Math.max(
              dense.scaleFor(peaks.get(0), current), Math.max(band.low(), RESOLUTION * current));
      if (attempt == MOST_SHIFTS || Math.max(wanted / current, current / wanted) < TRUSTED_RATIO) {
        return new Found(dense, peaks, wanted);
      }
      current = wanted;
    }
  }
}
