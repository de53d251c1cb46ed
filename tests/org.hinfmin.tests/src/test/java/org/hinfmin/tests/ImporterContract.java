package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.spi.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every importer must do, given a file of its format that holds {@link #SAMPLE}. */
abstract class ImporterContract {
  static final double[][] SAMPLE = {{1.5, 0, -2}, {0, 3e-7, 0}};

  @TempDir Path folder;

  abstract String id();

  abstract byte[] sample() throws IOException;

  Importer importer() {
    return Systems.ENGINE.providers(Importer.class).stream()
        .filter(each -> each.id().equals(id()))
        .findFirst()
        .orElseThrow();
  }

  List<Variable> read(byte[] bytes) throws IOException {
    return importer().read(Files.write(folder.resolve("data"), bytes));
  }

  static double[][] entries(Variable variable) {
    return DConvertMatrixStruct.convert(variable.matrix().orElseThrow(), (DMatrixRMaj) null)
        .get2DData();
  }

  @Test
  void recognizesAndReadsItsFormatByContent() throws IOException {
    assertThat(importer().recognizes(sample())).isTrue();
    assertThat(importer().recognizes(new byte[0])).isFalse();
    assertThat(importer().recognizes("format: 1\n".repeat(50).getBytes(StandardCharsets.UTF_8)))
        .isFalse();
    assertThat(entries(read(sample()).get(0))).isDeepEqualTo(SAMPLE);
  }

  @Test
  void aTruncatedFileIsRefusedByName() throws IOException {
    byte[] cut = Arrays.copyOf(sample(), sample().length - 12);
    assertThatThrownBy(() -> read(cut))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("data", "cut short");
  }

  @Test
  void aMutatedFileGivesSoundMatricesOrAClearRefusal() throws IOException {
    var random = new Random(7);
    byte[] sample = sample();
    int refused = 0;
    for (int trial = 0; trial < 1500; trial++) {
      byte[] bytes = sample.clone();
      for (int change = random.nextInt(3); change >= 0; change--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
      }
      try {
        for (Variable variable : read(bytes)) {
          variable
              .matrix()
              .ifPresent(matrix -> assertThat(CommonOps_DSCC.checkSortedFlag(matrix)).isTrue());
        }
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("data");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }
}
