package org.hinfmin.model.emf.text;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.hinfmin.model.AttachedPart;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.ModelText;
import org.hinfmin.model.Port;
import org.hinfmin.model.Slot;
import org.hinfmin.model.emf.AttachmentSpec;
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
      throw YamlText.fault(yaml.root(), "the diagram shows models that begin with 'format: 1'");
    }
    ModelSpec model = HinfFactory.eINSTANCE.createModelSpec();
    model.setName(yaml.value("name"));
    model.setSampleTime(yaml.value("sample-time"));
    model.setFrequencyUnit(yaml.value("frequency-unit"));
    yaml.keys(AttachedPart.SECTION).forEach(name -> model.getAttachments().add(attachment(name)));
    yaml.keys("parameters").forEach(name -> model.getParameters().add(parameter(name)));
    for (String name : yaml.keys("matrices")) {
      MatrixSpec matrix = HinfFactory.eINSTANCE.createMatrixSpec();
      matrix.setName(name);
      matrix.setSource(yaml.value("matrices", name));
      model.getMatrices().add(matrix);
    }
    ModelKind kind = ModelText.kind(yaml.root()).orElse(ModelKind.SYSTEM);
    model.setKind(kind.section());
    List<String> given = yaml.keys(kind.section());
    for (Slot slot : kind.slots()) {
      String name = slot.name();
      readSlot(model, name, given.contains(name) ? yaml.value(kind.section(), name) : "");
    }
    model.setDampingRatio(yaml.value(ModelKind.STRUCTURE.section(), ModelKind.DAMPING_RATIO));
    if (!yaml.value(ModelKind.SYSTEM.section(), "numerator").isEmpty()) {
      throw YamlText.fault(
          yaml.node(kind.section()).orElseThrow(),
          "the diagram shows a transfer function only as the plant of a loop");
    }
    DesignText.read(yaml, model);
    if (kind.hasController()) {
      model.setController(controller());
    }
    Links.resolve(model);
    origins.record(model);
    return model;
  }

  /** The numbers of measurements and controls size the controller, but the plant states them. */
  static String sectionOf(EAttribute detail) {
    return Port.withKey(detail.getName()).isPresent() ? ModelKind.PLANT.section() : CONTROLLER;
  }

  private AttachmentSpec attachment(String name) {
    AttachmentSpec attachment = HinfFactory.eINSTANCE.createAttachmentSpec();
    attachment.setName(name);
    List<String> given = yaml.keys(AttachedPart.SECTION, name);
    for (EAttribute detail : AttachmentText.attributes()) {
      if (given.contains(AttachmentText.key(detail))) {
        attachment.eSet(detail, yaml.value(AttachedPart.SECTION, name, AttachmentText.key(detail)));
      }
    }
    return attachment;
  }

  private ControllerSpec controller() {
    ControllerSpec controller = HinfFactory.eINSTANCE.createControllerSpec();
    for (EAttribute detail : controller.eClass().getEAttributes()) {
      if (yaml.keys(sectionOf(detail)).contains(detail.getName())) {
        controller.eSet(detail, yaml.value(sectionOf(detail), detail.getName()));
      }
    }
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
