package org.hinfmin.model.emf.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.hinfmin.api.InputException;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.HinfFactory;
import org.hinfmin.model.emf.HinfPackage;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * Builds the Ecore model from the text. Faulty values are taken as they are, so they can be mended.
 */
record SpecReader(YamlText yaml, Origins origins) {
  static final String CONTROLLER = "controller";

  ModelSpec read() {
    if (!yaml.value("format").equals("1")) {
      throw new InputException("line 1: the diagram shows models that begin with 'format: 1'");
    }
    ModelSpec model = HinfFactory.eINSTANCE.createModelSpec();
    model.setName(yaml.value("name"));
    model.setSampleTime(yaml.value("sample-time"));
    yaml.keys("parameters").forEach(name -> model.getParameters().add(parameter(name)));
    for (String name : yaml.keys("matrices")) {
      MatrixSpec matrix = HinfFactory.eINSTANCE.createMatrixSpec();
      matrix.setName(name);
      matrix.setSource(yaml.value("matrices", name));
      model.getMatrices().add(matrix);
    }
    ModelKind kind = kind();
    model.setKind(kind.section());
    List<String> given = yaml.keys(kind.section());
    for (ModelKind.Role role : kind.roles()) {
      String name = role.name();
      // D22 must be zero, so it is not offered; one that is written must still follow a renaming.
      if (given.contains(name) || !name.equals("D22")) {
        readSlot(model, name, given.contains(name) ? yaml.value(kind.section(), name) : "");
      }
    }
    if (kind == ModelKind.PLANT) {
      model.setController(controller());
    }
    Links.resolve(model);
    origins.record(model);
    return model;
  }

  private ModelKind kind() {
    List<ModelKind> given =
        Arrays.stream(ModelKind.values())
            .filter(kind -> yaml.node(kind.section()).isPresent())
            .toList();
    if (given.size() > 1) {
      throw YamlText.fault(
          yaml.node(given.get(1).section()).orElseThrow(),
          "a model has only one of 'system', 'structure' and 'plant'");
    }
    return given.isEmpty() ? ModelKind.SYSTEM : given.get(0);
  }

  private ControllerSpec controller() {
    ControllerSpec controller = HinfFactory.eINSTANCE.createControllerSpec();
    List<String> given = yaml.keys(CONTROLLER);
    controller.eClass().getEAttributes().stream()
        .filter(detail -> given.contains(detail.getName()))
        .forEach(detail -> controller.eSet(detail, yaml.value(CONTROLLER, detail.getName())));
    return controller;
  }

  ParameterSpec parameter(String name) {
    ParameterSpec parameter = HinfFactory.eINSTANCE.createParameterSpec();
    parameter.setName(name);
    Node node = yaml.node("parameters", name).orElseThrow();
    if (node instanceof SequenceNode bounds && bounds.getValue().size() == 2) {
      parameter.setMin(yaml.valueOf(bounds.getValue().get(0)));
      parameter.setMax(yaml.valueOf(bounds.getValue().get(1)));
    } else if (node instanceof MappingNode) {
      HinfPackage.Literals.PARAMETER_SPEC
          .getEAttributes()
          .forEach(
              detail -> parameter.eSet(detail, yaml.value("parameters", name, detail.getName())));
    } else {
      throw YamlText.fault(node, "'" + name + "' needs two bounds, as in [0, 1]");
    }
    return parameter;
  }

  private void readSlot(ModelSpec model, String name, String equation) {
    SlotSpec slot = HinfFactory.eINSTANCE.createSlotSpec();
    slot.setName(name);
    model.getSlots().add(slot);
    List<String> matrices = model.getMatrices().stream().map(MatrixSpec::getName).toList();
    Predicate<String> isMatrix =
        factor ->
            factor.startsWith("[")
                || Expressions.names(factor).stream().anyMatch(matrices::contains);
    for (String summand : Expressions.summands(equation)) {
      TermSpec term = HinfFactory.eINSTANCE.createTermSpec();
      term.setCoefficient(Expressions.coefficient(summand, isMatrix.negate()));
      term.setFactor(Expressions.product(summand, isMatrix));
      term.setSlot(slot);
      model.getTerms().add(term);
      origins.record(term, summand);
    }
  }
}
