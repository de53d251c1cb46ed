package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Result;
import org.hinfmin.model.ModelDraft;
import org.hinfmin.model.ModelLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/** Data files as models, from the names and sizes of their matrices. */
class RecognitionTest {
  @TempDir Path folder;

  /** Writes a MAT file from alternating names and rows, as in "A", "-1 0; 0 -2". */
  private Path mat(String name, String... namesAndRows) throws IOException {
    MatFile file = Mat5.newMatFile();
    for (int i = 0; i < namesAndRows.length; i += 2) {
      file.addArray(namesAndRows[i], matrix(namesAndRows[i + 1]));
    }
    return save(name, file);
  }

  private Path save(String name, MatFile file) throws IOException {
    Mat5.writeToFile(file, folder.resolve(name).toFile());
    return folder.resolve(name);
  }

  private static Matrix matrix(String text) {
    String[] rows = text.split(";");
    Matrix matrix = Mat5.newMatrix(rows.length, rows[0].strip().split(" ").length);
    for (int i = 0; i < rows.length; i++) {
      String[] entries = rows[i].strip().split(" ");
      for (int j = 0; j < entries.length; j++) {
        matrix.setDouble(i, j, Double.parseDouble(entries[j]));
      }
    }
    return matrix;
  }

  private Path market(String name, double value) throws IOException {
    return Files.writeString(
        folder.resolve(name), "%%MatrixMarket matrix array real general\n1 1\n" + value + "\n");
  }

  private static ModelDraft propose(Path... paths) {
    return new ModelLoader(Systems.ENGINE.providers(Importer.class), List.of())
        .propose(List.of(paths));
  }

  private Model imported(Path... paths) throws IOException {
    Path file = Files.createDirectories(folder.resolve("out")).resolve("model.hinf");
    return Systems.ENGINE.load(Files.writeString(file, propose(paths).text(file)));
  }

  private static double norm(Model model, double... values) {
    var named = new HashMap<String, Double>();
    for (int i = 0; i < values.length; i++) {
      named.put("mu" + (i + 1), values[i]);
    }
    return Systems.ENGINE.norm(model.system(), named, Options.DEFAULTS, Progress.NONE).norm();
  }

  @Test
  void plainNamesNeedNoWarningAndResultsBesideThemAreIgnored() throws IOException {
    Path file = mat("m.mat", "A", "-4", "b", "2", "C", "3", "D", "0", "hsv", "1; 2");
    Model model = Systems.ENGINE.load(file);
    assertThat(norm(model)).isCloseTo(1.5, within(1e-12));
    assertThat(model.warnings()).isEmpty();
    assertThat(model.files()).containsExactly(file);
    assertThat(propose(file).guesses()).containsExactly("'b' is taken as B.", "Left out: hsv.");
  }

  @Test
  void numberedMatricesBecomeTermsWhoseRangesTheUserMustGive() throws IOException {
    Path file = mat("m.mat", "A0", "-1", "A1", "-2", "A2", "-4", "B", "1", "C0", "1", "C1", "3");
    assertThat(norm(imported(file), 0.5, 0.25)).isCloseTo(2.5 / 3, within(1e-12));
    assertThat(propose(file).guesses())
        .anyMatch(guess -> guess.contains("A0 + mu1*A1 + mu2*A2"))
        .anyMatch(guess -> guess.contains("no ranges"));
    assertThatThrownBy(() -> Systems.ENGINE.load(file))
        .hasMessageContainingAll("no ranges", "hinfmin import");
  }

  @ParameterizedTest
  @ValueSource(strings = {"M", "A1", "Atop"})
  void aMatrixThatMightBelongIsNotLeftOutSilently(String name) throws IOException {
    Model model = Systems.ENGINE.load(mat("m.mat", "A", "-4", "B", "2", "C", "3", name, "7"));
    assertThat(norm(model)).isCloseTo(1.5, within(1e-12));
    assertThat(model.warnings()).containsExactly("Left out: " + name + ".");
  }

