package org.hinfmin.optimizer.global.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on the envelope of the support functions, evaluating only where it is too low.
 */
final class Bisection {
  /** Splitting costs no evaluation, but it must not cost more time than the evaluations do. */
  private static final int SPLITS_PER_EVALUATION = 5;

  /** A cell whose centre is infinite cannot be bounded; it is given up when it is this narrow. */
  private static final double NARROWEST_INFINITE = 1.0 / 16;

  /** A box with a lower bound that accounts for the first {@code seen} support functions. */
  private record Cell(double[] low, double[] high, double bound, int seen, int depth) {}

  private final Supports supports;
  private final double tolerance;
  private final PriorityQueue<Cell> cells =
      new PriorityQueue<>(Comparator.comparingDouble(Cell::bound).thenComparingInt(Cell::depth));
  private final Set<List<Double>> tried = new HashSet<>();
  private double curvature = Double.NaN;
  private long splits;

  Bisection(Supports supports, double tolerance) {
    this.supports = supports;
    this.tolerance = tolerance;
  }

  /** Works until the gap is closed or the total number of evaluations reaches the budget. */
  void run(int budget) {
    boolean open = true;
    while (open) {
      open = advance(budget);
    }
  }

  /** Likewise, but also stops at a point that is clearly lower than the best so far. */
  void runUntilImproved(int budget) {
    double goal = supports.best().value() - tolerance;
    boolean open = true;
    while (open && !(supports.best().value() < goal)) {
      open = advance(budget);
    }
  }

  /** No bound is claimed if the objective was infinite somewhere, since it is then not smooth. */
  double lowerBound() {
    Cell lowest = lowest();
    boolean smooth = supports.size() == supports.evaluations();
    return lowest != null && smooth
        ? Math.min(lowest.bound, supports.best().value())
        : Double.NEGATIVE_INFINITY;
  }

  private boolean advance(int budget) {
    Cell cell = lowest();
    double target = supports.best().value() - tolerance;
    if (cell == null || cell.bound >= target || supports.evaluations() >= budget) {
      return false;
    }
    cells.remove();
    double[] centre = new double[cell.low.length];
    Arrays.setAll(centre, i -> (cell.low[i] + cell.high[i]) / 2);
    boolean finite = true;
    if (splits > (long) SPLITS_PER_EVALUATION * supports.evaluations()
        || supports.bound(centre, centre, 0) < target) {
      finite =
          tried.add(Arrays.stream(centre).boxed().toList())
              ? supports.evaluate(centre).isFinite()
              : true;
    }
    int axis = cell.depth % centre.length;
    if (finite || cell.high[axis] - cell.low[axis] > NARROWEST_INFINITE) {
      split(cell, axis, centre[axis]);
    }
    return splits <= 2L * SPLITS_PER_EVALUATION * budget;
  }

  private void split(Cell cell, int axis, double middle) {
    splits++;
    double[] lowerHigh = cell.high.clone();
    double[] upperLow = cell.low.clone();
    lowerHigh[axis] = middle;
    upperLow[axis] = middle;
    cells.add(new Cell(cell.low, lowerHigh, cell.bound, 0, cell.depth + 1));
    cells.add(new Cell(upperLow, cell.high, cell.bound, 0, cell.depth + 1));
  }

  /** The cell with the lowest bound, brought up to date. A larger curvature voids all bounds. */
  private @Nullable Cell lowest() {
    if (curvature != supports.curvature()) {
      curvature = supports.curvature();
      double[] high = new double[supports.dimension()];
      Arrays.fill(high, 1);
      cells.clear();
      cells.add(new Cell(new double[high.length], high, Double.NEGATIVE_INFINITY, 0, 0));
    }
    while (!cells.isEmpty() && cells.element().seen < supports.size()) {
      Cell cell = cells.remove();
      double bound = Math.max(cell.bound, supports.bound(cell.low, cell.high, cell.seen));
      cells.add(new Cell(cell.low, cell.high, bound, supports.size(), cell.depth));
    }
    return cells.peek();
  }
}
