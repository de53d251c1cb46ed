package org.hinfmin.ui.editor.canvas;

import java.util.Set;
import org.eclipse.swt.graphics.Point;

/** Drags the selected nodes. */
final class MoveGesture implements Gesture {
  /** A click that wobbles by less than this moves nothing. */
  private static final int THRESHOLD = 4;

  private final DiagramCanvas canvas;
  private final Point start;
  private boolean moving;

  MoveGesture(DiagramCanvas canvas, Point start) {
    this.canvas = canvas;
    this.start = start;
  }

  @Override
  public void drag(Point point) {
    moving |= Math.hypot(point.x - start.x, point.y - start.y) >= THRESHOLD;
    for (String key : moving ? canvas.diagram().selection() : Set.<String>of()) {
      Point from = canvas.diagram().layout().positions().get(key);
      if (from != null) {
        canvas
            .scene()
            .node(key)
            .ifPresent(
                node -> node.moveTo(Commands.shifted(from, point.x - start.x, point.y - start.y)));
      }
    }
  }

  @Override
  public void release(Point point) {
    if (moving) {
      canvas.commands().move(point.x - start.x, point.y - start.y);
    }
  }
}
