package org.hinfmin.subspace.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hinfmin.api.Band;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Objective;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.resonance.Resonance;
import org.hinfmin.numerics.resonance.ResonanceSearch;
import org.hinfmin.numerics.resonance.TunedModel;
import org.hinfmin.numerics.search.Lowest;
import org.hinfmin.numerics.search.UnitBox;

/**
 * The norm of a modal model as far as a few of its resonances show it. That is never too high, so a
 * minimizer at which no other resonance is higher is one of the whole model.
 */
final class CompetingPeaks implements Objective {
  /** A resonance of this share of the norm may overtake it at the next step. */
  private static final double RIVAL_SHARE = 0.8;

  /** So many may join at one step. A step costs as much as hundreds of them in the objective. */
  private static final int MOST_AT_ONCE = 8;

  private final ParametricSystem system;
  private final ResonanceSearch search;
  private final UnitBox box;
  private final Run run;
  private final Lowest lowest;
  private final List<Integer> cells = new ArrayList<>();
  private final Set<Integer> winners = ConcurrentHashMap.newKeySet();
  private final Set<Integer> dropped = new HashSet<>();

  CompetingPeaks(
      ParametricSystem system, ResonanceSearch search, UnitBox box, Lowest lowest, Run run) {
    this.system = system;
    this.search = search;
    this.box = box;
    this.lowest = lowest;
    this.run = run;
  }

  /**
   * Searches all resonances at a point, takes in those that compete there, and lets go of those
   * that neither do nor were ever the highest. None is let go twice, so that the exchange ends.
   *
   * @param predicted the norm that the chosen ones gave, or infinity at first
   */
  ResonanceSearch.Scan exchange(double[] unit, double predicted) {
    ResonanceSearch.Scan scan =
        search.scan(search.at(box.toParameters(unit)), 2 * MOST_AT_ONCE, 0, run);
    double level = RIVAL_SHARE * Math.min(predicted, scan.highest().gain());
    Band band = run.options().get(RunOptions.BAND);
    List<Integer> competing =
        scan.resonances().stream()
            .filter(
                each ->
                    each.peak().gain() >= scan.highest().gain()
                        || (each.peak().gain() >= level && !each.isFlank(band)))
            .map(Resonance::cell)
            .toList();
    cells.removeIf(
        cell -> !competing.contains(cell) && !winners.contains(cell) && dropped.add(cell));
    competing.stream()
        .limit(MOST_AT_ONCE)
        .filter(cell -> !cells.contains(cell))
        .forEachOrdered(cells::add);
    return scan;
  }

  @Override
  public Evaluation evaluate(double[] unit) {
    double[] point = box.toParameters(unit);
    if (!system.isDefinedAt(point)) {
      return Evaluation.infinite(unit);
    }
    TunedModel tuned = search.at(point);
    ResonanceSearch.Top top = search.highest(tuned, cells);
    winners.add(top.resonance().cell());
    return lowest.offer(
        top.motion()
            .map(
                motion ->
                    box.logarithm(unit, motion.gain() + Double.MIN_NORMAL, tuned.gradient(motion)))
            .orElseGet(() -> Evaluation.infinite(unit)));
  }
}
