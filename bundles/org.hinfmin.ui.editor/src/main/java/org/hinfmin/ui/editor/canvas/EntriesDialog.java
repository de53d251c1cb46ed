package org.hinfmin.ui.editor.canvas;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.hinfmin.api.InputException;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.GoalSpec;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.edit.Edits;

/** A field for each entry of a goal or a loop. */
final class EntriesDialog extends TitleAreaDialog {

  private static final Map<String, String> HINTS =
      Map.of(
          "inputs", "all; or numbers, as in 1, 2",
          "outputs", "all; or numbers, an attachment's name, or S, KS, T",
          "weight", "1; or a function of s, as in 2/(s + 1)",
          "band", "all frequencies; or as in 1Hz:20Hz",
          "atMost", "none, so the gain is minimized");

  private final Element original;
  private final Map<EAttribute, String> values = new LinkedHashMap<>();

  EntriesDialog(Shell shell, Element element) {
    super(shell);
    setHelpAvailable(false);
    original = element;
    Edits.attributes(element).forEach(each -> values.put(each, (String) element.eGet(each)));
  }

  /** Carries what the user has entered over into an element of the same kind. */
  void applyTo(Edits edits, EObject element) {
    values.forEach(
        (attribute, text) -> {
          if (original.eClass().isInstance(element) && !text.equals(element.eGet(attribute))) {
            edits.set(element, attribute, text);
          }
        });
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    boolean goal = original instanceof GoalSpec;
    getShell().setText(goal ? "Goal" : "Loop");
    setTitle(goal ? "A gain to lower, or to keep within a limit" : "The plant and the weights");
    setMessage(
        goal
            ? "The largest of the goals without a limit is minimized. Each counts at its worst"
                + " case."
            : "Each is a function of s. S weighs the error, KS the control effort, and T the"
                + " plant's output.");
    var area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).spacing(8, 6).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    for (EAttribute attribute : values.keySet()) {
      new Label(area, SWT.NONE).setText(Edits.title(attribute) + ":");
      EntryField.add(
          area,
          values,
          attribute,
          HINTS.getOrDefault(attribute.getName(), goal ? "" : "none"),
          this::validate);
    }
    return area;
  }

  private void validate() {
    var copier = new EcoreUtil.Copier();
    var copy = (ModelSpec) copier.copy(original.eContainer());
    copier.copyReferences();
    String fault = null;
    try {
      applyTo(new Edits(copy), Objects.requireNonNull(copier.get(original)));
    } catch (InputException e) {
      fault = e.getMessage();
    }
    setErrorMessage(fault);
    getButton(IDialogConstants.OK_ID).setEnabled(fault == null);
  }
}
