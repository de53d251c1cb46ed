package org.hinfmin.sirius;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.util.ResourceLocator;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.hinfmin.api.InputException;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.edit.Outline;
import org.hinfmin.model.emf.text.HinfResource;
import org.hinfmin.sirius.properties.SpecItemFactory;
import org.hinfmin.sirius.services.EditServices;
import org.hinfmin.sirius.services.Surroundings;
import org.hinfmin.sirius.services.ViewServices;
import org.junit.jupiter.api.Test;

class ServicesTest implements Surroundings {
  private static final String TEXT =
      """
      format: 1
      parameters:
        h: [1, 10]  # film
        k: [0, 1]
      matrices:
        A0: square.mtx
        A1: square.mtx
        B0: column.mtx
        C0: [[1, 0, 0]]
      system:
        A: A0 - h*A1
        B: B0
        C: C0
      """;

  private final List<String> refusals = new ArrayList<>();
  private final ViewServices views = new ViewServices(this);
  private final EditServices edits = new EditServices(this);
  private HinfResource resource = HinfResource.of(TEXT);

  @Override
  public Outline outlineOf(URI model, String source) {
    return switch (source) {
      case "square.mtx" -> new Outline(new Shape(3, 3), false);
      case "column.mtx" -> new Outline(new Shape(3, 1), false);
      default -> throw new InputException(source + " is missing");
    };
  }

  @Override
  public void refuse(InputException reason) {
    refusals.add(reason.getMessage());
  }

  private Element at(String key) {
    return (Element) resource.getEObject(key);
  }

  private TermSpec film() {
    return (TermSpec) at("A:A1:1");
  }

  private ParameterSpec parameter(String name) {
    return (ParameterSpec) at("parameters." + name);
  }

  private void assertRefused(String reason) {
    assertThat(refusals).singleElement().asString().contains(reason);
    assertThat(resource.commit()).isEqualTo(TEXT);
  }

  @Test
  void aPlantAsOneSystemLeadsToItsController() {
    resource =
        HinfResource.of(
            """
            format: 1
            plant: {A: [[-1]], B: [[1, 1]], C: [[1], [1]], measurements: 1, controls: 1}
            controller: {order: 0}
            """);
    assertThat(views.successors(at("plant.B"))).containsExactly(at("controller"));
    assertThat(views.title(at("controller"))).isEqualTo("controller: 1 of 1 free");
    assertThat(views.editableLabel(at("controller"))).isEqualTo("order 0");
  }

  @Test
  void labelsAndArrowsAreThoseOfTheBuiltInEditor() {
    assertThat(views.fileStem(resource.model())).isEqualTo("model");
    assertThat(views.title(at("system.A"))).isEqualTo("A = A0 - h*A1");
    assertThat(views.nodeLabel(at("matrices.B0")).replace("\u00a0", "")).isEqualTo("B0\n3 x 1");
    assertThat(views.editableLabel(parameter("h"))).isEqualTo("h = [1, 10]");
    assertThat(views.heading(film())).isEqualTo("A: -h \u00d7 A1");
    assertThat(views.successors(parameter("h"))).containsExactly(film());
    assertThat(views.successors(film())).containsExactly(at("system.A"));
    assertThat(views.mayLeadTo(at("matrices.A0"), at("system.E"))).isTrue();
    assertThat(views.mayLeadTo(parameter("h"), at("system.E"))).isFalse();
    assertThat(views.isDeletable(at("system.E"))).isFalse();
  }

  @Test
  void faultsAreThoseOfTheChecksAndOfUnreadableFiles() {
    assertThat(resource.keys().keySet())
        .allMatch(each -> views.fault(each).isEmpty() && !views.isPending(each));
    resource =
        HinfResource.of(
            TEXT.replace("[0, 1]", "[1, 0]")
                .replace("h*A1", "h*B0")
                .replace("A1: square", "A1: lost")
                .replace("  C: C0\n", ""));
    assertThat(views.fault(parameter("k"))).contains("range of 'k' is empty");
    assertThat(views.fault(at("A:B0:1"))).contains("must be square");
    assertThat(views.fault(at("matrices.A1"))).isEqualTo("lost.mtx is missing");
    assertThat(views.isPending(at("system.C"))).isTrue();
  }

  @Test
  void aNewTermIsSavedOnceItHasAMatrixAndASlot() {
    TermSpec term = edits.addTerm(resource.model());
    edits.connect(edits.addParameter(resource.model()), term);
    edits.connect(edits.addMatrix(resource.model()), term);
    assertThat(views.isPending(term)).isTrue();
    edits.connect(term, at("system.D"));
    assertThat(views.isPending(term)).isFalse();
    assertThat(resource.commit()).contains("p3: [0, 1]", "M: [[1]]", "D: p3*M", "# film");
  }

