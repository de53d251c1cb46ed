package org.hinfmin.ui.editor;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.events.ModifyEvent;
import org.eclipse.swt.widgets.Composite;
import org.hinfmin.ui.editor.diagram.Diagram;

/** A field in Properties whose text counts as an edit of the model from the first key on. */
final class PropertyField extends TextCellEditor {
  private final Diagram diagram;
  private final Predicate<String> apply;

  /** Takes what applies a text, and tells whether the model has taken it. */
  PropertyField(Composite parent, Diagram diagram, Predicate<String> apply) {
    super(parent);
    this.diagram = diagram;
    this.apply = apply;
  }

  @Override
  protected void editOccured(ModifyEvent event) {
    super.editOccured(event);
    diagram.setTyping(Optional.of(this::finish));
  }

  private boolean finish() {
    String typed = text.getText();
    fireCancelEditor();
    deactivate();
    return apply.test(typed);
  }

  @Override
  public void deactivate() {
    super.deactivate();
    // The constructor of the superclass calls this too.
    Optional.ofNullable(diagram).ifPresent(known -> known.setTyping(Optional.empty()));
  }
}
