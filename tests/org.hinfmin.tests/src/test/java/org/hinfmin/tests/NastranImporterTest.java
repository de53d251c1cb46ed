package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NastranImporterTest extends AbstractImporterTest {
  private static final String KAA = "KAA=[[1.5, 0, -2], [0, 3.0E-7, 0]]";

  NastranImporterTest() {
    super("nastran-op4");
  }

  @Override
  protected byte[] sample() {
    return Samples.bytes(Samples.OP4);
  }

  @ParameterizedTest
  @CsvSource({"true, 4", "false, 4", "true, 8", "false, 8"})
  void readsBinaryFiles(boolean little, int word) throws IOException {
    byte[] file = Samples.op4(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN, word);
    assertThat(shown(file)).isEqualTo(KAA);
    assertRefused(Arrays.copyOf(file, file.length - 3), "cut short");
  }

  @Test
  void numbersANameThatComesAgain() throws IOException {
    assertThat(shown(Samples.OP4 + Samples.OP4)).isEqualTo(KAA + " " + KAA.replace("=", "(2)="));
  }

  @Test
  void completesASymmetricMatrixRealOrComplex() throws IOException {
    String text = "2 2 6 1M 1P,5E16.9\n1 1 2\n4.0E+00 -1.0E+00\n3 1 1\n1.0E+00\n";
    assertThat(shown(text)).isEqualTo("M=[[4, -1], [-1, 0]]");
    assertThat(shown(text.replace("1M", "3M"))).isEqualTo("M=[[4, 0], [0, 0]]+i[[-1, 0], [0, 0]]");
    String complex = "2 2 6 4M 1P,5E16.9\n1 2 2\n4.0E+00 -1.0E+00\n3 1 1\n1.0E+00\n";
    assertThat(shown(complex)).isEqualTo("M=[[0, 4], [4, 0]]+i[[0, -1], [-1, 0]]");
    assertRefused(complex.replace("1 2 2", "1 2 1"), "column 1");
  }

  @Test
  void readsTheSameHoweverItWasSaved() throws IOException {
    assertSameHoweverSaved(Samples.OP4);
  }
}
