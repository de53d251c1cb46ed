package org.hinfmin.control.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.Vector;

/**
 * How far a gain is from a local minimum: the length of the shortest convex combination of the
 * norm's gradients near it, less what the bounds and the stability limit hold back (Burke, Lewis
 * and Overton, 2005). Each new gradient is taken a little way along the best direction so far.
 */
final class Stationarity {
  /** Near means within this share of each entry's scale. */
  private static final double RADIUS = 1e-4;

  /** A measure below this is as good as 0. */
  private static final double ENOUGH = 1e-6;

  private static final int FEWEST_SAMPLES = 10;

  private Stationarity() {}

  /** The relative change of the norm for a relative change of the gains; NaN if it is unstable. */
  static double of(Problem problem, Attempt attempt, double[] gain) {
    Structure structure = problem.structure();
    double[] scales = problem.scales().ofSteps(gain);
    var gradients = new ArrayList<double[]>();
    var normals = new ArrayList<double[]>();
    for (int i = 0; i < gain.length; i++) {
      double[] unit = new double[gain.length];
      unit[i] =
          gain[i] + RADIUS * scales[i] > structure.upper().data[i]
              ? 1
              : gain[i] - RADIUS * scales[i] < structure.lower().data[i] ? -1 : 0;
      if (unit[i] != 0) {
        normals.add(unit);
      }
    }
    double length = Double.NaN;
    double[] probe = gain;
    for (int count = 0;
        count < FEWEST_SAMPLES + structure.freeCount() && !(length < ENOUGH);
        count++) {
      Sample sample = attempt.sample(probe).orElse(null);
      double[] blocked =
          sample == null
              ? problem
                  .close(probe)
                  .map(loop -> loop.growthGradient(problem.critical(loop).pole()))
                  .orElse(null)
              : null;
      if (sample != null) {
        gradients.add(scaled(sample.gradient(), scales));
      } else if (blocked != null && count > 0) {
        double[] normal = scaled(blocked, scales);
        new Vector(normal, null).normalize();
        normals.add(normal);
      } else {
        break;
      }
      double[] shortest = shortest(gradients, normals);
      length = new Vector(shortest, null).normalize();
      probe = gain.clone();
      Columns.add(probe, -RADIUS, scaled(shortest, scales));
      probe = structure.clamp(probe);
    }
    return length;
  }

  private static double[] scaled(double[] vector, double[] scales) {
    double[] product = new double[vector.length];
    Columns.multiply(product, vector, scales);
    return product;
  }

  private static double[] shortest(List<double[]> gradients, List<double[]> normals) {
    List<double[]> all = Stream.concat(gradients.stream(), normals.stream()).toList();
    double[] weights =
        Multipliers.solve(
            all,
            all,
            new double[all.size()],
            DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(all.size()).toArray(),
            gradients.size(),
            1);
    double[] sum = new double[all.get(0).length];
    IntStream.range(0, all.size()).forEach(i -> Columns.add(sum, weights[i], all.get(i)));
    return sum;
  }
}
