package org.hinfmin.ui.editor.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.hinfmin.api.InputException;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.ParameterSpec;
import org.hinfmin.model.emf.edit.Edits;
import org.hinfmin.ui.editor.diagram.Diagram;
import org.hinfmin.ui.editor.figure.LinkFigure;
import org.jspecify.annotations.Nullable;

/** Deletes the selection. A parameter that is still in use gives way to a value of the user's. */
record Deletion(DiagramCanvas canvas) {
  void run() {
    Diagram diagram = canvas.diagram();
    diagram.followText();
    List<Element> nodes = diagram.selected();
    var values = new HashMap<Element, String>();
    for (Element node : nodes) {
      if (node instanceof ParameterSpec parameter && isUsedBeyond(nodes, parameter)) {
        Optional<String> value = ask(parameter);
        if (value.isEmpty()) {
          return;
        }
        values.put(parameter, value.get());
      }
    }
    List<LinkFigure> links =
        canvas.scene().links().stream()
            .filter(link -> diagram.selection().contains(link.key()))
            .filter(link -> !nodes.contains(link.from().element()))
            .toList();
    canvas
        .commands()
        .attempt(
            (edits, positions) -> {
              links.forEach(link -> edits.disconnect(link.from().element(), link.to().element()));
              values.forEach((node, value) -> edits.replaceByValue((ParameterSpec) node, value));
              nodes.stream().filter(node -> !values.containsKey(node)).forEach(edits::delete);
              return List.of();
            });
  }

  private boolean isUsedBeyond(List<Element> deleted, ParameterSpec parameter) {
    return canvas.scene().links().stream()
        .filter(link -> link.from().element().equals(parameter))
        .map(link -> link.to().element())
        .anyMatch(user -> !deleted.contains(user) || !Edits.isDeletable(user));
  }

  private Optional<String> ask(ParameterSpec parameter) {
    var dialog =
        new InputDialog(
            canvas.control().getShell(),
            "Delete Parameter",
            "'" + parameter.getName() + "' is in use. Which value should stand in its place?",
            parameter.getMin().equals(parameter.getMax())
                ? parameter.getMin()
                : parameter.getStart() + parameter.getNominal(),
            Deletion::fault);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  private static @Nullable String fault(String value) {
    try {
      return Double.isFinite(Shape.constant(value)) ? null : "Type a finite number.";
    } catch (InputException e) {
      return "Type a number.";
    }
  }
}
