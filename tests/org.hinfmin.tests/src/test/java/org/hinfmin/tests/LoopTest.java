package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ComplexCoefficient;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.SystemBuilder;
import org.hinfmin.examples.Example;
import org.hinfmin.examples.ExampleWriter;
import org.hinfmin.model.CoefficientText;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;
import org.hinfmin.report.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loops round transfer functions, against closed forms and Octave. */
class LoopTest {
  @TempDir Path folder;

  private Json document(String text, boolean minimizes) throws IOException {
    Model model =
        Systems.ENGINE.load(Files.writeString(folder.resolve("model.hinf"), "format: 1\n" + text));
    return Documents.result(
        model,
        minimizes ? Systems.minimize(model.system()) : Systems.norm(model.system()),
        Options.DEFAULTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2/(5*s + 1) | 1",
        "(x*s + 1)/(s + 2) | 1",
        "1/s + 1/(s*(s + x)) | 2",
        "(1 + 1/s)/(2 + 1/s) | 1",
        "(s + 1)^2/((2*s + 2)*(s^2 + x*s + 3)) | 2",
        "exp(-x*s)*(s - 1)/(s + 1)^3 + 0.5*exp(-s)/(s + 1) | 3",
        "1/(s + x*exp(-s)) | 1",
        "(s + 1)^-2*sqrt(s + 4) | 2",
        "3*x | 0"
      })
  void aTransferFunctionGetsTheStatesOfItsPoles(String text, int order) {
    List<Parameter> parameters = List.of(new Parameter("x", 0, 1));
    double[] point = {0.7};
    var s = new Complex(0.1, 1.3);
    ParametricSystem system = CoefficientText.transferFunction(text, parameters);
    Complex expected =
        ((ComplexCoefficient) CoefficientText.parse(text + " + 0*s", parameters)).value(point, s);

    assertThat(system.order()).isEqualTo(order);
    assertThat(AffineModel.of(system).at(point).response(s).get(0, 0).minus(expected).abs())
        .isLessThan(1e-13);
  }

  /** The loop 2/(s + 1)³ is −1/4 at √3, and of size 1 where (1 + ω²)³ is 4. */
  @Test
  void theMarginsOfThreeLags() throws IOException {
    Json result =
        document(
            "loop: {plant: {numerator: [2], denominator: [1 3 3 1]}, weights: {T: 1}}\n"
                + "controller: {pid: {kp: 1, ki: 0, kd: 0}}",
            false);
    Json margins = result.objects("margins").get(0);
    double crossover = Math.sqrt(Math.cbrt(4) - 1);

    assertThat(margins.number("gain")).isCloseTo(4, within(1e-9));
    assertThat(margins.number("gain_frequency")).isCloseTo(Math.sqrt(3), within(1e-9));
    assertThat(margins.number("lower_gain")).isZero();
    assertThat(margins.number("phase"))
        .isCloseTo(180 - 3 * Math.toDegrees(Math.atan(crossover)), within(1e-7));
    assertThat(margins.number("phase_frequency")).isCloseTo(crossover, within(1e-9));
  }

  /**
   * The PI controller cancels the lag, which leaves e^(−s)/(2s). An unstable pole needs a least
   * gain.
   */
  @Test
  void theMarginsOfADelayAndOfAnUnstablePlant() throws IOException {
    Json delayed =
        document(
            "loop: {plant: exp(-s)/(4*s + 1), weights: {S: 1}}\n"
                + "controller: {pid: {kp: 2, ki: 0.5, kd: 0}}",
            false);
    Json unstable =
        document(
            "loop: {plant: 1/(s - 1), weights: {S: 1}}\ncontroller: {order: 0, DK: [[4]]}", false);

    assertThat(delayed.objects("margins").get(0).number("gain")).isCloseTo(Math.PI, within(1e-8));
    assertThat(delayed.objects("margins").get(0).number("phase"))
        .isCloseTo(90 - Math.toDegrees(0.5), within(1e-7));
    assertThat(unstable.objects("margins").get(0).number("gain")).isInfinite();
    assertThat(unstable.objects("margins").get(0).number("lower_gain"))
        .isCloseTo(0.25, within(1e-9));
  }

  @Test
  void aPidIsGivenAsATransferFunction() throws IOException {
    Json result =
        document(
            "loop: {plant: 1/(s + 1), weights: {S: 1}}\n"
                + "controller: {pid: {kp: 2, ki: 3, kd: 0.5, tf: 0.25}}",
            false);

    assertThat(result.objects("pid").get(0).number("tf")).isEqualTo(0.25);
    assertThat(Summary.of(result))
        .contains(new Summary.Row("Controller", "(4*s^2 + 11*s + 12)/(s^2 + 4*s)"));
  }

  /**
   * Units of time and of the control change the gains alone, and a weight's pole at 0 is not the
   * loop's.
   */
  @ParameterizedTest
  @CsvSource({"1, 1", "1e4, -1e-7", "1e-3, 1e5"})
  void aPiDesignDoesNotDependOnUnits(double rate, double gain) throws IOException {
    Json result =
        document(
            "loop: {plant: %2$s*3/(s/%1$s + 1)^3, weights: {S: 0.5 + 0.2*%1$s/s, T: 0.6}}\ncontroller: {pid: {kd: 0}}"
                .formatted(rate, gain),
            true);

    assertThat(result.text("status")).isEqualTo("converged");
    assertThat(result.text("stable")).isEqualTo("true");
    double kp = gain * result.object("parameters").number("kp");
    double ki = gain / rate * result.object("parameters").number("ki");
    assertThat(result.number("norm")).isCloseTo(stackedPeak(kp, ki), withinPercentage(1e-3));
    for (int k = 0; k < 16; k++) {
      assertThat(
              stackedPeak(
                  kp * (1 + 0.01 * Math.cos(k * Math.PI / 8)),
                  ki * (1 + 0.01 * Math.sin(k * Math.PI / 8))))
          .isGreaterThan(result.number("norm"));
    }
  }

