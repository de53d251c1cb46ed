package org.hinfmin.ui.editor.canvas;

import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.hinfmin.ui.editor.figure.NodeFigure;
import org.hinfmin.ui.editor.figure.Theme;

/** Adds the nodes that a dragged rectangle touches to the selection. */
final class MarqueeGesture implements Gesture {
  private final DiagramCanvas canvas;
  private final Rectangle corner;
  private Rectangle area;

  MarqueeGesture(DiagramCanvas canvas, Point start) {
    this.canvas = canvas;
    corner = new Rectangle(start.x, start.y, 0, 0);
    area = corner;
  }

  @Override
  public void drag(Point point) {
    area = corner.union(new Rectangle(point.x, point.y, 0, 0));
  }

  @Override
  public void release(Point point) {
    Stream<String> touched =
        canvas.scene().nodes().stream()
            .filter(node -> node.bounds().intersects(area))
            .map(NodeFigure::key);
    canvas.diagram().select(Stream.concat(canvas.diagram().selection().stream(), touched).toList());
  }

  @Override
  public void paint(GC graphics, Theme theme) {
    graphics.setForeground(theme.selection());
    graphics.setLineWidth(1);
    graphics.drawRectangle(area);
  }
}
