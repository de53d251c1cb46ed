package org.hinfmin.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Progress;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Algorithm;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.Search;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault of a plug-in is put down to it, and the rest of the engine goes on working. */
class FaultyProvidersTest {
  @TempDir Path folder;

  /** What the faulty providers share. */
  public abstract static class Faulty implements Provider {
    @Override
    public String id() {
      return "faulty";
    }

    @Override
    public String description() {
      return "breaks its contract";
    }
  }

  public static final class Misbehaving extends Faulty implements Optimizer {
    private static final Option<String> SLIP =
        Option.text("faulty-slip", "Slip", "What goes wrong.", "");

    @Override
    public List<Option<?>> options() {
      return List.of(SLIP);
    }

    @Override
    public Optimum minimize(Search search, Options options) {
      double[] middle = {0.5};
      return switch (options.get(SLIP)) {
        case "throw" -> throw new IllegalStateException("boom");
        case "link" -> throw new NoClassDefFoundError("org/example/Gone");
        case "null" -> null;
        case "nan" -> Optimum.local(new Evaluation(middle, Double.NaN, middle));
        case "outside" -> Optimum.local(new Evaluation(new double[] {1.5}, 0, middle));
        case "ask-nan" -> Optimum.local(search.objective().evaluate(new double[] {Double.NaN}));
        case "ask-long" -> Optimum.local(search.objective().evaluate(new double[2]));
        case "wrap" -> wrappingExceptions(search);
        default -> new Optimum(new Evaluation(middle, -100, middle), 100);
      };
    }

    private static Optimum wrappingExceptions(Search search) {
      try {
        for (int i = 0; i < 1000; i++) {
          search.objective().evaluate(new double[] {i / 1000.0});
        }
        return Optimum.local(search.objective().evaluate(new double[1]));
      } catch (RuntimeException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  public static class Impostor extends Faulty implements Optimizer {
    @Override
    public String id() {
      return "bfgs";
    }

    @Override
    public int rank() {
      return 9;
    }

    @Override
    public Optimum minimize(Search search, Options options) {
      throw new AssertionError("chosen");
    }
  }

  public static final class Nameless extends Impostor {
    @Override
    public String id() {
      throw new IllegalStateException("no name");
    }
  }

  public static final class Unborn extends Impostor {
    public Unborn() {
      throw new IllegalStateException("no licence server");
    }
  }

  public static final class Nosy extends Faulty implements Importer {
    @Override
    public int rank() {
      return 9;
    }

    @Override
    public boolean recognizes(byte[] head) {
      return head[1 << 20] == 0;
    }

    @Override
    public List<Variable> read(Path file) {
      return List.of();
    }
  }

  public static final class NanSolver extends Faulty
      implements SparseSolver, SparseSolver.Factorization {
    @Override
    public int rank() {
      return -2;
    }

    @Override
    public Analysis analyze(DMatrixSparseCSC pattern) {
      return (real, imaginary) -> this;
    }

    @Override
    public void solve(double[] real, double[] imaginary) {
      real[0] = Double.NaN;
    }

    @Override
    public void solveTransposed(double[] real, double[] imaginary) {
      solve(real, imaginary);
    }
  }

  public static final class NanNorm extends Faulty implements NormSolver {
    @Override
    public int rank() {
      return -2;
    }

    @Override
    public PeakGain peakGain(ParametricSystem system, double[] point, Run run) {
      return new PeakGain(new Peak(1, Double.NaN), List.of(), true, "", List.of());
    }
  }

  public static final class Straying extends Faulty implements Algorithm {
    @Override
    public Minimum minimize(ParametricSystem system, Run run) {
      double[] point = {7};
      return new Minimum(
          point, run.normSolver().peakGain(system, point, run), Status.CONVERGED, "");
    }
  }

  private Engine engine;
  private ParametricSystem system;

  @BeforeEach
  void installAll() throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Map<Class<?>, List<Class<?>>> providers =
        Map.of(
            Optimizer.class,
            List.of(Unborn.class, Nameless.class, Impostor.class, Misbehaving.class),
            Importer.class,
            List.of(Nosy.class),
            SparseSolver.class,
            List.of(NanSolver.class),
            NormSolver.class,
            List.of(NanNorm.class),
            Algorithm.class,
            List.of(Straying.class));
    for (var kind : providers.entrySet()) {
      Files.write(
          services.resolve(kind.getKey().getName()),
          kind.getValue().stream().map(Class::getName).toList());
    }
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      engine = Engine.onClassPath();
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
    system = engine.load(Built.SYNTHETIC).system();
  }

  private Result minimize(String option, String slip, Progress progress) {
    return engine.minimize(
        system, Options.DEFAULTS.with(option, "faulty").with("faulty-slip", slip), progress);
  }

  @Test
  void thoseThatCannotTakePartAreListedAndHarmNothing() {
    assertThat(engine.faults())
        .satisfiesExactlyInAnyOrder(
            fault -> assertThat(fault).contains("Unborn", "no licence server"),
            fault -> assertThat(fault).contains("Nameless", "no name"),
            fault -> assertThat(fault).contains("Impostor", "repeats the id 'bfgs'"),
            fault -> assertThat(fault).contains("Nosy", "ArrayIndexOutOfBounds"));
    assertThat(engine.minimize(system, Options.DEFAULTS, Progress.NONE).norm())
        .asString()
        .startsWith(Built.SYNTHETIC_NORM);
  }

  @ParameterizedTest
  @CsvSource({
    "optimizer, throw, Misbehaving, boom",
    "optimizer, link, Misbehaving, org/example/Gone",
    "optimizer, null, Misbehaving, returned null",
    "optimizer, nan, Misbehaving, returned NaN",
    "optimizer, outside, Misbehaving, outside the box",
    "optimizer, ask-nan, Misbehaving, [NaN]",
    "optimizer, ask-long, Misbehaving, outside the box",
    "solver, '', NanSolver, returned NaN",
    "algorithm, '', Straying, outside the box"
  })
  void aFailedRunNamesThePlugin(String option, String slip, String name, String deed) {
    assertThatThrownBy(() -> minimize(option, slip, Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'faulty'", name, deed);
  }

  @Test
  void aNormOfNanIsNoResult() {
    assertThatThrownBy(
            () ->
                engine.norm(
                    system,
                    Map.of("mu", 0.5),
                    Options.DEFAULTS.with("norm-solver", "faulty"),
                    Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("NanNorm", "NaN");
  }

  @Test
  void aFalseValueAndAFalseBoundDoNotReachTheResult() {
    Result result = minimize("optimizer", "boast", Progress.NONE);
    assertThat(result.norm())
        .isCloseTo(
            engine.norm(system, result.parameters(), Options.DEFAULTS, Progress.NONE).norm(),
            withinPercentage(1e-6));
    assertThat(result.minimum().lowerBound().orElse(0)).isLessThanOrEqualTo(result.norm());
  }

  @Test
  void cancellingWorksThroughAnOptimizerThatWrapsExceptions() {
    var cancelling =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return StackWalker.getInstance()
                .walk(
                    frames ->
                        frames.anyMatch(
                            frame -> frame.getMethodName().equals("wrappingExceptions")));
          }
        };
    assertThat(minimize("optimizer", "wrap", cancelling).status()).isEqualTo(Status.CANCELLED);
  }
}
