package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Locale;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableImporterTest extends AbstractImporterTest {
  TableImporterTest() {
    super("table");
  }

  @Override
  protected byte[] sample() {
    return Samples.bytes("1.5,0,-2\n0,3e-7,0\n");
  }

  @Override
  protected boolean showsTruncation() {
    return false;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5 0 -2|0 3D-07 0",
        "1,5;0;-2|0;3E-07;0",
        "1,5\t0\t-2|0\t3,0E-07\t0",
        "1,5 0 −2|0 3e-7 0",
        "\"1,5\",\"0\",\"-2\"|\"0\",\"3e-7\",\"0\"",
        "1.5, 0, -2;|0, 3e-7, 0;",
        "# made by hand|1.5,0,-2,,|,,,,|0,3e-7,0,,",
        "Matrix A, in SI units|x1,x2,x3|1.5,0,-2|0,3e-7,0",
        ",0,1,2|0,1.5,0,-2|1,0,3e-7,0",
        ";a;b;c|top row;1,5;0;-2|second;0;3e-7;0",
        "\"\",\"V1\",\"V2\",\"V3\"|\"1\",1.5,0,-2|\"2\",0,3e-7,0",
        ";;|;1,5;0;-2|;0;3e-7;0",
        "sep=;|1,5;0;-2|0;3e-7;0"
      })
  void readsWhatPeopleAndSpreadsheetsWrite(String text) throws IOException {
    assertThat(entries(inspect(Samples.bytes(text.replace('|', '\n'))).get(0)))
        .isDeepEqualTo(Samples.MATRIX);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "0|1,5|2 ~ =[[0], [1.5], [2]]",
        "1,05|2,5 ~ =[[1.05], [2.5]]",
        "1,2|3,-4 ~ =[[1, 2], [3, -4]]",
        "1,2|3.5,4 ~ =[[1, 2], [3.5, 4]]",
        "1,0 ~ =[[1, 0]]",
        "sep=,|1,5 ~ =[[1, 5]]",
        "sep=;|1,5 ~ =[[1.5]]",
        "1,234;0,5 ~ =[[1.234, 0.5]]",
        "1+2i,3 ~ =[[1, 3]]+i[[2, 0]]",
        "(1e+01-2e-01j) 3j|(1+-2j) -4 ~ =[[10, 0], [1, -4]]+i[[-0.2, 3], [-2, 0]]",
        "1,i|-i,2-i ~ =[[1, 0], [0, 2]]+i[[0, 1], [-1, -1]]",
        "1 + 2i, 3 - 4e-1i ~ =[[1, 3]]+i[[2, -0.4]]",
        "1.0 + 2.0im\t-3.0 - 4.0im ~ =[[1, -3]]+i[[2, -4]]",
        "3+4*i,1|2,5i ~ =[[3, 1], [2, 0]]+i[[4, 0], [0, 5]]",
        "3+4I,1|2,5*I ~ =[[3, 1], [2, 0]]+i[[4, 0], [0, 5]]",
        "3J,4J|1,2.5 ~ =[[1, 2.5]]",
        "i,j|1+0i,2 ~ =[[1, 2]]",
        "1,5-2,5i;3 ~ =[[1.5, 3]]+i[[-2.5, 0]]"
      })
  void settlesWhatACommaMeansFromTheWholeFile(String text, String expected) throws IOException {
    assertThat(shown(text.replace('|', '\n'))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "1,5|2,5 ~ decimal comma",
        "1,5|2 ~ decimal comma",
        "1.234;2 ~ thousands separator",
        "1.234;2,5 ~ both points and commas",
        "1\u00a0234\t5 ~ non-breaking",
        "1,2,3|4,,6 ~ line 2: column 2 is empty",
        "1 2 3|4 5 ~ line 2: this row has 2",
        "1 2 3|4 5 6kg ~ '6kg'",
        "#DIV/0!,2,3|4,5,6 ~ '#DIV/0!'",
        "about 1,2,3|4,5,6 ~ Label all rows",
        "0,1|(1+2j),3j ~ pandas",
        "1 + 2i  3 -4i ~ without spaces",
        "1 - 2,3i ~ without spaces",
        "1+2+3i,4 ~ '1+2'",
        "0,1,2|1.0,2.0,3.0 ~ pandas"
      })
  void refusesWhatIsAmbiguousOrIncomplete(String text, String words) {
    assertRefused(text.replace('|', '\n'), words);
  }

  @Test
  void readsTheSameHoweverItWasSavedAndInAnyLocale() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(shown("1.5 INF\n")).isEqualTo("=[[1.5, Infinity]]");
      assertSameHoweverSaved("1.5 0 -2\n0 3e-7 0\n");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void readsARowLongerThanItsBuffer() throws IOException {
    DMatrixSparseCSC row =
        inspect(Samples.bytes("0.25,".repeat(50_000))).get(0).matrix().orElseThrow();
    assertThat(row.numCols).isEqualTo(50_000);
    assertThat(CommonOps_DSCC.elementSum(row)).isEqualTo(12_500);
  }
}
