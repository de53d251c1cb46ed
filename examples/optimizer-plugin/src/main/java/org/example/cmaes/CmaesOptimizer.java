package org.example.cmaes;

import java.util.List;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Search;
import org.osgi.service.component.annotations.Component;

/**
 * Hipparchus's CMA-ES, restarted with a doubled population. It uses no gradients, and suits
 * objectives with many kinks and shallow local minima.
 *
 * <p>Concurrent runs share this object, so all that changes lives in an {@link Evolution}.
 */
@Component(service = Optimizer.class)
public final class CmaesOptimizer implements Optimizer {
  private static final Option<Integer> RESTARTS =
      Option.integer(
          "cmaes-restarts",
          "Restarts",
          "Searches from random points, each with twice the population.",
          2,
          0);
  private static final Option<Integer> BUDGET =
      Option.integer(
          "cmaes-budget", "Evaluation limit", "The most evaluations in one search.", 20_000, 1);

  /** The first spread of the samples, in units of the box. */
  private static final double NEARBY = 0.02;

  private static final double EVERYWHERE = 0.3;

  @Override
  public String id() {
    return "cmaes";
  }

  @Override
  public String description() {
    return "CMA-ES from Hipparchus, a derivative-free evolution strategy";
  }

  /**
   * These become flags of the command line, keys of the model file and fields of the run dialog.
   */
  @Override
  public List<Option<?>> options() {
    return List.of(RESTARTS, BUDGET);
  }

  @Override
  public Optimum minimize(Search search, Options options) {
    var evolution = new Evolution(search, options.get(RunOptions.SEED), options.get(BUDGET));
    // The usual population for this dimension.
    int population = 4 + (int) (3 * Math.log(search.dimension()));
    evolution.run(evolution.best().point(), NEARBY, population);
    int restarts = search.isLocal() ? 0 : options.get(RESTARTS);
    for (int restart = 0; restart < restarts && evolution.canAfford(2 * population); restart++) {
      population *= 2;
      evolution.run(evolution.randomPoint(), EVERYWHERE, population);
    }
    return Optimum.local(evolution.best());
  }
}
