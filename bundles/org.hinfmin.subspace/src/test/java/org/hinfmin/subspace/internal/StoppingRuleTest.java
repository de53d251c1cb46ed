package org.hinfmin.subspace.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.ServiceLoader;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.search.UnitBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up steps on a surrogate whose bases never grow, with the default tolerances of 1e-6. */
class StoppingRuleTest {
  private final StoppingRule rule = rule(Options.DEFAULTS);

  private static StoppingRule rule(Options options) {
    AffineMatrix one = AffineMatrix.identity(1);
    var system = new ParametricSystem(List.of(new Parameter("x", 0, 1)), one, one, one, one, one);
    var box = new UnitBox(system.parameters());
    Run run = run(options);
    var surrogate = new Surrogate(new Anchor.Finder(system, box, run).find(), box, true, run);
    return new StoppingRule(surrogate, new WholeBox(surrogate, run), options);
  }

  private static Run run(Options options) {
    InvocationHandler answers =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "options" -> options;
              case "solver" -> ServiceLoader.load(SparseSolver.class).findFirst().orElseThrow();
              default -> InvocationHandler.invokeDefault(proxy, method, arguments);
            };
    return (Run)
        Proxy.newProxyInstance(Run.class.getClassLoader(), new Class<?>[] {Run.class}, answers);
  }

  private static ParameterSample sample(double x, double gain) {
    var sample = new ParameterSample(new double[] {x}, new double[] {x});
    sample.setGains(List.of(new Peak(0, gain)));
    return sample;
  }

  private boolean step(double gap, ParameterSample previous, ParameterSample current) {
    rule.beginStep();
    return rule.isMet(current.gain() * (1 + gap), previous, current);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5000001, 3, 0, true",
    "0.9, 2.000001, 0, true",
    "0.50001, 2.0001, 0, false",
    "0.5, 2, 1e-3, false"
  })
  void itTakesASmallChangeInThePointOrTheNormAndASmallGap(
      double x, double gain, double gap, boolean met) {
    ParameterSample first = sample(0.5, 2);
    assertThat(step(0, first, first)).as("the first step").isFalse();
    assertThat(step(gap, first, sample(x, gain))).isEqualTo(met);
  }

  @Test
  void aLocalSearchCannotEndTheLoop() {
    assertThat(step(0.1, sample(0.5, 2), sample(0.5, 2))).isFalse();
    assertThat(step(0, sample(0.5, 2), sample(0.5, 2))).isFalse();
    assertThat(step(0, sample(0.5, 2), sample(0.5, 2))).isTrue();
  }

  @Test
  void norCanAnUnstablePoint() {
    ParameterSample unstable = sample(0.5, 2);
    unstable.exceed(0);
    step(0, sample(0.5, 2), sample(0.5, 2));
    assertThat(step(0, sample(0.5, 2), unstable)).isFalse();
  }

  @Test
  void threeIdleStepsInARowAreAStall() {
    ParameterSample same = sample(0.5, 2);
    for (ParameterSample previous : List.of(same, same, sample(0.1, 3), same, same)) {
      step(0.1, previous, same);
      assertThat(rule.endStep()).isEmpty();
    }
    step(0.1, same, same);
    assertThat(rule.endStep().map(StoppingRule.Failure::status)).contains(Status.STALLED);
  }

  @Test
  void theIterationLimitCountsSteps() {
    StoppingRule limited = rule(Options.DEFAULTS.with(RunOptions.MAX_ITERATIONS, 2));
    limited.beginStep();
    assertThat(limited.endStep()).isEmpty();
    limited.beginStep();
    assertThat(limited.endStep().map(StoppingRule.Failure::status))
        .contains(Status.ITERATION_LIMIT);
  }

  @ParameterizedTest
  @CsvSource({"5, 1e-3", "0.01, 1e-6", "0, 1e-9"})
  void peaksAreFoundMoreAccuratelyAsTheGapCloses(double gap, double accuracy) {
    step(gap, sample(0.1, 3), sample(0.5, 2));
    assertThat(rule.accuracy()).isCloseTo(accuracy, withinPercentage(1e-6));
  }
}
