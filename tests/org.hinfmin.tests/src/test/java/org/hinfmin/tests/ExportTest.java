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
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Result;
import org.hinfmin.model.Interconnection;
import org.hinfmin.model.ModelLoader;
import org.hinfmin.model.SystemText;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;
import org.hinfmin.report.MatExport;
import org.hinfmin.report.ReducedProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reduced models and full systems, as they are read back here and in other tools. */
class ExportTest {
  private static final int ORDER = 40;
  private static final Map<String, String> FORMS =
      Map.of(
          "continuous",
          "parameters: {A1: [0.5, 3]}\n"
              + "system: {A: -T - sqrt(A1)*I/(1 + A1^-2), B: b, C: b', D: A1/4}",
          "discrete",
          "parameters: {p: [0.1, 0.9]}\n"
              + "system: {A: 0.2*T - p*I, B: (1 + p)*b, C: b', D: -p}\n"
              + "sample-time: 0.1",
          "structure",
          "parameters: {g: [0.1, 5]}\n"
              + "structure: {mass: I, damping: 0.5*I + g*b*b', stiffness: T + I, input: b,"
              + " velocity-output: b', feedthrough: g/9}",
          "plant",
          "plant: {A: -T - 0.1*I, B1: b, B2: b, C1: b', C2: b', D12: 0.1}\n"
              + "controller: {order: 1, bounds: [-2, 0], AK: [[-3]], BK: [[1]], CK: [[-0.5]]}",
          "complex",
          "parameters: {i: [0.5, 3]}\n"
              + "system: {A: -T - (i + 2i)*I + 1i*b*b', B: b, C: b', D: 1i*i/4}",
          "complex discrete",
          "parameters: {s: [0.1, 0.5]}\n"
              + "system: {A: 0.2*T - s*i*I, B: b, C: b', D: -s}\n"
              + "sample-time: 0.1",
          "loss factor",
          "parameters: {g: [0.1, 5]}\n"
              + "structure: {mass: I, damping: g*b*b', stiffness: (1 + 0.3*i)*(T + I), input: b,"
              + " position-output: b', feedthrough: g/9}",
          "lossy delay",
          "structure: {mass: I, stiffness: (1 + 0.3*i)*(T + I) + 0.1*exp(-s)*b*b', input: b,"
              + " acceleration-output: b'}",
          "delayed plant",
          "plant: {A: -T - I, B1: b, B2: exp(-0.1*s)*b, C1: b', C2: b'*T, D12: 0.5}\n"
              + "controller: {order: 0}",
          "delay",
          "parameters: {tau: [0.5, 3]}\n"
              + "system: {A: -T - I - 0.9*exp(-tau*s)*I, B: b, C: b', D: 0.1/tau}");

  @TempDir Path folder;

  private record Run(Model model, Result result, Json document, Path out) {}

  /** Minimizes a model on the identity I, the second difference T and the first unit vector b. */
  private Run reduce(String form, String algorithm) throws IOException {
    var text = new StringBuilder("format: 1\nname: 'a: \"b\" #c'\nmatrices:\n");
    text.append("  I: ").append(rows(ORDER, (i, j) -> i == j ? 1 : 0));
    text.append("  T: ").append(rows(ORDER, (i, j) -> i == j ? 2 : Math.abs(i - j) == 1 ? -1 : 0));
    text.append("  b: ").append(rows(1, (i, j) -> i == 0 ? 1 : 0));
    Model model =
        Systems.ENGINE.load(Files.writeString(folder.resolve("m.hinf"), text + FORMS.get(form)));
    Options options =
        model
            .options()
            .overriddenBy(
                Systems.options("algorithm", algorithm, "optimizer", "bfgs", "bfgs-restarts", "0"));
    Result result = Systems.ENGINE.minimize(model.system(), options, Progress.NONE);
    Json document = Documents.result(model, result, options);
    Path out = Files.createDirectories(folder.resolve(form));
    new ReducedProject(model, result.minimum().reduced()).write(out, document, options);
    MatExport.write(out.resolve("optimum.mat"), model, document);
    return new Run(model, result, document, out);
  }

  private static String rows(int columns, IntBinaryOperator entry) {
    return IntStream.range(0, ORDER)
            .mapToObj(
                i -> IntStream.range(0, columns).mapToObj(j -> entry.applyAsInt(i, j)).toList())
            .toList()
        + "\n";
  }

