package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumpyImporterTest extends AbstractImporterTest {
  private static final String MATRIX = "=[[1.5, 0, -2], [0, 3.0E-7, 0]]";

  NumpyImporterTest() {
    super("numpy");
  }

  @Override
  protected byte[] sample() {
    return Samples.npy();
  }

  @Test
  void readsArchivesOfArraysAndOfASparseMatrix() throws IOException {
    assertThat(shown(Samples.zip(Map.of("A.npy", sample(), "b.npy", Samples.npy("2,", 1, 2)))))
        .isEqualTo("A" + MATRIX + " b=[[1], [2]]");
    assertThat(shown(Samples.zip(Samples.sparseRows()))).isEqualTo(MATRIX);
    assertThat(shown(Samples.zip(Map.of("A.npy", sample(), "B.csv", Samples.bytes("7\n")))))
        .isEqualTo("A" + MATRIX + " B=[[7]]");
  }

  @Test
  void namesPicklesAndExtendedPrecisionWithoutReadingThem() throws IOException {
    assertThat(shown(Samples.npy("|O", "", Samples.bytes("not even a pickle"))))
        .contains("never unpickles", "save_npz");
    assertThat(shown(Samples.npy("<c32", "1, 1", new byte[32]))).contains("astype(complex)");
  }

  @Test
  void refusesAShapeThatTheFileDoesNotFill() {
    assertRefused(Samples.npy("99999999, 99999999", 1, 2), "cut short");
  }

  @Test
  void readsEveryLayoutThatScipyAndNumpyWrite() throws Exception {
    Interpreter.PYTHON.run(
        folder,
        """
        import numpy as np, scipy.sparse as sp
        A = np.array([[1, 0, 2, 0], [0, 3, 0, 0], [4, 0, 0, 5], [0, 0, 6, 7], [0, 8, 0, 0], [9, 0, 0, 0]])
        for form in 'csr csc coo dia'.split(): sp.save_npz('m_' + form, sp.coo_matrix(A).asformat(form))
        sp.save_npz('m_bsr', sp.bsr_matrix(A, blocksize=(3, 2)))
        for k, kind in enumerate('<f4 >f8 i1 >i2 <u4 <i8'.split()): np.save(f'm_{k}', A.astype(kind, order='CF'[k % 2]))
        """);
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> written =
          files.filter(file -> file.getFileName().toString().startsWith("m_")).toList();
      assertThat(written).hasSize(11);
      for (Path file : written) {
        assertThat(shown(Files.readAllBytes(file)))
            .as("%s", file)
            .isEqualTo(
                "=[[1, 0, 2, 0], [0, 3, 0, 0], [4, 0, 0, 5], [0, 0, 6, 7], [0, 8, 0, 0], [9, 0, 0,"
                    + " 0]]");
      }
    }
  }
}
