package org.hinfmin.optimizer.bfgs.internal;

import java.util.Arrays;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Search;

/**
 * A bracketing search for a step with sufficient decrease and an increased slope, along a direction
 * that is projected on the box. The weak condition, unlike the strong one, can be met across a
 * kink.
 */
final class WeakWolfeSearch {
  /** The usual share in Armijo's condition. */
  private static final double DECREASE = 1e-4;

  /** The share in Wolfe's condition that Lewis and Overton (2013) use at kinks. */
  private static final double SLOPE = 0.5;

  /** This many bisections shorten a step to 1e-12 of itself. */
  private static final int MOST_TRIALS = 40;

  /** A step that promises less than this share of the tolerance is not worth an evaluation. */
  private static final double WORTHLESS = 0.01;

  /** The next trial keeps at least this share of the bracket on either side. */
  private static final double SAFEGUARD = 0.1;

  private final Search search;
  private final Evaluation start;
  private final double[] direction;
  private Evaluation witness;

  WeakWolfeSearch(Search search, Evaluation start, double[] direction) {
    this.search = search;
    this.start = start;
    this.direction = direction;
    witness = start;
  }

  /**
   * The point that tells most about curvature: the accepted one, or if the search failed at a kink,
   * the nearest one beyond it.
   */
  Evaluation witness() {
    return witness;
  }

  /** The accepted point; failing that, the lowest that was met, which may be the start. */
  Evaluation run() {
    double initialSlope = slope(start);
    Evaluation lower = start;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double length = Math.min(1, 1 / Vectors.norm(direction));
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      double[] point = pointAt(length);
      if (!(-initialSlope * (length - low) > WORTHLESS * search.tolerance())
          || Arrays.equals(point, lower.point())) {
        break;
      }
      Evaluation next = search.objective().evaluate(point);
      double promised = Vectors.dot(start.gradient(), Vectors.minus(point, start.point()));
      if (next.value() < lower.value() && next.value() <= start.value() + DECREASE * promised) {
        lower = next;
        low = length;
        boolean flatter = slope(next) >= SLOPE * initialSlope;
        witness = flatter || Double.isInfinite(high) ? next : witness;
        if (flatter) {
          break;
        }
        length = Double.isInfinite(high) ? 2 * length : (low + high) / 2;
      } else {
        witness = next.isFinite() ? next : witness;
        high = length;
        length = low + (high - low) * shareToKink(lower, next, high - low);
      }
    }
    return lower;
  }

  /** Where the tangents at both ends of the bracket meet: exact at a kink, and fair otherwise. */
  private double shareToKink(Evaluation left, Evaluation right, double width) {
    double share =
        (left.value() - right.value() + slope(right) * width)
            / ((slope(right) - slope(left)) * width);
    return slope(right) > 0 && Double.isFinite(share)
        ? Math.max(SAFEGUARD, Math.min(1 - SAFEGUARD, share))
        : 0.5;
  }

  private double[] pointAt(double length) {
    double[] point = new double[direction.length];
    Arrays.setAll(point, i -> Math.max(0, Math.min(1, start.point()[i] + length * direction[i])));
    return point;
  }

  /** The slope along the path, on which a variable stops when it reaches its bound. */
  private double slope(Evaluation at) {
    double slope = 0;
    for (int i = 0; i < direction.length; i++) {
      boolean stopped = direction[i] < 0 ? at.point()[i] <= 0 : at.point()[i] >= 1;
      slope += stopped ? 0 : at.gradient()[i] * direction[i];
    }
    return slope;
  }
}
