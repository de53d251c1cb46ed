package org.hinfmin.ui.editor.canvas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.ui.editor.diagram.Diagram;
import org.hinfmin.ui.editor.diagram.Findings;
import org.hinfmin.ui.editor.figure.NodeFigure;
import org.hinfmin.ui.editor.figure.Scene;
import org.hinfmin.ui.editor.figure.Theme;
import org.hinfmin.ui.shared.Parts;
import org.jspecify.annotations.Nullable;

/** Draws a diagram, and hands the mouse to the chosen tool. */
public final class DiagramCanvas {
  private final Canvas canvas;
  private final Diagram diagram;
  private final Findings findings;
  private final Viewport viewport;
  private final Commands commands;
  private final BiConsumer<String, Boolean> status;
  private Consumer<Tool> toolListener = chosen -> {};
  private Scene scene = Scene.EMPTY;
  private Tool tool = Tool.SELECT;
  private @Nullable Gesture gesture;

  /** The status takes a message, and whether that is an error. */
  DiagramCanvas(
      Composite parent, Diagram diagram, Findings findings, BiConsumer<String, Boolean> status) {
    this.diagram = diagram;
    this.findings = findings;
    this.status = status;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
    viewport = new Viewport(canvas, () -> scene.extent(), diagram::file);
    commands = new Commands(this);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseDoubleClick, event -> Parts.later(canvas, commands::editInPlace));
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.KeyDown, new Keyboard(this));
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    FileDrop.install(this);
    diagram.listen(this::refresh);
    findings.listen(this::found);
    refresh();
  }

  public Canvas control() {
    return canvas;
  }

  public Commands commands() {
    return commands;
  }

  /** The place of each node on the screen, by key. */
  public Map<String, Rectangle> screenBounds() {
    var all = new LinkedHashMap<String, Rectangle>();
    for (NodeFigure node : scene.nodes()) {
      Rectangle box = node.bounds();
      Point first = canvas.toDisplay(viewport.toCanvas(new Point(box.x, box.y)));
      Point last =
          canvas.toDisplay(viewport.toCanvas(new Point(box.x + box.width, box.y + box.height)));
      all.put(node.key(), new Rectangle(first.x, first.y, last.x - first.x, last.y - first.y));
    }
    return all;
  }

  public void revealSelection() {
    focused().ifPresent(node -> viewport.reveal(node.bounds()));
  }

  /** How many pixels a unit of the diagram takes. */
  public double zoom() {
    return viewport.zoom();
  }

  Point freePlace(Element element) {
    return scene.freePlace(element, viewport.visible());
  }

  Diagram diagram() {
    return diagram;
  }

  Findings findings() {
    return findings;
  }

  Viewport viewport() {
    return viewport;
  }

  Scene scene() {
    return scene;
  }

  /** The node that was selected last. */
  Optional<NodeFigure> focused() {
    return diagram.selection().stream()
        .flatMap(key -> scene.node(key).stream())
        .reduce((earlier, later) -> later);
  }

  void onToolChange(Consumer<Tool> listener) {
    toolListener = listener;
  }

  void choose(Tool chosen) {
    tool = chosen;
    toolListener.accept(chosen);
    canvas.setCursor(
        chosen == Tool.SELECT ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    say("", false);
  }

  void cancel() {
    gesture = null;
    choose(Tool.SELECT);
    diagram.select(List.of());
  }

  /** An empty message gives way to the tool's hint. */
  void say(String message, boolean error) {
    status.accept(message.isEmpty() ? tool.hint : message, error && !message.isEmpty());
  }

  private void refresh() {
    rebuild();
    say(
        diagram.fault().isEmpty()
            ? focused().map(NodeFigure::fault).orElse("")
            : "The source cannot be drawn: " + diagram.fault(),
        true);
  }

  /** A node that is being dragged would jump back, and a refusal in the status line should stay. */
  private void found() {
    if (gesture == null && !canvas.isDisposed()) {
      String before = focused().map(NodeFigure::fault).orElse("");
      rebuild();
      String after = focused().map(NodeFigure::fault).orElse("");
      if (!after.equals(before)) {
        say(after, true);
      }
    }
  }

  private void rebuild() {
    if (!canvas.isDisposed()) {
      var graphics = new GC(canvas);
      scene = Scene.of(diagram, findings, graphics);
      graphics.dispose();
      viewport.update();
    }
  }

  private void paint(GC graphics) {
    var theme = new Theme(Parts.isDark(canvas));
    graphics.setBackground(theme.paper());
    graphics.fillRectangle(canvas.getClientArea());
    if (!diagram.fault().isEmpty()) {
      graphics.setForeground(theme.faint());
      graphics.drawText(
          "Mend the text on the Source tab, and the diagram comes back.", 24, 24, true);
    }
    Transform transform = viewport.transform();
    graphics.setTransform(transform);
    scene.paint(graphics, theme, diagram.selection());
    if (gesture != null) {
      gesture.paint(graphics, theme);
    }
    graphics.setTransform(null);
    transform.dispose();
  }

  private void press(Event event) {
    canvas.forceFocus();
    Point point = viewport.toDiagram(event.x, event.y);
    Optional<Gesture> begun =
        (event.button == 1 ? tool : Tool.SELECT)
            .press(this, point, (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0);
    gesture = event.button == 1 ? begun.orElse(null) : null;
  }

  private void move(Event event) {
    Point point = viewport.toDiagram(event.x, event.y);
    if (gesture != null) {
      gesture.drag(point);
      canvas.redraw();
      return;
    }
    String tip =
        scene
            .nodeAt(point)
            .map(
                node ->
                    node.fault().isEmpty() && node.element() instanceof MatrixSpec matrix
                        ? matrix.getSource()
                        : node.fault())
            .orElse("")
            .replace("&", "&&");
    if (!tip.equals(Objects.requireNonNullElse(canvas.getToolTipText(), ""))) {
      canvas.setToolTipText(tip.isEmpty() ? null : tip);
    }
  }

  private void release(Event event) {
    Gesture ended = gesture;
    gesture = null;
    if (ended != null) {
      ended.release(viewport.toDiagram(event.x, event.y));
      found();
      canvas.redraw();
    }
  }

  private void wheel(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0) {
      viewport.zoom(
          Math.pow(Viewport.STEP, Integer.signum(event.count)), new Point(event.x, event.y));
      event.doit = false;
    }
  }
}