  private static double stackedPeak(double kp, double ki) {
    return DoubleStream.iterate(1e-4, w -> w < 100, w -> 1.001 * w)
        .map(
            w -> {
              var lag = new Complex(1, w);
              Complex loop =
                  new Complex(kp, -ki / w).times(lag.times(lag).times(lag).inverse()).times(3);
              return Math.hypot(Math.hypot(0.5, 0.2 / w), 0.6 * loop.abs())
                  / loop.plus(Complex.ONE).abs();
            })
        .max()
        .orElseThrow();
  }

  /** The heated rod has enough states to be reduced, and with --algorithm direct it is not. */
  @Test
  void aLargePlantIsReducedToTheSameController() throws IOException {
    ExampleWriter.write(Example.named("rod"), 70, folder, true);
    ParametricSystem loop =
        Systems.parse(
            folder,
            """
            matrices: {A: conduction.mtx, heater: {of: A, at: [10]}, sensor: {of: A, at: [25]}}
            loop:
              plant: {A: A, B: 100*heater, C: sensor'}
              weights: {S: (s/2 + 10)/(s + 0.01), KS: 0.001}
            controller: {pid: {kd: 0}}
            """);
    Result reduced = Systems.minimize(loop);
    var fixed =
        Systems.ENGINE.norm(
            loop, reduced.parameters(), Systems.options("algorithm", "direct"), Progress.NONE);

    assertThat(reduced.status()).isEqualTo(Status.CONVERGED);
    assertThat(reduced.minimum().iterations()).allMatch(step -> step.reducedOrder() < 50);
    assertThat(reduced.margins().get(0).gain())
        .isCloseTo(fixed.margins().get(0).gain(), withinPercentage(1e-4));
    assertThat(reduced.margins().get(0).phase())
        .isCloseTo(fixed.margins().get(0).phase(), withinPercentage(1e-4));
    for (String name : List.of("kp", "ki")) {
      for (double factor : new double[] {0.99, 1.01}) {
        var moved = new HashMap<>(reduced.parameters());
        moved.put(name, factor * moved.get(name));
        assertThat(Systems.ENGINE.norm(loop, moved, Options.DEFAULTS, Progress.NONE).norm())
            .isGreaterThan(reduced.norm());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4/(2*s + 1) | (s/2 + 1)/(s + 0.01) | 0.5 | 2",
        "(2 - s)/((s + 2)*(s - 0.5)) | (s/4 + 0.1)/(s + 0.02) | 0.2 | 3"
      })
  void atFullOrderItAgreesWithOctavesMixsyn(String plant, String weight, double effort, int order)
      throws Exception {
    String printed =
        Interpreter.OCTAVE.runWith(
            "pkg load control",
            folder,
            "s = tf('s'); [K, N] = mixsyn(%s, %s, %s, [], 'tolgam', 1e-4); printf('%%.8f', norm(N, inf, 1e-8))"
                .formatted(plant, weight, effort));
    Json result =
        document(
            "loop: {plant: %s, weights: {S: %s, KS: %s}}\ncontroller: {order: %d}"
                .formatted(plant, weight, effort, order),
            true);

    assertThat(result.number("norm"))
        .isCloseTo(Double.parseDouble(printed.strip()), withinPercentage(0.2));
  }

  @Test
  void theBuilderClosesALoop() {
    Result result =
        Systems.minimize(
            new SystemBuilder()
                .transferFunction("1/(s + 1)")
                .constraint("kp <= 3")
                .buildLoop("{pid: {ki: 0, kd: 0}}", Map.of("S", "1/(s + 1)")));

    // The weighted sensitivity is 1/(s + 1 + kp).
    assertThat(result.norm()).isCloseTo(0.25, within(1e-6));
  }

  @Test
  void arraysOfCoefficientsOpenAsASystem() throws IOException {
    Files.writeString(folder.resolve("num.csv"), "0,3,6\n");
    Files.writeString(folder.resolve("den.csv"), "2,6,4\n");

    assertThat(Systems.norm(Systems.ENGINE.load(folder).system()).norm())
        .isCloseTo(1.5, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "loop: {plant: s + 1, weights: {S: 1}} | {pid: true} | more zeros than poles",
        "loop: {plant: 1/(s + 1)^50, weights: {S: 1}} | {pid: true} | degree above 40",
        "loop: {plant: 1/s} | {pid: true} | Add weights",
        "loop: {weights: {S: 1}} | {pid: true} | plant is missing",
        "loop: {plant: 1/s, weights: {GS: 1}} | {pid: true} | has no meaning",
        "loop: {plant: {numerator: [1]}, weights: {S: 1}} | {pid: true} | give both",
        "loop: {plant: [[1/s, 1/s]], weights: {S: 1}} | {pid: true} | pair each measurement",
        "loop: {plant: 1/s, weights: {S: 1}} | {pid: {tf: 0}} | tf must be above 0",
        "loop: {plant: 1/s, weights: {S: 1}} | {pid: true, order: 2} | has no order"
      })
  void aFaultNamesItsCure(String loop, String controller, String words) {
    assertThatThrownBy(() -> Systems.parse(folder, loop + "\ncontroller: " + controller))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("model.hinf")
        .hasMessageContaining(words);
  }
}
