package org.hinfmin.ui.editor.canvas;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.jspecify.annotations.Nullable;

/** Zoom and scrolling: the map between the diagram's coordinates and the canvas's. */
final class Viewport {
  static final double STEP = 1.2;
  private static final QualifiedName ZOOM = new QualifiedName("org.hinfmin.ui.editor", "zoom");
  private static final double SMALLEST = 0.1;
  private static final double LARGEST = 4;
  private static final int SCROLL_STEP = 30;

  private final Canvas canvas;
  private final Supplier<Point> extent;
  private final Supplier<IFile> file;
  private double zoom = 1;

  /**
   * Until the user zooms or works in it, the view follows the window and the matrices being read.
   */
  private boolean fitting;

  /** Begins with the zoom that the user last chose for this file, or else fitted. */
  Viewport(Canvas canvas, Supplier<Point> extent, Supplier<IFile> file) {
    this.file = file;
    OptionalDouble kept = kept();
    zoom = kept.orElse(1);
    fitting = kept.isEmpty();
    canvas.addListener(SWT.MouseDown, event -> fitting = false);
    canvas.addListener(SWT.KeyDown, event -> fitting = false);
    this.canvas = canvas;
    this.extent = extent;
    canvas.addListener(SWT.Resize, event -> update());
    List.of(canvas.getHorizontalBar(), canvas.getVerticalBar())
        .forEach(bar -> bar.addListener(SWT.Selection, event -> canvas.redraw()));
  }

  Point toDiagram(int x, int y) {
    return new Point((int) ((x + origin().x) / zoom), (int) ((y + origin().y) / zoom));
  }

  Point toCanvas(Point point) {
    return new Point((int) (point.x * zoom) - origin().x, (int) (point.y * zoom) - origin().y);
  }

  Transform transform() {
    return new Transform(
        canvas.getDisplay(), (float) zoom, 0, 0, (float) zoom, -origin().x, -origin().y);
  }

  /** Zooms about a point of the canvas. */
  void zoom(double factor, Point about) {
    Point fixed = toDiagram(about.x, about.y);
    zoom = Math.max(SMALLEST, Math.min(LARGEST, zoom * factor));
    fitting = false;
    keep(String.valueOf(zoom));
    update();
    scrollBy(toCanvas(fixed).x - about.x, toCanvas(fixed).y - about.y);
  }

  double zoom() {
    return zoom;
  }

  void zoom(double factor) {
    zoom(factor, new Point(0, 0));
  }

  /** Shows the whole diagram, but no larger than life. */
  void fit() {
    fitting = true;
    keep(null);
    update();
  }

  private OptionalDouble kept() {
    try {
      return Stream.ofNullable(file.get().getPersistentProperty(ZOOM))
          .mapToDouble(Double::parseDouble)
          .findFirst();
    } catch (CoreException | NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  private void keep(@Nullable String chosen) {
    try {
      if (file.get().isAccessible()) {
        file.get().setPersistentProperty(ZOOM, chosen);
      }
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  /** The part of the diagram that shows. */
  Rectangle visible() {
    Point first = toDiagram(0, 0);
    Point last = toDiagram(canvas.getClientArea().width, canvas.getClientArea().height);
    return new Rectangle(first.x, first.y, last.x - first.x, last.y - first.y);
  }

  void reveal(Rectangle bounds) {
    Point first = toCanvas(new Point(bounds.x, bounds.y));
    Point last = toCanvas(new Point(bounds.x + bounds.width, bounds.y + bounds.height));
    Rectangle area = canvas.getClientArea();
    scrollBy(
        first.x < 0 ? first.x : Math.max(0, last.x - area.width),
        first.y < 0 ? first.y : Math.max(0, last.y - area.height));
  }

  void update() {
    Rectangle area = canvas.getClientArea();
    if (fitting && !area.isEmpty()) {
      double whole =
          Math.min((double) area.width / extent.get().x, (double) area.height / extent.get().y);
      zoom = Math.max(SMALLEST, Math.min(1, whole));
    }
    update(canvas.getHorizontalBar(), extent.get().x, area.width);
    update(canvas.getVerticalBar(), extent.get().y, area.height);
    canvas.redraw();
  }

  private void update(ScrollBar bar, int content, int visible) {
    int total = Math.max(visible, (int) (content * zoom));
    bar.setValues(
        Math.min(bar.getSelection(), total - visible),
        0,
        Math.max(1, total),
        Math.max(1, visible),
        SCROLL_STEP,
        Math.max(1, visible));
  }

  private void scrollBy(int x, int y) {
    canvas.getHorizontalBar().setSelection(origin().x + x);
    canvas.getVerticalBar().setSelection(origin().y + y);
    canvas.redraw();
  }

  private Point origin() {
    return new Point(
        canvas.getHorizontalBar().getSelection(), canvas.getVerticalBar().getSelection());
  }
}
