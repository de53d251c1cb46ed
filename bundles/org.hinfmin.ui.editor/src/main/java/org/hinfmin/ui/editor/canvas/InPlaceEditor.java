package org.hinfmin.ui.editor.canvas;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.edit.Labels;
import org.hinfmin.ui.editor.figure.NodeFigure;
import org.hinfmin.ui.shared.Parts;

/** A text field over a node. Enter or leaving it applies the text, and Escape drops it. */
final class InPlaceEditor {
  private static final int NARROWEST = 230;

  private final DiagramCanvas canvas;
  private final String key;
  private final Text field;
  private boolean closing;

  InPlaceEditor(DiagramCanvas canvas, NodeFigure node) {
    this.canvas = canvas;
    key = node.key();
    field = new Text(canvas.control(), SWT.BORDER);
    field.setText(Labels.of(node.element()));
    field.selectAll();
    Point size = field.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    Point left = canvas.viewport().toCanvas(new Point(node.bounds().x, node.centre().y));
    field.setBounds(
        Math.max(0, left.x), Math.max(0, left.y - size.y / 2), Math.max(NARROWEST, size.x), size.y);
    field.addListener(SWT.DefaultSelection, event -> apply(true));
    field.addListener(
        SWT.Modify, event -> canvas.diagram().setTyping(Optional.of(() -> apply(true))));
    field.addListener(SWT.FocusOut, event -> apply(false));
    field.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            close(true);
          }
        });
    field.setFocus();
  }

  /** After Enter, a faulty text stays in the field to be mended. */
  private boolean apply(boolean entered) {
    String text = closing ? "" : field.getText();
    boolean taken =
        closing
            || canvas
                .commands()
                .change(
                    key,
                    (edits, object) ->
                        Optional.of(object)
                            .filter(Element.class::isInstance)
                            .ifPresent(found -> edits.setLabel((Element) found, text)));
    if (!closing && (taken || !entered)) {
      close(entered);
    }
    return taken;
  }

  private void close(boolean refocus) {
    closing = true;
    canvas.diagram().setTyping(Optional.empty());
    if (refocus) {
      canvas.control().forceFocus();
    }
    Parts.later(field, field::dispose);
  }
}
