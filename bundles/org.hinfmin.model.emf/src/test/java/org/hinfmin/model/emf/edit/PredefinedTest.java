package org.hinfmin.model.emf.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import java.util.stream.Collectors;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.NamedElement;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.text.HinfResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Diagrams of models that use s and i. */
class PredefinedTest {
  private static final String TEXT =
      """
      format: 1
      parameters: {tau: [0, 1]}
      matrices: {M: [[1]], K: [[2+1i]], L: [[3]]}
      structure:
        mass: M
        stiffness: (1 + 0.01*i)*K + exp(-tau*s)*L - 2i*M
        input: M
        acceleration-output: K.'
      """;

  private final HinfResource resource = HinfResource.of(TEXT);
  private final Edits edits = new Edits(resource.model());
  private final Checks checks =
      new Checks(
          resource,
          resource.model().getMatrices().stream()
              .collect(
                  Collectors.toMap(
                      MatrixSpec::getName,
                      matrix -> Outline.inline(matrix.getSource()).orElseThrow())));

  private Element at(String key) {
    return (Element) resource.getEObject(key);
  }

  @Test
  void theirTermsAreDrawnWithoutAFaultAndSavedUnchanged() {
    assertThat(((SlotSpec) at("structure.stiffness")).getTerms())
        .extracting(TermSpec::getCoefficient, TermSpec::getFactor)
        .containsExactly(tuple("(1 + 0.01*i)", "K"), tuple("exp(-tau*s)", "L"), tuple("-2i", "M"));
    assertThat(resource.keys().keySet())
        .noneMatch(element -> checks.fault(element).isPresent())
        .noneMatch(element -> Caption.of(element, checks).pending());
    assertThat(resource.commit()).isEqualTo(TEXT);
  }

  @Test
  void aComplexMatrixSaysSo() {
    assertThat(Caption.of(at("matrices.K"), checks).detail()).isEqualTo("1 x 1, complex");
    assertThat(Caption.of(at("matrices.M"), checks).detail()).isEqualTo("1 x 1");
  }

  @Test
  void renamingAndDeletingAParameterLeaveThemAlone() {
    edits.rename((NamedElement) at("parameters.tau"), "lag");
    assertThat(resource.commit()).isEqualTo(TEXT.replace("tau", "lag"));
    edits.replaceByValue((ParameterSpec) at("parameters.lag"), "0.25");
    assertThat(resource.commit()).contains("(1 + 0.01*i)*K + exp(-0.25*s)*L - 2i*M");
  }

  @ParameterizedTest
  @CsvSource({"s, the Laplace variable", "i, the imaginary unit"})
  void oneThatIsInUseCannotBeDeclared(String name, String meaning) {
    assertThatThrownBy(() -> edits.setLabel(edits.addParameter(), name + " = [0, 1]"))
        .hasMessageContaining(meaning);
    assertThat(edits.addMatrix(name, "[[1]]").getName()).isEqualTo(name + "_2");
  }

  @Test
  void aParameterMayHaveSuchANameAndIsThenMarked() {
    HinfResource other = HinfResource.of("format: 1\nparameters: {k: [0, 1]}\nsystem: {D: 2i*k}\n");
    ParameterSpec parameter = other.model().getParameters().get(0);
    new Edits(other.model()).rename(parameter, "i");
    assertThat(Caption.of(parameter, new Checks(other, Map.of())).detail())
        .isEqualTo("[0, 1], not the imaginary unit");
    new Edits(other.model()).rename(parameter, "g");
    assertThat(other.commit()).contains("D: 2i*g");
  }
}
