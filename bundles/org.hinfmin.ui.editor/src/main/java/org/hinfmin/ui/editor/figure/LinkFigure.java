package org.hinfmin.ui.editor.figure;

import java.awt.geom.Line2D;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** A curved arrow from one node's dot to another's left side. */
public record LinkFigure(NodeFigure from, NodeFigure to) {
  private static final int SEGMENTS = 32;
  private static final int SHORTEST_BEND = 40;
  private static final int ARROW = 8;
  private static final int GRAB = 5;

  public String key() {
    return from.key() + " > " + to.key();
  }

  boolean isNear(Point point) {
    int[] curve = curve(from.outlet(), to.inlet());
    return IntStream.range(0, SEGMENTS)
        .anyMatch(
            i ->
                Line2D.ptSegDist(
                        curve[2 * i],
                        curve[2 * i + 1],
                        curve[2 * i + 2],
                        curve[2 * i + 3],
                        point.x,
                        point.y)
                    <= GRAB);
  }

  void paint(GC graphics, Theme theme, boolean highlighted) {
    graphics.setLineWidth(highlighted ? 2 : 1);
    paintArrow(
        graphics, from.outlet(), to.inlet(), highlighted ? theme.selection() : theme.faint());
  }

  public static void paintArrow(GC graphics, Point start, Point end, Color colour) {
    var path = new org.eclipse.swt.graphics.Path(graphics.getDevice());
    int bend = bend(start, end);
    path.moveTo(start.x, start.y);
    path.cubicTo(start.x + bend, start.y, end.x - ARROW - bend, end.y, end.x - ARROW, end.y);
    graphics.setForeground(colour);
    graphics.drawPath(path);
    path.dispose();
    graphics.setBackground(colour);
    graphics.fillPolygon(
        new int[] {
          end.x, end.y, end.x - ARROW, end.y - ARROW / 2, end.x - ARROW, end.y + ARROW / 2
        });
  }

  private static int bend(Point start, Point end) {
    return Math.max(SHORTEST_BEND, Math.abs(end.x - start.x) / 2);
  }

  private static int[] curve(Point start, Point end) {
    int bend = bend(start, end);
    int[] points = new int[2 * SEGMENTS + 2];
    for (int i = 0; i <= SEGMENTS; i++) {
      double t = (double) i / SEGMENTS;
      double eased = t * t * (3 - 2 * t);
      points[2 * i] =
          (int)
              (start.x + (end.x - ARROW - start.x) * eased + 3 * bend * t * (1 - t) * (1 - 2 * t));
      points[2 * i + 1] = (int) (start.y + (end.y - start.y) * eased);
    }
    return points;
  }
}
