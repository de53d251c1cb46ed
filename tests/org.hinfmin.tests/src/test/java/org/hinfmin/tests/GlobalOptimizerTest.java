package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hinfmin.api.spi.Objective;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Search;
import org.hinfmin.contracts.OptimizerContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlobalOptimizerTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return installed(Optimizer.class, "global");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "1000", "-1000"})
  void findsTheLowestWellAndBoundsItFromBelow(String curvature) {
    Optimum optimum =
        optimizer()
            .minimize(
                new Search(wells(), List.of(new double[] {0.1})),
                Systems.options("global-curvature", curvature));
    double least =
        IntStream.rangeClosed(0, 200_000)
            .mapToDouble(i -> wells().evaluate(new double[] {i / 2e5}).value())
            .min()
            .orElseThrow();
    assertThat(optimum.best().value()).isCloseTo(least, within(1e-8));
    assertThat(optimum.lowerBound()).isBetween(least - 1e-6, least);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 50})
  void keepsToItsBudget(int budget) {
    var count = new AtomicInteger();
    Objective bowl = farthest(new double[] {0.3, 0.3, 0.3, 0.3});
    Objective counted =
        point -> {
          count.incrementAndGet();
          return bowl.evaluate(point);
        };
    Optimum optimum =
        optimizer()
            .minimize(
                new Search(counted, List.of(new double[4])),
                Systems.options("global-budget", "" + budget));
    assertThat(count).hasValueBetween(1, budget);
    assertThat(optimum.lowerBound()).isLessThanOrEqualTo(1);
  }
}
