package org.hinfmin.ui.editor.canvas;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.hinfmin.ui.editor.figure.Theme;

/**
 * What happens between pressing and releasing the mouse. Points are in the diagram's coordinates.
 */
interface Gesture {
  void drag(Point point);

  void release(Point point);

  /** Draws feedback over the diagram. */
  default void paint(GC graphics, Theme theme) {}
}
