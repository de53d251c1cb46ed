package org.hinfmin.control.internal;

import java.util.stream.IntStream;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * BFGS-SQP for a nonsmooth objective with one nonsmooth constraint (Curtis, Mitchell and Overton,
 * 2017). Each step solves a quadratic program for the exact penalty function, lowers the
 * objective's weight until that step also makes progress towards feasibility, and ends with a weak
 * Wolfe line search. Unlike in the paper, the program keeps bounds exactly, and holds every peak
 * that is nearly the highest (as in Apkarian and Noll, 2006). So the Hessian need not learn the
 * kinks where peaks meet, only those where singular values or poles do.
 */
final class BfgsSqp {
  private static final double ARMIJO = 1e-4;
  private static final double WOLFE = 0.9;

  private static final int MOST_TRIALS = 30;

  /** A step must promise this share of the gain in feasibility that is to be had. */
  private static final double STEERING = 0.1;

  private static final int MOST_STEERINGS = 8;

  /** The first step changes the gains by about this share of their scales. */
  private static final double FIRST_STEP = 0.2;

  private final Sample.Source source;
  private final Structure bounds;
  private final double[] lower;
  private final double[] upper;
  private final double[][] inverseHessian;

  private Sample current;
  private double weight = 1;
  private double multiplier;

  /**
   * Begins a descent.
   *
   * @param scales the size of a large change in each entry; 0 holds it still
   */
  BfgsSqp(Sample.Source source, Structure bounds, Sample start, double[] scales) {
    this.source = source;
    this.bounds = bounds;
    lower = bounds.lower().data;
    upper = bounds.upper().data;
    current = start;

    double[] slopes = new double[scales.length];
    Columns.multiply(slopes, scales, start.penaltyGradient(1));
    double length = Columns.norm(slopes);
    inverseHessian = new double[scales.length][scales.length];
    for (int i = 0; length > 0 && i < scales.length; i++) {
      inverseHessian[i][i] = FIRST_STEP * scales[i] * (scales[i] / length);
    }
  }

  Sample current() {
    return current;
  }

  /** By how much the objective would fall if the constraint were eased by 1. */
  double constraintCost() {
    return multiplier / weight;
  }

  /** The penalty function, on the objective's own scale. */
  double merit() {
    return current.penalty(weight) / weight;
  }

  /** Takes one step, and tells whether the next is worth trying. */
  boolean step() {
    Checkpoint.pass();
    Step step = steeredStep();
    multiplier = step.multiplier();
    if (!(step.promise(weight) < 0)) {
      return false;
    }
    boolean found = search(step);
    double[] change = step.lagrangianGradient(current);
    Columns.add(change, -1, step.lagrangianGradient(step.from()));
    double[] moved = current.point().clone();
    Columns.add(moved, -1, step.from().point());
    update(moved, change);
    return found;
  }

  private Step steeredStep() {
    Step step = Step.of(current, weight, this::times, bounds);
    if (step.feasibilityGain() < STEERING * Math.max(0, current.constraint())) {
      double possible = Step.of(current, 0, this::times, bounds).feasibilityGain();
      for (int count = 0;
          count < MOST_STEERINGS && step.feasibilityGain() < STEERING * possible - ARMIJO;
          count++) {
        weight /= 2;
        step = Step.of(current, weight, this::times, bounds);
      }
    }
    return step;
  }

  /** Moves to a point with enough decrease, if possible one where the slope has flattened. */
  private boolean search(Step step) {
    Sample start = step.from();
    double promise = step.promise(weight);
    double slope = step.along(step.lagrangianGradient(start));
    double longest = longestStep(step.direction());
    double good = 0;
    double bad = Double.POSITIVE_INFINITY;
    double length = 1;
    double[] bend = new double[lower.length];
    boolean mayBend = step.followsRidge();
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      double ceiling = start.penalty(weight) + ARMIJO * length * promise;
      double[] heading = step.direction().clone();
      Columns.add(heading, length, bend);
      Sample next =
          source
              .at(
                  along(start.point(), length, heading),
                  weight,
                  mayBend ? Double.POSITIVE_INFINITY : ceiling)
              .orElse(null);
      if (next != null && mayBend && !(next.penalty(weight) < ceiling)) {
        // A straight step leaves a curved ridge at once, so the search goes on along an arc.
        bend = Step.of(step.curvedStart(next, length), weight, this::times, bounds).direction();
        Columns.add(bend, -1, step.direction());
        Columns.scale(bend, 1 / (length * length));
        mayBend = false;
        continue;
      }
      if (next == null || !(next.penalty(weight) < ceiling)) {
        bad = length;
      } else {
        current = next;
        mayBend = false;

        // A step that the wall or a bound has shaped need not flatten the slope.
        if (step.along(step.lagrangianGradient(next)) >= WOLFE * slope
            || step.along(next.penaltyGradient(weight)) >= WOLFE * promise
            || length >= longest
            || (multiplier > 0 && trial > 0)) {
          return true;
        }
        good = length;
      }
      length = Double.isFinite(bad) ? (good + bad) / 2 : Math.min(longest, 2 * length);
    }
    return false;
  }

  private double longestStep(double[] direction) {
    double[] x = current.point();
    return Math.max(
        1,
        IntStream.range(0, x.length)
            .filter(i -> direction[i] != 0)
            .mapToDouble(i -> ((direction[i] > 0 ? upper[i] : lower[i]) - x[i]) / direction[i])
            .min()
            .orElse(1));
  }

  /** What rounding leaves just short of a bound goes onto it. */
  private double[] along(double[] start, double length, double[] direction) {
    double[] x = new double[start.length];
    for (int i = 0; i < x.length; i++) {
      double slack = Math.sqrt(Math.ulp(1.0)) * Math.abs(length * direction[i]);
      double moved = start[i] + length * direction[i];
      x[i] = moved >= upper[i] - slack ? upper[i] : moved <= lower[i] + slack ? lower[i] : moved;
    }
    return x;
  }

  private void update(double[] step, double[] change) {
    double[] image = times(change);
    double bent = Multipliers.dot(change, image);
    double curvature = Multipliers.dot(step, change);
    double growth = (1 + bent / curvature) / curvature;
    for (int i = 0; curvature > 0 && Double.isFinite(growth) && i < step.length; i++) {
      Columns.add(inverseHessian[i], growth * step[i] - image[i] / curvature, step);
      Columns.add(inverseHessian[i], -step[i] / curvature, image);
    }
  }

  private double[] times(double[] vector) {
    double[] product = new double[vector.length];
    for (int i = 0; i < vector.length; i++) {
      Columns.add(product, vector[i], inverseHessian[i]);
    }
    return product;
  }
}
