package org.hinfmin.engine.internal.goals;

import java.util.ArrayList;
import java.util.List;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.numerics.search.Multistart;

/**
 * A measure, and the few values of the uncertain parameters at which the reduced problem looks at
 * it.
 */
final class Scenarios {
  /** Of scenarios that lie nearer, as a share of the ranges, the reduced model needs only one. */
  private static final double APART = 0.05;

  private final Measure measure;
  private final UncertainSet set;
  private final List<double[]> known = new ArrayList<>();

  /** Those of them that are looked at now. */
  private List<double[]> active = known;

  Scenarios(Measure measure, UncertainSet set, double[] point) {
    this.measure = measure;
    this.set = set;
    known.add(set.nominal(point));
  }

  /** The values at the known scenarios, highest first. */
  List<Evaluation> at(double[] point) {
    return active.stream()
        .map(scenario -> measure.at(set.place(point, scenario)))
        .sorted(Multistart.LOWEST_FIRST.reversed())
        .toList();
  }

  /**
   * Looks only at those that come within a margin of the highest at a point, until the next search.
   */
  void focus(double[] point, double margin) {
    List<Evaluation> values = at(point);
    active =
        values.stream()
            .filter(each -> each.value() >= values.get(0).value() - margin)
            .map(Evaluation::point)
            .toList();
  }

  /** The highest of them, which is never above the worst case. */
  Evaluation highest(double[] point) {
    return at(point).get(0);
  }

  /** Those that come within a margin of the highest and lie apart. */
  List<double[]> competing(double[] point, double margin) {
    List<Evaluation> values = at(point);
    var chosen = new ArrayList<double[]>();
    for (Evaluation each : values) {
      if (each.value() >= values.get(0).value() - margin
          && chosen.stream().allMatch(other -> set.distance(other, each.point()) > APART)) {
        chosen.add(each.point());
      }
    }
    return chosen;
  }

  /**
   * Searches the set, or only near the known scenarios, and takes in the worst case. The answer has
   * one for each combination of the lists.
   */
  List<Evaluation> search(double[] point, boolean everywhere) {
    active = known;
    List<Evaluation> worst = set.worst(measure, point, known, everywhere);
    if (worst.get(0).value() > highest(point).value()) {
      add(worst.get(0).point());
    }
    return worst;
  }

  /** Tells whether it was new. */
  boolean add(double[] scenario) {
    return known.stream().allMatch(other -> set.distance(other, scenario) > 0)
        && known.add(scenario);
  }
}
