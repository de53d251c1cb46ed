package org.hinfmin.engine.internal.goals;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.engine.internal.gains.Start;
import org.hinfmin.numerics.dense.Columns;

/**
 * The problem as the reduced model and the known scenarios show it. One number, the merit, stands
 * for all of it, so that an optimizer need know only a box: the highest level of the goals that are
 * lowered, plus exact penalties on the limits and constraints, plus a barrier on the poles.
 *
 * @param goals the logarithm of each goal's gain
 * @param poles the excess of the critical pole, if stability is required
 * @param margin the share by which a goal aims below its limit, so that the full system keeps it
 */
record ReducedProblem(
    List<Aim> aims,
    List<Scenarios> goals,
    List<Scenarios> constraints,
    Optional<Scenarios> poles,
    double margin) {
  /**
   * A constraint is aimed at this share of the box from its boundary, which is far above an
   * optimizer's tolerance.
   */
  private static final double CLEARANCE = 1e-8;

  /**
   * The weights of the merit's parts.
   *
   * @param slopes of each constraint in the box, which make it a distance
   */
  record Weights(double onLimits, double onConstraints, double barrier, double[] slopes) {}

  /**
   * How a point fares.
   *
   * @param level the highest of the goals that are lowered
   * @param overLimits by how much the levels of the limited goals exceed 0, in all
   */
  record Standing(double level, double overLimits, boolean constrained, boolean stable) {
    /** Stability comes first, then the constraints, then the limits. */
    static final Comparator<Standing> BEST_FIRST =
        Comparator.comparing((Standing each) -> !each.stable)
            .thenComparing(each -> !each.constrained)
            .thenComparingDouble(Standing::overLimits)
            .thenComparingDouble(Standing::level);

    boolean isFeasible() {
      return stable && constrained && overLimits == 0;
    }
  }

  double[] slopes(Start start) {
    return constraints.stream()
        .mapToDouble(
            each ->
                Columns.norm(
                    start.box().slopes(start.unit(), each.highest(start.point()).gradient())))
        .map(slope -> slope > 0 ? slope : 1)
        .toArray();
  }

  /** It is infinite where a pole lies beyond the limit. */
  Evaluation merit(double[] point, Weights weights) {
    double value = 0;
    double[] gradient = new double[point.length];
    for (Evaluation excess : poles.map(each -> each.at(point)).orElse(List.of())) {
      if (!(excess.value() < 0)) {
        return Evaluation.infinite(point);
      }
      value -= weights.barrier * Math.log(-excess.value());
      Columns.add(gradient, -weights.barrier / excess.value(), excess.gradient());
    }
    for (int k = 0; k < constraints.size(); k++) {
      Evaluation excess = constraints.get(k).highest(point);
      double distance = excess.value() / weights.slopes[k] + CLEARANCE;
      if (distance > 0) {
        value += weights.onConstraints * distance;
        Columns.add(gradient, weights.onConstraints / weights.slopes[k], excess.gradient());
      }
    }
    var top = new Evaluation(point, Double.NEGATIVE_INFINITY, gradient);
    for (int k = 0; k < goals.size(); k++) {
      Aim aim = aims.get(k);
      if (aim.counts()) {
        Evaluation gain = goals.get(k).highest(point);
        double level = aim.level(gain.value());
        top =
            aim.lowered() && level > top.value()
                ? new Evaluation(point, level, gain.gradient())
                : top;
        if (!aim.lowered() && level + margin > 0) {
          value += weights.onLimits * (level + margin);
          Columns.add(gradient, weights.onLimits, gain.gradient());
        }
      }
    }
    Columns.add(gradient, 1, top.gradient());
    return Double.isFinite(value + top.value())
        ? new Evaluation(point, value + top.value(), gradient)
        : Evaluation.infinite(point);
  }

  /** The logarithm of the gain of each goal that counts. */
  double[] logarithms(double[] point) {
    return IntStream.range(0, goals.size())
        .mapToDouble(k -> aims.get(k).counts() ? goals.get(k).highest(point).value() : Double.NaN)
        .toArray();
  }

  Standing standing(double[] point, double[] logarithms) {
    return new Standing(
        level(logarithms),
        limited().mapToDouble(k -> Math.max(0, aims.get(k).level(logarithms[k]))).sum(),
        constraints.stream().allMatch(each -> each.highest(point).value() <= 0),
        poles.stream().allMatch(each -> each.highest(point).value() < 0));
  }

  private IntStream limited() {
    return IntStream.range(0, aims.size())
        .filter(k -> !aims.get(k).lowered() && aims.get(k).isLimited());
  }

  /** The goal that gives the norm. */
  int leader(double[] logarithms) {
    return Aim.leader(aims, logarithms);
  }

  private double level(double[] logarithms) {
    int leader = leader(logarithms);
    return aims.get(leader).level(logarithms[leader]);
  }

  /** The relative difference between two sets of gains, as far as it bears on the minimizer. */
  double gap(double[] first, double[] second) {
    return limited()
        .mapToDouble(
            k ->
                difference(
                    Math.max(-margin, aims.get(k).level(first[k])),
                    Math.max(-margin, aims.get(k).level(second[k]))))
        .reduce(difference(level(first), level(second)), Math::max);
  }

  private static double difference(double first, double second) {
    return first == second ? 0 : Math.abs(first - second);
  }
}
