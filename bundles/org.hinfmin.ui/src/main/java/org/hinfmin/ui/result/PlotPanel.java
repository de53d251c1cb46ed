package org.hinfmin.ui.result;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.hinfmin.report.AtomicFile;
import org.hinfmin.report.Plot;
import org.hinfmin.ui.shared.Actions;
import org.hinfmin.ui.shared.Parts;
import org.jspecify.annotations.Nullable;

/** A plot that zooms by dragging or with the wheel, and can be exported. */
public final class PlotPanel {
  private static final int SHORTEST_DRAG = 8;
  private static final int RING = 4;
  private static final double WHEEL_ZOOM = 1.3;

  private final Composite panel;
  private final Canvas canvas;
  private final List<IAction> actions;
  private @Nullable Plot plot;
  private @Nullable Image image;
  private @Nullable Point dragStart;
  private Point pointer = new Point(-1, -1);
  private String placeholder = "";

  public PlotPanel(Composite parent, boolean withButtons) {
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(panel);
    canvas = new Canvas(panel, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).applyTo(canvas);
    actions =
        List.of(
            Actions.of("Reset Zoom", () -> change(Plot::resetZoom)),
            Actions.of(
                "Export PNG...",
                () -> change(shown -> Parts.export(panel.getShell(), "plot.png", shown::writePng))),
            Actions.of(
                "Export CSV...",
                () ->
                    change(
                        shown ->
                            Parts.export(
                                panel.getShell(),
                                "plot.csv",
                                file -> AtomicFile.write(file, shown.csv())))));
    var menu = new MenuManager();
    actions.forEach(menu::add);
    canvas.setMenu(menu.createContextMenu(canvas));
    if (withButtons) {
      var hint = new Label(panel, SWT.NONE);
      hint.setText("  Point to read a value. Drag or scroll to zoom.");
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .hint(0, SWT.DEFAULT)
          .applyTo(hint);
      actions.forEach(action -> Actions.button(panel, action.getText(), action::run));
    }
    listen();
  }

  public Control control() {
    return panel;
  }

  /** Keeps the zoom of a plot of the same quantities. */
  public void show(Plot shown) {
    Optional.ofNullable(plot).ifPresent(shown::zoomLike);
    plot = shown;
    invalidate();
  }

  public void showText(String text) {
    plot = null;
    placeholder = text;
    invalidate();
  }

  private void listen() {
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> invalidate());
    canvas.addListener(SWT.Dispose, event -> Optional.ofNullable(image).ifPresent(Image::dispose));
    canvas.addListener(SWT.MouseDoubleClick, event -> change(Plot::resetZoom));
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event ->
            change(
                shown ->
                    shown.zoomAbout(
                        event.x, event.y, Math.pow(WHEEL_ZOOM, Integer.signum(event.count)))));
    canvas.addListener(
        SWT.MouseDown, event -> dragStart = event.button == 1 ? new Point(event.x, event.y) : null);
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          pointer = new Point(event.x, event.y);
          canvas.redraw();
        });
    canvas.addListener(
        SWT.MouseExit,
        event -> {
          pointer = dragStart == null ? new Point(-1, -1) : pointer;
          canvas.redraw();
        });
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          dragged()
              .ifPresent(
                  box ->
                      change(
                          shown ->
                              shown.zoom(box.x, box.y, box.x + box.width, box.y + box.height)));
          dragStart = null;
          canvas.redraw();
        });
  }

  private Optional<Rectangle> dragged() {
    return Optional.ofNullable(dragStart)
        .map(
            start ->
                new Rectangle(start.x, start.y, 0, 0)
                    .union(new Rectangle(pointer.x, pointer.y, 0, 0)))
        .filter(box -> Math.min(box.width, box.height) >= SHORTEST_DRAG);
  }

  private void change(Consumer<Plot> change) {
    Optional.ofNullable(plot).ifPresent(change);
    invalidate();
  }

  private void invalidate() {
    Optional.ofNullable(image).ifPresent(Image::dispose);
    image = null;
    canvas.redraw();
  }

  private void paint(GC graphics) {
    Rectangle area = canvas.getClientArea();
    if (plot == null || area.isEmpty()) {
      Point extent = graphics.textExtent(placeholder);
      graphics.drawText(
          placeholder, (area.width - extent.x) / 2, (area.height - extent.y) / 2, true);
      return;
    }
    int scale = Math.max(1, (canvas.getMonitor().getZoom() + 50) / 100);
    if (image == null) {
      image =
          new Image(
              canvas.getDisplay(),
              toImageData(plot.render(area.width, area.height, scale, Parts.isDark(canvas))));
    }
    graphics.drawImage(
        image, 0, 0, area.width * scale, area.height * scale, 0, 0, area.width, area.height);
    dragged().ifPresent(graphics::drawRectangle);
    if (dragStart == null) {
      plot.readingAt(pointer.x, pointer.y).ifPresent(reading -> paint(graphics, reading));
    }
  }

  /** The data cursor: a ring on the nearest point, and its numbers on the side that has room. */
  private void paint(GC graphics, Plot.Reading reading) {
    boolean dark = Parts.isDark(canvas);
    int x = (int) Math.round(reading.x());
    int y = (int) Math.round(reading.y());
    Point size = graphics.textExtent(reading.text());
    Rectangle area = canvas.getClientArea();
    var box = new Rectangle(0, 0, size.x + 2 * RING, size.y + 2 * RING);
    box.x = x + 3 * RING + box.width < area.width ? x + 3 * RING : x - 3 * RING - box.width;
    box.y = Math.max(0, Math.min(y + RING, area.height - box.height - 1));
    graphics.setAntialias(SWT.ON);
    graphics.setForeground(
        canvas.getDisplay().getSystemColor(dark ? SWT.COLOR_WHITE : SWT.COLOR_BLACK));
    graphics.setBackground(
        canvas.getDisplay().getSystemColor(dark ? SWT.COLOR_BLACK : SWT.COLOR_WHITE));
    graphics.drawOval(x - RING, y - RING, 2 * RING, 2 * RING);
    graphics.fillRectangle(box);
    graphics.drawRectangle(box);
    graphics.drawText(reading.text(), box.x + RING, box.y + RING, true);
  }

  private static ImageData toImageData(BufferedImage rendered) {
    int width = rendered.getWidth();
    int height = rendered.getHeight();
    var data = new ImageData(width, height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    data.setPixels(0, 0, width * height, rendered.getRGB(0, 0, width, height, null, 0, width), 0);
    return data;
  }
}
