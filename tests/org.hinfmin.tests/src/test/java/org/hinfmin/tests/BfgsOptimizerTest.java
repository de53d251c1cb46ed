package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.Options;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Search;
import org.hinfmin.contracts.OptimizerContract;
import org.junit.jupiter.api.Test;

class BfgsOptimizerTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return installed(Optimizer.class, "bfgs");
  }

  @Override
  protected Options withoutRestarts() {
    return Systems.options("bfgs-restarts", "0");
  }

  @Test
  void restartsLeaveALocalMinimum() {
    var search = new Search(wells(), List.of(new double[] {0.1}));
    assertThat(
            optimizer().minimize(search, Systems.options("bfgs-restarts", "0")).best().point()[0])
        .isCloseTo(0.1, within(0.01));
    assertThat(
            optimizer().minimize(search, Systems.options("bfgs-restarts", "20")).best().point()[0])
        .isCloseTo(0.9, within(0.01));
  }

  @Test
  void copesWithThirtyParametersAtAKink() {
    double[] first = new double[30];
    double[] second = new double[30];
    Arrays.setAll(first, i -> 0.4 + Math.sin(i));
    Arrays.setAll(second, i -> 0.4 - Math.sin(i));
    double least = 1 + IntStream.range(0, 30).mapToDouble(i -> Math.pow(Math.sin(i), 2)).sum();
    assertThat(minimize(farthest(first, second), new double[30]).best().value())
        .isCloseTo(least, within(1e-8));
  }
}
