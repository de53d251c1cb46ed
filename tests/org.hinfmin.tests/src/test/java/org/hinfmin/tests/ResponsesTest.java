package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Exploration;
import org.hinfmin.engine.Responses;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.PreparedSystem;
import org.hinfmin.report.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Responses over frequency and time against closed forms. */
class ResponsesTest {
  private static final Responses.Channel FIRST = new Responses.Channel(0, 0);

  @TempDir Path folder;

  private static Exploration explore(ParametricSystem system) {
    return Systems.ENGINE.explore(system, Options.DEFAULTS, Progress.NONE);
  }

  private Responses confirmed(String text) throws IOException {
    return explore(Systems.parse(folder, text)).confirm(Map.of()).orElseThrow();
  }

  private static Responses.Transients transients(Responses responses) {
    return responses.transients(List.of(FIRST), OptionalDouble.empty());
  }

  /** At most a few samples may be left out, beside jumps. */
  private static void assertFollows(
      List<Double> times, List<Double> found, DoubleUnaryOperator exact, double tolerance) {
    double size =
        times.stream().mapToDouble(t -> Math.abs(exact.applyAsDouble(t))).max().orElseThrow();
    assertThat(found.stream().filter(value -> value.isNaN()).count()).isLessThan(10);
    for (int k = 0; k < times.size(); k++) {
      if (!found.get(k).isNaN()) {
        assertThat(found.get(k))
            .isCloseTo(exact.applyAsDouble(times.get(k)), within(tolerance * size));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void anOscillatorInAnyUnitsRingsAsItShould(int seed) throws IOException {
    var random = new SplittableRandom(seed);
    double w = Math.pow(10, random.nextDouble(-4, 7));
    double z = Math.pow(10, random.nextDouble(-4, -0.2)) * (seed % 4 == 3 ? -0.1 : 1);
    double m = Math.pow(10, random.nextDouble(-6, 6));
    Responses responses =
        confirmed(
            "structure: {mass: %s, damping: %s, stiffness: %s, input: 1, position-output: 1}"
                .formatted(m, 2 * z * w * m, m * w * w));
    double d = w * Math.sqrt(1 - z * z);
    Responses.Transients found = transients(responses);
    assertFollows(
        found.times(),
        found.steps().get(0),
        t ->
            (1 - Math.exp(-z * w * t) * (Math.cos(d * t) + z * w / d * Math.sin(d * t)))
                / (m * w * w),
        1e-5);
    assertFollows(
        found.times(),
        found.impulses().get(0),
        t -> Math.exp(-z * w * t) * Math.sin(d * t) / (m * d),
        1e-5);
    assertThat(responses.poles()).hasSize(1);
    assertThat(responses.poles().get(0).imaginary()).isCloseTo(d, withinPercentage(1e-6));
    assertThat(responses.peak().gain())
        .isCloseTo(responses.norm().orElseThrow().norm(), withinPercentage(1e-4));
  }

  @Test
  void aDeadTimeDelaysAndAFeedthroughJumps() throws IOException {
    Responses.Transients found =
        transients(confirmed("system: {A: -0.2, B: 0.4*exp(-3*s), C: 1, D: 0.5}"));
    assertFollows(
        found.times(),
        found.steps().get(0),
        t -> 0.5 + (t > 3 ? 2 - 2 * Math.exp((3 - t) / 5) : 0),
        2e-3);
    assertFollows(
        found.times(), found.impulses().get(0), t -> t > 3 ? 0.4 * Math.exp((3 - t) / 5) : 0, 5e-3);
  }

  @Test
  void discreteTimeGivesEachSample() throws IOException {
    Responses responses = confirmed("system: {A: -0.8, B: 1, C: 2, D: 3}\nsample-time: 0.1");
    Responses.Transients found = transients(responses);
    assertFollows(
        found.times(),
        found.impulses().get(0),
        t -> t == 0 ? 3 : 2 * Math.pow(-0.8, Math.round(10 * t) - 1),
        1e-6);
    assertThat(responses.poles()).hasSize(1);
    assertThat(responses.poles().get(0).real()).isCloseTo(10 * Math.log(0.8), within(1e-8));
  }

  @Test
  void aComplexSystemKeepsItsOwnValuesAndHasNoStep() throws IOException {
    Responses responses = confirmed("system: {A: -1 - 5i, B: 1, C: 1}");
    for (int k = 0; k < responses.frequencies().size(); k += 20) {
      double w = responses.frequencies().get(k);
      assertThat(responses.values(FIRST).get(k).minus(new Complex(1, w + 5).inverse()).abs())
          .isLessThan(1e-12);
      assertThat(responses.gains().get("").get(k))
          .isCloseTo(1 / Math.hypot(1, w - 5), within(1e-12));
    }
    assertThat(transients(responses).times()).isEmpty();
    assertThat(transients(responses).obstacle()).contains("complex");
  }

  @ParameterizedTest
  @CsvSource({"heat, 900", "synthetic, 1000", "building, 600", "chain, 400"})
  void aReducedModelIsAsGoodAsItSaysAndFollowsOtherValues(String example, int order) {
    ParametricSystem system = Systems.example(example, order, folder);
    Exploration exploration = explore(system);
    assertThat(exploration.estimate(at(system, 0.5))).isEmpty();
    Responses first = exploration.confirm(at(system, 0.5)).orElseThrow();
    exploration.anticipate();
    Responses estimate = exploration.estimate(at(system, 0.4)).orElseThrow();
    Responses second = exploration.confirm(at(system, 0.4)).orElseThrow();

    assertThat(first.source().reduced()).isTrue();
    assertThat(first.source().error()).isLessThan(2e-3);
    assertThat(estimate.norm()).isEmpty();
    assertThat(estimate.peak().gain())
        .isCloseTo(second.norm().orElseThrow().norm(), withinPercentage(2));
    double[] point = second.parameters().values().stream().mapToDouble(x -> x).toArray();
    FixedSystem full =
        PreparedSystem.of(system, point, new TestRun(Options.DEFAULTS)).at(point).fixed();
    List<Double> gains = second.gains().get("");
    for (int k = 0; k < gains.size(); k += 7) {
      double exact = full.gain(second.frequencies().get(k));
      assertThat(gains.get(k))
          .isCloseTo(exact, within(5e-3 * (exact + 1e-4 * second.peak().gain())));
    }
  }

  private static Map<String, Double> at(ParametricSystem system, double share) {
    return system.parameters().stream()
        .collect(
            Collectors.toMap(
                Parameter::name, each -> each.min() + share * (each.max() - each.min())));
  }

  @Test
  void theCommandLinePrintsPlotsAndReportsThem() throws Exception {
    Files.writeString(
        folder.resolve("m.hinf"),
        "format: 1\n"
            + "loop: {plant: 1/(s + 1), weights: {S: 1}}\n"
            + "controller: {pid: {kp: 3, ki: 0, kd: 0}}");
    Program bode =
        Program.run(folder, "response", "m.hinf", "--db", "--to", "3", "--plot", "b.png");
    Program step =
        Program.run(folder, "response", "m.hinf", "--show", "step", "--duration", "2", "--json");
    Program wrong = Program.run(folder, "response", "m.hinf", "--to", "4");
    Program.run(folder, "norm", "m.hinf", "--report", "r.html");

    assertThat(bode.out()).startsWith("frequency,magnitude_3_1_dB,phase_3_1\n");
    String[] row = bode.out().lines().skip(100).findFirst().orElseThrow().split(",");
    double w = Double.parseDouble(row[0]);
    assertThat(Double.parseDouble(row[1]))
        .isCloseTo(20 * Math.log10(3 / Math.hypot(4, w)), within(1e-9));
    assertThat(Double.parseDouble(row[2]))
        .isCloseTo(-Math.toDegrees(Math.atan2(w, 4)), within(1e-9));
    assertThat(folder.resolve("b.png")).isNotEmptyFile();
    Json json = Json.parse(step.out());
    assertThat(json.objects("channels"))
        .extracting(each -> each.text("name"))
        .containsExactly("S", "KS", "T");
    assertThat(json.object("transients").rows("steps").get(2)[999])
        .isCloseTo(0.75 * (1 - Math.exp(-8)), within(1e-6));
    assertThat(wrong.status()).isEqualTo(2);
    assertThat(wrong.err()).contains("from 1 to 3");
    assertThat(Files.readString(folder.resolve("r.html")))
        .contains("alt=\"Step response\"", "All poles of the full system");
  }
}
