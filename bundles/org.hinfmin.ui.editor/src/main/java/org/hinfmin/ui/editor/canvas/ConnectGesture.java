package org.hinfmin.ui.editor.canvas;

import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.hinfmin.ui.editor.figure.LinkFigure;
import org.hinfmin.ui.editor.figure.NodeFigure;
import org.hinfmin.ui.editor.figure.Theme;

/** Draws a link. While it is over a node that cannot take it, it is red and the reason is shown. */
final class ConnectGesture implements Gesture {
  private final DiagramCanvas canvas;
  private final String from;
  private Point end;
  private boolean refused;

  ConnectGesture(DiagramCanvas canvas, NodeFigure from) {
    this.canvas = canvas;
    this.from = from.key();
    end = from.outlet();
  }

  @Override
  public void drag(Point point) {
    end = point;
    Optional<String> refusal =
        target(point)
            .flatMap(
                to ->
                    canvas
                        .diagram()
                        .element(from)
                        .flatMap(
                            source -> canvas.findings().checks().refusal(source, to.element())));
    refused = refusal.isPresent();
    canvas.say(refusal.orElse(""), refused);
  }

  @Override
  public void release(Point point) {
    target(point).ifPresent(to -> canvas.commands().connect(from, to.key()));
  }

  private Optional<NodeFigure> target(Point point) {
    return canvas.scene().nodeAt(point).filter(node -> !node.key().equals(from));
  }

  @Override
  public void paint(GC graphics, Theme theme) {
    graphics.setLineWidth(2);
    canvas
        .scene()
        .node(from)
        .ifPresent(
            node ->
                LinkFigure.paintArrow(
                    graphics, node.outlet(), end, refused ? theme.error() : theme.selection()));
  }
}
