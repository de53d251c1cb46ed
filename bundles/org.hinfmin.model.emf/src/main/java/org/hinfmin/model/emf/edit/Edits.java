package org.hinfmin.model.emf.edit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hinfmin.api.InputException;
import org.hinfmin.api.RunOptions;
import org.hinfmin.model.Dimension;
import org.hinfmin.model.MatrixText;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.Port;
import org.hinfmin.model.Ranges;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.AttachmentSpec;
import org.hinfmin.model.emf.ConstraintSpec;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.GoalSpec;
import org.hinfmin.model.emf.HinfFactory;
import org.hinfmin.model.emf.HinfPackage;
import org.hinfmin.model.emf.LoopSpec;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.NamedElement;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.text.DesignText;
import org.hinfmin.model.emf.text.Expressions;
import org.hinfmin.model.emf.text.FlowText;
import org.hinfmin.model.emf.text.Kinds;
import org.hinfmin.model.emf.text.Links;
import org.jspecify.annotations.Nullable;

/**
 * The changes that users make to a model. One that cannot be made throws an {@link InputException}.
 */
public record Edits(ModelSpec model) {
  public ParameterSpec addParameter() {
    ParameterSpec parameter = HinfFactory.eINSTANCE.createParameterSpec();
    parameter.setName(freeName("p" + (model.getParameters().size() + 1)));
    parameter.setMin("0");
    parameter.setMax("1");
    model.getParameters().add(parameter);
    return parameter;
  }

  /** Adds a matrix under the wanted name, or a similar one if that is taken. */
  public MatrixSpec addMatrix(String wanted, String source) {
    MatrixSpec matrix = HinfFactory.eINSTANCE.createMatrixSpec();
    matrix.setName(freeName(wanted));
    matrix.setSource(source);
    model.getMatrices().add(matrix);
    return matrix;
  }