  /** One mass of the two is driven: 1 / (s² + 0.2 s + 1), which peaks at 1 / (0.2 √0.99). */
  @ParameterizedTest
  @CsvSource({"D, C", "E, C", "C, Cp", "damping, C"})
  void aMatrixOfTheSizeOfKIsTheDamping(String damping, String output) throws IOException {
    Model model =
        Systems.ENGINE.load(
            mat(
                "m.mat",
                "M",
                "1 0; 0 1",
                damping,
                "0.2 0; 0 1",
                "K",
                "1 0; 0 9",
                "B",
                "1; 0",
                output,
                "1 0"));
    assertThat(norm(model)).isCloseTo(1 / (0.2 * Math.sqrt(0.99)), within(1e-8));
    assertThat(model.warnings()).anyMatch(warning -> warning.contains("structure"));
  }

  @Test
  void ofTwoFormsInOneFileThatWhichFitsBIsTaken() throws IOException {
    Model model =
        Systems.ENGINE.load(
            mat(
                "m.mat",
                "A",
                "-4",
                "B",
                "2",
                "C",
                "3",
                "M",
                "1 0; 0 1",
                "D",
                "5 0; 0 5",
                "K",
                "1 0; 0 1"));
    assertThat(norm(model)).isCloseTo(1.5, within(1e-12));
    assertThat(model.warnings()).anyMatch(warning -> warning.contains("'D' has the size of K"));
  }

  @Test
  void aMissingOutputIsNotAssumed() throws IOException {
    Path file = mat("m.mat", "A", "-4", "B", "2");
    assertThatThrownBy(() -> Systems.ENGINE.load(file)).hasMessageContaining("no matrix named C");
    assertThat(propose(file).gaps()).singleElement().asString().contains("C: B'");
    assertThatThrownBy(() -> imported(file)).hasMessageContaining("C is missing");
  }

  @Test
  void complexDataIsProposedLikeAnyOther() throws IOException {
    Path file =
        save(
            "m.mat",
            Mat5.newMatFile()
                .addArray("A", matrix("-1"))
                .addArray("C", matrix("1"))
                .addArray("B", Mat5.newComplexScalar(1, 2)));
    assertThat(propose(file).gaps()).isEmpty();
    assertThat(propose(file).text(Path::toString)).contains("m.mat#B", "B: B");
  }

  @Test
  void aWrongSizeIsNamedAndATransposeIsStated() throws IOException {
    Path wrong = mat("w.mat", "A", "-1 0; 0 -2", "B", "1; 1; 1", "C", "1 1");
    assertThatThrownBy(() -> Systems.ENGINE.load(wrong))
        .hasMessageContaining("'B' is 3 x 1, but as B it must have 2 rows");
    Model model = Systems.ENGINE.load(mat("t.mat", "A", "-1 0; 0 -2", "B", "1; 1", "C", "1; 1"));
    assertThat(norm(model)).isCloseTo(1.5, within(1e-12));
    assertThat(model.warnings()).singleElement().asString().contains("'C'", "transpose");
  }

  @ParameterizedTest
  @CsvSource({"Ts, 0.1, 0.1", "tsam, 2, 2", "Ts, -1, 1", "dt, 0.1, 0", "Ts, 1 2, 0"})
  void aSampleTimeIsHonouredOrStated(String name, String value, double taken) throws IOException {
    Model model = Systems.ENGINE.load(mat("m.mat", "A", "0.5", "B", "1", "C", "1", name, value));
    assertThat(model.system().sampleTime().orElse(0)).isEqualTo(taken);
    assertThat(model.warnings()).anyMatch(warning -> warning.startsWith("'" + name + "'"));
  }

