package org.hinfmin.ui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.hinfmin.ui.editor.canvas.Commands;
import org.hinfmin.ui.editor.diagram.Diagram;
import org.hinfmin.ui.shared.Actions;
import org.jspecify.annotations.Nullable;

/**
 * The workbench's edit actions for the diagram. In a field that is being edited, they act on text.
 */
final class DiagramActions {
  private final Map<String, IAction> actions = new HashMap<>();
  private final IAction undo;
  private final IAction redo;
  private final Diagram diagram;

  DiagramActions(Diagram diagram, Commands commands) {
    this.diagram = diagram;
    undo = add(ActionFactory.UNDO, diagram::undo, field -> {});
    redo = add(ActionFactory.REDO, diagram::redo, field -> {});
    add(ActionFactory.DELETE, commands::delete, DiagramActions::deleteForwards);
    add(ActionFactory.CUT, commands::cut, Text::cut).setText("Cu&t");
    add(ActionFactory.COPY, commands::copy, Text::copy).setText("&Copy");
    add(ActionFactory.PASTE, commands::paste, Text::paste).setText("&Paste");
    add(ActionFactory.SELECT_ALL, commands::selectAll, Text::selectAll);
    diagram.listen(this::update);
    update();
  }

  @Nullable IAction get(String id) {
    return actions.get(id);
  }

  private IAction add(ActionFactory factory, Runnable onDiagram, Consumer<Text> inField) {
    IAction action =
        Actions.of(
            factory.getId(),
            () -> {
              if (Display.getCurrent().getFocusControl() instanceof Text field) {
                inField.accept(field);
              } else {
                onDiagram.run();
              }
            });
    action.setText(
        factory == ActionFactory.UNDO
            ? "&Undo"
            : factory == ActionFactory.REDO ? "&Redo" : action.getText());
    actions.put(factory.getId(), action);
    return action;
  }

  private static void deleteForwards(Text field) {
    if (field.getSelectionCount() == 0) {
      field.setSelection(field.getCaretPosition(), field.getCaretPosition() + 1);
    }
    field.insert("");
  }

  private void update() {
    undo.setEnabled(diagram.canUndo());
    redo.setEnabled(diagram.canRedo());
  }
}
