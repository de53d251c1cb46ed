package org.hinfmin.ui.editor.canvas;

import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A dialog's field for one attribute. */
final class EntryField {
  static final int WIDTH = 340;

  private EntryField() {}

  /**
   * Adds a field that keeps its entry of the values up to date, and shows a hint while it is empty.
   */
  static Text add(
      Composite area,
      Map<EAttribute, String> values,
      EAttribute attribute,
      String hint,
      Runnable changed) {
    var field = new Text(area, SWT.BORDER);
    field.setText(values.getOrDefault(attribute, ""));
    field.setMessage(hint);
    GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT).applyTo(field);
    field.addListener(
        SWT.Modify,
        event -> {
          values.put(attribute, field.getText());
          changed.run();
        });
    field.addListener(SWT.FocusIn, event -> field.selectAll());
    return field;
  }
}