  @ParameterizedTest
  @CsvSource({"B, C", "B2, C2"})
  void aPlantIsImportedWithAStaticController(String control, String sensor) throws IOException {
    Path file =
        mat(
            "m.mat", "A", "-1", "B1", "2", control, "4", "C1", "3", sensor, "0.5", "D12", "0",
            "D22", "0");
    ParametricSystem loop = imported(file).system();
    assertThat(
            Systems.ENGINE
                .norm(loop, Map.of("DK_1_1", -1.0), Options.DEFAULTS, Progress.NONE)
                .norm())
        .isCloseTo(2, within(1e-9));
    assertThat(loop.parameters()).singleElement().matches(gain -> !gain.isBounded());
  }

  /** At k = −2 the loop is 1/(s + 1 − k/(1 − k/2)) = 1/(s + 2). */
  @ParameterizedTest
  @ValueSource(strings = {"D22", "D"})
  void aPlantKeepsItsD22(String name) throws IOException {
    Path file = mat("m.mat", "A", "-1", "B1", "1", "B2", "1", "C1", "1", "C2", "1", name, "0.5");
    assertThat(propose(file).gaps()).isEmpty();
    assertThat(
            Systems.ENGINE
                .norm(
                    imported(file).system(),
                    Map.of("DK_1_1", -2.0),
                    Options.DEFAULTS,
                    Progress.NONE)
                .norm())
        .isCloseTo(0.5, within(1e-9));
  }

  @Test
  void twoSystemsOrTwoRivalsAreNotChosenBetween() throws IOException {
    MatFile two = Mat5.newMatFile();
    for (String name : List.of("plant", "filter")) {
      two.addArray(
          name,
          Mat5.newStruct().set("a", matrix("-1")).set("b", matrix("1")).set("c", matrix("1")));
    }
    Path file = save("two.mat", two);
    assertThatThrownBy(() -> Systems.ENGINE.load(file)).hasMessageContaining("(plant, filter)");
    assertThat(propose(mat("x.mat", "A", "-1", "B", "1", "C", "1"), market("A.mtx", -2)).gaps())
        .singleElement()
        .asString()
        .contains("More than one matrix could be A");
  }

  @Test
  void filesAreNamedAsCollectionsAndFiniteElementToolsNameThem() throws IOException {
    market("job_MASS2.mtx", 1);
    market("job_STIF2.mtx", 1);
    market("job_DMPV2.mtx", 4);
    market("job.B", 3);
    mat("sensors.mat", "C", "2", "notes", "0");
    Files.writeString(folder.resolve("run.m"), "disp hello");
    Model model = Systems.ENGINE.load(folder);
    assertThat(norm(model)).isCloseTo(6, within(1e-9));
    assertThat(model.warnings())
        .contains("'job_STIF2.mtx' is taken as the stiffness.")
        .anyMatch(warning -> warning.matches("The matrices are taken from .*sensors.mat."));
  }

