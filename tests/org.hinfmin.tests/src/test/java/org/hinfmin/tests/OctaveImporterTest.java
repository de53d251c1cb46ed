package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.hinfmin.api.spi.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OctaveImporterTest extends AbstractImporterTest {
  private static final String TEXT =
      "# name: M\n# type: matrix\n# rows: 2\n# columns: 3\n 1.5 0 -2\n 0 3e-7 0\n";

  OctaveImporterTest() {
    super("octave");
  }

  @Override
  protected byte[] sample() {
    return Samples.bytes(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"octave.text", "octave.binary", "octave.hdf5", "octave.v6"})
  void readsEachFormThatOctaveSaves(String name) throws IOException {
    assertThat(shown(Samples.stored(name)))
        .contains(
            "M=[[1.5, 0, -2], [0, 3.0E-7, 0]] S=[[1.5, 0, -2], [0, 3.0E-7, 0]]",
            "s.A{1}=[[1, -300]] s.A{2}=[[1, 0], [0, 1]]",
            "s.note=ab",
            "s.z=[[0]]+i[[1]]",
            "s.r=[[1, 3, 5]]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"octave.text", "octave.binary", "octave.hdf5"})
  void aHandleKeepsItsTextAndWhatItCaptured(String name) throws IOException {
    Variable handle =
        read(Samples.stored(name)).stream().filter(Variable::isFunction).findFirst().orElseThrow();
    assertThat(handle.text()).contains("@(x) [1; a * x]");
    assertThat(handle.captured())
        .extracting(each -> each.name() + "=" + entries(each)[0][0])
        .containsExactly("a=3.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"octave.text", "octave.binary", "octave.v6"})
  void aSavedStateSpaceModelOpensWithItsSampleTime(String name) throws IOException {
    assertThat(shown(Samples.gzip(Samples.stored(name))))
        .endsWith("sys.a=[[-2]] sys.b=[[3]] sys.c=[[4]] sys.d=[[0]] sys.e=[] sys.tsam=[[0.1]]");
  }

  @Test
  void readsTheSameHoweverItWasSaved() throws IOException {
    assertSameHoweverSaved(TEXT);
  }

  @Test
  void aVariableThatWasAppendedReplacesTheEarlierOne() throws IOException {
    assertThat(shown(TEXT + "# Created by Octave\n# name: M\n# type: scalar\n7\n"))
        .isEqualTo("M=[[7]]");
  }

  @Test
  void refusesSizesThatDoNotFit() {
    assertRefused(TEXT.replace("rows: 2", "rows: 1"), "line 6");
    String complex = "# name: z\n# type: complex scalar\n(1,2)\n";
    assertRefused(complex.replace(",", ";"), "no complex number");
    assertRefused(complex.replace(")\n", ""), "cut short");
    assertRefused(TEXT.replace("rows: 2", "rows: 99999999"), "cut short");
    assertRefused(
        "# name: c\n# type: cell\n# rows: 1\n# columns: 1\n".repeat(5000),
        "nested more than 32 deep");
  }
}
