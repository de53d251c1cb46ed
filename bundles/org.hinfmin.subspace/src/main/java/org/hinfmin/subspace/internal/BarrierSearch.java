package org.hinfmin.subspace.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Objective;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.Search;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.search.Multistart;
import org.hinfmin.numerics.search.UnitBox;
import org.hinfmin.numerics.small.PeakSearch;

/**
 * Minimizes the reduced norm where the reduced system is stable. Each start is first moved there by
 * minimizing the spectral abscissa. A logarithmic barrier, lowered in stages, then lets the
 * optimizer follow the boundary without ever crossing it.
 */
final class BarrierSearch {
  /** A barrier of weight w costs about that share of the norm, and only if the limit binds. */
  private static final double HIGHEST_WEIGHT = 1e-3;

  /** The weight falls by this factor, over which a descent still starts near its end. */
  private static final double STAGE = 100;

  /** A stage is solved to this share of its weight. */
  private static final double ACCURACY = 0.01;

  /** A coordinate that ends this close to a bound is tried on it. */
  private static final double SNAP = 1e-6;

  /** A batch that keeps two, three or six threads busy. */
  private static final int FURTHER_STARTS = 6;

  /** A rough descent is finished if it ends no more than this above the best so far. */
  private static final double FINALIST = 0.01;

  private final ReducedSpectrum spectrum;
  private final Surrogate surrogate;
  private final UnitBox box;
  private final Run run;
  private double lowestWeight;

  /**
   * Whether the last search of the whole box predicted its own result, so that it need not be
   * redone.
   */
  private boolean searchHolds;

  private boolean lastWasEverywhere;

  BarrierSearch(ReducedSpectrum spectrum, double lowestWeight, Run run) {
    this.lowestWeight = Math.min(HIGHEST_WEIGHT, lowestWeight);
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
    List<double[]> inside = stable(starts.stream().map(this::stabilize).toList());
    searchHolds = gap <= HIGHEST_WEIGHT && (searchHolds || lastWasEverywhere);
    boolean everywhere = inside.isEmpty() || (wholeBox && !searchHolds);
    lastWasEverywhere = everywhere;
    var further = new StartPoints(spectrum, run.options().get(RunOptions.SEED));
    if (everywhere) {
      List<Evaluation> ends = scatter(further, starts.get(0), inside.isEmpty());
      inside = Stream.concat(inside.stream(), stable(ends).stream()).toList();
      if (inside.isEmpty()) {
        Evaluation least = new Multistart(ends).best(0);
        least =
            excess(
                minimize(violation(least.value()), least.point(), false, lowestWeight * ACCURACY)
                    .point());
        if (!(least.value() < 0)) {
          return Evaluation.infinite(least.point());
        }
        inside = List.of(least.point());
      }
    }
    double last = Math.max(lowestWeight, Math.min(HIGHEST_WEIGHT, gap * gap));
    Evaluation best = barrier(last).evaluate(inside.get(0));
    if (Double.isFinite(gap) || !everywhere) {
      best = follow(inside.get(0), Math.max(last, Math.min(HIGHEST_WEIGHT, gap)), last);
    }
    if (everywhere) {
      double[] rough = lowestBasin(inside);
      if (box.dimension() <= StableRegion.FEW_PARAMETERS) {
        rough = hop(further, rough);
      }
      if (barrier(last).evaluate(rough).value() < best.value() + FINALIST) {
        Evaluation rival = follow(rough, Math.max(last, HIGHEST_WEIGHT / STAGE), last);
        best = rival.value() < best.value() - last ? rival : best;
      }
    }
    double[] snapped =
        Arrays.stream(best.point()).map(x -> x < SNAP ? 0 : x > 1 - SNAP ? 1 : x).toArray();
    boolean harmless = barrier(last).evaluate(snapped).value() <= best.value() + last * ACCURACY;
    return surrogate.evaluate(harmless ? snapped : best.point());
  }

  /** Descends roughly from each start, and lets the optimizer search the box from the first. */
  private double[] lowestBasin(List<double[]> starts) {
    return Multistart.inParallel(
            IntStream.range(0, starts.size()).boxed().toList(),
            k -> rough(starts.get(k), k > 0),
            run)
        .best(0)
        .point();
  }

  private Evaluation rough(double[] start, boolean local) {
    return minimize(barrier(HIGHEST_WEIGHT), start, local, HIGHEST_WEIGHT * ACCURACY);
  }

  /** Descends from points round the best, now that the size of each parameter is known. */
  private double[] hop(StartPoints further, double[] best) {
    Evaluation found =
        Multistart.inParallel(
                attempts(0),
                attempt -> rough(stabilize(further.around(best, attempt)).point(), true),
                run)
            .best(0);
    return found.value() < barrier(HIGHEST_WEIGHT).evaluate(best).value() ? found.point() : best;
  }

  private static List<Integer> attempts(int first) {
    return IntStream.range(first, first + FURTHER_STARTS).boxed().toList();
  }

  private static List<double[]> stable(List<Evaluation> ends) {
    return ends.stream().filter(end -> end.value() < 0).map(Evaluation::point).toList();
  }

  /** Stabilizes further starts; if one is needed, in batches until one succeeds. */
  private List<Evaluation> scatter(StartPoints further, double[] known, boolean needed) {
    var ends = new ArrayList<>(List.of(excess(known)));

    for (int first = 0;
        first == 0 || (needed && first < StartPoints.COUNT && stable(ends).isEmpty());
        first += FURTHER_STARTS) {
      ends.addAll(
          Multistart.inParallel(
                  attempts(first), attempt -> stabilize(further.scattered(attempt)), run)
              .ends());
    }
    return needed ? ends : ends.subList(1, ends.size());
  }

  /** The excess at the first stable point that a descent meets, or at its end. */
  private Evaluation stabilize(double[] start) {
    Evaluation first = excess(start);
    return first.value() < 0 || !first.isFinite()
        ? first
        : excess(
            minimize(violation(first.value()), start, true, HIGHEST_WEIGHT * ACCURACY).point());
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
    Evaluation end = minimize(barrier(first), start, true, first * ACCURACY);
    return first > last ? follow(end.point(), Math.max(last, first / STAGE), last) : end;
  }

  private Objective barrier(double weight) {
    return unit -> {
      PeakSearch dense = surrogate.dense(unit).orElse(null);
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
      Objective objective, double[] start, boolean local, double tolerance) {

    return run.optimizer()
        .minimize(
            new Search(objective, List.of(start)).withLocal(local).withTolerance(tolerance),
            run.options())
        .best();
  }
}