  @Test
  void anArchiveOpensLikeTheFileInIt() throws IOException {
    Path archive = folder.resolve("my model.zip");
    try (var zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry("some folder/sys 1.mat"));
      Files.copy(struct("@(x) x"), zip);
      zip.putNextEntry(new ZipEntry("README"));
    }
    assertThat(norm(Systems.ENGINE.load(archive), 1, 1)).isCloseTo(2, within(1e-12));
    assertThat(norm(imported(archive), 2, 2)).isCloseTo(1, within(1e-12));
  }

  @Test
  void aDamagedMemberOfAFamilyDoesNotPassForAnAbsentOne() throws IOException {
    market("rail.A", -1);
    market("rail.B", 1);
    market("rail.C", 1);
    Files.write(folder.resolve("rail.E"), new byte[] {0, 1, 2, (byte) 200});
    assertThatThrownBy(() -> Systems.ENGINE.load(folder)).hasMessageContaining("rail.E");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a b: #c.mat", "é\"'{x}, [y].mat", "- &a *b !c.mat", "two\nlines\t\u00a0.mat"})
  void anyFileNameSurvivesTheModelFile(String name) throws IOException {
    assumeTrue(
        Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode(name),
        "this locale cannot name the file");
    Path file = mat(name, "A", "-4", "B", "2", "C", "3");
    assertThat(imported(file).name()).isEqualTo(name);
    assertThat(norm(Systems.ENGINE.load(file))).isCloseTo(1.5, within(1e-12));
  }

  /** 1/(s + 1 + 2i) peaks at ω = −2; over ω ≥ 0 it is largest at 0. */
  private Path marked(String mark, String... namesAndRows) throws IOException {
    Matrix a = Mat5.newComplexScalar(-1, -2);
    MatFile file = Mat5.newMatFile().addArray("A", a).addArray("B", matrix("1"));
    file.addArray("C", matrix("1")).addArray("negative_frequencies", matrix(mark));
    for (int i = 0; i < namesAndRows.length; i += 2) {
      file.addArray(namesAndRows[i], matrix(namesAndRows[i + 1]));
    }
    return save("marked.mat", file);
  }

  @ParameterizedTest
  @CsvSource({"0, 5", "1, 1"})
  void theMarkSaysWhetherNegativeFrequenciesCount(String mark, double squaredDistance)
      throws IOException {
    Path file = marked(mark, "E", "1");
    assertThat(Systems.ENGINE.load(file).warnings()).isEmpty();
    for (Model model : List.of(Systems.ENGINE.load(file), imported(file))) {
      assertThat(norm(model)).isCloseTo(1 / Math.sqrt(squaredDistance), within(1e-9));
    }
  }

  @Test
  void aMarkThatCannotBeHonouredIsNamed() throws IOException {
    assertThatThrownBy(() -> Systems.ENGINE.load(marked("2")))
        .hasMessageContaining("'negative_frequencies' is neither 0 nor 1");
    assertThat(propose(marked("0")).gaps()).singleElement().asString().contains("no E");
    assertThat(propose(marked("0", "Ts", "1")).gaps())
        .singleElement()
        .asString()
        .contains("discrete");
    Path structure =
        mat("s.mat", "M", "1", "K", "1", "B", "1", "Cp", "1", "negative_frequencies", "1");
    assertThat(Systems.ENGINE.load(structure).warnings())
        .anyMatch(each -> each.contains("passed over"));
  }

  private Path struct(String handle) throws IOException {
    Struct sys =
        Mat5.newStruct()
            .set("A", Mat5.newCell(1, 2).set(0, matrix("-1")).set(1, matrix("-2")))
            .set("B", Mat5.newCell(1, 1).set(0, matrix("6")))
            .set("C", Mat5.newCell(1, 1).set(0, matrix("1")))
            .set("D", Mat5.newCell(1, 1).set(0, matrix("0")))
            .set(
                "f",
                Mat5.newStruct()
                    .set("A", Mat5.newString(handle))
                    .set("B", Mat5.newString("@(x)1"))
                    .set("C", Mat5.newString("@(x)1")))
            .set("bounds", Mat5.newStruct().set("lb", matrix("1; 0")).set("ub", matrix("4; 2")));
    return save("sys.mat", Mat5.newMatFile().addArray("sys", sys));
  }

  @Test
  void aStructWithHandlesRunsAsItIsAndImportsAsTheSameModel() throws IOException {
    Path file = struct("@(x)[x(1);x(2)^2]");
    for (Model model : List.of(Systems.ENGINE.load(file), imported(file))) {
      Result result = Systems.minimize(model.system());
      assertThat(result.norm()).isCloseTo(0.5, within(1e-9));
      assertThat(result.parameters()).containsExactly(entry("mu1", 4.0), entry("mu2", 2.0));
      assertThat(model.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@(x)[abs(x(1));1]|'abs'",
        "@(x)[1;x]|gives 3 coefficients",
        "@mine|no anonymous function"
      })
  void aHandleThatIsBeyondUsIsNamed(String handle, String reason) throws IOException {
    Path file = struct(handle);
    assertThatThrownBy(() -> Systems.ENGINE.load(file))
        .hasMessageContainingAll("'sys.f.A'", handle, reason);
  }
}