  @Test
  void aConnectionOfTheWrongSizeIsRefused() {
    edits.connect(at("matrices.B0"), at("system.E"));
    assertRefused("must be square");
  }

  @Test
  void aReconnectionOfTheWrongSizeIsRefused() {
    edits.moveHead(film(), at("system.A"), at("system.B"));
    assertRefused("needs 1 column,");
  }

  @Test
  void aLabelThatIsHalfRightChangesNothing() {
    edits.applyLabel(parameter("h"), "g = [1, ten]");
    assertRefused("ten");
  }

  @Test
  void aDelayIsTypedIntoACellAndKeepsItsMeaning() {
    edits.setDependence(film(), parameter("h"), "(1 + 2i)*exp(-h*s)");
    assertThat(views.fault(film())).isEmpty();
    String saved = resource.commit();
    assertThat(saved).contains("(1 + 2i)*exp(-h*s)*A1");
    resource = HinfResource.of(saved);
    edits.applyLabel(parameter("k"), "s");
    assertThat(refusals).singleElement().asString().contains("Laplace variable");
    assertThat(resource.commit()).isEqualTo(saved);
  }

  @Test
  void bothEndsOfAnArrowMove() {
    edits.moveTail(parameter("h"), film(), parameter("k"));
    edits.moveHead(film(), at("system.A"), at("system.E"));
    assertThat(resource.commit()).contains("A: A0\n", "E: -k*A1\n");
  }

  @Test
  void aDeletedParameterGetsNoValueAndCanStillBeAskedAbout() {
    ParameterSpec deleted = parameter("h");
    edits.discard(deleted);
    assertThat(resource.commit()).contains("A: A0 - h*A1\n").doesNotContain("h:");
    assertThat(views.title(deleted) + views.fault(deleted)).isEmpty();
    assertThat(views.successors(deleted)).isEmpty();
  }

  @Test
  void aCellSetsTheCoefficientAndAnEmptyOneRemovesItsParameter() {
    edits.setDependence(film(), parameter("k"), "-h*k^2");
    assertThat(views.dependence(film(), parameter("h"))).isEqualTo("-h*k^2");
    edits.setDependence(film(), parameter("h"), " ");
    assertThat(resource.commit()).contains("A: A0 - k^2*A1\n");
  }

  @Test
  void aCellWithoutItsParameterIsRefused() {
    edits.setDependence(film(), parameter("k"), "2");
    assertRefused("with k in it");
  }

  @Test
  void aCellShowsTheMatrixIfTheParameterIsThere() {
    resource = HinfResource.of(TEXT.replace("A0 - h*A1", "2*(A0 - h*A1)"));
    var term = (TermSpec) at("A:A0,A1:1");
    assertThat(views.dependence(term, parameter("h"))).isEqualTo("(A0 - h*A1)");
    edits.setDependence(term, parameter("h"), "(A0 + h*A1)");
    assertThat(resource.commit()).contains("A: 2*(A0 + h*A1)\n");
  }

  @Test
  void classesAndFeaturesHaveTheNamesThatValidationAsksFor() {
    var names =
        (ResourceLocator) new SpecItemFactory(this).adapt(film(), IItemPropertySource.class);
    assertThat(names.getString("_UI_ModelSpec_type")).isEqualTo("ModelSpec");
    assertThat(names.getString("_UI_TermSpec_slot_feature")).isEqualTo("slot");
  }

  @Test
  void thePropertiesViewRenamesInTheEquationsTooAndCanBeUndone() {
    var factory = new SpecItemFactory(this);
    var domain = new AdapterFactoryEditingDomain(factory, new BasicCommandStack());
    domain.getResourceSet().getResources().add(resource);
    ParameterSpec renamed = parameter("h");
    var source = (IItemPropertySource) factory.adapt(renamed, IItemPropertySource.class);
    source.getPropertyDescriptor(renamed, "name").setPropertyValue(renamed, "g");
    assertThat(resource.commit()).contains("g: [1, 10]", "A: A0 - g*A1");
    domain.getCommandStack().undo();
    assertThat(resource.commit()).isEqualTo(TEXT);
    assertThat(source.getPropertyDescriptors(film()))
        .allMatch(property -> property.getFeature(film()) instanceof EAttribute);
  }
}
