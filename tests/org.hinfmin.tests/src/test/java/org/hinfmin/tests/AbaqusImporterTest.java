package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class AbaqusImporterTest extends AbstractImporterTest {
  AbaqusImporterTest() {
    super("abaqus");
  }

  @Override
  protected byte[] sample() {
    return Samples.bytes(Samples.ABAQUS);
  }

  @Override
  protected double[][] expected() {
    return new double[][] {{4, 0, -1}, {0, 2, 0}, {-1, 0, 3}};
  }

  @Test
  void tellsTheNodeAndFreedomOfEachRow() throws IOException {
    assertThat(shown(Samples.ABAQUS)).endsWith("dofs=[[-1, 1], [9, 6], [10, 1]]");
  }

  @Test
  void aMatrixGivenInFullIsNotMirrored() throws IOException {
    assertThat(shown(Samples.ABAQUS + "-1,1, 10,1,  5.000000000000000e+00\n"))
        .startsWith("=[[4, 0, 5], [0, 2, 0], [-1, 0, 3]]");
  }

  @Test
  void aDamperIsNumberedLikeTheStiffnessBesideIt() throws IOException {
    Files.writeString(folder.resolve("job_STIF2.mtx"), Samples.ABAQUS);
    Path damping =
        Files.writeString(folder.resolve("job_DMPV2.mtx"), "9,6, 9,6,  7.000000000000000e+00\n");
    assertThat(entries(importer().read(damping).get(0)))
        .isDeepEqualTo(new double[][] {{0, 0, 0}, {0, 7, 0}, {0, 0, 0}});
  }

  @Test
  void readsCoordinatesAndSubstructures() throws IOException {
    String lower = "1 1  4.000000000000000e+00\n2 1 -1.000000000000000e+00\n";
    assertThat(shown(lower + "1 2 -1.000000000000000e+00\n")).isEqualTo("=[[4, -1], [-1, 0]]");
    assertRefused(lower, "one side of the diagonal");
    assertThat(shown(Samples.SUBSTRUCTURE)).isEqualTo("STIFFNESS=[[4, -1], [-1, 3]]");
    assertRefused(Samples.SUBSTRUCTURE.repeat(2), "several elements");
  }

  @Test
  void readsTheSameHoweverItWasSaved() throws IOException {
    assertSameHoweverSaved(Samples.ABAQUS);
    assertSameHoweverSaved(Samples.SUBSTRUCTURE);
  }
}
