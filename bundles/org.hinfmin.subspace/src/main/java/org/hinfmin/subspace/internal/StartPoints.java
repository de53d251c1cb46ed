package org.hinfmin.subspace.internal;

import java.util.Arrays;
import org.hinfmin.numerics.search.UnitBox;

/**
 * Further starts round the given one. Bounds are often far wider than any stabilizing gain, so they
 * are drawn at several scales.
 */
final class StartPoints {
  /** Three for each scale and each kind of step. */
  static final int COUNT = 24;

  /** Bounds are seldom wider than the gains by more. */
  private static final int DECADES = 4;

  /** The largest multiple in a hop from one basin to the next. */
  private static final double HOP = 3;

  private final UnitBox box;
  private final int first;

  /**
   * For each parameter, the step from the start that would move the critical pole by its own size.
   */
  private final double[] naturalSteps;

  StartPoints(ReducedSpectrum spectrum, int seed) {
    box = spectrum.box();
    first = 2 + COUNT * (seed % Short.MAX_VALUE);
    naturalSteps = new double[box.dimension()];
    Arrays.fill(naturalSteps, 1);
    spectrum
        .surrogate()
        .dense(box.start())
        .ifPresent(
            dense -> {
              double size =
                  spectrum.poles().critical(dense).map(mode -> mode.pole().abs()).orElse(0.0);
              double[] slopes = spectrum.evaluate(box.start(), dense).gradient();
              Arrays.setAll(
                  naturalSteps,
                  i -> size > 0 && Math.abs(slopes[i]) > size ? size / Math.abs(slopes[i]) : 1);
            });
  }

  /** Even ones lie within the natural steps, and odd ones within the box. */
  double[] scattered(int index) {
    double[] centre = box.start();
    double[] unit = box.spread(first + index);
    double share = Math.pow(10, -(index / 2 % DECADES));
    Arrays.setAll(
        unit,
        i -> centre[i] + share * (index % 2 == 0 ? naturalSteps[i] : 1) * (unit[i] - centre[i]));
    return unit;
  }

  /** Other multiples of each offset of a good point from the start. */
  double[] around(double[] good, int index) {
    double[] centre = box.start();
    double[] unit = box.spread(first + index);
    Arrays.setAll(
        unit,
        i -> Math.max(0, Math.min(1, centre[i] + HOP * unit[i] * unit[i] * (good[i] - centre[i]))));
    return unit;
  }
}
