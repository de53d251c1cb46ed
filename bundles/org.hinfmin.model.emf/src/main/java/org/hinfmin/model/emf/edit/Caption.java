package org.hinfmin.model.emf.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinfmin.model.MatrixText;
import org.hinfmin.model.Port;
import org.hinfmin.model.Slot;
import org.hinfmin.model.emf.AttachmentSpec;
import org.hinfmin.model.emf.ConstraintSpec;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.GoalSpec;
import org.hinfmin.model.emf.LoopSpec;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.NamedElement;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.text.DesignText;
import org.hinfmin.model.emf.text.Kinds;

/**
 * What a node of a diagram says.
 *
 * @param detail a second line, which may be empty
 * @param pending whether the node is not part of the system yet, which a dashed outline shows
 */
public record Caption(String title, String detail, boolean pending) {
  public static Caption of(Element element, Checks checks) {
    if (element instanceof ParameterSpec parameter) {
      String range = (Labels.range(parameter) + " " + parameter.getUnit()).strip();
      return new Caption(
          parameter.getName(),
          range + (DesignEdits.isUncertain(parameter) ? ", uncertain" : "") + hiding(parameter),
          false);
    }
    if (element instanceof GoalSpec goal) {
      return ofGoal(goal);
    }
    if (element instanceof ConstraintSpec constraint) {
      return new Caption(constraint.getInequality(), "constraint", false);
    }
    if (element instanceof LoopSpec loop) {
      return ofLoop(loop);
    }
    if (element instanceof AttachmentSpec attachment) {
      return ofAttachment(attachment);
    }
    if (element instanceof MatrixSpec matrix) {
      return new Caption(
          matrix.getName(),
          MatrixText.port(matrix.getSource())
                  .map(Caption::places)
                  .or(() -> checks.outlineOf(matrix).map(Outline::toString))
                  .orElse("size unknown")
              + hiding(matrix),
          false);
    }
    if (element instanceof TermSpec term) {
      return ofTerm(term, checks.resource().isWritten(term));
    }
    return element instanceof SlotSpec slot
        ? ofSlot(slot, checks)
        : ofController((ControllerSpec) element, checks);
  }

  private static Caption ofGoal(GoalSpec goal) {
    String detail =
        Stream.of(
                goal.getInputs().isEmpty() ? "" : "from " + bare(goal.getInputs()),
                goal.getOutputs().isEmpty() ? "all outputs" : "output " + bare(goal.getOutputs()),
                goal.getWeight().isEmpty() ? "" : "weighted",
                bare(goal.getBand()).replaceFirst(", |:", " to "))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return new Caption(
        goal.getAtMost().isEmpty()
            ? "minimize " + goal.getName()
            : goal.getName() + " <= " + goal.getAtMost(),
        detail,
        false);
  }

  private static String bare(String list) {
    return list.replaceAll("[\\[\\]]", "");
  }

  private static Caption ofLoop(LoopSpec loop) {
    List<String> weighted =
        loop.eClass().getEAttributes().stream()
            .filter(loop::eIsSet)
            .flatMap(each -> DesignText.signal(each).stream())
            .toList();
    return new Caption(
        "plant " + loop.getPlant(),
        weighted.isEmpty() ? "no weights" : "weights on " + String.join(", ", weighted),
        false);
  }

  /** A declaration that was typed into the source may have changed what the equations mean. */
  private static String hiding(NamedElement element) {
    return Predefined.meaning(element.getName()).map(meaning -> ", not " + meaning).orElse("");
  }

  private static String places(MatrixText.Columns port) {
    return port.places().size() == 1
        ? place(port.places().get(0))
        : port.places().size() + " places of " + port.host();
  }

  /** As in "node 12, UZ", "row 37", or the name of a port. */
  private static String place(String written) {
    String bare = written.replaceAll("[\\[\\]]", "");
    return bare.matches("\\d+")
        ? "row " + bare
        : written.startsWith("[") ? "node " + bare : written.isEmpty() ? "?" : written;
  }

