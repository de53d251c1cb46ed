package org.hinfmin.tests.modal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.SystemBuilder;
import org.hinfmin.engine.SystemBuilder.Slot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Circuits with hundreds of sharp modes, and systems with a port for every state. */
class ManyModesAndPortsTest {
  private static final Engine ENGINE = Engine.onClassPath();
  private static final Options GENERAL = Options.DEFAULTS.with("no-modes", "true");

  private static DMatrixSparseCSC chain(int size, double centre, double beside) {
    var matrix = new DMatrixSparseCSC(size, size, 3 * size);
    for (int i = 0; i < size; i++) {
      matrix.set(i, i, centre);
      if (i > 0) {
        matrix.set(i, i - 1, beside);
        matrix.set(i - 1, i, beside);
      }
    }
    return matrix;
  }

  /** A lossy line of coils and capacitors, open at one end, with a resistor across it. */
  private static ParametricSystem line(int sections) {
    int order = 2 * sections;
    var e = new DMatrixSparseCSC(order, order, order);
    var a = new DMatrixSparseCSC(order, order, 3 * order);
    for (int i = 0; i < order; i++) {
      e.set(i, i, i % 2 == 0 ? 2e-12 : 5e-9);
      a.set(i, i, i % 2 == 0 ? -2e-6 : -0.02);
      if (i > 0) {
        a.set(i, i - 1, 1);
        a.set(i - 1, i, -1);
      }
    }
    var shunt = new DMatrixSparseCSC(order, order, 1);
    shunt.set(74, 74, -1);
    var port = new DMatrixRMaj(order, 1);
    port.set(20, 0, 1);
    return new SystemBuilder()
        .parameter("R", 5, 5000)
        .add(Slot.E, e)
        .add(Slot.A, a)
        .add(Slot.A, "1/R", shunt)
        .add(Slot.B, port)
        .add(Slot.C, CommonOps_DDRM.transpose(port, null))
        .build();
  }

