package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.hinfmin.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Minimizing over the stable part of the box, on systems whose answers have closed forms. */
class StableMinimizationTest {
  /** The gain is 1 + (k − 1)² + (g − 1)² at most; a hidden mode grows at k + g − 1. */
  private static final String HIDDEN =
      """
      parameters: {k: [-2, 2], g: [-2, 2]}
      matrices: {seen: [[1, 0], [0, 0]], hidden: [[0, 0], [0, 1]], b: [[1], [0]]}
      system:
        A: -seen + (k + g - 1)*hidden
        B: b
        C: (1 + (k - 1)^2 + (g - 1)^2)*b'
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"direct", "basic", "extended"})
  void slidesAlongABoundaryThatTheGainDoesNotShow(String algorithm) throws IOException {
    ParametricSystem system = Systems.parse(folder, HIDDEN);
    assertThat(Systems.minimize(system).stability().stable()).isFalse();
    Result result = Systems.minimize(system, "require-stable", "true", "algorithm", algorithm);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.stability().stable()).isTrue();
    assertThat(result.norm()).isBetween(1.5, 1.5 + 1e-5);
    assertThat(result.parameters().get("k")).isCloseTo(0.5, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "bfgs", "global"})
  void keepsADecayMargin(String optimizer) throws IOException {
    Result result =
        Systems.minimize(
            Systems.parse(folder, HIDDEN), "decay-margin", "0.5", "optimizer", optimizer);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.parameters().get("k") + result.parameters().get("g")).isLessThan(0.5);
    assertThat(result.norm()).isBetween(2.125, 2.125 + 1e-4);
  }

  @Test
  void givesTheBestAbscissaIfNothingIsStable() throws IOException {
    Result result =
        Systems.minimize(
            Systems.parse(
                folder,
                """
                parameters: {k: [-3, 3]}
                matrices: {first: [[1, 0], [0, 0]], second: [[0, 0], [0, 1]], b: [[1], [1]]}
                system: {A: (1 + k)*first + (2 - k)*second, B: b, C: b'}
                """),
            "require-stable",
            "true");
    assertThat(result.status()).isEqualTo(Status.NO_STABLE_POINT);
    assertThat(result.stability().stable()).isFalse();
    assertThat(result.abscissa().orElseThrow()).isCloseTo(1.5, within(1e-3));
    assertThat(result.minimum().reason()).contains("no stable point", "1.5");
  }

  @Test
  void tellsAMissedMarginFromInstability() throws IOException {
    Result result = Systems.minimize(Systems.parse(folder, HIDDEN), "decay-margin", "2");
    assertThat(result.status()).isEqualTo(Status.NO_STABLE_POINT);
    assertThat(result.stability().stable()).isTrue();
    assertThat(result.abscissa().orElseThrow()).isCloseTo(-1, within(1e-6));
  }

  @Test
  void anUnstableModelWithoutParametersFallsShort() throws IOException {
    ParametricSystem system = Systems.parse(folder, "system: {A: 1, B: 1, C: 1}");
    assertThat(Systems.minimize(system, "require-stable", "true").status())
        .isEqualTo(Status.NO_STABLE_POINT);
    assertThat(Systems.norm(system, "require-stable", "true").status()).isEqualTo(Status.CONVERGED);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "-1, 0", "1, 3", "-1, 3"})
  void keepsDiscretePolesInsideTheCircle(int sign, double margin) throws IOException {
    String text =
        """
        parameters: {k: [0, 2]}
        matrices: {hidden: [[0, 0], [0, 1]], b: [[1], [0]]}
        system: {A: %d*k*hidden, B: b, C: (3 - k)*b'}
        sample-time: 0.1
        """
            .formatted(sign);
    Result result =
        Systems.minimize(
            Systems.parse(folder, text), "require-stable", "true", "decay-margin", "" + margin);
    double radius = Math.exp(-0.1 * margin);
    assertThat(result.stability().stable()).isTrue();
    assertThat(result.parameters().get("k")).isBetween(radius - 1e-4, radius);
  }

  /** The modes with the lowest gain are hidden among 700, so only the full check can find them. */
  @Test
  void findsAHiddenUnstablePairInALargeSystem() {
    int n = 700;
    var fixed = new DMatrixSparseCSC(n, n, n + 2);
    var moved = new DMatrixSparseCSC(n, n, 2);
    var b = new DMatrixSparseCSC(n, 1, n);
    for (int i = 0; i < n - 2; i++) {
      fixed.set(i, i, -Math.pow(i + 1, 2));
      b.set(i, 0, 1);
    }
    for (int i = n - 2; i < n; i++) {
      fixed.set(i, i, -0.6);
      moved.set(i, i, 1);
    }
    fixed.set(n - 2, n - 1, 30);
    fixed.set(n - 1, n - 2, -30);
    var system =
        new ParametricSystem(
            List.of(new Parameter("k", 0, 1)),
            AffineMatrix.identity(n),
            AffineMatrix.of(
                new Term(Coefficient.constant(1), fixed), new Term(Systems.parameter(0), moved)),
            AffineMatrix.constant(b),
            AffineMatrix.of(
                new Term(
                    Systems.function(0, k -> 2 - k, k -> -1),
                    CommonOps_DSCC.transpose(b, null, null))),
            AffineMatrix.zero(1, 1));
    Result result = Systems.minimize(system, "require-stable", "true");
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.stability().stable()).isTrue();
    assertThat(result.parameters().get("k")).isBetween(0.6 - 1e-4, 0.6);
  }
}
