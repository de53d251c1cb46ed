package org.hinfmin.subspace.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Objective;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.Search;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.small.DensePeaks;

/**
 * Minimizes the reduced norm where the reduced system is stable. Each start is first moved there by
 * minimizing the spectral abscissa. A logarithmic barrier, lowered in stages, then lets the
 * optimizer follow the boundary without ever crossing it.
 */
final class BarrierSearch {
  /** A barrier of weight w costs about that share of the norm, and only if the limit binds. */
  private static final double HIGHEST_WEIGHT = 1e-3;

  private static final double LOWEST_WEIGHT = 1e-7;
  private static final double STAGE = 100;

  /** A stage is solved to this share of its weight. */
  private static final double ACCURACY = 0.01;

  private static final int FURTHER_STARTS = 6;
  private static final int MOST_ATTEMPTS = 24;

  /**
   * Bounds are often far wider than any stabilizing gain, so starts are drawn at this many scales.
   */
  private static final int DECADES = 4;

  private final ReducedSpectrum spectrum;
  private final Surrogate surrogate;
  private final UnitBox box;
  private final Run run;
  private double lowestWeight = LOWEST_WEIGHT;

  BarrierSearch(ReducedSpectrum spectrum, Run run) {
    this.spectrum = spectrum;
    this.surrogate = spectrum.surrogate();
    this.box = spectrum.box();
    this.run = run;
  }

  /** Keeps further from the boundary from now on. */
  void backOff() {
    lowestWeight = Math.min(HIGHEST_WEIGHT, lowestWeight * STAGE);
  }

  /** The minimizer with its norm's logarithm, or else the least unstable point, as infinite. */
  Evaluation run(List<double[]> starts, boolean wholeBox, double gap) {
    List<Evaluation> ends = new ArrayList<>(starts.stream().map(this::stabilize).toList());
    boolean everywhere = wholeBox || stable(ends).isEmpty();
    for (int attempt = 0;
        everywhere && attempt < (stable(ends).isEmpty() ? MOST_ATTEMPTS : FURTHER_STARTS);
        attempt++) {
      ends.add(stabilize(scattered(attempt)));
    }
    if (stable(ends).isEmpty()) {
      Evaluation least = Collections.min(ends, Comparator.comparingDouble(Evaluation::value));
      ends =
          List.of(
              excess(
                  minimize(violation(least.value()), List.of(least.point()), false, LOWEST_WEIGHT)
                      .point()));
      if (stable(ends).isEmpty()) {
        return Evaluation.infinite(ends.get(0).point());
      }
    }
    double last = Math.max(lowestWeight, Math.min(HIGHEST_WEIGHT, gap * gap));
    List<double[]> inside = stable(ends);
    Evaluation best = follow(inside.get(0), Math.max(last, Math.min(HIGHEST_WEIGHT, gap)), last);
    if (everywhere) {
      Evaluation rough =
          minimize(barrier(HIGHEST_WEIGHT), inside, false, HIGHEST_WEIGHT * ACCURACY);
      Evaluation rival = follow(rough.point(), Math.max(last, HIGHEST_WEIGHT / STAGE), last);
      best = rival.value() < best.value() - last ? rival : best;
    }
    return surrogate.evaluate(best.point());
  }

  private static List<double[]> stable(List<Evaluation> ends) {
    return ends.stream().filter(end -> end.value() < 0).map(Evaluation::point).toList();
  }

  private double[] scattered(int attempt) {
    double[] centre = box.start();
    double[] unit = box.spread(attempt + 2);
    double share = Math.pow(10, -(attempt % DECADES));
    Arrays.setAll(unit, i -> centre[i] + share * (unit[i] - centre[i]));
    return unit;
  }

  /** The excess at the first stable point that a descent meets, or at its end. */
  private Evaluation stabilize(double[] start) {
    Evaluation first = excess(start);
    return first.value() < 0 || !first.isFinite()
        ? first
        : excess(
            minimize(violation(first.value()), List.of(start), true, HIGHEST_WEIGHT * ACCURACY)
                .point());
  }

  /**
   * Grows with the excess, like a logarithm above the given size, and is flat where all is stable.
   */
  private Objective violation(double typical) {
    double size = typical > 0 && Double.isFinite(typical) ? HIGHEST_WEIGHT * typical : 1;
    return unit -> {
      Evaluation excess = excess(unit);
      if (excess.value() < 0) {
        return new Evaluation(excess.point(), -1, new double[unit.length]);
      }
      Columns.scale(excess.gradient(), 1 / (size + excess.value()));
      return new Evaluation(excess.point(), Math.log1p(excess.value() / size), excess.gradient());
    };
  }

  private Evaluation excess(double[] unit) {
    return surrogate
        .dense(unit)
        .map(dense -> spectrum.evaluate(unit, dense))
        .orElse(Evaluation.infinite(unit));
  }

  private Evaluation follow(double[] start, double first, double last) {
    Evaluation end = minimize(barrier(first), List.of(start), true, first * ACCURACY);
    return first > last ? follow(end.point(), Math.max(last, first / STAGE), last) : end;
  }

  private Objective barrier(double weight) {
    return unit -> {
      DensePeaks dense = surrogate.dense(unit).orElse(null);
      Evaluation excess =
          dense == null ? Evaluation.infinite(unit) : spectrum.evaluate(unit, dense);
      if (dense == null || !(excess.value() < 0)) {
        return Evaluation.infinite(unit);
      }
      Evaluation norm = surrogate.evaluate(unit, dense);
      if (!norm.isFinite()) {
        return norm;
      }
      Columns.add(norm.gradient(), -weight / excess.value(), excess.gradient());
      return new Evaluation(
          norm.point(), norm.value() - weight * Math.log(-excess.value()), norm.gradient());
    };
  }

  private Evaluation minimize(
      Objective objective, List<double[]> starts, boolean local, double tolerance) {
    return run.optimizer()
        .minimize(
            new Search(objective, starts).withLocal(local).withTolerance(tolerance), run.options())
        .best();
  }
}
