package org.example.cmaes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.hinfmin.api.Options;
import org.hinfmin.api.spi.Objective;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Search;
import org.hinfmin.contracts.OptimizerContract;
import org.junit.jupiter.api.Test;

class CmaesOptimizerTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return installed(Optimizer.class, "cmaes");
  }

  @Test
  void restartsLeaveALocalMinimum() {
    var search = new Search(wells(), List.of(new double[] {0.1}));
    Options thorough = Options.DEFAULTS.with("cmaes-restarts", "5");
    assertThat(optimizer().minimize(search, thorough).best().point()[0])
        .isCloseTo(0.9, within(0.01));
  }

  @Test
  void keepsToItsBudget() {
    var count = new AtomicInteger();
    Objective counted =
        point -> {
          count.incrementAndGet();
          return wells().evaluate(point);
        };
    optimizer()
        .minimize(
            new Search(counted, List.of(new double[] {0.2})),
            Options.DEFAULTS.with("cmaes-budget", "50"));
    assertThat(count).hasValueBetween(40, 50);
  }
}
