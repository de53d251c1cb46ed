package org.hinfmin.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYZDataset;

/** A chart that can be drawn at any size and zoomed. Use it from one thread. */
public final class Plot {
  private static final int EXPORT_WIDTH = 900;
  private static final int EXPORT_HEIGHT = 560;
  private static final int EXPORT_SCALE = 2;
  private static final int AXIS_WIDTH = 72;
  private static final int READING_DIGITS = 5;

  /** Below this height, the title and a legend underneath would leave no room for the data. */
  private static final int LOW = 200;

  private final JFreeChart chart;
  private final String csv;
  private final ChartRenderingInfo info = new ChartRenderingInfo(null);
  private final Runnable reset;
  private boolean zoomed;

  Plot(JFreeChart chart, String csv) {
    this.chart = chart;
    this.csv = csv;
    XYPlot plot = chart.getXYPlot();
    var across = plot.getDomainAxis().getRange();
    var up = plot.getRangeAxis().getRange();
    reset =
        () -> {
          plot.getDomainAxis().setRange(across);
          plot.getRangeAxis().setRange(up);
        };
  }

  /** Gives the upright axis a fixed width, so that plots above each other line up. */
  Plot aligned() {
    var space = new AxisSpace();
    space.setLeft(AXIS_WIDTH);
    chart.getXYPlot().setFixedRangeAxisSpace(space);
    return this;
  }

  /** The plotted numbers. */
  public String csv() {
    return csv;
  }

  /** An image with {@code scale} pixels for each unit of the size. */
  public BufferedImage render(int width, int height, int scale, boolean dark) {
    return render(width, height, scale, dark, true);
  }

  private BufferedImage render(int width, int height, int scale, boolean dark, boolean titled) {
    Fonts.require();
    ChartStyle.colour(chart, dark);
    boolean low = height < LOW;
    chart.getTitle().setVisible(titled && !low);
    Optional.ofNullable(chart.getLegend())
        .ifPresent(legend -> legend.setPosition(low ? RectangleEdge.RIGHT : RectangleEdge.BOTTOM));
    var image = new BufferedImage(width * scale, height * scale, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(scale, scale);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
    graphics.dispose();
    return image;
  }

  public void writePng(Path file) {
    writePng(List.of(this), file);
  }

  /** Writes plots one above the other. */
  public static void writePng(List<Plot> plots, Path file) {
    int height = plots.size() == 1 ? EXPORT_HEIGHT : 2 * EXPORT_HEIGHT / 3;
    var image =
        new BufferedImage(
            EXPORT_SCALE * EXPORT_WIDTH,
            EXPORT_SCALE * height * plots.size(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    for (int k = 0; k < plots.size(); k++) {
      graphics.drawImage(
          plots.get(k).render(EXPORT_WIDTH, height, EXPORT_SCALE, false),
          0,
          EXPORT_SCALE * height * k,
          null);
    }
    graphics.dispose();
    AtomicFile.write(file, png(image));
  }

  /** For a page, which has its own headings. */
  byte[] untitledPng(int width, int height) {
    return png(render(width, height, EXPORT_SCALE, false, false));
  }

  private static byte[] png(BufferedImage image) {
    var bytes = new ByteArrayOutputStream();
    // ImageIO's own cache is a file with a shutdown hook, which cannot be added after Ctrl-C.
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A plotted point: where it is in the image, and its numbers. */
  public record Reading(double x, double y, String text) {}

  /** The visible point that is nearest to a place among the data of the image last rendered. */
  public Optional<Reading> readingAt(double x, double y) {
    Rectangle2D area = info.getPlotInfo().getDataArea();
    XYPlot plot = chart.getXYPlot();
    XYDataset data = plot.getDataset();
    Optional<Reading> nearest = Optional.empty();
    double least = area.contains(x, y) ? Double.POSITIVE_INFINITY : 0;
    for (int series = 0; series < data.getSeriesCount(); series++) {
      for (int item = 0; item < data.getItemCount(series); item++) {
        double across =
            plot.getDomainAxis()
                .valueToJava2D(data.getXValue(series, item), area, RectangleEdge.BOTTOM);
        double up =
            plot.getRangeAxis()
                .valueToJava2D(data.getYValue(series, item), area, RectangleEdge.LEFT);
        if (area.contains(across, up) && Math.hypot(across - x, up - y) < least) {
          least = Math.hypot(across - x, up - y);
          nearest = Optional.of(new Reading(across, up, describe(series, item)));
        }
      }
    }
    return nearest;
  }

  private String describe(int series, int item) {
    XYPlot plot = chart.getXYPlot();
    XYDataset data = plot.getDataset();
    return (data instanceof XYZDataset map
            ? "peak gain " + Numbers.rounded(map.getZValue(series, item), READING_DIGITS)
            : data.getSeriesKey(series))
        + "\n"
        + plot.getDomainAxis().getLabel().replaceFirst(",.*", "")
        + ": "
        + Numbers.rounded(data.getXValue(series, item), READING_DIGITS)
        + "\n"
        + plot.getRangeAxis().getLabel()
        + ": "
        + Numbers.rounded(data.getYValue(series, item), READING_DIGITS);
  }

  /** Takes over the zoom of the plot that this one replaces, if that shows the same quantities. */
  public void zoomLike(Plot other) {
    XYPlot mine = chart.getXYPlot();
    XYPlot theirs = other.chart.getXYPlot();
    if (other.zoomed
        && mine.getDomainAxis().getLabel().equals(theirs.getDomainAxis().getLabel())
        && mine.getRangeAxis().getLabel().equals(theirs.getRangeAxis().getLabel())) {
      mine.getDomainAxis().setRange(theirs.getDomainAxis().getRange());
      mine.getRangeAxis().setRange(theirs.getRangeAxis().getRange());
      zoomed = true;
    }
  }

  /** Zooms to a rectangle of the image that was last rendered. It may reach past the image. */
  public void zoom(double left, double top, double right, double bottom) {
    Rectangle2D area = info.getPlotInfo().getDataArea();
    XYPlot plot = chart.getXYPlot();
    zoomed = true;
    zoom(plot.getDomainAxis(), left, right, area, RectangleEdge.BOTTOM);
    zoom(plot.getRangeAxis(), bottom, top, area, RectangleEdge.LEFT);
  }

  /** Magnifies by a factor about a point of the image that was last rendered. */
  public void zoomAbout(double x, double y, double factor) {
    Rectangle2D area = info.getPlotInfo().getDataArea();
    zoom(
        x + (area.getMinX() - x) / factor,
        y + (area.getMinY() - y) / factor,
        x + (area.getMaxX() - x) / factor,
        y + (area.getMaxY() - y) / factor);
  }

  public void resetZoom() {
    reset.run();
    zoomed = false;
  }

  private static void zoom(
      ValueAxis axis, double from, double to, Rectangle2D area, RectangleEdge edge) {
    double low = axis.java2DToValue(from, area, edge);
    double high = axis.java2DToValue(to, area, edge);
    if (high - low > ChartStyle.NARROWEST * Math.abs(high) && Double.isFinite(high - low)) {
      axis.setRange(low, high);
    }
  }
}
