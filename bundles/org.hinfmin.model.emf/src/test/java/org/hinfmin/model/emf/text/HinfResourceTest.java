package org.hinfmin.model.emf.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.HinfPackage;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.edit.Checks;
import org.hinfmin.model.emf.edit.Edits;
import org.hinfmin.model.emf.edit.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HinfResourceTest {
  private static final String BLOCK =
      """
      # About 😀 this model
      format: 1
      parameters:   # the knobs
        h: [1, exp(2)]   # film
        k:
          min: 0.5  # soft
          max: 2
      # between sections
      matrices:
        P: data.mat#sys.A{1}
        Q: "Q.mtx"
        v:
          - [1]
          - [-1]
      system:
        A: P*k  -  h*(Q - P)/2   # untouched spacing
        B: v
        C: v'
      solver: {seed: 3}  # the end
      """;
  private static final String FLOW =
      "format: 1 # one\n"
          + "parameters: {h: {min: 1, max: 2}}\n"
          + "matrices: {P: [[1]], Q: [[2]]} # two\n"
          + "system: {A: -h*P, B: [[1]], C: 3}";

  static Stream<String> texts() {
    return Stream.of(
        BLOCK,
        BLOCK.replace("\n", "\r\n"),
        BLOCK.replace("  ", "\t"),
        FLOW,
        HinfResource.EMPTY,
        "format: 1\nparameters:\nmatrices: {} # none\n");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("texts")
  void savingWithoutAChangeGivesTheSameBytes(String text) throws IOException {
    Resource resource = new HinfResourceFactory().createResource(URI.createURI("m.hinf"));
    resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), null);
    var saved = new ByteArrayOutputStream();
    resource.save(saved, null);
    assertThat(saved.toString(StandardCharsets.UTF_8)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void anEditKeepsTheEncoding(String charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + "format: 1 # Dämpfer\n";
    var resource = new HinfResource(URI.createURI("m.hinf"));
    resource.load(new ByteArrayInputStream((text + "\u001A").getBytes(charset)), null);
    new Edits(resource.model()).addMatrix("M", "größe.mtx");
    var saved = new ByteArrayOutputStream();
    resource.save(saved, null);
    assertThat(saved.toByteArray())
        .isEqualTo((text + "matrices:\n  M: größe.mtx\n\u001A").getBytes(charset));
  }

  @Test
  void aliasesThatBlowUpAreRefused() {
    var text = new StringBuilder("format: 1\nmatrices:\n  m0: &m0 [1, 1]\n");
    for (int i = 1; i < 25; i++) {
      text.append("  m%d: &m%d [*m%d, *m%d]\n".formatted(i, i, i - 1, i - 1));
    }
    assertThatThrownBy(() -> HinfResource.of(text.toString())).hasMessageContaining("aliases");
  }

  @Test
  void anEquationFallsIntoTerms() {
    assertThat(HinfResource.of(BLOCK).model().getTerms())
        .extracting(
            term ->
                term.getCoefficient()
                    + " | "
                    + term.getFactor()
                    + " | "
                    + term.getParameters().size()
                    + " | "
                    + term.getMatrices().size())
        .containsExactly(
            "k | P | 1 | 1", "-h/2 | (Q - P) | 1 | 2", "1 | v | 0 | 1", "1 | v' | 0 | 1");
  }

  @Test
  void aChangeTouchesOnlyItsOwnEntry() {
    HinfResource resource = HinfResource.of(BLOCK);
    var edits = new Edits(resource.model());
    edits.set(
        resource.model().getParameters().get(1), HinfPackage.Literals.PARAMETER_SPEC__MIN, "0.25");
    edits.rename(resource.model().getMatrices().get(2), "w");
    assertThat(resource.commit())
        .isEqualTo(
            BLOCK
                .replace("min: 0.5", "min: 0.25")
                .replace("  v:", "  w:")
                .replace("B: v", "B: w")
                .replace("C: v", "C: w"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("texts")
  void randomEditsSurviveTheRoundTrip(String text) {
    for (int seed = 0; seed < 40; seed++) {
      var random = new Random(seed);
      HinfResource resource = HinfResource.of(text);
      for (int step = 0; step < 15; step++) {
        edit(resource, random, step);
        String saved = resource.commit();
        assertThat(describe(HinfResource.of(saved)))
            .as("seed %d:%n%s", seed, saved)
            .isEqualTo(describe(resource));
        assertThat(saved.lines().filter(line -> line.startsWith("#") || line.startsWith("solver")))
            .containsExactlyElementsOf(
                text.lines()
                    .filter(line -> line.startsWith("#") || line.startsWith("solver"))
                    .toList());
      }
    }
  }

  private static void edit(HinfResource resource, Random random, int step) {
    ModelSpec model = resource.model();
    var edits = new Edits(model);
    List<Element> all = model.eContents().stream().map(Element.class::cast).toList();
    Element first = all.get(random.nextInt(all.size()));
    switch (random.nextInt(8)) {
      case 0 -> edits.addParameter();
      case 1 ->
          edits.addMatrix(
              "M", List.of("my data: 1.mat#s.A{2}", "[[1, 2]]", "a.mtx").get(random.nextInt(3)));
      case 2 -> edits.delete(first);
      case 3 -> {
        if (first instanceof ParameterSpec parameter) {
          edits.set(
              parameter,
              HinfPackage.Literals.PARAMETER_SPEC__UNIT,
              List.of("W/(m, K)", "", "#1 \"x\"").get(random.nextInt(3)));
          edits.setLabel(parameter, "n" + step + " = [-1, 2*pi]");
        }
      }
      case 4 ->
          edits.set(
              model, HinfPackage.Literals.MODEL_SPEC__NAME, random.nextBoolean() ? "[a]: b" : "");
      default ->
          all.stream()
              .filter(
                  second ->
                      random.nextBoolean()
                          && new Checks(resource, Map.of()).refusal(first, second).isEmpty())
              .filter(
                  second ->
                      !(first instanceof TermSpec term && term.getFactor().startsWith("["))
                          && !(second instanceof TermSpec other
                              && other.getFactor().startsWith("[")))
              .findFirst()
              .ifPresent(second -> edits.connect(first, second));
    }
  }

  private static List<String> describe(HinfResource resource) {
    ModelSpec model = resource.model();
    Stream<String> declarations =
        Stream.of(List.of(model), model.getParameters(), model.getMatrices())
            .<EObject>flatMap(List::stream)
            .map(
                object ->
                    object.eClass().getEAllAttributes().stream()
                        .map(object::eGet)
                        .toList()
                        .toString());
    return Stream.concat(declarations, model.getSlots().stream().map(resource::equation)).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "v | A | v is 2 x 1, but A must be square.",
        "Q | B | Q is 3 x 3, but B needs 2 rows, one for each of the states, since A is 2 x 2.",
        "P | E | "
      })
  void aWrongSizeIsRefusedWithItsReason(String matrix, String slot, String reason) {
    HinfResource resource = HinfResource.of(BLOCK);
    var checks =
        new Checks(
            resource,
            Map.of(
                "P",
                new Outline(new Shape(2, 2), false),
                "Q",
                new Outline(new Shape(3, 3), false),
                "v",
                new Outline(new Shape(2, 1), false)));
    Element from =
        resource.model().getMatrices().stream()
            .filter(each -> each.getName().equals(matrix))
            .findFirst()
            .orElseThrow();
    Element to =
        resource.model().getSlots().stream()
            .filter(each -> each.getName().equals(slot))
            .findFirst()
            .orElseThrow();
    assertThat(checks.refusal(from, to)).isEqualTo(Optional.ofNullable(reason));
  }
}
