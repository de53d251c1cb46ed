package org.example.cmaes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Search;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;

/** The runs of CMA-ES for one search, with the lowest point that they have met. */
final class Evolution {
  /** CMA-ES only ranks values, so any number above all logarithms can stand for infinity. */
  private static final double UNDEFINED = 1e6;

  private final Search search;
  private final RandomGenerator random;
  private int evaluationsLeft;
  private Evaluation best;

  Evolution(Search search, int seed, int budget) {
    this.search = search;
    random = new MersenneTwister(seed);
    evaluationsLeft = budget - search.starts().size();
    best =
        search.starts().stream()
            .map(search.objective()::evaluate)
            .min(Comparator.comparingDouble(Evaluation::value))
            .orElseThrow();
  }

  Evaluation best() {
    return best;
  }

  boolean canAfford(int population) {
    return evaluationsLeft > population;
  }

  double[] randomPoint() {
    return DoubleStream.generate(random::nextDouble).limit(search.dimension()).toArray();
  }

  void run(double[] start, double spread, int population) {
    if (!canAfford(population)) {
      return;
    }
    double[] spreads = new double[start.length];
    Arrays.fill(spreads, spread);
    new CMAESOptimizer(Integer.MAX_VALUE, 0, true, 0, 0, random, false, null)
        .optimize(
            new ObjectiveFunction(this::fitness),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            SimpleBounds.unbounded(start.length),
            new CMAESOptimizer.Sigma(spreads),
            new CMAESOptimizer.PopulationSize(population),
            new MaxEval(evaluationsLeft));
  }

  /**
   * A sample outside the box counts as the nearest point inside, with a penalty that leads back.
   */
  private double fitness(double[] sample) {
    double[] point = Arrays.stream(sample).map(x -> Math.max(0, Math.min(1, x))).toArray();
    Evaluation evaluation = search.objective().evaluate(point);
    evaluationsLeft--;
    if (evaluation.value() < best.value()) {
      best = evaluation;
    }
    double fitness = Math.max(-UNDEFINED, Math.min(evaluation.value(), UNDEFINED));
    for (int i = 0; i < point.length; i++) {
      fitness += Math.pow(sample[i] - point[i], 2);
    }
    return fitness;
  }
}
