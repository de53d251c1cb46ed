package org.hinfmin.ui.editor.canvas;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.hinfmin.api.InputException;
import org.hinfmin.model.AttachedPart;
import org.hinfmin.model.emf.AttachmentSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.edit.Edits;
import org.hinfmin.model.emf.text.AttachmentText;

/** What an attachment is, where it acts, and its values. */
final class AttachmentDialog extends TitleAreaDialog {
  private static final int LABEL = 100;

  /** The kinds of attachment, with the keys that each takes. */
  private enum Kind {
    LINK("Spring and damper, to the ground or to a second place", "to", "spring", "damper"),
    TUNED("Tuned mass, on a spring and a damper", "tuned-mass", "spring", "damper"),
    FIXED("Point mass", "mass");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> keys;

    Kind(String label, String... keys) {
      this.label = label;
      this.keys = List.of(keys);
    }

    boolean takes(EAttribute attribute) {
      return List.of("name", "at").contains(attribute.getName())
          || keys.contains(AttachmentText.key(attribute));
    }
  }

  private static final Map<String, String> HINTS =
      Map.of(
          "at", "12 UZ, a row, or a port", "to", "the ground", "spring", "none", "damper", "none");

  private final AttachmentSpec original;

  /** Also holds what the present kind hides, so that changing back loses nothing. */
  private final Map<EAttribute, String> values = new LinkedHashMap<>();

  private final Map<EAttribute, List<Control>> rows = new HashMap<>();
  private Kind kind;

  AttachmentDialog(Shell shell, AttachmentSpec attachment) {
    super(shell);
    setHelpAvailable(false);
    original = attachment;
    Edits.attributes(attachment).forEach(each -> values.put(each, (String) attachment.eGet(each)));
    kind =
        !attachment.getTunedMass().isEmpty()
            ? Kind.TUNED
            : attachment.getMass().isEmpty() ? Kind.LINK : Kind.FIXED;
  }

  /** Carries what the user has entered over into an attachment. */
  void applyTo(Edits edits, AttachmentSpec attachment) {
    values.forEach(
        (attribute, text) -> {
          String wanted = kind.takes(attribute) ? text : "";
          if (!wanted.equals(attachment.eGet(attribute))) {
            edits.set(attachment, attribute, wanted);
          }
        });
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Attachment");
    setTitle("Attach a spring, a damper or a mass");
    setMessage(
        "A place is a node and a direction, such as 12 UZ. A value is a number, a parameter, or an"
            + " equation such as m*(2*pi*f)^2.");
    var area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).spacing(8, 6).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    for (Kind each : Kind.values()) {
      var button = new Button(area, SWT.RADIO);
      button.setText(each.label);
      button.setSelection(each == kind);
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              kind = each;
              showRows();
              validate();
            }
          });
      GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
    }
    values.keySet().forEach(attribute -> addRow(area, attribute));
    showRows();
    return area;
  }

  private void addRow(Composite area, EAttribute attribute) {
    var label = new Label(area, SWT.NONE);
    label.setText(Edits.title(attribute) + ":");
    GridDataFactory.swtDefaults().hint(LABEL, SWT.DEFAULT).applyTo(label);
    Text field =
        EntryField.add(
            area, values, attribute, HINTS.getOrDefault(attribute.getName(), ""), this::validate);
    rows.put(attribute, List.of(label, field));
  }

  private void showRows() {
    rows.forEach(
        (attribute, controls) -> {
          for (Control control : controls) {
            control.setVisible(kind.takes(attribute));
            ((GridData) control.getLayoutData()).exclude = !kind.takes(attribute);
            control.requestLayout();
          }
        });
  }

  /** A name that is not declared yet is allowed, since its parameter may be added next. */
  private void validate() {
    var model = (ModelSpec) original.eContainer();
    ModelSpec copy = EcoreUtil.copy(model);
    AttachmentSpec same = copy.getAttachments().get(model.getAttachments().indexOf(original));
    Optional<String> fault;
    try {
      applyTo(new Edits(copy), same);
      fault =
          kind != Kind.LINK && (same.getMass() + same.getTunedMass()).isEmpty()
              ? Optional.of("Give the mass.")
              : AttachedPart.misfit(AttachmentText.entries(same).keySet());
    } catch (InputException e) {
      fault = Optional.ofNullable(e.getMessage());
    }
    setErrorMessage(fault.orElse(null));
    getButton(IDialogConstants.OK_ID).setEnabled(fault.isEmpty());
  }
}
