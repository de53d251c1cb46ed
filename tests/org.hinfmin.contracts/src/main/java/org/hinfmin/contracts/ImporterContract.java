package org.hinfmin.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
import org.hinfmin.api.spi.Provider;
import org.hinfmin.api.spi.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every importer must do, given a small file of its format. */
public abstract class ImporterContract extends ProviderContract {
  /** A folder that is new for each test. */
  @TempDir protected Path folder = Path.of("");

  /** The importer under test. */
  protected abstract Importer importer();

  /** A file whose first item is the matrix {@link #expected()}. */
  protected abstract byte[] sample() throws IOException;

  /** The rows of the sample's matrix. Override it if the format cannot hold this one. */
  protected double[][] expected() {
    return new double[][] {{1.5, 0, -2}, {0, 3e-7, 0}};
  }

  /** False for a format, such as CSV, in which a file that was cut short can be a whole one. */
  protected boolean showsTruncation() {
    return true;
  }

  @Override
  protected final Provider provider() {
    return importer();
  }

  /** What the importer finds in a file with these bytes, whose name is "data". */
  protected final List<Variable> read(byte[] bytes) throws IOException {
    return importer().read(Files.write(folder.resolve("data"), bytes));
  }

  /** The rows of a variable's matrix. */
  protected static double[][] entries(Variable variable) {
    return DConvertMatrixStruct.convert(variable.matrix().orElseThrow(), (DMatrixRMaj) null)
        .get2DData();
  }

  @Test
  protected void recognizesAndReadsItsFormatByContent() throws IOException {
    byte[] sample = sample();
    assertThat(importer().recognizes(Arrays.copyOf(sample, Math.min(sample.length, 4096))))
        .isTrue();
    assertThat(importer().recognizes(new byte[0])).isFalse();
    assertThat(importer().recognizes("format: 1\n".repeat(50).getBytes(StandardCharsets.UTF_8)))
        .isFalse();
    assertThat(entries(read(sample()).get(0))).isDeepEqualTo(expected());
  }

  @Test
  protected void aTruncatedFileIsRefusedByName() throws IOException {
    assumeTrue(showsTruncation(), "the format does not show where a file ends");
    byte[] cut = Arrays.copyOf(sample(), sample().length - 12);
    assertThatThrownBy(() -> read(cut))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("data", "cut short");
  }

  @Test
  protected void aMutatedFileGivesSoundMatricesOrAClearRefusal() throws IOException {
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
              .parts()
              .forEach(matrix -> assertThat(CommonOps_DSCC.checkSortedFlag(matrix)).isTrue());
        }
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("data");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }
}
