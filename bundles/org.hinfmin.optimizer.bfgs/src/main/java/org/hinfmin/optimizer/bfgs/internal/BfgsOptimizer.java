package org.hinfmin.optimizer.bfgs.internal;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Objective;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Search;
import org.hinfmin.numerics.search.Multistart;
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
    var random = new SplittableRandom(options.get(RunOptions.SEED));
    Stream<List<double[]>> drawn =
        Stream.generate(
                () ->
                    Stream.generate(() -> random.doubles(search.dimension()).toArray())
                        .limit(DRAWS)
                        .toList())
            .limit(search.isLocal() ? 0 : options.get(RESTARTS));
    List<List<double[]>> starts =
        Stream.concat(search.starts().stream().map(List::of), drawn).toList();
    return Optimum.local(
        Multistart.inTurn(
                starts,
                (choices, ends) ->
                    new Descent(search, ends).from(lowest(choices, search.objective())))
            .best(search.tolerance()));
  }

  private static Evaluation lowest(List<double[]> points, Objective objective) {
    return Collections.min(
        points.stream().map(objective::evaluate).toList(), Multistart.LOWEST_FIRST);
  }
}