  @Test
  void aLineIsSearchedThroughAllItsModes() {
    ParametricSystem line = line(160);
    Result result = ENGINE.minimize(line, Options.DEFAULTS, Progress.NONE);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.minimum().norm().check()).contains("all 160 modes");
    assertThat(ENGINE.norm(line, result.parameters(), GENERAL, Progress.NONE).norm())
        .isCloseTo(result.norm(), withinPercentage(1e-5));
    for (double resistance : new double[] {5, 50, 500, 5000}) {
      assertThat(ENGINE.norm(line, Map.of("R", resistance), Options.DEFAULTS, Progress.NONE).norm())
          .isGreaterThan((1 - 1e-6) * result.norm());
    }
  }

  /** With a force and a sensor on each unit mass, the gain is the largest of the modes' own. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aPortOnEveryMassGivesTheHighestModalPeak(int derivative) {
    int n = 120;
    var b = new DMatrixSparseCSC(2 * n, n, n);
    var c = new DMatrixSparseCSC(n, 2 * n, n);
    for (int i = 0; i < n; i++) {
      b.set(n + i, i, 1);
      c.set(i, derivative * n + i, 1);
    }
    ParametricSystem system =
        new SystemBuilder()
            .add(Slot.A, Panel.placed(CommonOps_DSCC.identity(n), 2 * n, 0, n))
            .add(Slot.A, Panel.placed(chain(n, -2, 1), 2 * n, n, 0))
            .add(Slot.A, Panel.placed(chain(n, -0.006, -0.002), 2 * n, n, n))
            .add(Slot.B, b)
            .add(Slot.C, c)
            .build();
    double truth =
        IntStream.rangeClosed(1, n)
            .mapToDouble(
                j -> {
                  double cosine = Math.cos(Math.PI * j / (n + 1));
                  double damping = 0.006 + 0.004 * cosine;
                  return derivative == 1
                      ? 1 / damping
                      : 1 / (damping * Math.sqrt(2 - 2 * cosine - damping * damping / 4));
                })
            .max()
            .orElseThrow();
    Result result = ENGINE.norm(system, Map.of(), Options.DEFAULTS, Progress.NONE);
    assertThat(result.norm()).isCloseTo(truth, withinPercentage(1e-5));
    assertThat(result.minimum().norm().check()).contains("random mix");
  }

  /**
   * Two rods cool at the rates p and 3 − 2p, so the minimum is the kink at which they are equal.
   */
  @Test
  void aKinkBetweenTwoSingularValuesIsFound() {
    int n = 150;
    DMatrixSparseCSC identity = CommonOps_DSCC.identity(n);
    ParametricSystem system =
        new SystemBuilder()
            .parameter("p", 0.2, 1.4)
            .add(Slot.A, Panel.placed(chain(n, -2e3, 1e3), 2 * n, 0, 0))
            .add(Slot.A, Panel.placed(chain(n, -2e3, 1e3), 2 * n, n, n))
            .add(Slot.A, "-p", Panel.placed(identity, 2 * n, 0, 0))
            .add(Slot.A, "2*p - 3", Panel.placed(identity, 2 * n, n, n))
            .add(Slot.B, CommonOps_DSCC.identity(2 * n))
            .add(Slot.C, CommonOps_DSCC.identity(2 * n))
            .build();
    Result result =
        ENGINE.minimize(
            system, Options.DEFAULTS.with(RunOptions.NORM_TOLERANCE, 1e-6), Progress.NONE);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.norm())
        .isCloseTo(1 / (1 + 2e3 * (1 - Math.cos(Math.PI / (n + 1)))), withinPercentage(1e-3));
  }

  /** A rod that heats itself, with a disturbance and an output at each node. */
  @Test
  void aWidePlantIsStabilizedThroughAReducedOne(@TempDir Path folder) throws IOException {
    int n = 210;
    var rod =
        new StringBuilder(
            "%%MatrixMarket matrix coordinate real symmetric\n"
                + n
                + " "
                + n
                + " "
                + (2 * n - 1)
                + "\n");
    var identity =
        new StringBuilder(
            "%%MatrixMarket matrix coordinate real general\n" + n + " " + n + " " + n + "\n");
    for (int i = 1; i <= n; i++) {
      rod.append(i + " " + i + " -8998\n").append(i > 1 ? i + " " + (i - 1) + " 4500\n" : "");
      identity.append(i + " " + i + " 1\n");
    }
    Files.writeString(folder.resolve("A.mtx"), rod);
    Files.writeString(folder.resolve("I.mtx"), identity);
    Files.writeString(
        folder.resolve("model.hinf"),
        """
        format: 1
        matrices: {A: A.mtx, I: I.mtx, heater: {of: A, at: [100]}, probe: {of: A, at: [120]}}
        plant: {A: A, B1: I, B2: heater, C1: I, C2: probe'}
        controller: {order: 0}
        """);
    ParametricSystem system = ENGINE.load(folder.resolve("model.hinf")).system();
    Result result = ENGINE.minimize(system, Options.DEFAULTS, Progress.NONE);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.stability().stable()).isTrue();
    assertThat(result.openLoop().orElseThrow().stability().stable()).isFalse();
    assertThat(result.minimum().controllerSearch().orElseThrow().starts()).isPositive();
    var pencil = new ZMatrixRMaj(n, n);
    chain(n, 8998, -4500)
        .createCoordinateIterator()
        .forEachRemaining(
            entry ->
                pencil.set(
                    entry.row,
                    entry.col,
                    entry.value,
                    entry.row == entry.col ? result.frequency() : 0));
    pencil.setReal(99, 119, -result.minimum().point()[0]);
    assertThat(result.norm())
        .isCloseTo(
            1 / SingularOps_DDRM.singularValues(Panel.realForm(pencil))[2 * n - 1],
            withinPercentage(1e-5));
  }
}
