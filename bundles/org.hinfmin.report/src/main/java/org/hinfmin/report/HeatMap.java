package org.hinfmin.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The peak gain over two parameters, as coloured cells. Cells without a finite gain are grey. */
final class HeatMap {
  /** From low to high, with a lightness that only rises. */
  private static final int[] RAMP = {0x1B2A6B, 0x1F6F9C, 0x2BA88F, 0x9BD45A, 0xFBE93F};

  private static final int SHADES = 128;

  private HeatMap() {}

  static Plot of(Json sweep, Json result) {
    Json first = sweep.objects("axes").get(0);
    Json second = sweep.objects("axes").get(1);
    double[] norms = sweep.numbers("norms");
    int columns = first.numbers("values").length;
    int rows = second.numbers("values").length;
    ReadableAxis across = Plots.parameterAxis(first, 0.5 / (columns - 1));
    ReadableAxis up = Plots.parameterAxis(second, 0.5 / (rows - 1));
    ReadableAxis gains = Plots.gainAxis("peak gain", norms, 0);

    var renderer = new XYLineAndShapeRenderer();
    ChartStyle.style(renderer, 0, ChartStyle.MARK, ChartStyle.Line.MARK);
    for (int i = 0; i < columns * rows; i++) {
      double left = at(across, i / rows, columns);
      double right = at(across, i / rows + 1, columns);
      double bottom = at(up, i % rows, rows);
      double top = at(up, i % rows + 1, rows);
      Paint paint =
          i < norms.length && Double.isFinite(norms[i]) ? shade(gains.share(norms[i])) : Color.GRAY;
      renderer.addAnnotation(
          new XYPolygonAnnotation(
              new double[] {left, bottom, right, bottom, right, top, left, top},
              new BasicStroke(1),
              paint,
              paint),
          Layer.BACKGROUND);
    }
    var mark = new XYSeries("result");
    mark.add(
        result.object("parameters").number(first.text("name")),
        result.object("parameters").number(second.text("name")));
    var plot = new XYPlot(new XYSeriesCollection(mark), across, up, renderer);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    JFreeChart chart =
        ChartStyle.chart(
            "Peak gain over " + first.text("name") + " and " + second.text("name"),
            plot,
            result.has("norm"));
    chart.addSubtitle(legend(gains));
    return new Plot(chart, Csv.sweep(sweep));
  }

  private static PaintScaleLegend legend(ReadableAxis gains) {
    var scale = new LookupPaintScale(gains.getLowerBound(), gains.getUpperBound(), shade(0));
    IntStream.range(0, SHADES)
        .forEach(i -> scale.add(at(gains, i, SHADES), shade((double) i / SHADES)));
    var legend = new PaintScaleLegend(scale, gains);
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setAxisLocation(AxisLocation.TOP_OR_RIGHT);
    legend.setSubdivisionCount(16 * SHADES);
    legend.setMargin(8, 10, 44, 0);
    return legend;
  }

  private static double at(ReadableAxis axis, int index, int count) {
    double low = axis.warp(axis.getLowerBound());
    return axis.unwarp(low + (axis.warp(axis.getUpperBound()) - low) * index / count);
  }

  private static Color shade(double share) {
    double position = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
    int index = Math.min((int) position, RAMP.length - 2);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (RAMP[index] >> shift) & 0xFF;
      int to = (RAMP[index + 1] >> shift) & 0xFF;
      rgb |= (int) (from + (to - from) * (position - index)) << shift;
    }
    return new Color(rgb);
  }
}
