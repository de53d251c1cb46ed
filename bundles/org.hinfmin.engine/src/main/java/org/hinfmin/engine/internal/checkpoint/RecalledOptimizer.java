package org.hinfmin.engine.internal.checkpoint;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hinfmin.api.Options;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Objective;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Search;

/** Takes a search's evaluations from a checkpoint, so that it goes on where it was stopped. */
public record RecalledOptimizer(Optimizer optimizer, Recall recall) implements Optimizer {
  @Override
  public String id() {
    return optimizer.id();
  }

  @Override
  public String description() {
    return optimizer.description();
  }

  /** An objective is known by what it gives at the start, which is always evaluated. */
  @Override
  public Optimum minimize(Search search, Options options) {
    Evaluation start = search.objective().evaluate(search.starts().get(0));
    Key key =
        Key.of(Key.Kind.SEARCH)
            .with(search.isLocal() ? 1 : 0, search.tolerance(), start.value())
            .with(start.point())
            .with(start.gradient());
    var objective = new Recalled(search.objective(), recall, recall.journal().numbered(key));
    Optimum optimum =
        optimizer.minimize(
            new Search(objective, search.starts())
                .withLocal(search.isLocal())
                .withTolerance(search.tolerance()),
            options);
    objective.catchUp();
    return optimum;
  }

  private static final class Recalled implements Objective {
    private final Objective objective;
    private final Recall recall;
    private final Key search;
    private Optional<Evaluation> lowestRecalled = Optional.empty();

    Recalled(Objective objective, Recall recall, Key search) {
      this.objective = objective;
      this.recall = recall;
      this.search = search;
    }

    @Override
    public Evaluation evaluate(double[] point) {
      Key key = search.with(point);
      double[] known = recall.journal().find(key).orElse(null);
      if (known != null) {
        return noted(
            new Evaluation(point.clone(), known[0], Arrays.copyOfRange(known, 1, known.length)));
      }
      catchUp();
      Evaluation found = objective.evaluate(point);
      recall.add(
          key,
          DoubleStream.concat(DoubleStream.of(found.value()), Arrays.stream(found.gradient()))
              .toArray());
      return found;
    }

    private synchronized Evaluation noted(Evaluation recalled) {
      lowestRecalled =
          lowestRecalled
              .filter(lowest -> lowest.value() <= recalled.value())
              .or(() -> Optional.of(recalled));
      return recalled;
    }

    /**
     * An objective keeps its best point for a run that is stopped, and has not seen those that were
     * recalled.
     */
    synchronized void catchUp() {
      lowestRecalled.map(Evaluation::point).ifPresent(objective::evaluate);
      lowestRecalled = Optional.empty();
    }
  }
}
