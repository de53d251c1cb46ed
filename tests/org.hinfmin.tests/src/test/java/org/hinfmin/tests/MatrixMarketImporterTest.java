package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.contracts.ImporterContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MatrixMarketImporterTest extends ImporterContract {
  private static final String TEXT =
      "%%MatrixMarket matrix coordinate real general\n"
          + "% a comment\n"
          + "2 3 4\n"
          + "1 3 -2\n"
          + "2 2 3e-7\n"
          + "1 1 1\n"
          + "1 1 0.500000000000\n";

  @Override
  protected Importer importer() {
    return installed(Importer.class, "matrix-market");
  }

  @Override
  protected byte[] sample() {
    return TEXT.replace("0.500000000000", ".5").getBytes(StandardCharsets.UTF_8);
  }

  private List<Variable> read(String afterBanner) throws IOException {
    return read(
        ("%%MatrixMarket matrix " + afterBanner.replace(";", "\n"))
            .getBytes(StandardCharsets.UTF_8));
  }

  static Stream<byte[]> savedForms() {
    return Stream.of(
        ("\uFEFF" + TEXT.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
        ("\uFEFF" + TEXT).getBytes(StandardCharsets.UTF_16LE),
        TEXT.getBytes(StandardCharsets.UTF_16),
        TEXT.replace(' ', '\u00a0').replace("-2", "−2").getBytes(StandardCharsets.UTF_8),
        TEXT.replace(' ', '\u00a0').getBytes(StandardCharsets.ISO_8859_1),
        TEXT.replace(' ', ';')
            .replace('.', ',')
            .replace("\n", ";;\n")
            .getBytes(StandardCharsets.UTF_8),
        TEXT.replace("\n", "\r").replace("e-7", "D-07").getBytes(StandardCharsets.UTF_8),
        ("\n " + TEXT.toUpperCase(Locale.ROOT).replace(" ", " \t").replace("\n", " \n\n  "))
            .getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void readsTheSameHoweverItWasSaved(byte[] bytes) throws IOException {
    assertThat(importer().recognizes(bytes)).isTrue();
    assertThat(entries(read(bytes).get(0))).isDeepEqualTo(Samples.MATRIX);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "array real general;2 2;1;2;3;4 | [[1.0, 3.0], [2.0, 4.0]]",
        "array integer symmetric;2 2;1;2;3 | [[1.0, 2.0], [2.0, 3.0]]",
        "array real skew-symmetric;2 2;5 | [[0.0, -5.0], [5.0, 0.0]]",
        "coordinate pattern symmetric;2 2 2;2 1;2 2 | [[0.0, 1.0], [1.0, 1.0]]",
        "coordinate real general;1 2 0 | [[0.0, 0.0]]"
      })
  void readsEachForm(String text, String expected) throws IOException {
    assertThat(Arrays.deepToString(entries(read(text).get(0)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "coordinate real general;2 2 1;0 1 5 | line 3: the row is '0'",
        "coordinate real general;2 2 1;1 1 1,500 | thousands separator",
        "coordinate real general;2 2 2;1 1 1,5;2 2 2.5 | both points and commas",
        "coordinate real general;2 2 1;1 1 1 2 | one value too many",
        "coordinate real general;2 2 1;1 1 1;2 2 1 | more entries",
        "coordinate real general;2 2 999999999;1 1 1 | more than the file holds",
        "coordinate real general;2000000000 2 1;1 1 1 | at most",
        "coordinate real symmetric;2 2 2;1 2 1;2 1 1 | count twice"
      })
  void refusesWhatItWouldMisread(String text, String words) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