  /**
   * Adds a unit column at the first row of the matrix that most likely has the model's numbering.
   */
  public MatrixSpec addPort() {
    Stream<MatrixSpec> likely =
        model.getSlots().stream()
            .filter(slot -> List.of("stiffness", "A").contains(slot.getName()))
            .flatMap(slot -> slot.getTerms().stream())
            .flatMap(term -> term.getMatrices().stream());
    MatrixSpec host =
        Stream.concat(likely, model.getMatrices().stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "A port names rows of a matrix. Import the matrices first."));
    return addMatrix("port", "{of: " + host.getName() + ", at: [[1, UZ]]}");
  }

  /** Adds a damper to the ground, at the first port if there is one. */
  public AttachmentSpec addAttachment() {
    if (Kinds.of(model) != ModelKind.STRUCTURE) {
      throw new InputException("Only a structure has attachments.");
    }
    AttachmentSpec attachment = HinfFactory.eINSTANCE.createAttachmentSpec();
    attachment.setName(freeName("a" + (model.getAttachments().size() + 1)));
    attachment.setAt(
        model.getMatrices().stream()
            .filter(
                matrix ->
                    MatrixText.port(matrix.getSource())
                        .filter(port -> port.places().size() == 1)
                        .isPresent())
            .map(MatrixSpec::getName)
            .findFirst()
            .orElse("1"));
    attachment.setDamper("1");
    model.getAttachments().add(attachment);
    return attachment;
  }

  /** Adds the gain from all inputs to all outputs, or in a loop, the sensitivity. */
  public GoalSpec addGoal() {
    GoalSpec goal = HinfFactory.eINSTANCE.createGoalSpec();
    goal.setName(freeName("goal" + (model.getGoals().size() + 1)));
    goal.setOutputs(model.getLoop() == null ? "" : "[S]");
    model.getGoals().add(goal);
    return goal;
  }

  /** Adds one that holds all over the box, to be overwritten. */
  public ConstraintSpec addConstraint() {
    ConstraintSpec constraint = HinfFactory.eINSTANCE.createConstraintSpec();
    constraint.setInequality(
        model.getParameters().stream()
            .filter(each -> !DesignEdits.isUncertain(each))
            .map(each -> each.getName() + " <= " + each.getMax())
            .findFirst()
            .or(
                () ->
                    Optional.ofNullable(model.getController())
                        .map(
                            controller ->
                                controller.getPid().isEmpty() ? "DK_1_1 <= 1e9" : "kp <= 1e9"))
            .orElseThrow(
                () -> new InputException("A constraint bounds parameters. Add one first.")));
    model.getConstraints().add(constraint);
    return constraint;
  }

  public TermSpec addTerm() {
    TermSpec term = HinfFactory.eINSTANCE.createTermSpec();
    model.getTerms().add(term);
    return term;
  }

  /** Renames an element, wherever it is mentioned too. */
  public void rename(NamedElement element, String name) {
    String old = element.getName();
    if (name.equals(old)) {
      return;
    }
    if (!Expressions.isName(name) || isTaken(name)) {
      throw new InputException(
          isTaken(name)
              ? "'" + name + "' is already in use."
              : "'" + name + "' is no name. Use letters, digits and _, beginning with a letter.");
    }
    if (element instanceof AttachmentSpec || element instanceof GoalSpec) {
      Optional.of(element)
          .filter(AttachmentSpec.class::isInstance)
          .ifPresent(attachment -> DesignEdits.rename(model, attachment, name));
      element.setName(name);
      return;
    }
    Optional<String> meaning = Predefined.meaningInUse(name, model);
    if (meaning.isPresent()) {
      throw new InputException(
          "The equations use '" + name + "' as " + meaning.get() + ". Choose another name.");
    }
    replaceMentions(element, name);
    element.setName(name);
    for (MatrixSpec matrix : model.getMatrices()) {
      if (MatrixText.port(matrix.getSource()).filter(port -> port.host().equals(old)).isPresent()) {
        matrix.setSource(
            matrix.getSource().replaceFirst("\\bof: " + Pattern.quote(old), "of: " + name));
      }
    }
  }

  private void replaceMentions(NamedElement element, String text) {
    String old = element.getName();
    DesignEdits.rename(model, element, text);
    for (TermSpec term : model.getTerms()) {
      term.setCoefficient(Expressions.replaceName(term.getCoefficient(), old, text));
      term.setFactor(Expressions.replaceName(term.getFactor(), old, text));
    }
    model.getAttachments().forEach(each -> new AttachmentEdits(each).replaceName(old, text));
  }

  /** Deletes a parameter, and writes a number wherever it was mentioned. */
  public void replaceByValue(ParameterSpec parameter, String value) {
    double unused = Shape.constant(value);
    replaceMentions(
        parameter, value.matches("[\\d.]+([eE][-+]?\\d+)?") ? value : "(" + value + ")");
    delete(parameter);
  }

  /** What a property sheet lists. In a plant of blocks, B2 and C2 tell the controller's size. */
  public static List<EAttribute> attributes(EObject object) {
    boolean counted =
        object.eContainer() instanceof ModelSpec owner && Kinds.of(owner) == ModelKind.WHOLE_PLANT;
    return object.eClass().getEAllAttributes().stream()
        .filter(attribute -> counted || Port.withKey(attribute.getName()).isEmpty())
        .filter(
            attribute ->
                !attribute.equals(HinfPackage.Literals.MODEL_SPEC__DAMPING_RATIO)
                    || Kinds.of((ModelSpec) object) == ModelKind.STRUCTURE)
        .toList();
  }

  /** What a property sheet calls an attribute. */
  public static String title(EAttribute attribute) {
    String name = attribute.getName();
    return switch (name) {
      case "min" -> "Lower bound";
      case "max" -> "Upper bound";
      case "factor" -> "Matrix";
      case "sampleTime" -> "Sample time";
      case "dampingRatio" -> "Damping ratio";
      case "frequencyUnit" -> "Frequency unit";
      case "tunedMass" -> "Tuned mass";
      case "atMost" -> "At most";
      case "pid" -> "PID";
      case "weightS", "weightKS", "weightT" ->
          "Weight on " + DesignText.signal(attribute).orElseThrow();
      default -> name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    };
  }

  /** A model's kind and the names of its slots are fixed. */
  public static boolean isEditable(EObject object, EAttribute attribute) {
    return !(object instanceof SlotSpec)
        && !attribute.equals(HinfPackage.Literals.MODEL_SPEC__KIND);
  }

  /**
   * Whether this is the slot that shows a structure's damping ratio, and in which that is typed.
   */
  public static boolean holdsDampingRatio(Element element) {
    return element instanceof SlotSpec slot && slot.getName().equals("damping");
  }

  /** Sets one attribute, as a property sheet does. */
  public void set(EObject object, EAttribute attribute, String text) {
    String value = text.strip();
    if (!isEditable(object, attribute)) {
      throw new InputException("The " + attribute.getName() + " is fixed.");
    }
    if (object instanceof NamedElement named
        && attribute.equals(HinfPackage.Literals.NAMED_ELEMENT__NAME)) {
      rename(named, value);
      return;
    }
    if (DesignEdits.covers(object)) {
      DesignEdits.set((Element) object, attribute, value);
      return;
    }
    if (attribute.equals(HinfPackage.Literals.PARAMETER_SPEC__UNCERTAIN)) {
      DesignEdits.setUncertain((ParameterSpec) object, value);
      return;
    }
    if (attribute.equals(HinfPackage.Literals.PARAMETER_SPEC__VALUES)) {
      DesignEdits.setValues((ParameterSpec) object, value);
      return;
    }
    if (object instanceof ControllerSpec controller) {
      new ControllerEdits(controller).set(attribute, value);
      return;
    }
    if (object instanceof AttachmentSpec attachment) {
      new AttachmentEdits(attachment).set(attribute, value);
      return;
    }
    if (!value.isEmpty() && attribute.equals(HinfPackage.Literals.MODEL_SPEC__DAMPING_RATIO)) {
      double unused = Ranges.dampingRatio(value);
    }
    if (!value.isEmpty() && attribute.equals(HinfPackage.Literals.MODEL_SPEC__FREQUENCY_UNIT)) {
      value = RunOptions.FREQUENCY_UNIT.parse(value).toString();
    }
    if (value.startsWith("{") && attribute.equals(HinfPackage.Literals.MATRIX_SPEC__SOURCE)) {
      value = FlowText.normalized(value);
    }
    if (value.isEmpty()
        && List.of("min", "max", "source", "coefficient").contains(attribute.getName())) {
      throw new InputException("The " + attribute.getName() + " cannot be empty.");
    }
    if (!value.isEmpty()
        && List.of("min", "max", "start", "nominal", "sampleTime").contains(attribute.getName())) {
      double unused = Shape.constant(value);
    }
    if (attribute.equals(HinfPackage.Literals.PARAMETER_SPEC__SCALE)
        && !List.of("", "log", "linear").contains(value)) {
      throw new InputException("The scale is log, linear, or empty for automatic.");
    }
    object.eSet(attribute, value);
    Links.resolve(model);
  }

  /** Takes a text in the form of {@link Labels#of}, of which any part may be left out. */
  public void setLabel(Element element, String text) {
    new Labels(this).apply(element, text);
  }

  /**
   * Makes a connection that {@link Checks#refusal} allows.
   *
   * @return the term or the attachment concerned, which is new if a matrix was drawn straight to a
   *     slot
   */
  public Element connect(Element from, Element to) {
    if (from instanceof MatrixSpec matrix && to instanceof AttachmentSpec attachment) {
      attachment.setAt(matrix.getName());
      return attachment;
    }
    TermSpec term =
        to instanceof TermSpec target
            ? target
            : from instanceof TermSpec source ? source : addTerm();
    if (from instanceof ParameterSpec parameter) {
      term.setCoefficient(Expressions.times(term.getCoefficient(), parameter.getName()));
    } else if (from instanceof MatrixSpec matrix) {
      term.setFactor(factor(matrix, to instanceof SlotSpec slot ? slot : term.getSlot()));
    }
    if (to instanceof SlotSpec slot) {
      term.setSlot(slot);
    }
    Links.resolve(model);
    return term;
  }

  /** A port has columns, so it is transposed for an output. */
  static String factor(MatrixSpec matrix, @Nullable SlotSpec slot) {
    boolean output =
        slot != null
            && !Kinds.slot(slot).isSquare()
            && List.of(Dimension.STATES, Dimension.DEGREES_OF_FREEDOM)
                .contains(Kinds.slot(slot).columns());
    return matrix.getName()
        + (output && MatrixText.port(matrix.getSource()).isPresent() ? "'" : "");
  }

  /**
   * Moves one end of a link, as {@link Checks#refusal(Link, Link)} allows. A parameter or a matrix
   * that takes another's place in a term takes it in the term's text too.
   */
  public void reconnect(Link old, Link moved) {
    if (old.to() instanceof TermSpec term && isSubstitution(old, moved)) {
      String before = ((NamedElement) old.from()).getName();
      String after = ((NamedElement) moved.from()).getName();
      term.setCoefficient(Expressions.replaceName(term.getCoefficient(), before, after));
      term.setFactor(Expressions.replaceName(term.getFactor(), before, after));
      Links.resolve(model);
    } else if (!old.equals(moved)) {
      disconnect(old.from(), old.to());
      connect(moved.from(), moved.to());
    }
  }

  static boolean isSubstitution(Link old, Link moved) {
    return old.to().equals(moved.to()) && old.from().eClass().equals(moved.from().eClass());
  }

  /** A parameter can leave a term only if it is a plain factor, since no value is known for it. */
  public void disconnect(Element from, Element to) {
    if (DesignEdits.covers(from) || DesignEdits.covers(to)) {
      return;
    }
    if (from instanceof AttachmentSpec attachment && to instanceof SlotSpec slot) {
      new AttachmentEdits(attachment).takeFrom(slot);
    } else if (from instanceof NamedElement named && to instanceof AttachmentSpec attachment) {
      new AttachmentEdits(attachment).forget(named);
    } else if (to instanceof SlotSpec slot) {
      slot.getTerms().remove(from);
    } else if (to instanceof TermSpec term && from instanceof ParameterSpec parameter) {
      String name = parameter.getName();
      String rest =
          Expressions.coefficient(
              Expressions.times("1", term.getCoefficient()),
              factor -> !factor.replaceFirst("^[*/]\\s*", "").equals(name));
      if (Expressions.names(rest + " " + term.getFactor()).contains(name)) {
        throw new InputException(
            "'"
                + name
                + "' is more than a factor of this term. Edit the term, and write what should stand"
                + " in its place.");
      }
      term.setCoefficient(rest);
    } else if (to instanceof TermSpec term) {
      term.setFactor("");
    }
    Links.resolve(model);
  }

  /** Slots, a loop and the controller are always there. */
  public static boolean isDeletable(Element element) {
    return !(element instanceof SlotSpec
        || element instanceof ControllerSpec
        || element instanceof LoopSpec);
  }

  /** A parameter's name stays where it is mentioned, and is a fault there until it is replaced. */
  public void delete(Element element) {
    if (isDeletable(element)) {
      Link.all(model).stream()
          .filter(link -> link.from().equals(element) && !(element instanceof ParameterSpec))
          .forEach(link -> disconnect(element, link.to()));
      EcoreUtil.delete(element);
      Links.resolve(model);
    }
  }

  private boolean isTaken(String name) {
    return Stream.of(
            model.getParameters(), model.getMatrices(), model.getAttachments(), model.getGoals())
        .<NamedElement>flatMap(List::stream)
        .anyMatch(element -> element.getName().equals(name));
  }

  String freeName(String wanted) {
    String name = wanted;
    for (int suffix = 2;
        isTaken(name) || Predefined.meaningInUse(name, model).isPresent();
        suffix++) {
      name = wanted + "_" + suffix;
    }
    return name;
  }
}
