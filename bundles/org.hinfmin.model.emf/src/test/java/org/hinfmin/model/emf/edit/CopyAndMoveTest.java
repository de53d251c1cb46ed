package org.hinfmin.model.emf.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.text.HinfResource;
import org.hinfmin.model.emf.text.ModelKeys;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Elements that are pasted, and references that follow their files. */
class CopyAndMoveTest {
  private static final String TEXT =
      """
      format: 1
      parameters:
        k: [1, 2]
      matrices:
        P: data/a.mat#P  # the plant
        v: {file: v.csv, header: true}
      system:
        A: -k*P
        B: v
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeData() throws IOException {
    Files.createDirectories(folder.resolve("data"));
    Files.writeString(folder.resolve("data/a.mat"), "");
    Files.writeString(folder.resolve("v.csv"), "");
  }

  @Test
  void referencesFollowAModelIntoAFolder() {
    var references =
        new DataReferences(
            folder.resolve("m.hinf"), folder.resolve("data/m.hinf"), UnaryOperator.identity());
    assertThat(references.follow(TEXT))
        .isEqualTo(TEXT.replace("data/a.mat", "a.mat").replace("v.csv", "../v.csv"));
  }

  @Test
  void aReferenceToAFileThatIsNowhereStays() {
    Path model = folder.resolve("m.hinf");
    String text = TEXT.replace("v.csv", "gone.csv");
    assertThat(
            new DataReferences(model, folder.resolve("data/m.hinf"), UnaryOperator.identity())
                .follow(text))
        .contains("{file: gone.csv,");
    assertThat(new DataReferences(model, model, UnaryOperator.identity()).follow("["))
        .isEqualTo("[");
  }

  @Test
  void copiesInTheSameModelAreRenamedAmongThemselves() {
    HinfResource resource = HinfResource.of(TEXT);
    ModelSpec model = resource.model();
    Path file = folder.resolve("m.hinf");
    Clipping.of(
            file,
            List.of(
                model.getParameters().get(0), model.getMatrices().get(0), model.getTerms().get(0)))
        .pasteInto(model, file);
    assertThat(resource.commit())
        .contains("k_2: [1, 2]", "P_2: data/a.mat#P", "A: -k*P - k_2*P_2\n");
  }

  @Test
  void aTermAloneDoesNotDoubleItsSlot() {
    HinfResource resource = HinfResource.of(TEXT);
    Path file = folder.resolve("m.hinf");
    Clipping.of(file, List.of(resource.model().getTerms().get(0)))
        .pasteInto(resource.model(), file);
    assertThat(resource.model().getTerms()).hasSize(3);
    assertThat(resource.commit()).isEqualTo(TEXT);
  }

  @Test
  void aDeletedParameterGivesWayToAValueOrToNothing() {
    HinfResource resource = HinfResource.of(TEXT.replace("-k*P", "-k^2*P"));
    ParameterSpec parameter = resource.model().getParameters().get(0);
    var edits = new Edits(resource.model());
    assertThatThrownBy(() -> edits.disconnect(parameter, resource.model().getTerms().get(0)))
        .hasMessageContaining("more than a factor");
    edits.replaceByValue(parameter, "-3");
    assertThat(resource.commit()).contains("A: -(-3)^2*P\n").doesNotContain("k:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "system",
        "structure",
        "plant",
        "loop",
        "loop/plant",
        "loop/weights",
        "controller",
        "controller/pid",
        "parameters/k",
        "matrices/P",
        "attachments/a",
        "goals/g"
      })
  void everyKeyHasItsMeaning(String path) {
    assertThat(ModelKeys.under(path.isEmpty() ? List.of() : List.of(path.split("/")), List.of()))
        .isNotEmpty()
        .doesNotContainValue("");
  }
}
