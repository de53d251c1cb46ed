package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.hinfmin.api.InputException;
import org.hinfmin.report.Json;
import org.hinfmin.report.ResultFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that give curves, sweeps, plots and stored results. */
class CurvesAndSweepsTest {
  /** An oscillator with stiffness k and damping c. */
  private static final String MODEL =
      """
      format: 1
      parameters: {k: [1, 4], c: {min: 0.001, max: 0.1, start: 0.01}}
      matrices: {A: [[0, 1], [0, 0]], K: [[0, 0], [1, 0]], V: [[0, 0], [0, 1]]}
      system: {A: A - k*K - c*V, B: [[0], [1]], C: [[1, 0]]}
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeModel() throws IOException {
    Files.writeString(folder.resolve("m.hinf"), MODEL);
  }

  private static double peak(double k, double c) {
    return 1 / (c * Math.sqrt(k - c * c / 4));
  }

  private static List<double[]> rows(String csv) {
    return csv.lines()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private void assertIsAPlot(String name) throws IOException {
    BufferedImage image = ImageIO.read(folder.resolve(name).toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertThat(Arrays.stream(pixels).filter(rgb -> (rgb & 0xFF) > (rgb >> 16 & 0xFF) + 50).count())
        .as("blue pixels")
        .isGreaterThan(2000);
  }

  @Test
  void sigmaFollowsTheClosedFormAndHitsThePeak() throws Exception {
    Program run = Program.run(folder, "sigma", "m.hinf", "--at", "k=2", "--plot", "gain.png");
    assertThat(run.out()).startsWith("frequency,gain\n");
    assertThat(rows(run.out()))
        .hasSizeBetween(150, 200)
        .allSatisfy(
            row ->
                assertThat(row[1])
                    .isCloseTo(
                        1 / Math.hypot(2 - row[0] * row[0], 0.01 * row[0]), withinPercentage(1e-8)))
        .anySatisfy(row -> assertThat(row[1]).isCloseTo(peak(2, 0.01), withinPercentage(1e-8)));
    assertIsAPlot("gain.png");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"k | k,norm,frequency | 4", "k,c | k,c,norm,frequency | 16"})
  void aSweepFollowsTheClosedForm(String over, String header, int count) throws Exception {
    Program run =
        Program.run(
            folder, "sweep", "m.hinf", "--over", over, "--points", "4", "--plot", "sweep.png");
    assertThat(run.out()).startsWith(header + "\n");
    assertThat(rows(run.out()))
        .hasSize(count)
        .allSatisfy(
            row ->
                assertThat(row[row.length - 2])
                    .isCloseTo(
                        peak(row[0], row.length == 3 ? 0.01 : row[1]), withinPercentage(1e-7)));
    assertIsAPlot("sweep.png");
  }

  @Test
  void aStoredResultKnowsWhenItsModelHasChanged() throws Exception {
    Path file = Files.createDirectory(folder.resolve("out")).resolve("r.hinfresult");
    Program.run(
        folder, "minimize", "m.hinf", "--algorithm", "basic", "--output", "out/r.hinfresult");
    Json result = ResultFile.read(file);
    assertThat(result.number("norm")).isCloseTo(peak(4, 0.1), withinPercentage(1e-7));
    assertThat(result.object("options").text("algorithm")).isEqualTo("basic");
    assertThat(result.object("curve").numbers("reduced_gains"))
        .isNotEmpty()
        .containsExactly(result.object("curve").numbers("gains"), within(1e-9));
    assertThat(ResultFile.changedSources(file, result)).isEmpty();

    Files.writeString(folder.resolve("m.hinf"), MODEL.replace("[1, 4]", "[1, 5]"));
    assertThat(ResultFile.changedSources(file, result)).containsExactly("m.hinf");
  }

  @Test
  void anOutputCannotReplaceTheModel() throws Exception {
    assertThat(Program.run(folder, "minimize", "m.hinf", "--output", "m.hinf").status())
        .isEqualTo(2);
    assertThat(folder.resolve("m.hinf")).hasContent(MODEL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"format\": 2, \"norm\": 1} | newer",
        "{\"format\": 1, \"norm\": [ | not valid JSON",
        "{} | no HinfMin result"
      })
  void aResultThatCannotBeReadIsRefusedByName(String text, String words) throws IOException {
    Path file = Files.writeString(folder.resolve("r.hinfresult"), text);
    assertThatThrownBy(() -> ResultFile.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("r.hinfresult", words);
  }
}
