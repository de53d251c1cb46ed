package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small systems on which norm algorithms are known to fail, under both norm solvers. */
class HardNormTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final double ANY = Double.NaN;

  @TempDir Path folder;

  record Case(String name, String system, double norm, double frequency, Boolean stable) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> boundaryCases() {
    return Stream.of(
        new Case("integrator", "{A: [[0, 1], [0, -1]], B: [[0], [1]], C: [[1, 0]]}", INF, 0, false),
        new Case(
            "hidden integrator",
            "{A: [[0, 1], [0, -2]], B: [[0], [1]], C: [[0, 1]]}",
            0.5,
            0,
            false),
        new Case("undamped", "{A: [[0, 3], [-3, 0]], B: [[0], [1]], C: [[1, 0]]}", INF, 3, false),
        new Case(
            "pole near the axis",
            "{A: [[-1e-10, 1], [-1, -1e-10]], B: [[0], [1]], C: [[1, 0]]}",
            5e9,
            1,
            true),
        new Case("peak at infinity", "{A: -2, B: 1, C: -1, D: 1}", 1, INF, true),
        new Case("static", "{D: [[3, 0], [4, 5]]}", Math.sqrt(45), 0, true),
        new Case("zero", "{A: -1, B: 0, C: 1}", 0, 0, true),
        new Case("all-pass", "{A: -1, B: 1, C: -2, D: 1}", 1, 0, true),
        new Case(
            "index 1",
            "{E: [[1, 0], [0, 0]], A: [[-1, 0], [1, -1]], B: [[1], [2]], C: [[-2, 1]]}",
            2,
            INF,
            true),
        new Case("no dynamics", "{E: 0, A: -4, B: 1, C: 1}", 0.25, 0, true),
        new Case(
            "barely improper",
            "{E: [[1, 0, 0], [0, 0, 1], [0, 0, 0]], A: [[-1, 0, 0], [0, 1, 0], [0, 0, 1]], B: [[1],"
                + " [0], [1]], C: [[1, 1e-6, 0]]}",
            INF,
            INF,
            true));
  }

  static Stream<Case> numericalCases() {
    return Stream.of(
        new Case(
            "unstable",
            "{A: [[1, 0], [0, 1]], B: [[1, 1], [1, 1]], C: [[1, 1], [1, 1]]}",
            4,
            0,
            false),
        new Case(
            "weak unstable mode",
            "{A: [[-1, 0], [0, 1e-6]], B: [[1], [1]], C: [[1, 1e-12]]}",
            0.999999998587286,
            ANY,
            false),
        new Case(
            "stuck at the feedthrough",
            "{A: [[-100.000001, -2500.0001, -0.0025], [1, 0, 0], [0, 1, 0]], B: [[1], [0], [0]], C:"
                + " [[-5.849999999699996, -738.00000582585, -0.000737988]], D: 0.3}",
            0.30744941854949037,
            106.8863509494185,
            true),
        new Case(
            "two close peaks",
            "{A: [[-0.001, 1, 0, 0], [-1, -0.001, 0, 0], [0, 0, -20, 100], [0, 0, -100, -20]], B:"
                + " [[0, 0], [1, 0], [0, 0], [0, 1]], C: [[0.002, 0, 0, 0], [0, 0, 40.16, 0]]}",
            1.004,
            97.97958971132712,
            true),
        new Case(
            "badly scaled",
            "{E: [[2^-5, 0, 0, 0], [0, 2^-5, 0, 0], [0, 0, 2^25, 0], [0, 0, 0, 2^15]], A:"
                + " [[-0.0003125, 2^45, 2^59, 0], [-2^-55, -0.0003125, 0, 0], [0, 0, -67108.864,"
                + " 30*2^-25], [0, 2^48, -30*2^65, -65.536]], B: [[0], [2^-25], [0], [2^30]], C:"
                + " [[2^-30, 0, 2^35, 0]]}",
            250.05199759324046,
            29.99993042010049,
            true),
        new Case("companion form", companion(), 1.3056105481066307, 5.686243847823856, true),
        new Case(
            "peak at Nyquist",
            "{A: [[1, -0.25], [1, 0]], B: [[1], [0]], C: [[-0.45, 0.225]], D: 1}\nsample-time: 1",
            1.3,
            Math.PI,
            true),
        new Case(
            "discrete and unstable",
            "{A: -2, B: 1, C: -1, D: 1}\nsample-time: 0.001",
            2.0 / 3,
            0,
            false),
        new Case(
            "discrete pole at -1",
            "{A: -1, B: 1, C: 1}\nsample-time: 0.5",
            INF,
            2 * Math.PI,
            false),
        new Case(
            "delay",
            "{A: [[0, 0], [1, 0]], B: [[1], [0]], C: [[0, 3]]}\nsample-time: 1",
            3,
            0,
            true));
  }

  private static String companion() {
    String shifts =
        IntStream.range(0, 11)
            .mapToObj(
                i -> Arrays.toString(IntStream.range(0, 12).map(j -> i == j ? 1 : 0).toArray()))
            .collect(Collectors.joining(", "));
    return "{A: [[-207.71484358919304, -14896.61651773419, -497857.20312371274, -9117901.461047625,"
        + " -101811889.7688761, -732919399.3400369, -3441999072.199943, -10169177873.21333,"
        + " -18651254551.03569, -20298909895.121048, -11345609903.813986,"
        + " -2414052113.2140603], "
        + shifts
        + "], B: [[1]"
        + ", [0]".repeat(11)
        + "], C: [[0, 0, -422.7835659919656, -74910.37364766188, -3938950.82452628,"
        + " -77631583.68655491, -805420607.4551477, -4434296791.267355, -11845861830.572098,"
        + " -16890785740.514437, -10818344974.454155, -2414052113.2140603]], D: 1}";
  }

  @ParameterizedTest
  @MethodSource({"boundaryCases", "numericalCases"})
  void givesTheKnownAnswer(Case known) throws IOException {
    ParametricSystem system = Systems.parse(folder, "system: " + known.system);
    for (String solver : List.of("level-set", "subspace")) {
      Result result = Systems.norm(system, "norm-solver", solver);
      assertThat(result.status()).as(solver).isEqualTo(Status.CONVERGED);
      assertThat(result.norm()).as(solver).isCloseTo(known.norm, withinPercentage(1e-6));
      assertThat(Double.isInfinite(result.norm())).isEqualTo(Double.isInfinite(known.norm));
      assertThat(result.stability().stable()).isEqualTo(known.stable);
      if (Double.isInfinite(known.frequency)) {
        assertThat(result.frequency()).as(solver).isInfinite();
      } else if (!Double.isNaN(known.frequency)) {
        assertThat(result.frequency())
            .as(solver)
            .isCloseTo(known.frequency, withinPercentage(0.01));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"level-set", "subspace"})
  void theDifferenceOfTwoEqualSystemsIsZero(String solver) throws IOException {
    ParametricSystem system =
        Systems.parse(
            folder,
            "system: {A: [[-1, 2, 0, 0], [-2, -1, 0, 0], [0, 0, -129, 8194], [0, 0, -2, 127]], B:"
                + " [[1], [1], [65], [1]], C: [[1, 0, -1, 64]]}");
    Result result = Systems.norm(system, "norm-solver", solver);
    assertThat(result.norm()).isLessThan(1e-10);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
  }

  @ParameterizedTest
  @CsvSource({
    "level-set, 2:inf, 2",
    "subspace, 2:inf, 2",
    "level-set, 0:0.5, 0.5",
    "subspace, 0:0.5, 0.5",
    "subspace, 3:3, 3"
  })
  void aBandLeavesOutThePeak(String solver, String band, double edge) throws IOException {
    ParametricSystem system =
        Systems.parse(folder, "system: {A: [[0, 1], [-1, 0]], B: [[0], [1]], C: [[1, 0]]}");
    Result result = Systems.norm(system, "norm-solver", solver, "band", band);
    assertThat(result.norm()).isCloseTo(1 / Math.abs(1 - edge * edge), withinPercentage(1e-7));
    assertThat(result.frequency()).isEqualTo(edge);
  }

  @Test
  void aBandIsInRadiansPerSecondInDiscreteTimeToo() throws IOException {
    Result result =
        Systems.norm(
            Systems.parse(folder, "system: {A: 0.5, B: 1, C: 1}\nsample-time: 0.1"),
            "band",
            "10:20");
    assertThat(result.norm())
        .isCloseTo(1 / Math.hypot(Math.cos(1) - 0.5, Math.sin(1)), withinPercentage(1e-7));
    assertThat(result.frequency()).isCloseTo(10, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void anAxisPoleCountsOnlyIfItIsDrivenAndSeen(int seed) {
    ModalModel model = ModalModel.fixed(seed, 10, 30);
    ModalModel.Mode mode = model.modes.get(0);
    double decay = mode.decay()[0];
    mode.decay()[0] = 0;
    ParametricSystem exposed = model.system();
    Arrays.stream(seed % 2 == 0 ? mode.b() : mode.c()).forEach(port -> Arrays.fill(port, 0));
    ParametricSystem hidden = model.system();
    mode.decay()[0] = decay;
    for (String solver : List.of("level-set", "subspace")) {
      assertThat(Systems.norm(exposed, "norm-solver", solver).norm()).isInfinite();
      assertThat(Systems.norm(hidden, "norm-solver", solver).norm())
          .isCloseTo(model.norm(), withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aMixedPencilOfHigherIndexCanBeImproper(int index) {
    for (int seed = 0; seed < 10; seed++) {
      ModalModel model = ModalModel.fixed(seed, 2, 10);
      model.algebraic.add(0, index);
      model.algebraicPorts.add(
          0, new double[][] {model.modes.get(0).b()[0], model.modes.get(0).c()[0]});
      model.improper = 1;
      assertThat(Systems.norm(model.system()).norm())
          .as("seed " + seed)
          .isGreaterThan(1e6 * model.norm());
    }
  }
}
