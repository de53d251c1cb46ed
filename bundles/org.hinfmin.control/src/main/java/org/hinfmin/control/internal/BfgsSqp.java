package org.hinfmin.control.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * BFGS-SQP for a nonsmooth objective with one nonsmooth constraint (Curtis, Mitchell and Overton,
 * 2017). Each step solves a quadratic program for the exact penalty function, lowers the
 * objective's weight until that step also makes progress towards feasibility, and ends with a weak
 * Wolfe line search. Unlike in the paper, bounds are kept exactly, as hard constraints of that
 * program.
 */
final class BfgsSqp {
  private static final double ARMIJO = 1e-4;
  private static final double WOLFE = 0.5;
  private static final int MOST_TRIALS = 30;

  /** A step must promise this share of the gain in feasibility that is to be had. */
  private static final double STEERING = 0.1;

  private static final int MOST_STEERINGS = 8;

  /** The first step changes the gains by about this share of their scales. */
  private static final double FIRST_STEP = 0.2;

  private final Sample.Source source;
  private final double[] lower;
  private final double[] upper;
  private final double[] scales;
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
    this.scales = scales;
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
    double[] direction = steeredDirection();
    double[] gradient = current.penaltyGradient(weight);
    double slope = Math.min(BoxQuadratic.dot(gradient, direction), 0);
    double promise =
        weight * BoxQuadratic.dot(current.gradient(), direction) - feasibilityGain(direction);
    if (!(slope < 0 && promise < 0)) {
      return false;
    }
    Sample start = current;
    boolean found = search(direction, slope, promise);
    double[] change = current.penaltyGradient(weight);
    Columns.add(change, -1, gradient);
    if (multiplier > 0 && multiplier < 1) {
      // Along the wall, the curvature that matters is the Lagrangian's.
      change = lagrangianGradient(current);
      Columns.add(change, -1, lagrangianGradient(start));
    }
    double[] step = current.point().clone();
    Columns.add(step, -1, start.point());
    update(step, change);
    return found;
  }

  private double[] lagrangianGradient(Sample sample) {
    double[] sum = new double[scales.length];
    Columns.add(sum, weight, sample.gradient());
    Columns.add(sum, multiplier, sample.constraintGradient());
    return sum;
  }

  private double[] steeredDirection() {
    double[] direction = direction(weight);
    if (feasibilityGain(direction) < STEERING * Math.max(0, current.constraint())) {
      double possible = feasibilityGain(direction(0));
      direction = direction(weight);
      for (int count = 0;
          count < MOST_STEERINGS && feasibilityGain(direction) < STEERING * possible - ARMIJO;
          count++) {
        weight /= 2;
        direction = direction(weight);
      }
    }
    return direction;
  }

  /** By how much a step lowers the linearized violation. */
  private double feasibilityGain(double[] direction) {
    return Math.max(0, current.constraint())
        - Math.max(
            0, current.constraint() + BoxQuadratic.dot(current.constraintGradient(), direction));
  }

  /** Solves the quadratic program through its dual, taking in bounds as the step meets them. */
  private double[] direction(double objectiveWeight) {
    double[] x = current.point();
    double[] free = times(current.gradient());
    Columns.scale(free, -objectiveWeight);
    var normals = new ArrayList<>(List.of(current.constraintGradient()));
    var images = new ArrayList<>(List.of(times(current.constraintGradient())));
    var room = new ArrayList<>(List.of(-current.constraint()));
    var taken = new BitSet();
    while (true) {
      int count = normals.size();
      double[][] q = new double[count][];
      Arrays.setAll(
          q,
          i ->
              images.stream()
                  .mapToDouble(image -> BoxQuadratic.dot(normals.get(i), image))
                  .toArray());
      double[] multipliers =
          BoxQuadratic.minimize(
              q,
              IntStream.range(0, count)
                  .mapToDouble(i -> room.get(i) - BoxQuadratic.dot(normals.get(i), free))
                  .toArray(),
              IntStream.range(0, count)
                  .mapToDouble(i -> i == 0 ? 1 : Double.POSITIVE_INFINITY)
                  .toArray());
      double[] direction = free.clone();
      IntStream.range(0, count)
          .forEach(i -> Columns.add(direction, -multipliers[i], images.get(i)));
      for (int i = 0; i < x.length; i++) {
        double sign = x[i] + direction[i] > upper[i] ? 1 : x[i] + direction[i] < lower[i] ? -1 : 0;
        if (sign != 0 && !taken.get(2 * i + (sign > 0 ? 1 : 0))) {
          taken.set(2 * i + (sign > 0 ? 1 : 0));
          double[] normal = new double[x.length];
          normal[i] = sign;
          normals.add(normal);
          images.add(times(normal));
          room.add(sign > 0 ? upper[i] - x[i] : x[i] - lower[i]);
        }
      }
      if (normals.size() == count) {
        multiplier = multipliers[0];
        Arrays.setAll(
            direction, i -> Math.max(lower[i] - x[i], Math.min(upper[i] - x[i], direction[i])));
        return direction;
      }
    }
  }

  /** Moves to a point with enough decrease, if possible one where the slope has flattened. */
  private boolean search(double[] direction, double slope, double promise) {
    Sample start = current;
    double longest = longestStep(direction);
    double good = 0;
    double bad = Double.POSITIVE_INFINITY;
    double length = 1;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      double ceiling = start.penalty(weight) + ARMIJO * length * promise;
      Sample next =
          source.at(along(start.point(), length, direction), weight, ceiling).orElse(null);
      if (next == null || !(next.penalty(weight) < ceiling)) {
        bad = length;
      } else {
        current = next;

        // A step that the wall or a bound has shaped need not flatten the slope.
        if (BoxQuadratic.dot(next.penaltyGradient(weight), direction) >= WOLFE * slope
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
    double curvature = BoxQuadratic.dot(step, change);
    double[] image = times(change);
    double growth = (1 + BoxQuadratic.dot(change, image) / curvature) / curvature;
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