  private static Caption ofAttachment(AttachmentSpec attachment) {
    var edits = new AttachmentEdits(attachment);
    String parts =
        edits.parts().stream()
            .map(part -> part.key().replace('-', ' ') + " " + edits.value(part))
            .collect(Collectors.joining(", "));
    boolean hasMass = !(attachment.getMass() + attachment.getTunedMass()).isEmpty();
    String where =
        hasMass
            ? "at " + place(attachment.getAt())
            : place(attachment.getAt())
                + " to "
                + (attachment.getTo().isEmpty() ? "ground" : place(attachment.getTo()));
    return new Caption(attachment.getName() + ": " + parts, where, false);
  }

  /** What a structure's slot gets beside its equation. */
  private static List<String> additions(SlotSpec slot, ModelSpec model) {
    var additions = new ArrayList<String>();
    if (Edits.holdsDampingRatio(slot) && !model.getDampingRatio().isEmpty()) {
      additions.add("ratio " + model.getDampingRatio() + " in each mode");
    }
    long attached =
        model.getAttachments().stream()
            .filter(each -> new AttachmentEdits(each).addsTo(slot))
            .count();
    if (attached > 0) {
      additions.add(attached + " attached");
    }
    return additions;
  }

  private static Caption ofTerm(TermSpec term, boolean written) {
    String factor = term.getFactor().isEmpty() && !written ? "?" : term.getFactor();
    String missing = written ? "" : term.getFactor().isEmpty() ? "needs a matrix" : "needs a slot";
    return new Caption(
        term.getCoefficient() + (factor.isEmpty() ? "" : " \u00d7 " + factor), missing, !written);
  }

  private static Caption ofSlot(SlotSpec slot, Checks checks) {
    String equation = checks.resource().equation(slot);
    Slot role = Kinds.slot(slot);
    ModelSpec model = checks.resource().model();
    String meaning =
        switch (Kinds.of(model)) {
          case PLANT -> meaning(role);
          case WHOLE_PLANT -> ports(role, model.getController());
          case SYSTEM, STRUCTURE, LOOP -> "";
        };
    List<String> additions = additions(slot, model);
    if (equation.isEmpty() && !additions.isEmpty() && !checks.isMissing(slot)) {
      return new Caption(slot.getName(), String.join(", ", additions), false);
    }
    if (equation.isEmpty()) {
      boolean missing = checks.isMissing(slot);
      String preset =
          switch (role.absence()) {
            case MISSING -> "";
            case IDENTITY -> "identity";
            case ALTERNATIVE, ZERO -> "zero";
          };
      return new Caption(slot.getName(), (missing ? "needs a term" : preset) + meaning, missing);
    }
    return new Caption(
        slot.getName() + " = " + equation,
        Stream.concat(
                checks.shapeOf(slot).map(shape -> shape + meaning).stream(), additions.stream())
            .collect(Collectors.joining(", ")),
        false);
  }

  /** B1 and B2, or C1 and C2, are easily confused. */
  private static String meaning(Slot role) {
    return role.name().startsWith("B")
        ? ", " + role.columns()
        : role.name().startsWith("C") ? ", " + role.rows().toString().replace(" outputs", "") : "";
  }

  /** As in ", last 2 are controls"; empty while the number is unknown. */
  private static String ports(Slot role, ControllerSpec controller) {
    return Arrays.stream(Port.values())
        .filter(port -> port.slot().equals(role.name()))
        .flatMap(
            port ->
                new ControllerEdits(controller)
                        .count(port)
                        .map(
                            count ->
                                count == 1
                                    ? ", last is the " + port.key().replaceFirst("s$", "")
                                    : ", last " + count + " are " + port.key())
                        .stream())
        .findFirst()
        .orElse("");
  }

  private static Caption ofController(ControllerSpec controller, Checks checks) {
    String detail = new ControllerEdits(controller).label();
    if (!controller.getPid().isEmpty()
        || checks.shapeOf(Gain.DK).isEmpty()
        || checks.fault(controller).isPresent()) {
      return new Caption("controller", detail, false);
    }
    List<String> entries =
        Arrays.stream(Gain.values())
            .flatMap(gain -> gain.entries(controller, checks.shapeOf(gain).orElseThrow()).stream())
            .flatMap(List::stream)
            .toList();
    long tuned = entries.stream().filter(entry -> entry.matches(Gain.FREE + "|[\\[{].*")).count();
    return new Caption("controller: " + tuned + " of " + entries.size() + " free", detail, false);
  }
}
