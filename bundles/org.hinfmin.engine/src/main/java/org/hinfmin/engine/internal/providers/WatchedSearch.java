package org.hinfmin.engine.internal.providers;

import java.util.Arrays;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Search;
import org.jspecify.annotations.Nullable;

/** A search as a plug-in's optimizer gets it: none of its slips can reach the result. */
final class WatchedSearch {
  /** A value may differ this much from a second evaluation, which may start from other peaks. */
  private static final double SLACK = 1e-6;

  private final Search search;
  private final String optimizer;

  /** What the objective threw, as it does to cancel a run. The optimizer may wrap or swallow it. */
  private @Nullable RuntimeException thrown;

  WatchedSearch(Search search, String optimizer) {
    this.search = search;
    this.optimizer = optimizer;
  }

  Search search() {
    return new Search(this::evaluate, search.starts().stream().map(double[]::clone).toList())
        .withLocal(search.isLocal())
        .withTolerance(search.tolerance());
  }

  synchronized void rethrow() {
    if (thrown != null) {
      throw thrown;
    }
  }

  /** The answer with the objective's own value at its point, whatever value it claims. */
  Optimum verified(Optimum answer) {
    rethrow();
    Evaluation claimed = answer.best();
    if (claimed == null || Double.isNaN(claimed.value()) || Double.isNaN(answer.lowerBound())) {
      throw new PluginFault(optimizer, "returned NaN or nothing as its lowest value or its bound");
    }
    Evaluation best = search.objective().evaluate(inside(claimed.point(), "returned"));
    // A bound above a value that was attained is false, and would pass a local minimum off as
    // global.
    return answer.lowerBound() > best.value() + SLACK
        ? Optimum.local(best)
        : new Optimum(best, answer.lowerBound());
  }

  private synchronized Evaluation evaluate(double[] point) {
    rethrow();
    try {
      Evaluation evaluation = search.objective().evaluate(inside(point, "asked for"));
      return new Evaluation(
          evaluation.point().clone(), evaluation.value(), evaluation.gradient().clone());
    } catch (RuntimeException e) {
      thrown = e;
      throw e;
    }
  }

  private double[] inside(double @Nullable [] point, String verb) {
    if (point == null
        || point.length != search.dimension()
        || !Arrays.stream(point).allMatch(x -> x >= 0 && x <= 1)) {
      throw new PluginFault(
          optimizer,
          verb
              + " the point "
              + Arrays.toString(point)
              + ", which is outside the box [0, 1]^"
              + search.dimension());
    }
    return point.clone();
  }
}
