package org.hinfmin.subspace.internal;

import java.util.Optional;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.reduction.GreedyPeakSearch;
import org.hinfmin.numerics.search.UnitBox;

/**
 * When the greedy loop may stop, and when it must. It departs from the published rule in that a
 * small change is not enough: the reduced and the full norm must also agree, at a minimizer over
 * the whole box.
 */
final class StoppingRule {
  /** While the gap is larger, the minimizer is only followed locally, which is much cheaper. */
  private static final double NEARLY_CLOSED = 1e-4;

  /** A peak is found this much more accurately than the last gap, but no worse than the next. */
  private static final double PEAK_ACCURACY = 0.01;

  /** Enough to tell which of two points is better. */
  private static final double LOOSEST_PEAK = 1e-3;

  /** After this many steps that change neither the point nor the bases, none will. */
  private static final int MOST_IDLE = 3;

  /** Why the loop ends without having converged. */
  record Failure(Status status, String reason) {}

  private final Surrogate surrogate;
  private final Region region;
  private final Options options;
  private final Agreement agreement;
  private double gap = Double.POSITIVE_INFINITY;
  private int steps;
  private int idle;
  private int orderBefore;
  private boolean wholeBox;

  StoppingRule(Surrogate surrogate, Region region, Options options) {
    this.surrogate = surrogate;
    this.region = region;
    this.options = options;
    agreement = new Agreement(region.normTolerance(options));
  }

  /** Begins a step, and tells whether it must search the whole box. */
  boolean beginStep() {
    orderBefore = surrogate.reducedOrder();
    wholeBox = steps++ == 0 || gap <= Math.max(NEARLY_CLOSED, agreement.level());
    return wholeBox;
  }

  /** The relative difference between the reduced and the full norm at the latest minimizer. */
  double gap() {
    return gap;
  }

  /** The relative accuracy to which a peak is worth finding now. */
  double accuracy() {
    return Math.max(
        options.get(RunOptions.TOLERANCE),
        Math.min(LOOSEST_PEAK, PEAK_ACCURACY * Math.min(gap * gap, gap)));
  }

  boolean isClearlyBelow(double lower, double higher) {
    return lower < higher && surrogate.difference(lower, higher) > agreement.level();
  }

  /**
   * Takes note of what the oracles found, and tells whether the reduced system had predicted it.
   */
  boolean isMet(double predicted, ParameterSample previous, ParameterSample current) {
    gap =
        current.isOutside()
            ? Double.POSITIVE_INFINITY
            : surrogate.difference(predicted, current.gain());
    boolean sameBases = surrogate.reducedOrder() == orderBefore;
    idle = sameBases && current.equals(previous) ? idle + 1 : 0;
    agreement.observe(gap, idle > 0, () -> noiseAt(current));
    return wholeBox
        && (gap <= agreement.level() || (sameBases && gap <= NEARLY_CLOSED))
        && hasSettled(previous, current);
  }

  /** Takes note of a gap that a thorough search has found. */
  void reopen(double found, ParameterSample current) {
    if (found > 0) {
      gap = found;
      agreement.observe(gap, false, () -> noiseAt(current));
    }
  }

  /** Ends a step that did not converge. */
  Optional<Failure> endStep() {
    idle = surrogate.reducedOrder() == orderBefore ? idle : 0;
    if (region.seemsEmpty()) {
      return stalled("the reduced model has no stable point");
    }
    if (surrogate.reducedOrder() >= GreedyPeakSearch.LARGEST_ORDER) {
      return stalled("the reduced model reached its largest size");
    }
    if (idle == MOST_IDLE) {
      return stalled("interpolation no longer improves the reduced model");
    }
    return steps < options.get(RunOptions.MAX_ITERATIONS)
        ? Optional.empty()
        : Optional.of(new Failure(Status.ITERATION_LIMIT, "the iteration limit was reached"));
  }

  private static Optional<Failure> stalled(String reason) {
    return Optional.of(new Failure(Status.STALLED, reason));
  }

  /** The published test: a small relative change in the parameters or in the norm. */
  private boolean hasSettled(ParameterSample previous, ParameterSample current) {
    double[] sum = previous.point().clone();
    Columns.add(sum, 1, current.point());
    return steps > 1
        && (UnitBox.distance(previous.point(), current.point())
                <= options.get(RunOptions.PARAMETER_TOLERANCE) * Columns.norm(sum) / 2
            || surrogate.difference(previous.gain(), current.gain()) <= agreement.level());
  }

  /** The relative error that rounding leaves in the norm there. */
  private double noiseAt(ParameterSample sample) {
    double ofNorm = sample.verified().map(norm -> norm.error() / norm.gain()).orElse(0.0);
    return Math.max(surrogate.noiseAt(sample), Double.isNaN(ofNorm) ? 0 : ofNorm);
  }
}
