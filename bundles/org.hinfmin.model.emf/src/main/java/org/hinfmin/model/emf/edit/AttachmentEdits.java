package org.hinfmin.model.emf.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.hinfmin.api.InputException;
import org.hinfmin.model.AttachedPart;
import org.hinfmin.model.Sites;
import org.hinfmin.model.emf.AttachmentSpec;
import org.hinfmin.model.emf.HinfPackage;
import org.hinfmin.model.emf.NamedElement;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.text.AttachmentText;
import org.hinfmin.model.emf.text.Expressions;
import org.hinfmin.model.emf.text.FlowText;

/**
 * The changes to a spring, a damper or a mass. One that cannot be made throws an {@link
 * InputException}.
 */
public record AttachmentEdits(AttachmentSpec attachment) {
  private static final List<EAttribute> PLACES =
      List.of(HinfPackage.Literals.ATTACHMENT_SPEC__AT, HinfPackage.Literals.ATTACHMENT_SPEC__TO);

  /** A place may be typed as "12 UZ" or "12:3" too. */
  public void set(EAttribute attribute, String text) {
    String value = text.strip();
    if (PLACES.contains(attribute)
        && value.matches("(?s)\\[.*|\\d+[\\s:,]*[A-Za-z]\\w*|\\d+[\\s:,]+\\d+")) {
      List<String> places = FlowText.items(Sites.listed(value));
      if (places.size() > 1) {
        throw new InputException("An end of an attachment is at one place, such as 12 UZ.");
      }
      value = places.get(0);
    } else if (value.startsWith("[") || value.startsWith("{")) {
      throw new InputException(
          "Write a number, or an equation in the parameters. A range belongs to a parameter.");
    }
    attachment.eSet(attribute, value);
  }

  /** Takes all entries, as {@link AttachmentText#flow} gives them. */
  void setAll(String text) {
    Map<String, String> entries = FlowText.entries(text);
    List<String> keys = AttachmentText.attributes().stream().map(AttachmentText::key).toList();
    if (entries.isEmpty() || !keys.containsAll(entries.keySet())) {
      throw new InputException(
          "Write entries as in {at: [12, UZ], damper: c}. The keys are "
              + String.join(", ", keys)
              + ".");
    }
    AttachmentText.attributes()
        .forEach(each -> set(each, entries.getOrDefault(AttachmentText.key(each), "")));
  }

  public String value(AttachedPart part) {
    return (String) attachment.eGet(AttachmentText.attribute(part));
  }

  /** The parts that it has. */
  List<AttachedPart> parts() {
    return Arrays.stream(AttachedPart.values()).filter(part -> !value(part).isEmpty()).toList();
  }

  boolean addsTo(SlotSpec slot) {
    return parts().stream().anyMatch(part -> part.slot().equals(slot.getName()));
  }

  void takeFrom(SlotSpec slot) {
    parts().stream()
        .filter(part -> part.slot().equals(slot.getName()))
        .forEach(part -> attachment.eSet(AttachmentText.attribute(part), ""));
  }

  boolean mentions(String name) {
    return equations()
        .anyMatch(each -> Expressions.names((String) attachment.eGet(each)).contains(name));
  }

  void replaceName(String name, String replacement) {
    equations()
        .forEach(
            each ->
                attachment.eSet(
                    each,
                    Expressions.replaceName((String) attachment.eGet(each), name, replacement)));
  }

  /** A place is left to be given anew. A value cannot be guessed, so the user must write one. */
  void forget(NamedElement element) {
    for (EAttribute place : PLACES) {
      var text = (String) attachment.eGet(place);
      if (!text.startsWith("[") && Expressions.names(text).contains(element.getName())) {
        attachment.eSet(place, "");
      }
    }
    if (mentions(element.getName())) {
      throw new InputException(
          "'"
              + element.getName()
              + "' is part of a value of '"
              + attachment.getName()
              + "'. Edit that, and write what should stand in its place.");
    }
  }

  /** The UZ of a node is no name of the model. */
  private Stream<EAttribute> equations() {
    return AttachmentText.attributes().stream()
        .filter(each -> !((String) attachment.eGet(each)).startsWith("["));
  }
}
