package org.hinfmin.ui.editor.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.edit.Caption;
import org.hinfmin.model.emf.edit.Checks;
import org.hinfmin.model.emf.edit.Link;
import org.hinfmin.ui.editor.diagram.Diagram;
import org.hinfmin.ui.editor.diagram.Findings;

/** All figures of a diagram, in the diagram's own coordinates. */
public record Scene(List<NodeFigure> nodes, List<LinkFigure> links) {
  public static final Scene EMPTY = new Scene(List.of(), List.of());
  static final int MARGIN = 24;

  /** Measures and places the figures. Nodes without a position are given one. */
  public static Scene of(Diagram diagram, Findings findings, GC graphics) {
    Map<Element, String> faults = findings.faults();
    Checks checks = findings.checks();
    var figures = new LinkedHashMap<Element, NodeFigure>();
    diagram
        .keys()
        .forEach(
            (element, key) ->
                figures.put(
                    element,
                    new NodeFigure(
                        element,
                        key,
                        Caption.of(element, checks),
                        element instanceof MatrixSpec matrix
                            ? findings.facts(matrix)
                            : Optional.empty(),
                        faults.getOrDefault(element, ""),
                        graphics)));
    List<LinkFigure> links =
        Link.all(diagram.resource().model()).stream()
            .filter(link -> figures.containsKey(link.to()))
            .map(
                link ->
                    new LinkFigure(
                        Objects.requireNonNull(figures.get(link.from())),
                        Objects.requireNonNull(figures.get(link.to()))))
            .toList();
    var scene = new Scene(List.copyOf(figures.values()), links);
    diagram.adopt(Placement.complete(scene, diagram.layout().positions()));
    return scene;
  }

  public Optional<NodeFigure> node(String key) {
    return nodes.stream().filter(node -> node.key().equals(key)).findFirst();
  }

  /** The topmost node at a point. */
  public Optional<NodeFigure> nodeAt(Point point) {
    return nodes.stream()
        .filter(node -> node.bounds().contains(point) || node.hasOutletAt(point))
        .reduce((under, over) -> over);
  }

  /** Whether a box keeps its distance from all nodes. */
  public boolean isFree(Rectangle box) {
    int gap = Placement.GAP / 2;
    var room = new Rectangle(box.x - gap, box.y - gap, box.width + 2 * gap, box.height + 2 * gap);
    return nodes.stream().noneMatch(node -> node.bounds().intersects(room));
  }

  /** A place for a new node within a view: in the column of its kind, or else anywhere free. */
  public Point freePlace(Element element, Rectangle view) {
    return Placement.inView(element, this, view);
  }

  public Optional<LinkFigure> linkAt(Point point) {
    return links.stream().filter(link -> link.isNear(point)).findFirst();
  }

  /** The size from the origin that holds every node, with a margin. */
  public Point extent() {
    return new Point(
        MARGIN
            + nodes.stream()
                .mapToInt(node -> node.bounds().x + node.bounds().width)
                .max()
                .orElse(0),
        MARGIN
            + nodes.stream()
                .mapToInt(node -> node.bounds().y + node.bounds().height)
                .max()
                .orElse(0));
  }

  /** The links of selected nodes stand out, which keeps a crowded diagram readable. */
  public void paint(GC graphics, Theme theme, Set<String> selection) {
    graphics.setAntialias(SWT.ON);
    for (LinkFigure link : links) {
      link.paint(
          graphics,
          theme,
          Stream.of(link.key(), link.from().key(), link.to().key()).anyMatch(selection::contains));
    }
    nodes.forEach(node -> node.paint(graphics, theme, selection.contains(node.key())));
  }
}
