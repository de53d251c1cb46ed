package org.hinfmin.model.emf.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.Port;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.text.HinfResource;
import org.hinfmin.model.emf.text.HinfResourceFactory;
import org.hinfmin.model.emf.text.Kinds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignModelsTest {
  private static final String STRUCTURE =
      """
      format: 1
      parameters: {g: [1, 9], h: [0, 1]}
      matrices: {M: m.mtx, K: k.mtx, B: b.mtx}
      structure:
        mass: M   # lumped
        damping: 0.01*M + exp(g)*K
        stiffness: K
        input: B
      """;
  private static final String PLANT =
      """
      format: 1
      matrices: {M: m.mtx, K: k.mtx, B: b.mtx}
      plant: {A: K, B1: B, B2: B, C1: B', C2: B'}
      controller:
        order: 1   # PI
        bounds: [-1, 1]
        AK: [[0]]
        DK:
          - [free, 0]    # first loop
          - - 0
            - min: 0
              max: 5
      """;

  private static final String WHOLE =
      """
      format: 1
      matrices: {M: m.mtx, K: k.mtx, B: b.mtx}
      plant: {A: K, B: B, C: M, measurements: 1, controls: 1}
      controller: {order: 0}
      """;

  private static Checks checks(HinfResource resource) {
    return new Checks(
        resource,
        Map.of(
            "M",
            new Outline(new Shape(3, 3), false),
            "K",
            new Outline(new Shape(3, 3), false),
            "B",
            new Outline(new Shape(3, 2), false)));
  }

  private static Element at(HinfResource resource, String key) {
    return (Element) resource.getEObject(key);
  }

  @Test
  void aStructureHasItsOwnSlotsAndNeedsOneOutput() {
    HinfResource resource = HinfResource.of(STRUCTURE);
    Element velocity = at(resource, "structure.velocity-output");
    Element position = at(resource, "structure.position-output");
    assertThat(Caption.of(position, checks(resource)).pending()).isTrue();
    assertThat(checks(resource).refusal(at(resource, "matrices.B"), velocity))
        .contains(
            "B is 3 x 2, but velocity-output needs 3 columns, one for each of the degrees of"
                + " freedom, since mass is 3 x 3.");
    new Edits(resource.model()).connect(at(resource, "matrices.K"), velocity);
    assertThat(resource.commit()).isEqualTo(STRUCTURE + "  velocity-output: K\n");
    assertThat(Caption.of(position, checks(resource)).pending()).isFalse();
  }

  @ParameterizedTest
  @EnumSource(value = ModelKind.class, names = "LOOP", mode = EnumSource.Mode.EXCLUDE)
  void anEmptyModelKeepsItsKindWhileItIsDrawn(ModelKind kind) {
    HinfResource resource = HinfResource.of(Kinds.emptyText(kind));
    var edits = new Edits(resource.model());
    SlotSpec slot = resource.model().getSlots().get(0);
    var term = (TermSpec) edits.connect(edits.addMatrix("M", "[[1]]"), slot);
    assertThat(resource.commit())
        .startsWith("format: 1\nmatrices:\n  M: [[1]]\n" + kind.section() + ":\n")
        .contains("\n  " + slot.getName() + ": M\n")
        .doesNotContain("bounds");
    edits.delete(term);
    assertThat(Kinds.of(HinfResource.of(resource.commit()).model())).isEqualTo(kind);
  }

  @Test
  void oneEntryChangesAndTheCommentsStay() {
    HinfResource resource = HinfResource.of(PLANT);
    assertThat(resource.commit()).isEqualTo(PLANT);
    ControllerSpec controller = resource.model().getController();
    assertThat(Caption.of(controller, checks(resource)))
        .isEqualTo(new Caption("controller: 6 of 9 free", "order 1, bounds [-1, 1]", false));
    var edits = new ControllerEdits(controller);
    edits.setEntries(Gain.DK, List.of(List.of("", "[-2,2]"), List.of("0", "3")));
    edits.setEntries(Gain.BK, List.of(List.of("1", "free")));
    edits.setEntries(Gain.CK, List.of(List.of(""), List.of("")));
    assertThat(resource.commit())
        .isEqualTo(
            PLANT.replace("[free, 0]", "[free, [-2, 2]]").replace("min: 0\n        max: 5", "3")
                + "  BK: [[1, free]]\n");
  }

  @Test
  void d22IsASlotLikeAnyOther() {
    HinfResource resource = HinfResource.of(PLANT);
    Element slot = at(resource, "plant.D22");
    assertThat(Caption.of(slot, checks(resource))).isEqualTo(new Caption("D22", "zero", false));
    assertThat(checks(resource).refusal(at(resource, "matrices.K"), slot).orElseThrow())
        .contains("D22 needs 2 rows");
    var edits = new Edits(resource.model());
    edits.connect(edits.addMatrix("F", "[[1, 0], [0, 1]]"), slot);
    assertThat(resource.commit()).contains("C2: B', D22: F}");
  }

  @Test
  void aPlantAsOneSystemHasTheSlotsOfASystem() {
    HinfResource resource = HinfResource.of(WHOLE);
    ControllerSpec controller = resource.model().getController();
    assertThat(resource.commit()).isEqualTo(WHOLE);
    assertThat(Link.all(resource.model()))
        .contains(
            new Link(at(resource, "plant.B"), controller),
            new Link(at(resource, "plant.C"), controller));
    assertThat(Caption.of(at(resource, "plant.B"), checks(resource)).detail())
        .isEqualTo("3 x 2, last is the control");
    assertThat(Caption.of(controller, checks(resource)))
        .isEqualTo(new Caption("controller: 1 of 1 free", "order 0", false));

    var edits = new Edits(resource.model());
    edits.set(controller, ControllerEdits.attribute(Port.MEASUREMENTS), "2");
    assertThat(resource.commit()).isEqualTo(WHOLE.replace("measurements: 1", "measurements: 2"));
    assertThat(checks(resource).shapeOf(Gain.DK)).contains(new Shape(1, 2));
    assertThatThrownBy(() -> edits.set(controller, ControllerEdits.attribute(Port.CONTROLS), ""))
        .hasMessageContaining("how many of the last columns of B");
  }

  @Test
  void onlyAPlantAsOneSystemHasCountsAmongItsProperties() {
    assertThat(Edits.attributes(HinfResource.of(WHOLE).model().getController()))
        .contains(ControllerEdits.attribute(Port.CONTROLS));
    assertThat(Edits.attributes(HinfResource.of(PLANT).model().getController()))
        .contains(Gain.DK.attribute())
        .doesNotContain(ControllerEdits.attribute(Port.CONTROLS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "controls: 2 | after at least one disturbance. Write 1.",
        "controls: 0.5 | the last of the 2 columns of B",
        "E: M | how many of the last columns of B"
      })
  void aMissingOrImpossibleCountIsAFault(String entry, String reason) {
    HinfResource resource = HinfResource.of(WHOLE.replace("controls: 1", entry));
    assertThat(checks(resource).fault(resource.model().getController()).orElseThrow())
        .contains(reason);
  }

  @Test
  void aMixtureOfBothFormsIsNotDrawn() {
    assertThatThrownBy(() -> HinfResource.of(WHOLE.replace("B: B", "B1: B")))
        .hasMessageStartingWith("line 3 (plant.C): 'C' belongs to a plant as one system");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[0, inf]", "[-inf, 0]", "{start: 2}", "{min: 0, start: 2}"})
  void boundsMayBeOpenOrAbsent(String range) {
    HinfResource resource = HinfResource.of(WHOLE);
    ControllerSpec controller = resource.model().getController();
    var edits = new ControllerEdits(controller);
    edits.setLabel("order 0, bounds " + range);
    edits.setEntries(Gain.DK, List.of(List.of(range)));
    assertThat(resource.commit()).endsWith("bounds: " + range + ", DK: [[" + range + "]]}\n");
    assertThat(checks(resource).fault(controller)).isEmpty();
    edits.setBounds("");
    assertThat(resource.commit()).doesNotContain("bounds");
  }

  @Test
  void theMatricesFollowTheOrder() {
    HinfResource resource = HinfResource.of(PLANT);
    var edits = new Edits(resource.model());
    edits.setLabel(resource.model().getController(), "order 2, bounds [-3, 3]");
    assertThat(resource.commit())
        .contains("order: 2   # PI\n  bounds: [-3, 3]\n  AK: [[0, free], [free, free]]\n");
    edits.setLabel(resource.model().getController(), "0");
    assertThat(resource.commit()).contains("order: 0   # PI\n  bounds: [-3, 3]\n  DK:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fre | is no entry",
        "[5, 0] | is empty",
        "[1 | brackets",
        "[0] | no range",
        "[inf, inf] | not finite",
        "{min: 0, start: -1} | outside its range",
        "1, 2 | is no entry"
      })
  void aFaultyEntryIsRefused(String entry, String reason) {
    var edits = new ControllerEdits(HinfResource.of(PLANT).model().getController());
    assertThatThrownBy(() -> edits.setEntries(Gain.DK, List.of(List.of("0", entry))))
        .hasMessageStartingWith("DK_1_2")
        .hasMessageContaining(reason);
  }

  @Test
  void aControllerOfTheWrongSizeIsAFault() {
    HinfResource resource = HinfResource.of(PLANT.replace("[[0]]", "[[0, 1]]"));
    assertThat(checks(resource).fault(resource.model().getController()))
        .contains("AK is 1 x 2, but this plant and order need 1 x 1.");
  }

  @Test
  void reconnectingKeepsTheFormOfACoefficient() {
    HinfResource resource = HinfResource.of(STRUCTURE);
    var edits = new Edits(resource.model());
    Element term = at(resource, "damping:K:1");
    edits.reconnect(
        new Link(at(resource, "parameters.g"), term), new Link(at(resource, "parameters.h"), term));
    edits.reconnect(
        new Link(term, at(resource, "structure.damping")),
        new Link(term, at(resource, "structure.stiffness")));
    assertThat(resource.commit()).contains("damping: 0.01*M\n  stiffness: K + exp(h)*K\n");
    assertThat(
            checks(resource)
                .refusal(
                    new Link(at(resource, "matrices.K"), term),
                    new Link(at(resource, "matrices.B"), term)))
        .contains("B is 3 x 2, but stiffness must be square.");
  }

  @Test
  void referencesOutlastEditsToTheText(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("m.hinf"), STRUCTURE);
    var set = new ResourceSetImpl();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("hinf", new HinfResourceFactory());
    var resource = (HinfResource) set.getResource(URI.createFileURI(file.toString()), true);
    Map<Element, String> before = resource.keys();
    Files.writeString(
        file,
        STRUCTURE
            .replace("{g:", "{f: [0, 1], g:")
            .replace("{M:", "{N: n.mtx, M:")
            .replace("0.01*M", "f*N + 0.02*M"));
    resource.unload();
    before.forEach(
        (old, key) -> {
          EObject found = EcoreUtil.resolve(old, set);
          assertThat(found.eIsProxy()).as(key).isFalse();
          assertThat(resource.keys()).containsEntry((Element) found, key);
        });
    assertThat(((TermSpec) at(resource, "damping:M:1")).getCoefficient()).isEqualTo("0.02");
  }
}
