package org.hinfmin.optimizer.global.internal;

import java.math.BigDecimal;
import java.util.List;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Search;
import org.osgi.service.component.annotations.Component;

/**
 * Minimizes with quadratic under-estimators (Breiman and Cutler, 1993; Mengi, Yildirim and Kilic,
 * 2014). Their upper envelope is minimized by bisecting the box, not by listing its vertices, whose
 * number explodes with the dimension. Half-way through the budget the best point is polished, so
 * that it is accurate even if the lower bound never reaches it.
 */
@Component(service = Optimizer.class)
public final class GlobalOptimizer implements Optimizer {
  private static final Option<Integer> BUDGET =
      Option.integer(
          "global-budget",
          "Evaluation budget",
          "The most evaluations in one search; 0 means 200 times the squared dimension, up to"
              + " 3000.",
          0,
          0);
  private static final Option<Double> CURVATURE =
      new Option<>(
          "global-curvature",
          "Curvature bound",
          "How sharply the logarithm of the norm can bend down over the box scaled to [0, 1]; auto"
              + " estimates it.",
          Double.class,
          RunOptions.AUTO,
          GlobalOptimizer::parseCurvature);

  /** Enough to tell the basins of one parameter apart. */
  private static final int BUDGET_FACTOR = 200;

  /** With more, the under-estimators cost more than the evaluations. */
  private static final int LARGEST_DEFAULT_BUDGET = 3000;

  /** Closing the gap further takes ever more points and changes no decision. */
  private static final double CLOSE_ENOUGH = 1e-7;

  @Override
  public String id() {
    return "global";
  }

  @Override
  public String description() {
    return "piecewise quadratic support functions, with a lower bound";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BUDGET, CURVATURE);
  }

  @Override
  public Optimum minimize(Search search, Options options) {
    int budget = options.get(BUDGET);
    if (budget == 0) {
      budget =
          (int) Math.min(LARGEST_DEFAULT_BUDGET, BUDGET_FACTOR * Math.pow(search.dimension(), 2));
    }
    var supports = new Supports(search, options.get(CURVATURE));
    search.starts().stream().limit(budget).forEach(supports::evaluate);
    if (search.isLocal()) {
      new EllipsoidPolish(supports, search.tolerance()).run(budget);
      return Optimum.local(supports.best());
    }
    var bisection = new Bisection(supports, Math.max(search.tolerance(), CLOSE_ENOUGH));
    bisection.run(budget / 2);
    Evaluation polished;
    do {
      new EllipsoidPolish(supports, search.tolerance()).run(budget);
      polished = supports.best();
      bisection.runUntilImproved(budget);
    } while (supports.best().value() < polished.value());
    return new Optimum(supports.best(), bisection.lowerBound());
  }

  /** The sign is ignored, since the literature states the bound as a negative eigenvalue. */
  private static double parseCurvature(String text) {
    if (text.equals(RunOptions.AUTO)) {
      return Double.NaN;
    }
    try {
      return Math.abs(new BigDecimal(text).doubleValue());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("a number, or auto", e);
    }
  }
}
