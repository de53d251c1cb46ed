package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HarwellBoeingImporterTest extends AbstractImporterTest {
  HarwellBoeingImporterTest() {
    super("harwell-boeing");
  }

  @Override
  protected byte[] sample() {
    return Samples.bytes(Samples.BOEING);
  }

  @Test
  void readsAnsysFilesWithTheirLoad() throws IOException {
    assertThat(shown(Samples.ANSYS)).isEqualTo("=[[4, -1], [-1, 3]] rhs=[[7], [8]]");
    Files.writeString(folder.resolve("K.txt"), Samples.ANSYS);
    var system = Systems.parse(folder, "matrices: {K: K.txt, f: K.txt#rhs}\nsystem: {D: f'*K*f}");
    assertThat(Systems.norm(system).norm()).isCloseTo(4 * 49 - 2 * 56 + 3 * 64, within(1e-12));
  }

  @Test
  void assemblesElements() throws IOException {
    assertThat(shown(Samples.ELEMENTS)).isEqualTo("=[[1, -1, 0], [-1, 3, -2], [0, -2, 2]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "RZA 2 2 1;(3I2) (1I2) (1F4.1); 1 2 2; 2; 5.0 | =[[0, -5], [5, 0]]",
        "PSA 2 2 1;(3I2) (1I2); 1 2 2; 2 | =[[0, 1], [1, 0]]",
        "RSA 2 2 2;(3I2) (2I2) (2F4.1); 1 2 3; 2 1; 5.0 5.0 | =[[0, 5], [5, 0]]",
        "RRA 3 1 3;(2I2) (3I2) (1P3E8.1); 1 4; 1 2 3; 1.0E 01 2.0-100    30.0 | =[[10], [2.0E-100],"
            + " [3]]",
        "CUA 1 1 1;(2I2) (1I2) (2F4.1); 1 2; 1; 1.0 2.0 | =[[1]]+i[[2]]",
        "CUA 1 1 1;(2I2) (1I2) (2F4.1); 1 2; 1; 1.0 0.0 | =[[1]]",
        "CSA 2 2 1;(3I2) (1I2) (2F4.1); 1 2 2; 2; 5.0 6.0 | =[[0, 5], [5, 0]]+i[[0, 6], [6, 0]]",
        "CHA 2 2 1;(3I2) (1I2) (1F4.1); 1 2 2; 2; 5.0; 6.0 | =[[0, 5], [5, 0]]+i[[0, -6], [6, 0]]",
        "CZA 2 2 1;(3I2) (1I2) (2F4.1); 1 2 2; 2; 5.0 6.0 | =[[0, -5], [5, 0]]+i[[0, -6], [6, 0]]",
        "CHE 2 1 2;(2I2) (2I2) (6F4.1); 1 3; 1 2; 1.0 0.0 2.0 3.0 4.0 0.0 | =[[1, 2], [2, 4]]+i[[0,"
            + " -3], [3, 0]]"
      })
  void readsEachType(String text, String expected) throws IOException {
    assertThat(shown("title\n3 1 1 1\n" + text.replace(';', '\n') + "\n")).isEqualTo(expected);
  }

  @Test
  void readsTheSameHoweverItWasSaved() throws IOException {
    assertSameHoweverSaved(Samples.BOEING);
    assertSameHoweverSaved(Samples.ANSYS);
  }

  @Test
  void refusesWhatItWouldMisread() {
    assertRefused(Samples.BOEING.replace("1234", "1324"), "pointers");
    assertRefused(Samples.BOEING.replace("1.500D+00", " 1500D+00"), "no decimal point");
    assertRefused(
        "title\n3 1 1 1\nRSA 2 2 2\n(3I2) (2I2) (2F4.1)\n 1 2 3\n 2 1\n 5.0 6.0\n", "they differ");
    assertRefused(
        "title\n3 1 1 1\nRUA 99999999 99999999 999999999\n(3I2) (2I2) (2F4.1)\n 1 2 3\n",
        "cut short");
  }
}
