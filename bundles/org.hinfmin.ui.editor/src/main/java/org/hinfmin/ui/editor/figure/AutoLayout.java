package org.hinfmin.ui.editor.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;

/** ELK orders and spaces the nodes of three columns: parameters and matrices, terms, and slots. */
public final class AutoLayout {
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
    return node.element() instanceof SlotSpec ? 2 : node.element() instanceof TermSpec ? 1 : 0;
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
    for (NodeFigure figure : inReadingOrder(scene)) {
      ElkNode node = ElkGraphUtil.createNode(graph);
      node.setDimensions(figure.bounds().width, figure.bounds().height);
      node.setProperty(
          LayeredOptions.LAYERING_LAYER_CONSTRAINT,
          List.of(LayerConstraint.FIRST, LayerConstraint.NONE, LayerConstraint.LAST)
              .get(column(figure)));
      nodes.put(figure, node);
      widths[column(figure)] = Math.max(widths[column(figure)], figure.bounds().width);
    }
    for (LinkFigure link : scene.links()) {
      ElkGraphUtil.createSimpleEdge(nodes.get(link.from()), nodes.get(link.to()))
          .setProperty(
              LayeredOptions.PRIORITY_STRAIGHTNESS,
              link.from().element() instanceof MatrixSpec ? LEVEL_WITH_MATRIX : 0);
    }
    new RecursiveGraphLayoutEngine().layout(graph, new NullElkProgressMonitor());
    return inColumns(nodes, widths);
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
  private static Map<NodeFigure, Point> inColumns(Map<NodeFigure, ElkNode> nodes, int[] widths) {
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
                      Scene.MARGIN + column * COLUMN_GAP + Arrays.stream(widths, 0, column).sum(),
                      y));
            });
    return places;
  }
}
