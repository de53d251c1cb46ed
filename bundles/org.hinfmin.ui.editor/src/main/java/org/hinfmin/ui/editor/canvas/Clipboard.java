package org.hinfmin.ui.editor.canvas;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.edit.Clipping;
import org.hinfmin.model.emf.edit.Edits;
import org.hinfmin.report.Numbers;
import org.hinfmin.ui.editor.figure.NodeFigure;
import org.hinfmin.ui.editor.figure.Scene;

/** The nodes that were copied last, in any diagram, with their places. */
final class Clipboard {
  private static Optional<Clipping> clipping = Optional.empty();
  private static List<Rectangle> places = List.of();

  private Clipboard() {}

  static void copy(DiagramCanvas canvas) {
    List<NodeFigure> nodes =
        canvas.scene().nodes().stream()
            .filter(node -> canvas.diagram().selection().contains(node.key()))
            .filter(node -> Edits.isDeletable(node.element()))
            .toList();
    if (!nodes.isEmpty()) {
      clipping =
          Optional.of(
              Clipping.of(placeOf(canvas), nodes.stream().map(NodeFigure::element).toList()));
      places = nodes.stream().map(NodeFigure::bounds).toList();
      canvas.say("Copied " + Numbers.counted(nodes.size(), "node") + ".", false);
    }
  }

  private static Path placeOf(DiagramCanvas canvas) {
    return canvas.findings().place().orElse(Path.of("").toAbsolutePath());
  }

  static boolean isEmpty() {
    return clipping.isEmpty();
  }

  /** The nodes keep their arrangement, and move down until they cover no others. */
  static void paste(DiagramCanvas canvas) {
    if (clipping.isEmpty()) {
      return;
    }
    int shift = 0;
    while (covers(canvas.scene(), shift)) {
      shift += places.get(0).height / 2;
    }
    int down = shift;
    canvas
        .commands()
        .attempt(
            (edits, positions) -> {
              List<Element> pasted =
                  clipping.orElseThrow().pasteInto(edits.model(), placeOf(canvas));
              for (int k = 0; k < pasted.size(); k++) {
                positions.put(pasted.get(k), new Point(places.get(k).x, places.get(k).y + down));
              }
              return pasted;
            });
    canvas.revealSelection();
  }

  private static boolean covers(Scene scene, int down) {
    return places.stream()
        .anyMatch(box -> !scene.isFree(new Rectangle(box.x, box.y + down, box.width, box.height)));
  }
}
