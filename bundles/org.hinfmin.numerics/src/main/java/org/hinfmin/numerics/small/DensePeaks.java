package org.hinfmin.numerics.small;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;

/**
 * The peaks of a small real pencil. They are first climbed from the poles, so that one level-set
 * step usually suffices to show that none is higher (Benner and Mitchell, 2018).
 */
public final class DensePeaks extends PencilPeaks {
  /** Each level is that of a climbed peak, so a few suffice. */
  private static final int MOST_LEVELS = 20;

  private final DenseSystem system;

  /** Prepares a search that is most accurate at frequencies near the given positive one. */
  public DensePeaks(DenseSystem system, double scale) {
    super(ShiftedModel.of(system, scale));
    this.system = system;
  }

  @Override
  public DenseSystem system() {
    return system;
  }

  @Override
  public List<Peak> certified(Band band, double tolerance, double floor, double... hints) {
    List<Peak> peaks = peaks(band, hints);
    for (int round = 0; round < MOST_LEVELS; round++) {
      double level = Math.max(floor, peaks.get(0).gain()) * (1 + tolerance);
      double[] above = level > 0 && Double.isFinite(level) ? above(level, band) : new double[0];
      if (above.length == 0) {
        break;
      }
      peaks =
          peaks(band, DoubleStream.concat(Arrays.stream(hints), Arrays.stream(above)).toArray());
    }
    return peaks;
  }

  /** A frequency from each stretch where the gain exceeds the level, with the stretch's ends. */
  private double[] above(double level, Band band) {
    double[] crossings = LevelCrossings.superset(system, level, model.shift().re());
    double[] ends =
        FrequencyGrid.distinct(
            DoubleStream.concat(Arrays.stream(crossings), DoubleStream.of(band.low(), band.high())),
            band);
    DoubleStream.Builder found = DoubleStream.builder();
    for (int i = 0; i + 1 < ends.length; i++) {
      double middle = ends[i] > 0 ? Math.sqrt(ends[i]) * Math.sqrt(ends[i + 1]) : ends[i + 1] / 2;
      if (curve().gain(middle) > level) {
        found.add(ends[i]).add(middle).add(ends[i + 1]);
      }
    }
    return found.build().toArray();
  }
}
