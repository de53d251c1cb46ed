package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.MatrixFeatures_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Complex matrices, as other tools write them. */
class ComplexDataTest {
  private static final String Z = "[[1.5, 0, -2], [0, 0, 0]]+i[[2, 0, 0], [0, -3, 0]]";

  @TempDir Path folder;

  private static List<String> shown(Path file) {
    return Systems.ENGINE.inspect(file).stream().map(Samples::shown).toList();
  }

  private void assertEachFileHolds(int files, String... matrices) throws IOException {
    try (Stream<Path> written = Files.list(folder)) {
      assertThat(written.toList())
          .hasSize(files)
          .allSatisfy(
              file ->
                  assertThat(shown(file)).as(file.toString()).containsExactlyInAnyOrder(matrices));
    }
  }

  static Stream<String> samples() throws IOException {
    return Samples.complex().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyFormatGivesTheSameMatrixPackedOrNot(String name) throws IOException {
    byte[] sample = Samples.complex().get(name);
    for (byte[] bytes : List.of(sample, Samples.gzip(sample), Samples.zip(Map.of("Z", sample)))) {
      assertThat(shown(Files.write(folder.resolve("data"), bytes))).containsOnly(Z);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "coordinate complex hermitian;2 2 2;1 1 4 0;2 1 1 2 | [[4, 1], [1, 0]]+i[[0, -2], [2, 0]]",
        "coordinate complex symmetric;2 2 2;1 1 4 5;2 1 0 2 | [[4, 0], [0, 0]]+i[[5, 2], [2, 0]]",
        "array complex skew-symmetric;2 2;1 2 | [[0, -1], [1, 0]]+i[[0, -2], [2, 0]]",
        "array complex hermitian;2 2;4 0;1 2;3 0 | [[4, 1], [1, 3]]+i[[0, -2], [2, 0]]",
        "array complex general;1 1;4 0 | [[4]]",
        "coordinate complex general;1 1 2;1 1 4 1;1 1 3 -1 | [[7]]"
      })
  void symmetryCompletesBothPartsAndAZeroPartIsDropped(String text, String expected)
      throws IOException {
    assertThat(shown(market(text))).containsExactly(expected);
  }

  @Test
  void anEntryOnBothSidesIsRefusedWhicheverPartItHas() {
    assertThatThrownBy(() -> shown(market("coordinate complex hermitian;2 2 2;1 2 4 0;2 1 0 2")))
        .hasMessageContaining("count twice");
  }

  private Path market(String lines) throws IOException {
    return Files.writeString(
        folder.resolve("data"), "%%MatrixMarket matrix " + lines.replace(';', '\n') + "\n");
  }

  @Test
  void readsWhatSciPyAndNumPyWrite() throws Exception {
    Interpreter.PYTHON.run(
        folder,
        """
        import numpy as np, scipy.io, scipy.sparse as sp
        Z = np.array([[1.5 + 2j, 0, -2], [0, -3j, 0]])
        for name, value in dict(dense=Z, single=Z.astype('c8'), sparse=sp.csc_matrix(Z)).items():
            scipy.io.savemat(name + '4.mat', {'Z': value}, format='4')
            scipy.io.savemat(name + '5.mat', {'Z': value})
            scipy.io.savemat(name + '7.mat', {'s': {'Z': value}}, do_compression=True)
            scipy.io.mmwrite(name + '.mtx', value)
        for layout in ['csc', 'csr', 'coo', 'bsr', 'dia']:
            sp.save_npz(layout, sp.csc_matrix(Z).asformat(layout))
        np.save('rows', Z), np.save('columns', np.asfortranarray(Z.astype('>c8'))), np.savez('named', Z=Z)
        np.savetxt('spaces.txt', Z), np.savetxt('commas.csv', Z, delimiter=',')
        """);
    assertEachFileHolds(22, Z);
  }

  @Test
  void readsWhatOctaveWrites() throws Exception {
    Interpreter.OCTAVE.run(
        folder,
        """
        Z = [1.5+2i 0 -2; 0 -3i 0]; S = sparse(Z); F = single(Z); z = 1 - 2i; f = single(z);
        D = diag([1i 2]); R = complex([1 2], 0);
        for form = {'-text', '-binary', '-float-binary', '-v6', '-v7', '-hdf5'}
          if strcmp(form{1}, '-hdf5'), F = Z; f = z; end % Octave 7 garbles single precision there.
          save(form{1}, form{1}(2:end), 'Z', 'S', 'F', 'z', 'f', 'D', 'R');
        end
        """);
    String scalar = "[[1]]+i[[-2]]";
    assertEachFileHolds(
        6, Z, Z, Z, scalar, scalar, "[[0, 0], [0, 2]]+i[[1, 0], [0, 0]]", "[[1, 2]]");
  }

  /** More entries than a block of the reader, and than the first room of its lists. */
  @Test
  void aLongArrayKeepsItsPartsTogether() throws IOException {
    int count = 20_000;
    ByteBuffer data = ByteBuffer.allocate(16 * count).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, count).forEach(i -> data.putDouble(i).putDouble(i < 100 ? 0 : -i));
    Path file = Files.write(folder.resolve("data"), Samples.npy("<c16", count + ",", data.array()));
    List<DMatrixSparseCSC> parts = Systems.ENGINE.inspect(file).get(0).parts();
    assertThat(IntStream.range(0, count))
        .allMatch(i -> parts.get(0).get(i, 0) == i && parts.get(1).get(i, 0) == (i < 100 ? 0 : -i));
  }

  /** Its writer stores one matrix in each of the format's layouts, to ten digits as text. */
  @ParameterizedTest
  @ValueSource(strings = {"bigmat_ascii", "bigmat_be", "dense_ascii", "nonbigmat_ascii"})
  void nastransLayoutsAgree(String layout) {
    List<DMatrixSparseCSC> dense = nastran("dense_le");
    List<DMatrixSparseCSC> other = nastran(layout);
    assertThat(other).hasSize(2);
    for (int part = 0; part < 2; part++) {
      assertThat(MatrixFeatures_DSCC.isEquals(dense.get(part), other.get(part), 1e-5)).isTrue();
    }
  }

  private static List<DMatrixSparseCSC> nastran(String layout) {
    return Systems.ENGINE
        .inspect(PublicModels.require("formats/nastran/double_" + layout + ".op4"))
        .stream()
        .filter(each -> each.name().equals("RCMAT"))
        .findFirst()
        .orElseThrow()
        .parts();
  }
}
