package org.hinfmin.engine.internal.providers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Objective;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Search;
import org.hinfmin.numerics.search.Multistart;

/**
 * Combines the two built-in optimizers: a short global search maps the box, and BFGS descends from
 * the lowest point of each basin that it met. With many parameters no map is affordable, and BFGS
 * relies on its restarts.
 */
public final class AutoOptimizer implements Optimizer {
  /** In more dimensions, a few hundred points map nothing. */
  private static final int MOST_MAPPED_DIMENSIONS = 6;

  /** About the cost of one descent. */
  private static final int MAP_POINTS_PER_DIMENSION = 40;

  /** The map need only tell basins apart. */
  private static final double MAP_TOLERANCE = 1e-2;

  /** Damping problems seldom have more that compete. */
  private static final int MOST_BASINS = 5;

  /** Basins are first descended roughly. Those that end this near to the lowest are finished. */
  private static final double ROUGH_TOLERANCE = 1e-4;

  /** A rough descent can end this far above a kink that it has not reached. */
  private static final double FINALIST = 1e-2;

  private final Catalog catalog;

  public AutoOptimizer(Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public String id() {
    return RunOptions.AUTO;
  }

  @Override
  public String description() {
    return "a short global search, then BFGS from each basin";
  }

  @Override
  public Optimum minimize(Search search, Options options) {
    Optimizer local =
        catalog.choose(
            Optimizer.class,
            RunOptions.OPTIMIZER,
            Options.DEFAULTS,
            each -> each.id().equals("bfgs"));
    Optional<Optimizer> global = catalog.find(Optimizer.class, "global");
    if (search.isLocal() || search.dimension() > MOST_MAPPED_DIMENSIONS || global.isEmpty()) {
      return local.minimize(search, options);
    }
    var map = new ArrayList<Evaluation>();
    Objective recording =
        point -> {
          map.add(search.objective().evaluate(point));
          return map.get(map.size() - 1);
        };
    Options brief =
        Options.DEFAULTS.with(
            "global-budget", String.valueOf(MAP_POINTS_PER_DIMENSION * search.dimension()));
    global
        .get()
        .minimize(
            new Search(recording, search.starts()).withTolerance(MAP_TOLERANCE),
            brief.overriddenBy(options));
    var starts = new ArrayList<>(search.starts());
    new Multistart(map)
        .basins(MOST_BASINS).stream()
            .filter(
                basin -> search.starts().stream().noneMatch(start -> Arrays.equals(start, basin)))
            .forEach(starts::add);
    List<double[]> finalists =
        Multistart.inTurn(
                starts,
                (start, ends) ->
                    descend(local, search.objective(), List.of(start), ROUGH_TOLERANCE, options)
                        .best())
            .finalists(FINALIST);
    return descend(local, search.objective(), finalists, search.tolerance(), options);
  }

  private static Optimum descend(
      Optimizer local,
      Objective objective,
      List<double[]> starts,
      double tolerance,
      Options options) {
    return local.minimize(
        new Search(objective, starts).withLocal(true).withTolerance(tolerance), options);
  }
}
