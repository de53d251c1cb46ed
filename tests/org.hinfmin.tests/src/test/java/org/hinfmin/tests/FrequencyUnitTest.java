package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hinfmin.api.Band;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Pole;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.engine.Modes;
import org.hinfmin.engine.Result;
import org.hinfmin.model.OptionText;
import org.hinfmin.report.Csv;
import org.hinfmin.report.Documents;
import org.hinfmin.report.HtmlReport;
import org.hinfmin.report.Json;
import org.hinfmin.report.Numbers;
import org.hinfmin.report.ResponseSection;
import org.hinfmin.report.ResultFile;
import org.hinfmin.report.Summary;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hz in bands and in what people read. Documents stay in rad/s. */
class FrequencyUnitTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1Hz:2kHz | 1 | 2000",
        "0:1.5 mhz | | ",
        "0 : 3 MHz | 0 | 3e6",
        "2*pi:4*pi | 1 | 2",
        "1/4hz:sqrt(4)*pi rad/s | 0.25 | 1",
        "1:2kHz | | ",
        "2Hz:1Hz | | ",
        "0:k | | "
      })
  void bandsTakeUnitsAndConstantExpressions(
      String text, @Nullable Double low, @Nullable Double high) {
    if (low == null || high == null) {
      assertThatThrownBy(() -> OptionText.plain(RunOptions.BAND, text))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(text);
    } else {
      Band band = RunOptions.BAND.parse(OptionText.plain(RunOptions.BAND, text));
      assertThat(band.low()).isCloseTo(2 * Math.PI * low, withinPercentage(1e-12));
      assertThat(band.high()).isCloseTo(2 * Math.PI * high, withinPercentage(1e-12));
    }
  }

  /** The velocity of this oscillator peaks at 5 Hz. */
  private Json stored(String band) throws IOException {
    Model model =
        Systems.ENGINE.load(
            Files.writeString(
                folder.resolve("model.hinf"),
                "format: 1\n"
                    + "structure: {mass: 1, damping: 2, stiffness: (10*pi)^2, input: 1,"
                    + " velocity-output: 1}\n"
                    + "frequency-unit: Hz\n"
                    + "solver: {band: "
                    + band
                    + "}"));
    Result result = Systems.ENGINE.norm(model.system(), Map.of(), model.options(), Progress.NONE);
    return ResultFile.read(Systems.store(model, result, folder.resolve("a.hinfresult")));
  }

  @Test
  void peopleReadHertzAndProgramsRadians() throws IOException {
    Json result = stored("[1Hz, 20Hz]");
    assertThat(result.number("frequency")).isCloseTo(10 * Math.PI, withinPercentage(1e-4));
    assertThat(result.texts("warnings")).isEmpty();
    assertThat(Summary.of(result).get(1).text()).startsWith("0.5 at 5 Hz, in the band 1:20 Hz");
    assertThat(Csv.curve(result)).startsWith("frequency_Hz,gain\n1");
    Path page = folder.resolve("report.html");
    HtmlReport.write(page, result, ResponseSection.without(""));
    assertThat(page).content().contains("<dd>5 Hz</dd>", "from 1 to 20 Hz only");
  }

  @Test
  void aBareBandBesideHertzIsPointedOut() throws IOException {
    assertThat(stored("[1, 20]").texts("warnings"))
        .anyMatch(warning -> warning.contains("in rad/s"));
  }

  @Test
  void modesStayInRadiansAndLackAShareWithoutAPeak() throws IOException {
    Model model =
        Systems.ENGINE.load(
            Files.writeString(
                folder.resolve("m.hinf"), "format: 1\nsystem: {D: 1}\nfrequency-unit: Hz"));
    var modes =
        new Modes(
            List.of(new Modes.Mode(new Pole(-3, 4), Double.NaN)), Systems.norm(model.system()));
    Json mode = Documents.modes(model, modes, model.options()).objects("modes").get(0);
    assertThat(mode.number("frequency")).isEqualTo(5);
    assertThat(mode.number("damping_ratio")).isEqualTo(0.6);
    assertThat(mode.has("share")).isFalse();
  }

  @Test
  void aBoundIsRoundedUpwards() {
    assertThat(Numbers.roundedUp(1.00000001, 4)).isEqualTo("1.001");
    assertThat(Numbers.roundedUp(0.1, 4)).isEqualTo("0.1");
  }
}
