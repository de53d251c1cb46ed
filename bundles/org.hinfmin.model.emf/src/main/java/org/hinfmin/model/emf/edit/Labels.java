package org.hinfmin.model.emf.edit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hinfmin.api.InputException;
import org.hinfmin.model.MatrixText;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.emf.AttachmentSpec;
import org.hinfmin.model.emf.ConstraintSpec;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.HinfPackage;
import org.hinfmin.model.emf.LoopSpec;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.NamedElement;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.text.AttachmentText;

/** The one line in which an element is edited in place. */
public record Labels(Edits edits) {
  private static final Pattern PARAMETER_LABEL =
      Pattern.compile(
          "\\s*([^\\s:=\\[]*)\\s*[:=]?\\s*(?:\\[([^,]+),([^,]+)]\\s*(uncertain)?|(\\{.*}))?\\s*");

  /** The text that editing in place begins with. */
  public static String of(Element element) {
    if (element instanceof ParameterSpec parameter) {
      return parameter.getName()
          + " = "
          + range(parameter)
          + (parameter.getValues().isEmpty() && DesignEdits.isUncertain(parameter)
              ? " uncertain"
              : "");
    }
    if (element instanceof ConstraintSpec constraint) {
      return constraint.getInequality();
    }
    if (element instanceof LoopSpec loop) {
      return loop.getPlant();
    }
    if (element instanceof AttachmentSpec attachment) {
      return attachment.getName() + " = " + AttachmentText.flow(attachment);
    }
    if (Edits.holdsDampingRatio(element)) {
      return ModelKind.DAMPING_RATIO + " = " + ((ModelSpec) element.eContainer()).getDampingRatio();
    }
    if (element instanceof MatrixSpec matrix && !MatrixText.isInFile(matrix.getSource())) {
      return matrix.getName() + " = " + matrix.getSource();
    }
    if (element instanceof ControllerSpec controller) {
      return new ControllerEdits(controller).label();
    }
    return element instanceof TermSpec term
        ? term.getCoefficient()
        : ((NamedElement) element).getName();
  }

  /** The bounds in brackets, or the listed values in braces. */
  static String range(ParameterSpec parameter) {
    return parameter.getValues().isEmpty()
        ? "[" + parameter.getMin() + ", " + parameter.getMax() + "]"
        : parameter.getValues().replace('[', '{').replace(']', '}');
  }

  /** Takes a text in the form of {@link #of}, of which any part may be left out. */
  void apply(Element element, String text) {
    if (element instanceof TermSpec term) {
      edits.set(term, HinfPackage.Literals.TERM_SPEC__COEFFICIENT, text);
    } else if (DesignEdits.covers(element)) {
      edits.set(element, element.eClass().getEAllAttributes().get(0), text);
    } else if (element instanceof ControllerSpec controller) {
      new ControllerEdits(controller).setLabel(text);
    } else if (Edits.holdsDampingRatio(element)) {
      edits.set(
          edits.model(),
          HinfPackage.Literals.MODEL_SPEC__DAMPING_RATIO,
          text.replaceFirst(".*[:=]", ""));
    } else if (element instanceof AttachmentSpec attachment) {
      String[] sides = text.split("\\s*[:=]\\s*", 2);
      edits.rename(attachment, sides[0].strip());
      if (sides.length == 2) {
        new AttachmentEdits(attachment).setAll(sides[1]);
      }
    } else if (element instanceof MatrixSpec matrix) {
      String named = text.strip().matches("[\\[{].*") ? matrix.getName() + " = " + text : text;
      String[] sides = named.split("\\s*[:=]\\s*", 2);
      edits.rename(matrix, sides[0].strip());
      edits.set(
          matrix,
          HinfPackage.Literals.MATRIX_SPEC__SOURCE,
          sides.length == 2 ? sides[1] : matrix.getSource());
    } else if (element instanceof ParameterSpec parameter) {
      Matcher parts = PARAMETER_LABEL.matcher(text);
      if (!parts.matches()) {
        throw new InputException(
            "Write a name and two bounds, as in: h1 = [1, 1e4]. Add 'uncertain' if the worst value"
                + " counts, or list cases as {1, 2, 5}.");
      }
      edits.rename(parameter, parts.group(1).isEmpty() ? parameter.getName() : parts.group(1));
      if (parts.group(5) != null) {
        DesignEdits.setValues(parameter, parts.group(5));
      } else if (parts.group(2) != null) {
        DesignEdits.setValues(parameter, "");
        DesignEdits.setUncertain(parameter, String.valueOf(parts.group(4) != null));
        edits.set(parameter, HinfPackage.Literals.PARAMETER_SPEC__MIN, parts.group(2));
        edits.set(parameter, HinfPackage.Literals.PARAMETER_SPEC__MAX, parts.group(3));
      }
    }
  }
}
