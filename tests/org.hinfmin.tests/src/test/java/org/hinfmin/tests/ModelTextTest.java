package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.engine.Result;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A model file reads the same however it was saved, and says so where it could mean two things. */
class ModelTextTest {
  private static final String MODEL =
      "format: 1\n"
          + "# Wärme\n"
          + "matrices:\n"
          + "  A: [[0.5]]\n"
          + "system:\n"
          + "  A: A\n"
          + "  B: 1\n"
          + "  C: 2D0\n"
          + "sample-time: 0.01\n";

  @TempDir Path folder;

  private Result norm(byte[] bytes) throws IOException {
    return Systems.norm(
        Systems.ENGINE.load(Files.write(folder.resolve("mon modèle.hinf"), bytes)).system());
  }

  static Stream<byte[]> savedForms() {
    return Stream.concat(
        Samples.savedForms(MODEL).stream(),
        Stream.of(
            MODEL.getBytes(StandardCharsets.ISO_8859_1),
            Samples.bytes(MODEL.replace("B: 1", "B: 1.0").replace("0.01", "0,01"))));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void readsTheSameHoweverItWasSaved(byte[] bytes) throws IOException {
    assertThat(norm(bytes).norm()).isCloseTo(4, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.01 | 1,000 | decimal point",
        "2D0 | 2,5*A | decimal point",
        "[[0.5]] | [[0,5; 1,5]] | semicolon"
      })
  void anAmbiguousCommaGetsAMessage(String clean, String typed, String words) {
    assertThatThrownBy(() -> norm(Samples.bytes(MODEL.replace(clean, typed))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line", words);
  }
}
