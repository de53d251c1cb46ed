package org.hinfmin.report;

import java.awt.Color;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The curves of one plot, while it is being made. */
final class Traces {
  private final XYSeriesCollection data = new XYSeriesCollection();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();

  /** Values that are not finite leave a gap, and a series without any other is left out. */
  void add(String name, double[] x, double[] y, Color colour, ChartStyle.Line line) {
    if (x.length == y.length && Arrays.stream(y).anyMatch(Double::isFinite)) {
      var series = new XYSeries(name, false);
      IntStream.range(0, x.length)
          .forEach(i -> series.add(x[i], Double.isFinite(y[i]) ? y[i] : Double.NaN, false));
      ChartStyle.style(renderer, data.getSeriesCount(), colour, line);
      data.addSeries(series);
    }
  }

  DoubleStream positions() {
    return coordinates(0);
  }

  DoubleStream values() {
    return coordinates(1);
  }

  private DoubleStream coordinates(int axis) {
    return IntStream.range(0, data.getSeriesCount())
        .mapToObj(series -> data.getSeries(series).toArray()[axis])
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite);
  }

  Plot finish(String title, ValueAxis across, ValueAxis up, String csv) {
    var plot = new XYPlot(data, across, up, renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    return new Plot(ChartStyle.chart(title, plot, true), csv);
  }
}
