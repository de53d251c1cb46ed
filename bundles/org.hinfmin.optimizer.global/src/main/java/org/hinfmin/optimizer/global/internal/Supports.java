package org.hinfmin.optimizer.global.internal;

import java.util.Arrays;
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

  /** A few flat samples must not pass for a flat function. */
  private static final double FLOOR = 10;

  /** Differences of values below this may be rounding error, and say nothing about curvature. */
  private static final double NOISE = 1e-8;

  private final Search search;
  private final boolean estimated;

  /**
   * The finite evaluations, with an array for each coordinate, so that loops over them vectorize.
   */
  private final double[][] points;

  private final double[][] gradients;
  private double[] values = {};
  private double[] work = {};
  private int size;
  private double curvature;
  private Evaluation best;
  private int evaluations;

  /** Starts with the given curvature bound, or estimates it if that is NaN. */
  Supports(Search search, double given) {
    this.search = search;
    points = new double[search.dimension()][0];
    gradients = new double[search.dimension()][0];
    estimated = Double.isNaN(given);
    curvature = estimated ? FLOOR : given;
    best = Evaluation.infinite(search.starts().get(0));
  }

  Evaluation evaluate(double[] point) {
    Evaluation evaluation = search.objective().evaluate(point);
    evaluations++;
    if (evaluation.isFinite()) {
      for (int k = 0; estimated && k < size; k++) {
        double seen = needed(k, evaluation);
        if (seen * Math.sqrt(SAFETY) > curvature) {
          curvature = SAFETY * seen;
        }
      }
      add(evaluation);
      best = evaluation.value() < best.value() - Math.ulp(evaluation.value()) ? evaluation : best;
    }
    return evaluation;
  }

  private void add(Evaluation evaluation) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size + 1);
      work = new double[values.length];
      Arrays.setAll(points, i -> Arrays.copyOf(points[i], values.length));
      Arrays.setAll(gradients, i -> Arrays.copyOf(gradients[i], values.length));
    }
    for (int i = 0; i < points.length; i++) {
      points[i][size] = evaluation.point()[i];
      gradients[i][size] = evaluation.gradient()[i];
    }
    values[size++] = evaluation.value();
  }

  /** The least γ for which each of two points' support functions stays below the other's value. */
  private double needed(int k, Evaluation other) {
    double forth = values[k] - other.value();
    double back = -forth;
    double squared = 0;
    for (int i = 0; i < points.length; i++) {
      double step = other.point()[i] - points[i][k];
      forth += gradients[i][k] * step;
      back -= other.gradient()[i] * step;
      squared += step * step;
    }
    return squared > 0 ? 2 * (Math.max(forth, back) - NOISE) / squared : 0;
  }

  int dimension() {
    return search.dimension();
  }

  int evaluations() {
    return evaluations;
  }

  /** The number of support functions, which is that of the finite evaluations. */
  int size() {
    return size;
  }

  double curvature() {
    return curvature;
  }

  Evaluation best() {
    return best;
  }

  /** A lower bound over a box from the support functions added since {@code first}. */
  double bound(double[] low, double[] high, int first) {
    System.arraycopy(values, first, work, first, size - first);
    for (int i = 0; i < low.length; i++) {
      addLeast(work, points[i], gradients[i], low[i], high[i], first);
    }
    double bound = Double.NEGATIVE_INFINITY;
    for (int k = first; k < size; k++) {
      bound = work[k] > bound ? work[k] : bound;
    }
    return bound;
  }

  /** A concave function of one variable is least at an end. */
  private void addLeast(
      double[] sums, double[] at, double[] slopes, double low, double high, int first) {
    double half = curvature / 2;
    for (int k = first; k < size; k++) {
      double down = low - at[k];
      double up = high - at[k];
      sums[k] += Math.min(down * (slopes[k] - half * down), up * (slopes[k] - half * up));
    }
  }
}
