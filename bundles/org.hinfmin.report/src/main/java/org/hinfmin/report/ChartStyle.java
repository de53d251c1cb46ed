package org.hinfmin.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;

/** The one look of all charts, in a light and a dark form. */
final class ChartStyle {
  /** An axis spans at least this share of its values, so that its labels differ. */
  static final double NARROWEST = 1e-9;

  /** Distinguishable under the common colour-vision deficiencies, on white and on dark grey. */
  static final List<Color> SERIES =
      List.of(
          new Color(0x2A8AD4),
          new Color(0xE08A00),
          new Color(0x1FA579),
          new Color(0xCC79A7),
          new Color(0x56C2D9),
          new Color(0xA39B1F),
          new Color(0x8A6BD6),
          new Color(0x8C8C8C));

  static final Color MARK = new Color(0xE0452B);

  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  enum Line {
    SOLID,
    THIN,
    DASHED,
    DOTS,
    CROSSES,
    MARK
  }

  private ChartStyle() {}

  static JFreeChart chart(String title, XYPlot plot, boolean legend) {
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    var chart = new JFreeChart(title, TEXT.deriveFont(Font.BOLD, 14), plot, legend);
    chart.setPadding(new RectangleInsets(6, 4, 4, 14));
    if (legend) {
      chart.getLegend().setItemFont(TEXT);
      chart.getLegend().setBackgroundPaint(null);
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 16));
    }
    return chart;
  }

  static <T extends ValueAxis> T styled(T axis) {
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT);
    return axis;
  }

  static void style(XYLineAndShapeRenderer renderer, int series, Color colour, Line line) {
    double radius = line == Line.MARK ? 5 : 3;
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesPaint(series, colour);
    renderer.setSeriesLinesVisible(series, line != Line.MARK && line != Line.CROSSES);
    renderer.setSeriesShapesVisible(series, line.compareTo(Line.DOTS) >= 0);
    renderer.setSeriesShape(
        series,
        line == Line.CROSSES
            ? ShapeUtils.createDiagonalCross(4, 0.5f)
            : new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    renderer.setSeriesStroke(
        series,
        new BasicStroke(
            line == Line.THIN ? 1 : 2,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            line == Line.DASHED ? new float[] {6, 4} : null,
            0));
  }

  static void colour(JFreeChart chart, boolean dark) {
    var paper = new Color(dark ? 0x26282B : 0xFFFFFF);
    var ink = new Color(dark ? 0xE3E5E8 : 0x22262B);
    var grid = new Color(dark ? 0x3D4046 : 0xE6E8EB);
    XYPlot plot = chart.getXYPlot();
    chart.setBackgroundPaint(paper);
    chart.getTitle().setPaint(ink);
    plot.setBackgroundPaint(paper);
    plot.setDomainGridlinePaint(grid);
    plot.setRangeGridlinePaint(grid);
    var axes = new ArrayList<>(List.of(plot.getDomainAxis(), plot.getRangeAxis()));
    for (int i = 0; i < chart.getSubtitleCount(); i++) {
      if (chart.getSubtitle(i) instanceof PaintScaleLegend scale) {
        scale.setBackgroundPaint(paper);
        axes.add(scale.getAxis());
      }
    }
    for (ValueAxis axis : axes) {
      axis.setLabelPaint(ink);
      axis.setTickLabelPaint(ink);
    }
    if (chart.getLegend() != null) {
      chart.getLegend().setItemPaint(ink);
    }
  }
}
