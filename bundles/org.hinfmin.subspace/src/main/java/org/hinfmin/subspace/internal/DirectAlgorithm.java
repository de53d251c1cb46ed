package org.hinfmin.subspace.internal;

import java.util.List;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Algorithm;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.Search;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.reduction.GreedyPeakSearch;
import org.hinfmin.numerics.search.UnitBox;
import org.hinfmin.numerics.stop.Checkpoint;
import org.osgi.service.component.annotations.Component;

/**
 * No reduction: the optimizer sees the full system's norm. For small models, and as a cross-check.
 */
@Component(service = Algorithm.class)
public final class DirectAlgorithm implements Algorithm {
  @Override
  public String id() {
    return "direct";
  }

  @Override
  public String description() {
    return "no reduction; every step computes the norm of the full system";
  }

  @Override
  public boolean takesComplexCoefficients() {
    return true;
  }

  @Override
  public Minimum minimize(ParametricSystem system, Run run) {
    if (run.poleLimit().isPresent()) {
      if (system.order() >= GreedyPeakSearch.LARGEST_ORDER) {
        throw new InputException(
            "the direct algorithm keeps a system stable only below "
                + GreedyPeakSearch.LARGEST_ORDER
                + " states, and this one has "
                + system.order()
                + ". Use --algorithm basic.");
      }
      return GreedyMinimization.minimize(system, run, (previous, current) -> List.of(), false);
    }
    var box = new UnitBox(system.parameters());
    var finder = new Anchor.Finder(system, box, run);
    var objective = new FullObjective(system, box, run);
    run.progress().stage("minimizing the norm of the full system");
    return Checkpoint.during(
        run,
        () -> {
          var search = new Search(objective, List.of(finder.find().unit()));
          Optimum optimum = run.optimizer().minimize(search, run.options());
          return objective
              .best(Status.CONVERGED, "the optimizer found no lower point")
              .withLowerBound(
                  Double.isFinite(optimum.lowerBound())
                      ? Math.exp(optimum.lowerBound())
                      : Double.NaN);
        },
        stopped ->
            objective.hasBest()
                ? objective.best(stopped.status(), stopped.reason())
                : finder.unexplored(stopped));
  }
}
