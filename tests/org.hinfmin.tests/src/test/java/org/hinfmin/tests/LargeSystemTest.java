package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.Stability;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.hinfmin.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Systems too large for dense methods, whose answers are known by construction. */
class LargeSystemTest {
  /** The order, the minimizer and the norm, from the closed form; they agree with the paper. */
  @ParameterizedTest
  @CsvSource({
    "100, 1, 0.3170921713",
    "200, 1, 0.5497999699",
    "400, 0.2705851, 0.9692888583",
    "500, 0.2357170, 1.153600559",
    "600, 0.2122813, 1.337219267",
    "800, 0.1814918, 1.706939826",
    "1000, 0.1572223, 2.083161492",
    "2000, 0.1157488, 4.082431796",
    "5000, 0.1130644, 10.17179822",
    "10000, 0.1129641, 20.33210307",
    "50000, 0.1130657, 101.62759"
  })
  void reproducesTheSyntheticTable(int order, double mu, double norm, @TempDir Path folder) {
    Result result = Systems.minimize(Systems.example("synthetic", order, folder));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.norm()).isCloseTo(norm, withinPercentage(1e-5));
    assertThat(result.parameters().get("mu")).isCloseTo(mu, withinPercentage(0.02));
    assertThat(result.stability().stable()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 50_000})
  void aScanThatWasCutShortClaimsNothing(int order, @TempDir Path folder) {
    ParametricSystem system = Systems.example("synthetic", order, folder);
    Options hurried = Systems.options("time-limit", "0");
    Result result = Systems.ENGINE.norm(system, Map.of("mu", 0.5), hurried, Progress.NONE);
    assertThat(result.minimum().norm().complete()).isFalse();
    assertThat(result.minimum().norm().check()).contains("not finished");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "global", "bfgs"})
  void aStartInTheLocalMinimumCatchesNoOptimizer(String optimizer, @TempDir Path folder) {
    ParametricSystem system = Systems.example("synthetic", 10_000, folder);
    var started =
        new ParametricSystem(
            List.of(system.parameters().get(0).withStart(1)),
            system.e(),
            system.a(),
            system.b(),
            system.c(),
            system.d());
    assertThat(Systems.minimize(started, "optimizer", optimizer).norm())
        .isCloseTo(20.33210307, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.37, 45, 9000})
  void findsAThinResonanceUnderHeatConduction(double frequency) {
    // The rod alone has a gain below 1; the resonance adds 5 at a damping ratio of 1e-5.
    double decay = 1e-5 * frequency;
    Result result = Systems.norm(rodWithMode(decay, frequency, Math.sqrt(10 * decay)));
    assertThat(result.frequency()).isCloseTo(frequency, withinPercentage(1e-3));
    assertThat(result.norm()).isBetween(4.0, 6.0);
    assertThat(result.stability().stable()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1e-3, 0", "2, 700", "5e4, 1e5"})
  void findsAnUnstablePoleThatNoPortTouches(double growth, double frequency) {
    Stability stability = Systems.norm(rodWithMode(-growth, frequency, 0)).stability();
    assertThat(stability.stable()).isFalse();
    assertThat(stability.pole().real()).isCloseTo(growth, withinPercentage(1e-3));
    assertThat(stability.pole().imaginary()).isCloseTo(frequency, withinPercentage(1e-3));
  }

  @Test
  void searchesTheHalfPlaneWhenStructureProvesNothing(@TempDir Path folder) {
    ParametricSystem chain = Systems.example("chain", 800, folder);
    // The transpose has the same poles, but not the form of a structure.
    var terms = new ArrayList<Term>();
    chain
        .a()
        .terms()
        .forEach(
            term ->
                terms.add(
                    new Term(
                        term.coefficient(), CommonOps_DSCC.transpose(term.matrix(), null, null))));
    Result result =
        Systems.ENGINE.norm(
            new ParametricSystem(
                chain.parameters(),
                chain.e(),
                new AffineMatrix(800, 800, terms),
                chain.b(),
                chain.c(),
                chain.d()),
            Map.of("g_left", 1.0, "g_right", 1.0),
            Options.DEFAULTS,
            Progress.NONE);
    assertThat(result.stability().stable()).isTrue();
    assertThat(result.stability().check()).contains("Krylov");
  }

  /** A rod of 1000 cells, heated and measured in the middle, beside one mode. */
  private static ParametricSystem rodWithMode(double decay, double frequency, double port) {
    int cells = 1000;
    var a = new DMatrixSparseCSC(cells + 2, cells + 2, 4 * cells);
    for (int j = 0; j < cells; j++) {
      for (int i = Math.max(0, j - 1); i <= Math.min(cells - 1, j + 1); i++) {
        a.set(i, j, i == j ? -2e6 : 1e6);
      }
    }
    a.set(cells, cells, -decay);
    a.set(cells + 1, cells, -frequency);
    a.set(cells, cells + 1, frequency);
    a.set(cells + 1, cells + 1, -decay);
    var b = new DMatrixSparseCSC(cells + 2, 1, 2);
    b.set(cells / 2, 0, 30);
    b.set(cells, 0, port);
    return new ParametricSystem(
        List.of(),
        AffineMatrix.identity(cells + 2),
        AffineMatrix.constant(a),
        AffineMatrix.constant(b),
        AffineMatrix.constant(CommonOps_DSCC.transpose(b, null, null)),
        AffineMatrix.zero(1, 1));
  }
}