  private static Result norm(ParametricSystem system, double[] point) {
    var values = new HashMap<String, Double>();
    IntStream.range(0, point.length)
        .forEach(i -> values.put(system.parameters().get(i).name(), point[i]));
    return Systems.ENGINE.norm(system, values, Options.DEFAULTS, Progress.NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"continuous", "discrete", "structure", "plant"})
  void whatIsWrittenHasThePeakOfTheResult(String form) throws IOException {
    Run run = reduce(form, "basic");
    Model project = Systems.ENGINE.load(run.out());
    assertThat(project.name()).isEqualTo("a: \"b\" #c, reduced");
    assertThat(project.system().order()).isLessThan(run.model().system().order());
    assertThat(project.system().sampleTime()).isEqualTo(run.model().system().sampleTime());
    assertThat(project.options().get(RunOptions.REQUIRE_STABLE)).isEqualTo(form.equals("plant"));
    List<Result> peaks =
        List.of(
            Systems.norm(project.system()),
            norm(
                Systems.ENGINE.load(run.out().resolve("reduced.mat")).system(),
                run.result().minimum().point()),
            Systems.norm(Systems.ENGINE.load(run.out().resolve("optimum.mat")).system()));
    for (Result peak : peaks) {
      assertThat(peak.norm()).isCloseTo(run.result().norm(), withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"continuous", "discrete"})
  void theCoefficientsHoldAwayFromTheOptimum(String form) throws IOException {
    for (String algorithm : List.of("basic", "direct")) {
      Run run = reduce(form, algorithm);
      double[] point = {0.61};
      Result full = norm(run.model().system(), point);
      Result written = norm(Systems.ENGINE.load(run.out()).system(), point);
      assertThat(full.norm()).isGreaterThan(1.01 * run.result().norm());
      assertThat(written.norm())
          .isCloseTo(full.norm(), withinPercentage(algorithm.equals("basic") ? 0.1 : 1e-9));
      assertThat(written.frequency()).isCloseTo(full.frequency(), within(0.05));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "complex, basic",
    "complex, direct",
    "complex discrete, basic",
    "loss factor, basic",
    "loss factor, direct",
    "delay, basic",
    "delay, direct"
  })
  void aModelWithSOrIIsWrittenWithItsPeakAndItsFrequencies(String form, String algorithm)
      throws IOException {
    Run run = reduce(form, algorithm);
    ParametricSystem full = run.model().system();
    ParametricSystem written = Systems.ENGINE.load(run.out()).system();
    assertThat(written.parameters().get(0).name()).isEqualTo(full.parameters().get(0).name());
    assertThat(written.hasNegativeFrequencies()).isEqualTo(full.hasNegativeFrequencies());
    Result peak = Systems.norm(written);
    assertThat(peak.norm()).isCloseTo(run.result().norm(), withinPercentage(1e-4));
    assertThat(peak.frequency()).isCloseTo(run.result().frequency(), within(0.05));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "continuous",
        "complex",
        "complex discrete",
        "loss factor",
        "delay",
        "lossy delay",
        "delayed plant"
      })
  void theMatFilesOpenAndImportWithThePeakOfTheResult(String form) throws IOException {
    Run run = reduce(form, "basic");
    var loader = new ModelLoader(Systems.ENGINE.providers(Importer.class), List.of());
    Path draft = run.out().resolve("imported.hinf");
    for (String name : List.of("optimum.mat", "reduced.mat")) {
      Path file = run.out().resolve(name);
      Files.writeString(draft, loader.propose(List.of(file)).text(draft));
      for (Path path : List.of(file, draft)) {
        ParametricSystem opened = Systems.ENGINE.load(path).system();
        assertThat(opened.hasNegativeFrequencies())
            .isEqualTo(run.model().system().hasNegativeFrequencies());
        assertThat(Systems.norm(opened).norm())
            .as("%s of %s", path.getFileName(), name)
            .isCloseTo(run.result().norm(), withinPercentage(1e-4));
      }
    }
  }

  /** Only a system that was built in Java can have both. */
  @Test
  void aParameterThatWouldHideTheLaplaceVariableIsRenamed() throws IOException {
    ParametricSystem delayed =
        Systems.parse(folder, "parameters: {p: [1, 2]}\nsystem: {A: -p*exp(-s), B: 1, C: 1}");
    String text =
        new SystemText(Interconnection.withParameters(delayed, List.of(new Parameter("s", 1, 2))))
            .model("", "", new double[] {1}, Options.DEFAULTS, (slot, number) -> "");
    assertThat(text).contains("-s_*exp(-s)*A1");
  }

