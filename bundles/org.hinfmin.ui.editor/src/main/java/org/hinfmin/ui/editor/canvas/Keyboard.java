package org.hinfmin.ui.editor.canvas;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.hinfmin.ui.editor.figure.NodeFigure;

/** Everything that the mouse does, by keys. Undo, Copy, Delete and the like are the workbench's. */
record Keyboard(DiagramCanvas canvas) implements Listener {
  private static final int NUDGE = 10;

  /** Straying sideways counts this many times as far, so that arrows follow rows and columns. */
  private static final int SIDEWAYS = 3;

  @Override
  public void handleEvent(Event event) {
    int x = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
    int y = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
    if (x != 0 || y != 0) {
      arrow(x, y, event.stateMask);
      event.doit = false;
    } else if (event.keyCode == SWT.F2) {
      canvas.commands().editInPlace();
    } else if ((event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0) {
      character(Character.toLowerCase(event.character));
    }
  }

  private void character(char typed) {
    Commands commands = canvas.commands();
    switch (typed) {
      case 'p' -> commands.create(Tool.PARAMETER, Optional.empty());
      case 't' -> commands.create(Tool.TERM, Optional.empty());
      case 'm' -> commands.create(Tool.MATRIX, Optional.empty());
      case 'o' -> commands.create(Tool.PORT, Optional.empty());
      case 'a' -> commands.create(Tool.ATTACHMENT, Optional.empty());
      case 'g' -> commands.create(Tool.GOAL, Optional.empty());
      case 'n' -> commands.create(Tool.CONSTRAINT, Optional.empty());
      case 'c' -> commands.connectSelected();
      case 'v' -> commands.viewMatrix();
      case 'l' -> commands.layOut();
      case '+', '=' -> canvas.viewport().zoom(Viewport.STEP);
      case '-' -> canvas.viewport().zoom(1 / Viewport.STEP);
      case '0' -> canvas.viewport().fit();
      case SWT.CR -> commands.editInPlace();
      case SWT.ESC -> canvas.cancel();
      default -> {}
    }
  }

  /**
   * Moves the selection, or with Ctrl the nodes. With Shift, the first selected node stays
   * selected.
   */
  private void arrow(int x, int y, int modifiers) {
    if ((modifiers & SWT.MOD1) != 0) {
      canvas.commands().move(NUDGE * x, NUDGE * y);
    } else {
      Optional<NodeFigure> next =
          canvas
              .focused()
              .map(node -> neighbour(node, x, y))
              .or(() -> canvas.scene().nodes().stream().findFirst());
      Stream<String> kept =
          canvas.diagram().selection().stream().limit((modifiers & SWT.SHIFT) != 0 ? 1 : 0);
      canvas.diagram().select(Stream.concat(kept, next.map(NodeFigure::key).stream()).toList());
    }
    canvas.revealSelection();
  }

  private NodeFigure neighbour(NodeFigure from, int x, int y) {
    ToIntFunction<NodeFigure> right = node -> node.bounds().x - from.bounds().x;
    ToIntFunction<NodeFigure> down = node -> node.centre().y - from.centre().y;
    ToIntFunction<NodeFigure> ahead =
        node -> x * right.applyAsInt(node) + y * down.applyAsInt(node);
    return canvas.scene().nodes().stream()
        .filter(node -> ahead.applyAsInt(node) > (x == 0 ? 0 : from.bounds().width / 2))
        .min(
            Comparator.comparingInt(
                node ->
                    x == 0
                        ? ahead.applyAsInt(node) + SIDEWAYS * Math.abs(right.applyAsInt(node))
                        : SIDEWAYS * ahead.applyAsInt(node) + Math.abs(down.applyAsInt(node))))
        .orElse(from);
  }
}
