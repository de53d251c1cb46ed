package org.hinfmin.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hinfmin.engine.SystemBuilder.Slot.A;
import static org.hinfmin.engine.SystemBuilder.Slot.B;
import static org.hinfmin.engine.SystemBuilder.Slot.C;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Iteration;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.SystemBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine on a flat class path. */
class LibraryTest {
  private static final Engine ENGINE = Engine.onClassPath();
  private static final DMatrixRMaj ONE = new DMatrixRMaj(new double[][] {{1}});

  @Test
  void theExampleThatMavenRanAgainstTheInstalledJarsFindsTheClassicalTuning() throws IOException {
    Matcher result =
        Pattern.compile("(?s)step 1: .*norm (\\S+) at \\{tuning=(\\S+), damping=(\\S+)}")
            .matcher(Files.readString(Built.EXAMPLES.resolve("embedding/build.log")));
    assertThat(result.find()).isTrue();
    // Den Hartog's rules. His norm is a lower bound, which the true optimum all but attains.
    double ratio = 0.05;
    assertThat(Double.parseDouble(result.group(1)) / Math.sqrt(1 + 2 / ratio))
        .isBetween(1.0, 1.001);
    assertThat(Double.parseDouble(result.group(2))).isCloseTo(1 / (1 + ratio), within(1e-4));
    assertThat(Double.parseDouble(result.group(3)))
        .isCloseTo(Math.sqrt(3 * ratio / 8 / (1 + ratio)), within(1e-3));
  }

  @Test
  void theManualQuotesTheExample() throws IOException {
    String page = Files.readString(Built.ROOT.resolve("docs/embedding.md"));
    assertThat(
            Built.ROOT.resolve(
                "examples/embedding/src/main/java/org/example/embedding/TunedDamper.java"))
        .content()
        .containsIgnoringWhitespaces(page.split("```java", -1)[1].split("```", -1)[0]);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, 0",
    "0, 1, 0.3",
    "0, 1, 1",
    "-5, 5, 0",
    "1e-9, 1e-3, 2e-9",
    "0, 1e4, 0.01",
    "1e6, 1000001, 1e6"
  })
  void aJavaFunctionGetsTheGradientOfItsTextWithoutLeavingTheBox(double min, double max, double x) {
    ToDoubleFunction<double[]> function =
        p -> {
          assertThat(p[1]).isBetween(min, max);
          return p[0] * (p[1] - min) * Math.exp(-(p[1] - min) / (max - min) / 2);
        };
    String text = "fixed*(x - (" + min + "))*exp(-(x - (" + min + "))/" + (max - min) + "/2)";
    List<Term> terms =
        scalar()
            .parameter("fixed", 3, 3)
            .parameter("x", min, max)
            .add(A, text, ONE)
            .add(A, function, ONE)
            .build()
            .a()
            .terms();
    double[] point = {3, x};
    assertThat(terms.get(1).coefficient().gradient(point)[1])
        .isCloseTo(terms.get(0).coefficient().gradient(point)[1], withinPercentage(1e-4));
  }

  @Test
  void repeatedEntriesAddUpAndLaterChangesDoNotReachTheSystem() {
    var triplets = new DMatrixSparseTriplet(1, 1, 2);
    triplets.addItem(0, 0, -1);
    triplets.addItem(0, 0, -3);
    DMatrixSparseCSC sparse = CommonOps_DSCC.diag(-4);
    ParametricSystem system = scalar().add(A, triplets).add(A, sparse).build();
    sparse.set(0, 0, 100);
    assertThat(ENGINE.norm(system, Map.of(), Options.DEFAULTS, Progress.NONE).norm())
        .isCloseTo(0.125, within(1e-14));
  }

  @Test
  void slipsAreNamed() {
    assertThatThrownBy(() -> scalar().build()).hasMessageContaining("A has no term");
    assertThatThrownBy(() -> scalar().parameter("gain", 0, 1).add(A, "gian", ONE).build())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("A: ", "'gian'", "gain");
    assertThatThrownBy(() -> scalar().parameter("k", 0, 1).parameter("k", 0, 2))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> scalar().add(A, CommonOps_DSCC.diag(Double.NaN)))
        .hasMessageContaining("NaN");
    assertThatThrownBy(() -> scalar().add(A, CommonOps_DSCC.identity(2)).build())
        .hasMessageContaining("B is 1 x 1");
  }

  @Test
  void concurrentRunsOfOneEngineAndOneSystemDoNotDisturbEachOther() throws Exception {
    ParametricSystem system = ENGINE.load(Built.SYNTHETIC).system();
    var cancelling =
        new Progress() {
          private volatile boolean stepped;

          @Override
          public void iteration(Iteration step) {
            stepped = true;
          }

          @Override
          public boolean isCancelled() {
            return stepped;
          }
        };
    List<Callable<Result>> runs = new ArrayList<>();
    for (String optimizer : List.of("auto", "bfgs", "global", "auto")) {
      runs.add(
          () ->
              ENGINE.minimize(
                  system, Options.DEFAULTS.with(RunOptions.OPTIMIZER, optimizer), Progress.NONE));
    }
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      Future<Result> cancelled =
          threads.submit(() -> ENGINE.minimize(system, Options.DEFAULTS, cancelling));
      List<Future<Result>> together = threads.invokeAll(runs);
      assertThat(cancelled.get().status()).isEqualTo(Status.CANCELLED);
      for (int i = 0; i < runs.size(); i++) {
        Result alone = runs.get(i).call();
        assertThat(together.get(i).get().parameters()).isEqualTo(alone.parameters());
        assertThat(together.get(i).get().norm()).isEqualTo(alone.norm());
        assertThat(together.get(i).get().factorizations()).isEqualTo(alone.factorizations());
      }
    } finally {
      threads.shutdown();
    }
  }

  private static SystemBuilder scalar() {
    return new SystemBuilder().add(B, ONE).add(C, ONE);
  }
}