  /** Octave gives the gain at the peak from the terms of both files, and from any five matrices. */
  @ParameterizedTest
  @CsvSource({"complex, 3", "loss factor, 2", "delay, 2"})
  void octaveFindsTheSameGainWithSAndI(String form, int least) throws Exception {
    Run run = reduce(form, "basic");
    String script =
        """
        for file = {'reduced.mat', 'optimum.mat'}
          r = load(file{1}); s = 1i * r.peak_frequency;
          gain = @(E, A, B, C, D) printf('%.17g ', norm(full(C * ((s * E - A) \\ B) + D)));
          if isfield(r, 'A'), gain(r.E, r.A, r.B, r.C, r.D); end
          if isfield(r, 'Ar'), gain(r.Er, r.Ar, r.Br, r.Cr, r.Dr); end
          if isfield(r, 'sys')
            for k = 'EABCD'
              f = str2func(r.sys.f.(k)); given = {r.parameter_values, s};
              w = f(given{1:nargin(f)}); m.(k) = 0;
              for n = 1:numel(w), m.(k) += w(n) * r.sys.(k){n}; end
            end
            gain(m.E, m.A, m.B, m.C, m.D);
          end
        end
        """;
    assertThat(Interpreter.OCTAVE.run(run.out(), script).strip().split(" "))
        .hasSizeGreaterThanOrEqualTo(least)
        .allSatisfy(
            gain ->
                assertThat(Double.parseDouble(gain))
                    .isCloseTo(run.result().norm(), withinPercentage(1e-4)));
  }

  @Test
  void sciPyReadsAComplexSparseExport() throws Exception {
    Run run = reduce("complex", "basic");
    String script =
        """
        import numpy as np, scipy.io
        o = scipy.io.loadmat('optimum.mat')
        E, A, B, C, D = (o[k].toarray() for k in 'EABCD')
        assert o['negative_frequencies'] == 1 and o['peak_frequency'] < 0
        print(abs(C @ np.linalg.solve(1j * o['peak_frequency'] * E - A, B) + D).item())
        """;
    assertThat(Double.parseDouble(Interpreter.PYTHON.run(run.out(), script)))
        .isCloseTo(run.result().norm(), withinPercentage(1e-6));
  }

  @Test
  void aResultOfOtherParametersIsRefused() throws IOException {
    Run run = reduce("continuous", "basic");
    Json other = run.document().with("parameters", Map.of("q", 1.0));
    assertThatThrownBy(() -> MatExport.write(folder.resolve("x.mat"), run.model(), other))
        .hasMessageContaining("Run the model again");
  }

  /**
   * Each tool gives the gain at the peak from the reduced terms, the full system and the
   * controller.
   */
  @ParameterizedTest
  @EnumSource
  void otherToolsFindTheSameGain(Interpreter tool) throws Exception {
    Run run = reduce("plant", "basic");
    String script =
        tool == Interpreter.OCTAVE
            ? """
            r = load('reduced.mat'); o = load('optimum.mat'); s = 1i * o.peak_frequency;
            gain = @(m) norm(full(m.C * ((s * m.E - m.A) \\ m.B) + m.D));
            for k = 'EABCD'
              w = feval(str2func(r.sys.f.(k)), r.parameter_values); m.(k) = 0;
              for i = 1:numel(w), m.(k) += w(i) * r.sys.(k){i}; end
            end
            T = toeplitz([2.1 -1 zeros(1, 38)]); G = inv(s * eye(40) + T)(1); K = o.DK + o.CK * o.BK / (s - o.AK);
            printf('%.17g ', gain(m), gain(o), abs(G * (1 + 0.1 * K) / (1 - G * K)));
            """
            : """
            import numpy as np, scipy.io, scipy.linalg
            r, o = scipy.io.loadmat('reduced.mat'), scipy.io.loadmat('optimum.mat')
            s = 1j * o['peak_frequency'].item()
            gain = lambda E, A, B, C, D: np.linalg.norm(C @ np.linalg.solve(s * E - A, B) + D, 2)
            G = np.linalg.inv(s * np.eye(40) + scipy.linalg.toeplitz([2.1, -1] + [0] * 38))[0, 0]
            K = (o['DK'] + o['CK'] * o['BK'] / (s - o['AK'])).item()
            assert o['parameter_names'][0, 0][0] == 'DK_1_1' and r['sys']['A'][0, 0].size == 2
            print(gain(*(r[k + 'r'] for k in 'EABCD')), gain(*(o[k].toarray() for k in 'EABCD')), abs(G * (1 + 0.1 * K) / (1 - G * K)))
            """;
    assertThat(tool.run(run.out(), script).strip().split(" "))
        .hasSize(3)
        .allSatisfy(
            gain ->
                assertThat(Double.parseDouble(gain))
                    .isCloseTo(run.result().norm(), withinPercentage(1e-4)));
  }
}
