package org.hinfmin.optimizer.global.internal;

import java.util.ArrayList;
import java.util.List;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Search;

/**
 * The evaluations so far. Each gives a support function f + gᵀ(x − p) − γ‖x − p‖²/2, which lies
 * below the objective if γ bounds its downward curvature. Kinks of a maximum bend upwards and do no
 * harm.
 */
final class Supports {
  /** The estimate is this many times the largest curvature seen, and at least the floor. */
  private static final double SAFETY = 2;

  private static final double FLOOR = 10;

  /** Differences of values below this may be rounding error, and say nothing about curvature. */
  private static final double NOISE = 1e-8;

  private final Search search;
  private final boolean estimated;
  private final List<Evaluation> finite = new ArrayList<>();
  private double curvature;
  private Evaluation best;
  private int evaluations;

  /** Starts with the given curvature bound, or estimates it if that is NaN. */
  Supports(Search search, double given) {
    this.search = search;
    estimated = Double.isNaN(given);
    curvature = estimated ? FLOOR : given;
    best = Evaluation.infinite(search.starts().get(0));
  }

  Evaluation evaluate(double[] point) {
    Evaluation evaluation = search.objective().evaluate(point);
    evaluations++;
    if (evaluation.isFinite()) {
      for (int k = 0; estimated && k < finite.size(); k++) {
        double seen =
            Math.max(needed(finite.get(k), evaluation), needed(evaluation, finite.get(k)));
        if (seen * Math.sqrt(SAFETY) > curvature) {
          curvature = SAFETY * seen;
        }
      }
      finite.add(evaluation);
      best = evaluation.value() < best.value() - Math.ulp(evaluation.value()) ? evaluation : best;
    }
    return evaluation;
  }

  /** The least γ for which one point's support function stays below the other's value. */
  private static double needed(Evaluation from, Evaluation to) {
    double excess = from.value() - to.value() - NOISE;
    double squared = 0;
    for (int i = 0; i < from.point().length; i++) {
      double step = to.point()[i] - from.point()[i];
      excess += from.gradient()[i] * step;
      squared += step * step;
    }
    return squared > 0 ? 2 * excess / squared : 0;
  }

  int dimension() {
    return search.dimension();
  }

  int evaluations() {
    return evaluations;
  }

  /** The number of support functions, which is that of the finite evaluations. */
  int size() {
    return finite.size();
  }

  double curvature() {
    return curvature;
  }

  Evaluation best() {
    return best;
  }

  /** A lower bound over a box from the support functions added since {@code first}. */
  double bound(double[] low, double[] high, int first) {
    double bound = Double.NEGATIVE_INFINITY;
    for (int k = first; k < finite.size(); k++) {
      Evaluation support = finite.get(k);
      double least = support.value();
      for (int i = 0; i < low.length; i++) {
        // A concave function of one variable is least at an end.
        double down = low[i] - support.point()[i];
        double up = high[i] - support.point()[i];
        double atLow = down * (support.gradient()[i] - curvature / 2 * down);
        double atHigh = up * (support.gradient()[i] - curvature / 2 * up);
        least += atLow < atHigh ? atLow : atHigh;
      }
      bound = least > bound ? least : bound;
    }
    return bound;
  }
}
