package org.hinfmin.optimizer.bfgs.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Search;
import org.osgi.service.component.annotations.Component;

/** Descends from each given start, and from the best of some seeded random points. */
@Component(service = Optimizer.class)
public final class BfgsOptimizer implements Optimizer {
  private static final Option<Integer> RESTARTS =
      Option.integer(
          "bfgs-restarts",
          "Restarts",
          "Descents from random points, besides the given starts.",
          4,
          0);

  /** Each restart begins at the lowest of this many random points. */
  private static final int DRAWS = 4;

  @Override
  public String id() {
    return "bfgs";
  }

  @Override
  public String description() {
    return "nonsmooth BFGS with a weak Wolfe line search and seeded restarts";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(RESTARTS);
  }

  @Override
  public Optimum minimize(Search search, Options options) {
    var ends = new ArrayList<Evaluation>();
    for (double[] start : search.starts()) {
      ends.add(new Descent(search, ends).from(search.objective().evaluate(start)));
    }
    var random = new SplittableRandom(options.get(RunOptions.SEED));
    int restarts = search.isLocal() ? 0 : options.get(RESTARTS);
    for (int restart = 0; restart < restarts; restart++) {
      var draws = new ArrayList<Evaluation>();
      while (draws.size() < DRAWS) {
        draws.add(search.objective().evaluate(random.doubles(search.dimension()).toArray()));
      }
      ends.add(
          new Descent(search, ends)
              .from(Collections.min(draws, Comparator.comparingDouble(Evaluation::value))));
    }
    // An earlier start keeps its place unless it is clearly beaten, so that a plateau holds still.
    Evaluation best = ends.get(0);
    for (Evaluation end : ends) {
      best = end.value() < best.value() - search.tolerance() ? end : best;
    }
    return Optimum.local(best);
  }
}
