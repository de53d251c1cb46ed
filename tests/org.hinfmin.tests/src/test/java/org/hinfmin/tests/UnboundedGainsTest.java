package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Result;
import org.hinfmin.report.Documents;
import org.hinfmin.report.HtmlReport;
import org.hinfmin.report.Json;
import org.hinfmin.report.MatExport;
import org.hinfmin.report.ReducedProject;
import org.hinfmin.report.ResponseSection;
import org.hinfmin.report.ResultFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gains that lack a bound, from the model file to what is written about them. */
class UnboundedGainsTest {
  /** The loop is 1/(s + 1 − k/(1 − k/2)), whose peak is 1/2 at k = −2. */
  private static final String PLANT =
      "plant: {A: -1, B1: 1, B2: 1, C1: 1, C2: 1, D22: 0.5}\ncontroller: ";

  @TempDir Path folder;

  private Model load(String controller) throws IOException {
    return Systems.ENGINE.load(
        Files.writeString(folder.resolve("m.hinf"), "format: 1\n" + PLANT + controller));
  }

  private static Result norm(Model model, double gain) {
    return Systems.ENGINE.norm(
        model.system(), Map.of("DK_1_1", gain), model.options(), Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{} | -Infinity | Infinity | NaN",
        "{bounds: [0, inf]} | 0 | Infinity | NaN",
        "{bounds: [-.inf, 2*3]} | -Infinity | 6 | NaN",
        "{bounds: [-Infinity, Inf]} | -Infinity | Infinity | NaN",
        "{bounds: {start: 2}} | -Infinity | Infinity | 2",
        "{DK: [[{start: 2}]]} | -Infinity | Infinity | 2",
        "{DK: [[{max: 0}]]} | -Infinity | 0 | NaN",
        "{bounds: [-5, 5], DK: [[{start: 2}]]} | -5 | 5 | 2",
        "{bounds: [-5, 5], DK: [[{min: 0}]]} | 0 | 5 | NaN",
        "{bounds: [-5, 5], DK: [[[0, inf]]]} | 0 | Infinity | NaN",
      })
  void readsOpenRanges(String controller, double min, double max, double start) throws IOException {
    Parameter gain = load(controller).system().parameters().get(0);
    assertThat(List.of(gain.min(), gain.max(), gain.start().orElse(Double.NaN)))
        .containsExactly(min, max, start);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{bounds: 5} | (controller.bounds): this is no range",
        "{bounds: [inf, 0]} | is empty",
        "{bounds: [inf, inf]} | is not finite",
        "{bounds: [0, nan]} | (controller.bounds)",
        "{bounds: {start: inf}} | (controller.bounds.start)",
        "{bounds: [0, inf], DK: [[{start: -1}]]} | outside its range",
        "{bounds: {min: 1, scale: log}} | Give two finite bounds",
        "{DK: [[inf]]} | not a finite number",
      })
  void namesEachFault(String controller, String message) {
    assertThatThrownBy(() -> load(controller))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("m.hinf, line 3", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"[0, inf] | not a finite number", "{start: 2} | needs two bounds"})
  void otherParametersStayFinite(String range, String message) {
    assertThatThrownBy(() -> load("{}\nparameters: {p: " + range + "}"))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{} | Give one, as in --at DK_1_1=1.0.",
        "{bounds: [3, inf]} | Give one from [3.0, inf], as in --at DK_1_1=3.0.",
        "{bounds: [-inf, 0]} | Give one from [-inf, 0.0], as in --at DK_1_1=0.0."
      })
  void aNormAsksForAValueAndASweepForBounds(String controller, String cure) throws IOException {
    ParametricSystem loop = load(controller).system();
    assertThatThrownBy(() -> Systems.norm(loop)).hasMessageEndingWith(cure);
    assertThatThrownBy(
            () ->
                Systems.ENGINE.sweep(
                    loop, List.of("DK_1_1"), 5, Map.of(), Options.DEFAULTS, Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be swept. Give it bounds");
  }

  @Test
  void aStoredResultAndItsReportKeepTheOpenEnd() throws IOException {
    Model model = load("{order: 1, AK: [[-1]], BK: [[0]], CK: [[{start: 0}]], DK: [[[-3, inf]]]}");
    Result result = norm(model, -2);
    Path file = Systems.store(model, result, folder.resolve("m.hinfresult"));
    Json range = ResultFile.read(file).object("ranges").object("CK_1_1");
    assertThat(List.of(range.number("min"), range.number("max")))
        .containsExactly(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    HtmlReport.write(folder.resolve("report.html"), file, ResponseSection.without(""));
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("<td>-inf</td>", "<td>inf</td>", "D<sub>22</sub> u")
        .doesNotContain("<td>nan</td>", "class=\"gauge\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{} | -2 | 0.5 | -4 | 0",
        "{} | 0 | 1 | -1 | 1",
        "{bounds: [-inf, -2]} | -2 | 0.5 | -4 | -2"
      })
  void exportsLoadAgain(String controller, double gain, double norm, double min, double max)
      throws IOException {
    Model model = load(controller);
    Json document = Documents.result(model, norm(model, gain), model.options());
    Path out = Files.createDirectory(folder.resolve("out"));
    new ReducedProject(model, Optional.empty()).write(out, document, model.options());
    MatExport.write(folder.resolve("loop.mat"), model, document);
    for (String file : List.of(ReducedProject.MODEL, ReducedProject.MATRICES)) {
      Parameter written = Systems.ENGINE.load(out.resolve(file)).system().parameters().get(0);
      assertThat(List.of(written.min(), written.max())).containsExactly(min, max);
    }
    for (Path file : List.of(out, folder.resolve("loop.mat"))) {
      assertThat(Systems.norm(Systems.ENGINE.load(file).system()).norm())
          .isCloseTo(norm, withinPercentage(1e-7));
    }
  }
}
