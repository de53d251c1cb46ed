package org.hinfmin.ui.editor.canvas;

import java.util.LinkedHashSet;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.hinfmin.ui.editor.figure.LinkFigure;
import org.hinfmin.ui.editor.figure.NodeFigure;

/** The palette's tools: what pressing the mouse on the canvas begins. */
enum Tool {
  SELECT(
      "Select", "select", "Drag from a node's dot to connect it. Double-click a node to edit it."),
  CONNECT(
      "Connect",
      "connect",
      "Drag from a parameter or a matrix to a term, or from a term to a slot."),
  PARAMETER("Parameter", "parameter", "Click where the parameter should go."),
  TERM("Term", "term", "Click where the term should go. A term is a coefficient times a matrix."),
  MATRIX("Matrix", "matrix", "Click where a small matrix should go, and type it row by row."),
  PORT(
      "Port",
      "port",
      "Click where the port should go, and type its nodes. It is a force or a sensor there."),
  ATTACHMENT(
      "Attachment", "attachment", "Click where a spring, a damper or a tuned mass should go."),
  GOAL(
      "Goal",
      "goal",
      "Click where the goal should go. It is a gain to lower, or to keep within a limit."),
  CONSTRAINT(
      "Constraint", "constraint", "Click where the constraint should go, and type an inequality.");

  final String label;
  final String icon;
  final String hint;

  Tool(String label, String icon, String hint) {
    this.label = label;
    this.icon = icon;
    this.hint = hint;
  }

  /**
   * Acts on a press, and returns the gesture that follows, if any.
   *
   * @param extending whether the selection is to be extended
   */
  Optional<Gesture> press(DiagramCanvas canvas, Point point, boolean extending) {
    if (this != SELECT && this != CONNECT) {
      canvas.choose(SELECT);
      canvas.commands().create(this, Optional.of(point));
      return Optional.empty();
    }
    Optional<NodeFigure> node = canvas.scene().nodeAt(point);
    if (node.isPresent() && (this == CONNECT || node.get().hasOutletAt(point))) {
      return Optional.of(new ConnectGesture(canvas, node.get()));
    }
    Optional<String> key =
        node.map(NodeFigure::key).or(() -> canvas.scene().linkAt(point).map(LinkFigure::key));
    var selection = new LinkedHashSet<>(canvas.diagram().selection());
    if (!extending && key.filter(selection::contains).isEmpty()) {
      selection.clear();
    }
    if (key.isPresent() && !selection.add(key.get()) && extending) {
      selection.remove(key.get());
    }
    canvas.diagram().select(selection);
    return Optional.of(
        node.isPresent() ? new MoveGesture(canvas, point) : new MarqueeGesture(canvas, point));
  }
}
