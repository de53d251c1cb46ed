package org.hinfmin.model.emf.edit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.hinfmin.api.InputException;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.system.Constraint;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.model.CoefficientText;
import org.hinfmin.model.OptionText;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.AttachmentSpec;
import org.hinfmin.model.emf.ConstraintSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.GoalSpec;
import org.hinfmin.model.emf.HinfPackage;
import org.hinfmin.model.emf.LoopSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.NamedElement;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.text.Expressions;
import org.hinfmin.model.emf.text.FlowText;

/**
 * The changes to goals, constraints, a loop, and what makes a parameter uncertain. One that cannot
 * be made throws an {@link InputException}.
 */
public final class DesignEdits {
  /** The names that a controller gives its gains. */
  private static final Pattern GAIN = Pattern.compile("(kp|ki|kd|tf)(_\\d+)?|[A-D]K_\\d+_\\d+");

  private DesignEdits() {}

  /** Whether an element's arrows follow from its text alone. */
  public static boolean covers(EObject object) {
    return object instanceof GoalSpec
        || object instanceof ConstraintSpec
        || object instanceof LoopSpec;
  }

  static Stream<Element> all(ModelSpec model) {
    return Stream.of(
            model.getConstraints().stream(),
            Stream.ofNullable(model.getLoop()),
            model.getGoals().stream())
        .flatMap(some -> some);
  }

  /** The attributes in which an element of this kind may be named. */
  private static Stream<EAttribute> naming(Element element, boolean attachment) {
    return element.eClass().getEAttributes().stream()
        .filter(
            each ->
                attachment
                    ? each.equals(HinfPackage.Literals.GOAL_SPEC__OUTPUTS)
                    : !(element instanceof GoalSpec)
                        || each.equals(HinfPackage.Literals.GOAL_SPEC__WEIGHT));
  }

  static boolean mentions(Element element, String name) {
    return naming(element, false)
        .map(each -> (String) element.eGet(each))
        .anyMatch(text -> !Expressions.replaceNameInValues(text, name, "").equals(text));
  }

  static void rename(ModelSpec model, NamedElement named, String name) {
    all(model)
        .forEach(
            element ->
                naming(element, named instanceof AttachmentSpec)
                    .forEach(
                        each ->
                            element.eSet(
                                each,
                                Expressions.replaceNameInValues(
                                    (String) element.eGet(each), named.getName(), name))));
  }

  static void set(Element element, EAttribute attribute, String text) {
    String value = text.startsWith("[") || text.startsWith("{") ? FlowText.normalized(text) : text;
    switch (attribute.getName()) {
      case "inequality", "plant" -> {
        if (value.isEmpty()) {
          throw new InputException("The " + attribute.getName() + " cannot be empty.");
        }
      }
      case "inputs", "outputs" ->
          value =
              value.isEmpty() || value.startsWith("[")
                  ? value
                  : "[" + String.join(", ", value.split("[,\\s]+", -1)) + "]";
      case "atMost" ->
          Optional.of(value)
              .filter(given -> !given.isEmpty())
              .ifPresent(given -> checkLimit(element, given));
      case "band" ->
          Optional.of(value).filter(given -> !given.isEmpty()).ifPresent(DesignEdits::checkBand);
      default -> {}
    }
    element.eSet(attribute, value);
  }

  private static void checkLimit(Element goal, String text) {
    Goal unused = new Goal(((GoalSpec) goal).getName()).withLimit(Shape.constant(text));
  }

  private static void checkBand(String text) {
    String unused =
        OptionText.plain(
            RunOptions.BAND, text.startsWith("[") ? String.join(":", FlowText.items(text)) : text);
  }

  /** Throws the fault of a constraint, if it has one. */
  static void check(ConstraintSpec constraint, ModelSpec model) {
    Stream<String> gains =
        Expressions.names(constraint.getInequality()).stream()
            .filter(name -> model.getController() != null && GAIN.matcher(name).matches());
    List<Parameter> parameters =
        Stream.concat(model.getParameters().stream().map(ParameterSpec::getName), gains)
            .map(name -> new Parameter(name, 0, 1))
            .toList();
    List<Constraint> unused = CoefficientText.constraints(constraint.getInequality(), parameters);
  }

  public static boolean isUncertain(ParameterSpec parameter) {
    return parameter.getUncertain().matches("(?i)true|yes") || !parameter.getValues().isEmpty();
  }

  /** A start is an uncertain parameter's nominal value, so the one becomes the other. */
  static void setUncertain(ParameterSpec parameter, String text) {
    if (!text.matches("(?i)|true|yes|false|no")) {
      throw new InputException("Write true if the worst value counts, and else leave it empty.");
    }
    boolean uncertain = text.matches("(?i)true|yes");
    if (!uncertain) {
      setValues(parameter, "");
      parameter.setStart(
          parameter.getStart() + (parameter.getStart().isEmpty() ? parameter.getNominal() : ""));
      parameter.setNominal("");
    }
    parameter.setUncertain(uncertain ? "true" : "");
  }

  /** A list takes the place of the bounds, and leaves them behind when it goes. */
  static void setValues(ParameterSpec parameter, String text) {
    List<String> values = valuesOf(text.isEmpty() ? parameter.getValues() : text);
    if (!text.isEmpty()) {
      Parameter unused =
          Parameter.among(parameter.getName(), values.stream().map(Shape::constant).toList());
      parameter.setMin("");
      parameter.setMax("");
    } else if (!values.isEmpty()) {
      parameter.setMin(Collections.min(values, Comparator.comparingDouble(Shape::constant)));
      parameter.setMax(Collections.max(values, Comparator.comparingDouble(Shape::constant)));
    }
    parameter.setValues(text.isEmpty() ? "" : "[" + String.join(", ", values) + "]");
  }

  private static List<String> valuesOf(String text) {
    return Arrays.stream(text.split("[\\[\\]{},;\\s]+", -1))
        .filter(value -> !value.isEmpty())
        .toList();
  }
}
