package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hinfmin.api.Model;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.ComplexCoefficient;
import org.hinfmin.api.system.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/** What s, i and complex data mean in model files and in data files that run as they are. */
class ComplexModelsTest {
  @TempDir Path folder;

  private Model load(String text) throws IOException {
    return Systems.ENGINE.load(Files.writeString(folder.resolve("m.hinf"), "format: 1\n" + text));
  }

  /** Holds the last entry of a matrix's first row, at s = 2i and with its parameter at 3. */
  private static void assertCorner(AffineMatrix matrix, double real, double imaginary) {
    double[] point = {3};
    Complex sum = Complex.ZERO;
    for (Term term : matrix.terms()) {
      Complex weight =
          term.coefficient() instanceof ComplexCoefficient complex
              ? complex.value(point, Complex.imaginary(2))
              : Complex.real(term.coefficient().value(point));
      sum = sum.plus(weight.times(term.matrix().get(0, matrix.columns() - 1)));
    }
    assertThat(new double[] {sum.re(), sum.im()})
        .containsExactly(new double[] {real, imaginary}, within(1e-14));
  }

  /** A column whose last entry is this number, below a 1. */
  private static Matrix column(double real, double imaginary) {
    Matrix column = Mat5.newComplex(2, 1);
    column.setDouble(0, 0, 1);
    column.setDouble(1, 0, real);
    column.setImaginaryDouble(1, 0, imaginary);
    return column;
  }

  /** A system whose C is stored as a column. */
  private Path data(Matrix c, String... complexScalars) throws IOException {
    Matrix a = Mat5.newMatrix(2, 2);
    a.setDouble(0, 0, -1);
    a.setDouble(1, 1, -2);
    MatFile file = Mat5.newMatFile().addArray("A", a).addArray("B", column(1, 0)).addArray("C", c);
    for (String name : complexScalars) {
      file.addArray(name, Mat5.newComplexScalar(1, 1));
    }
    Mat5.writeToFile(file, folder.resolve("data.mat").toFile());
    return folder.resolve("data.mat");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "[[0, 1+2i]] | 1 | 2",
        "[[0, 1 - 2j]] | 1 | -2",
        "[[0, 1 – 2i]] | 1 | -2",
        "[[0, 3*i]] | 0 | 3",
        "[[0, 1.5e1i]] | 0 | 15",
        "[[0, exp(i*pi/2)]] | 0 | 1",
        "z' | 4 | -5",
        "z.' | 4 | 5",
        "(i*z)' | -5 | -4",
        "(s*z)' | 10 | 8",
        "k*s^0.5*z.' | -3 | 27"
      })
  void anEntryHasItsValue(String equation, double real, double imaginary) throws IOException {
    Model model =
        load("parameters: {k: [1, 5]}\nmatrices: {z: [[0], [4+5i]]}\nsystem:\n  D: " + equation);
    assertCorner(model.system().d(), real, imaginary);
  }

  @Test
  void aModelListsBothPartsOfItsMatrices() throws IOException {
    data(column(4, 5));
    Model model = load("matrices: {z: data.mat#C, b: data.mat#B}\nsystem: {D: z.'*b}");
    assertThat(model.matrices().get(0).parts())
        .extracting(part -> part.get(1, 0))
        .containsExactly(4.0, 5.0);
    assertThat(model.matrices().get(1).matrix()).as("a zero imaginary part is dropped").isPresent();
    assertCorner(model.system().d(), 5, 5);
  }

  @Test
  void onlyASystemHasNegativeFrequencies() throws IOException {
    assertThat(load("system: {A: -1 + i, B: 1, C: 1}").system().hasNegativeFrequencies()).isTrue();
    assertThat(
            load("structure: {mass: 1, stiffness: 1 + 0.1i, input: 1, position-output: 1}")
                .system()
                .hasNegativeFrequencies())
        .isFalse();
  }

  @Test
  void declaredNamesKeepTheirMeaning() throws IOException {
    Model model = load("parameters: {s: [1, 5]}\nmatrices: {i: [[7]]}\nsystem: {D: s*i}");
    assertThat(model.system().isRealPencil()).isTrue();
    assertThat(model.warnings()).isEmpty();
    assertCorner(model.system().d(), 21, 0);
  }

  @Test
  void aDelayInADeclaredNameIsPointedOut() throws IOException {
    assertThat(load("parameters: {s: [1, 5]}\nsystem: {D: exp(-2*s)}").warnings())
        .singleElement()
        .asString()
        .contains("system.D holds no delay");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "parameters: {k: [0, s]} | (parameters.k): 's' is not a real number",
        "parameters: {k: [0, 2i]} | (parameters.k): '2i' is not a real number",
        "matrices: {P: [[i*s]]} | (matrices.P): 'i*s' is not a real number",
        "matrices: {P: [[1 +2i]]} | (matrices.P): '1 +2i' could be one entry or several",
        "matrices: {P: [[1 −2i]]} | (matrices.P): '1 −2i' could be one entry or several",
        "matrices: {P: [[1 –2]]} | (matrices.P): '1 –2' could be one entry or several",
        "matrices: {P: [[i/0]]} | (matrices.P): 'i/0' is not finite",
        "matrices: {P: [[3*i]], i: [[1]]} | (matrices.P): the model declares 'i'",
        "sample-time: 0.1 | line 3 (system.D): s has no meaning in discrete time"
      })
  void aMisuseIsNamedWithItsPlace(String section, String message) {
    assertThatThrownBy(() -> load(section + "\nsystem: {D: exp(-s)}"))
        .hasMessageContaining(message);
  }

  @Test
  void dataThatFitsOnlyTransposedIsNotConjugated() throws IOException {
    Model model = Systems.ENGINE.load(data(column(4, 5)));
    assertCorner(model.system().c(), 4, 5);
    assertThat(model.warnings()).anyMatch(warning -> warning.contains("without conjugation"));
  }

  @Test
  void anImaginaryPartMustBeFinite() throws IOException {
    Path file = data(column(4, Double.NaN));
    assertThatThrownBy(() -> Systems.ENGINE.load(file))
        .hasMessageContainingAll("imaginary part of 'C'", "NaN in row 2, column 1");
  }

  @Test
  void aComplexNumberIsNoSampleTime() throws IOException {
    assertThat(Systems.ENGINE.load(data(column(4, 5), "Ts")).system().sampleTime()).isEmpty();
  }
}
