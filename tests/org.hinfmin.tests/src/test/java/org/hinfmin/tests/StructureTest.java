package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Options;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Result;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.PreparedSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Second-order models. */
class StructureTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"position-output", "velocity-output"})
  void oneOscillatorHasItsTextbookPeak(String output) throws IOException {
    Result result =
        Systems.norm(
            Systems.parse(
                folder,
                "structure: {mass: 16, damping: 2, stiffness: 64, input: 1, " + output + ": 1}"));
    double ratio = 2 / (2 * Math.sqrt(16 * 64));
    double expected =
        output.startsWith("p") ? 1 / (64 * 2 * ratio * Math.sqrt(1 - ratio * ratio)) : 0.5;

    assertThat(result.norm()).isCloseTo(expected, withinPercentage(1e-7));
    assertThat(result.stability().check()).startsWith("proved");
  }

  /** The second is (s² + 0.4 s + 4)/(2 s² + 0.8 s + 8) = 1/2 at every frequency. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "damping: 0.4 | 5.006261743217588",
        "damping: 0.8, position-output: 4, velocity-output: 0.4 | 0.5"
      })
  void accelerationsStandAloneOrAreAdded(String entries, double peak) throws IOException {
    ParametricSystem system =
        Systems.parse(
            folder,
            "structure: {mass: 2, stiffness: 8, input: 1, acceleration-output: 1, "
                + entries
                + "}");
    assertThat(system.isRealPencil()).isTrue();
    assertThat(Systems.norm(system).norm()).isCloseTo(peak, withinPercentage(1e-7));
  }

  /** Den Hartog's absorber, with parameters in mass, damping and stiffness. */
  @Test
  void tunesAVibrationAbsorber() throws IOException {
    Result result =
        Systems.minimize(
            Systems.parse(
                folder,
                """
                parameters: {m: [0.01, 0.05], c: [0.001, 0.1], k: [0.01, 0.1]}
                matrices: {main: [[1], [0]], small: [[0], [1]], link: [[1], [-1]]}
                structure:
                  mass: main*main' + m*small*small'
                  damping: c*link*link'
                  stiffness: main*main' + k*link*link'
                  input: main
                  position-output: main'
                """));
    assertThat(result.parameters().get("m")).isEqualTo(0.05);
    assertThat(result.norm()).isCloseTo(Math.sqrt(1 + 2 / 0.05), withinPercentage(0.2));
    assertThat(result.parameters().get("k"))
        .isCloseTo(0.05 / Math.pow(1.05, 2), withinPercentage(0.2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "damping: [[0.1, 0], [0, -0.2]], stiffness: [[2, -1], [-1, 2]]",
        "damping: [[0.1, 0], [0, 0.1]], stiffness: [[2, 1], [-1, 2]]",
        "damping: [[1, 0], [0, 1]], stiffness: [[1, 2], [2, 1]]"
      })
  void negativeDampingFlutterAndBucklingAreNotProvedStable(String matrices) throws IOException {
    String text =
        "structure: {mass: [[1, 0], [0, 1]], "
            + matrices
            + ", input: [[1], [0]], position-output: [[1, 0]]}";

    assertThat(Systems.norm(Systems.parse(folder, text)).stability().stable()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.7, 0", "0.1, 3"})
  void solvesThroughAMatrixOfHalfTheOrder(double real, double imaginary) {
    ParametricSystem system = Systems.example("chain", 40, folder);
    var orders = new ArrayList<Integer>();
    SparseSolver builtIn = new TestRun(Options.DEFAULTS).solver();
    var recording =
        new SparseSolver() {
          @Override
          public String id() {
            return "recording";
          }

          @Override
          public String description() {
            return id();
          }

          @Override
          public Analysis analyze(DMatrixSparseCSC pattern) {
            orders.add(pattern.numRows);
            return builtIn.analyze(pattern);
          }
        };
    double[] point = {0.3, 2};
    FixedSystem fixed = new PreparedSystem(system, point, recording).balancedAt(point).at(point);
    var s = new Complex(real, imaginary);
    for (Side side : Side.values()) {
      Vector right = Vector.random(40, 5);
      Vector x = fixed.factor(s).orElseThrow().solve(side, right);
      Vector residual = x.map(part -> side.multiply(fixed.a(), part));
      residual.add(s.times(-1), x.map(part -> side.multiply(fixed.e(), part)));
      residual.add(Complex.real(1), right);
      assertThat(residual.norm()).isLessThan(1e-11 * right.norm());
    }
    assertThat(orders).containsExactly(20);
  }

  @Test
  void theBuildingExampleHasItsDampersInsideTheirRanges() {
    Result result = Systems.minimize(Systems.example("building", 120, folder));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.parameters().values())
        .allSatisfy(damper -> assertThat(damper).isBetween(1e7, 1e9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{mass: 1, stiffness: 1, input: 1} | position-output is missing",
        "{mass: 1, stiffness: [[1, 2]], input: 1, position-output: 1} | structure.stiffness):"
            + " stiffness is 1 x 2",
        "{mass: 1, stifness: 1} | Did you mean 'stiffness'",
      })
  void namesEachFault(String section, String message) {
    assertThatThrownBy(() -> Systems.parse(folder, "structure: " + section))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
