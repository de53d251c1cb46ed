package org.hinfmin.ui.editor.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.eclipse.swt.graphics.Point;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.ModelSpec;

/**
 * ELK orders and spaces the nodes of the columns: parameters and matrices, terms, slots, controller
 * and goals.
 */
public final class AutoLayout {
  /** From a slot's left side to the controller: slots widen once their sizes are known. */
  static final int SLOT_ROOM = 240;

  private static final double ROW_GAP = 12;
  private static final int COLUMN_GAP = 130;

  /** A term stays level with its matrix, rather than drift towards its slot. */
  private static final int LEVEL_WITH_MATRIX = 100;

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private AutoLayout() {}

  static int column(NodeFigure node) {
    return column(node.element());
  }

  static int column(Element element) {
    return switch (Theme.Kind.of(element)) {
      case PARAMETER, MATRIX -> 0;
      case TERM, ATTACHMENT, CONSTRAINT, LOOP -> 1;
      case SLOT -> 2;
      case CONTROLLER, GOAL ->
          element.eContainer() instanceof ModelSpec model && model.getLoop() != null ? 2 : 3;
    };
  }

  public static Map<NodeFigure, Point> of(Scene scene) {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, ROW_GAP);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    graph.setProperty(
        LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
    graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_FORCE_NODE_MODEL_ORDER, true);
    var nodes = new LinkedHashMap<NodeFigure, ElkNode>();
    int[] widths = new int[3];
    for (NodeFigure figure :
        inReadingOrder(scene).stream().filter(node -> column(node) < widths.length).toList()) {
      ElkNode node = ElkGraphUtil.createNode(graph);
      node.setDimensions(figure.bounds().width, figure.bounds().height);
      node.setProperty(
          LayeredOptions.LAYERING_LAYER_CONSTRAINT,
          List.of(LayerConstraint.FIRST, LayerConstraint.NONE, LayerConstraint.LAST)
              .get(column(figure)));
      nodes.put(figure, node);
      widths[column(figure)] = Math.max(widths[column(figure)], figure.bounds().width);
    }
    for (LinkFigure link :
        scene.links().stream().filter(link -> nodes.containsKey(link.to())).toList()) {
      ElkGraphUtil.createSimpleEdge(nodes.get(link.from()), nodes.get(link.to()))
          .setProperty(
              LayeredOptions.PRIORITY_STRAIGHTNESS,
              link.from().element() instanceof MatrixSpec ? LEVEL_WITH_MATRIX : 0);
    }
    new RecursiveGraphLayoutEngine().layout(graph, new NullElkProgressMonitor());
    // A fourth column must fit into the same window.
    int gap = nodes.size() < scene.nodes().size() ? COLUMN_GAP / 2 : COLUMN_GAP;
    Map<NodeFigure, Point> places = inColumns(nodes, widths, gap);
    scene.nodes().stream()
        .filter(node -> !nodes.containsKey(node))
        .forEach(
            last ->
                places.put(
                    last, belowOthers(last, besideItsSlots(last, scene, places, widths), places)));
    return places;
  }

  private static Point belowOthers(NodeFigure node, Point wanted, Map<NodeFigure, Point> places) {
    return new Point(
        wanted.x,
        places.entrySet().stream()
            .filter(other -> column(other.getKey()) == column(node))
            .mapToInt(other -> other.getValue().y + other.getKey().bounds().height + (int) ROW_GAP)
            .reduce(wanted.y, Math::max));
  }

  private static Point besideItsSlots(
      NodeFigure controller, Scene scene, Map<NodeFigure, Point> places, int[] widths) {
    double y =
        scene.links().stream()
            .filter(link -> link.to().equals(controller))
            .mapToInt(link -> Objects.requireNonNull(places.get(link.from())).y)
            .average()
            .orElse(Scene.MARGIN);
    return new Point(
        Scene.MARGIN
            + COLUMN_GAP
            + widths[0]
            + widths[1]
            + Math.max(SLOT_ROOM, widths[2] + COLUMN_GAP / 2),
        (int) y);
  }

  /** Terms as the equations have them, and parameters and matrices as those first use them. */
  private static List<NodeFigure> inReadingOrder(Scene scene) {
    Stream<NodeFigure> used =
        scene.links().stream().map(LinkFigure::from).filter(node -> column(node) == 0);
    return Stream.concat(used, scene.nodes().stream()).distinct().toList();
  }

  /**
   * ELK may put a term without links into another layer, so columns are set, and kept apart, here.
   */
  private static Map<NodeFigure, Point> inColumns(
      Map<NodeFigure, ElkNode> nodes, int[] widths, int gap) {
    var places = new HashMap<NodeFigure, Point>();
    int[] free = new int[widths.length];
    nodes.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> entry.getValue().getY()))
        .forEach(
            entry -> {
              int column = column(entry.getKey());
              int y = Math.max(free[column], (int) (entry.getValue().getY() + ROW_GAP));
              free[column] = y + entry.getKey().bounds().height + (int) ROW_GAP;
              places.put(
                  entry.getKey(),
                  new Point(
                      Scene.MARGIN + column * gap + Arrays.stream(widths, 0, column).sum(), y));
            });
    return places;
  }
}
