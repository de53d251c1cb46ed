package org.hinfmin.subspace.internal;

import java.util.ArrayList;
import java.util.List;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.spi.Algorithm;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.search.UnitBox;
import org.osgi.service.component.annotations.Component;

/**
 * Algorithm 2 of Aliyev, Benner, Mengi and Voigt: also interpolate at d(d + 1)/2 neighbours of each
 * minimizer, which makes second derivatives agree. Unlike the paper's, steps are taken in the unit
 * box and point inwards, since a coefficient may be undefined outside.
 */
@Component(service = Algorithm.class)
public final class ExtendedAlgorithm implements Algorithm {
  /** Closer neighbours add nothing that the bases would keep. */
  private static final double SHORTEST = 1e-7;

  /** One of the two directions always has this much room. */
  private static final double LONGEST = 0.5;

  @Override
  public String id() {
    return "extended";
  }

  @Override
  public String description() {
    return "greedy subspace method that also interpolates around each minimizer";
  }

  @Override
  public boolean takesComplexCoefficients() {
    return true;
  }

  @Override
  public Minimum minimize(ParametricSystem system, Run run) {
    return GreedyMinimization.minimize(system, run, ExtendedAlgorithm::neighbours, true);
  }

  static List<double[]> neighbours(double[] previous, double[] current) {
    double step = Math.min(UnitBox.distance(previous, current), LONGEST);
    var neighbours = new ArrayList<double[]>();
    for (int r = 0; step >= SHORTEST && r < current.length; r++) {
      for (int q = r; q < current.length; q++) {
        double[] neighbour = current.clone();
        double length = r == q ? step : step / Math.sqrt(2);
        neighbour[r] = current[r] + (current[r] + step <= 1 ? length : -length);
        neighbour[q] = current[q] + (current[q] + step <= 1 ? length : -length);
        neighbours.add(neighbour);
      }
    }
    return neighbours;
  }
}
