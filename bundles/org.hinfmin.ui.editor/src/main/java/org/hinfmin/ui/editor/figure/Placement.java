package org.hinfmin.ui.editor.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.hinfmin.model.emf.AttachmentSpec;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.GoalSpec;
import org.hinfmin.model.emf.LoopSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;

/** Finds free places for new nodes, without moving those that the user has placed. */
final class Placement {
  private static final int COLUMN = 290;
  static final int GAP = 14;

  /** Room for a node whose text is not known yet. */
  private static final Point USUAL = new Point(170, 50);

  private Placement() {}

  /** Moves every node to its position, and returns the positions that had to be found. */
  static Map<String, Point> complete(Scene scene, Map<String, Point> known) {
    List<NodeFigure> missing =
        scene.nodes().stream().filter(node -> !known.containsKey(node.key())).toList();
    var placed = new ArrayList<>(scene.nodes());
    placed.removeAll(missing);
    placed.forEach(node -> node.moveTo(Objects.requireNonNull(known.get(node.key()))));
    var found = new LinkedHashMap<String, Point>();
    Map<NodeFigure, Point> fresh =
        placed.isEmpty()
                && scene.nodes().stream()
                    .anyMatch(
                        node ->
                            node.element() instanceof TermSpec
                                || node.element() instanceof LoopSpec)
            ? AutoLayout.of(scene)
            : Map.of();
    for (NodeFigure node : missing) {
      Point place = fresh.containsKey(node) ? fresh.get(node) : freePlace(node, scene, placed);
      node.moveTo(place);
      placed.add(node);
      found.put(node.key(), place);
    }
    scene.nodes().stream()
        .filter(node -> node.element() instanceof AttachmentSpec)
        .forEach(attachment -> makeRoom(attachment, scene, found));
    stackSlots(scene, found);
    scene.nodes().stream()
        .filter(
            node -> node.element() instanceof ControllerSpec || node.element() instanceof GoalSpec)
        .forEach(controller -> giveWay(controller, scene, found));
    return found;
  }

  /**
   * An attachment grows with its values. If it reaches a slot, all slots move, and so stay a
   * column.
   */
  private static void makeRoom(NodeFigure attachment, Scene scene, Map<String, Point> found) {
    List<NodeFigure> slots =
        scene.nodes().stream().filter(node -> node.element() instanceof SlotSpec).toList();
    slots.stream()
        .filter(slot -> slot.bounds().intersects(attachment.bounds()))
        .mapToInt(slot -> attachment.outlet().x + 8 * GAP - slot.bounds().x)
        .max()
        .ifPresent(
            shift -> {
              for (NodeFigure slot : slots) {
                var place = new Point(slot.bounds().x + shift, slot.bounds().y);
                slot.moveTo(place);
                found.put(slot.key(), place);
              }
            });
  }

  /** A slot grows downwards with its equation, and pushes those below it along. */
  private static void stackSlots(Scene scene, Map<String, Point> found) {
    List<NodeFigure> slots =
        scene.nodes().stream()
            .filter(node -> node.element() instanceof SlotSpec)
            .sorted(Comparator.comparingInt(node -> node.bounds().y))
            .toList();
    for (int k = 1; k < slots.size(); k++) {
      NodeFigure slot = slots.get(k);
      for (NodeFigure above : slots.subList(0, k)) {
        Rectangle box = above.bounds();
        if (box.intersects(new Rectangle(slot.bounds().x, box.y, slot.bounds().width, 1))
            && slot.bounds().y < box.y + box.height) {
          var place = new Point(slot.bounds().x, box.y + box.height + GAP / 2);
          slot.moveTo(place);
          found.put(slot.key(), place);
        }
      }
    }
  }

  /** If the view has no room, the place is below all, and the view must go there. */
  static Point inView(Element element, Scene scene, Rectangle view) {
    int own = columnLeft(AutoLayout.column(element), scene.nodes());
    return IntStream.concat(
            IntStream.of(own).filter(x -> x >= view.x && x + USUAL.x <= view.x + view.width),
            IntStream.iterate(view.x + GAP, x -> x + USUAL.x <= view.x + view.width, x -> x + GAP))
        .boxed()
        .flatMap(
            x ->
                IntStream.iterate(
                        view.y + Scene.MARGIN, y -> y + USUAL.y <= view.y + view.height, y -> y + 2)
                    .mapToObj(y -> new Point(x, y)))
        .filter(place -> scene.isFree(new Rectangle(place.x, place.y, USUAL.x, USUAL.y)))
        .findFirst()
        .orElseGet(() -> new Point(own, scene.extent().y));
  }

  private static int columnLeft(int column, List<NodeFigure> placed) {
    return placed.stream()
        .filter(other -> AutoLayout.column(other) == column)
        .mapToInt(other -> other.bounds().x)
        .min()
        .orElse(
            Scene.MARGIN + Math.min(column, 2) * COLUMN + (column > 2 ? AutoLayout.SLOT_ROOM : 0));
  }

  /** Slots grow with their equations, and would slide under the controller beside them. */
  private static void giveWay(NodeFigure controller, Scene scene, Map<String, Point> found) {
    Rectangle box = controller.bounds();
    scene.nodes().stream()
        .filter(
            node ->
                (node.element() instanceof SlotSpec || node.element() instanceof LoopSpec)
                    && node.bounds().intersects(box))
        .mapToInt(node -> node.outlet().x + 4 * GAP)
        .max()
        .ifPresent(
            x -> {
              controller.moveTo(new Point(x, box.y));
              found.put(controller.key(), new Point(x, box.y));
            });
  }

  /** In the column of its kind, level with what feeds it or else at the top, and then downwards. */
  private static Point freePlace(NodeFigure node, Scene scene, List<NodeFigure> placed) {
    int x = columnLeft(AutoLayout.column(node), placed);
    int y =
        scene.links().stream()
            .filter(link -> link.to().equals(node) && placed.contains(link.from()))
            .mapToInt(link -> link.from().centre().y - node.bounds().height / 2)
            .max()
            .orElseGet(() -> top(node, scene));
    var room =
        new Rectangle(
            x,
            Math.max(y, Scene.MARGIN) - GAP + 1,
            node.bounds().width,
            node.bounds().height + 2 * GAP - 2);
    while (placed.stream().anyMatch(other -> other.bounds().intersects(room))) {
      room.y += 2;
    }
    return new Point(x, room.y + GAP - 1);
  }

  /** A slot that an older layout lacks follows the slot before it, and fills no gap further up. */
  private static int top(NodeFigure node, Scene scene) {
    return scene.nodes().stream()
        .takeWhile(other -> !other.equals(node))
        .filter(other -> node.element() instanceof SlotSpec && other.element() instanceof SlotSpec)
        .reduce((earlier, later) -> later)
        .map(previous -> previous.bounds().y)
        .orElse(Scene.MARGIN);
  }
}
