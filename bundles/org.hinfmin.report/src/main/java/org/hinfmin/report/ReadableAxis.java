package org.hinfmin.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * A linear or logarithmic axis with round labels. JFreeChart's own logarithmic axis puts its ticks
 * at fractional powers once the range is narrow.
 */
final class ReadableAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;
  private static final int LABEL_WIDTH = 85;
  private static final int LABEL_HEIGHT = 32;

  /** A low plot packs its labels closer to get so many steps, at which two fall on the axis. */
  private static final int FEWEST = 5;

  /** Over more decades, only the powers of ten are labelled. */
  private static final double FEW_DECADES = 3;

  private static final String SUPERSCRIPTS =
      "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";
  private static final int DIGITS = 11;

  private final boolean logarithmic;

  private ReadableAxis(String label, boolean logarithmic) {
    super(label);
    this.logarithmic = logarithmic;
  }

  /** An axis that shows the values, with a margin of this share of its length at both ends. */
  static ReadableAxis showing(
      String label, boolean logarithmic, DoubleStream values, double margin) {
    var axis = new ReadableAxis(label, logarithmic);
    var range = values.map(axis::warp).filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    double size = logarithmic || high == 0 ? 1 : Math.abs(high);
    double pad = high - low > ChartStyle.NARROWEST * size ? margin * (high - low) : size / 100;
    axis.setRange(axis.unwarp(low - pad), axis.unwarp(high + pad));
    return ChartStyle.styled(axis);
  }

  double warp(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  double unwarp(double position) {
    return logarithmic ? Math.pow(10, position) : position;
  }

  /** Where a value lies, from 0 at the lower end to 1 at the upper. */
  double share(double value) {
    return (warp(value) - warp(getLowerBound())) / (warp(getUpperBound()) - warp(getLowerBound()));
  }

  @Override
  public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
    return RectangleEdge.isTopOrBottom(edge)
        ? area.getMinX() + share(value) * area.getWidth()
        : area.getMaxY() - share(value) * area.getHeight();
  }

  @Override
  public double java2DToValue(double position, Rectangle2D area, RectangleEdge edge) {
    double share =
        RectangleEdge.isTopOrBottom(edge)
            ? (position - area.getMinX()) / area.getWidth()
            : (area.getMaxY() - position) / area.getHeight();
    return unwarp(warp(getLowerBound()) + share * (warp(getUpperBound()) - warp(getLowerBound())));
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double room =
        Math.max(
            2,
            across
                ? area.getWidth() / LABEL_WIDTH
                : Math.max(
                    area.getHeight() / LABEL_HEIGHT,
                    Math.min(FEWEST, 2 * area.getHeight() / LABEL_HEIGHT)));
    TextAnchor anchor =
        across
            ? TextAnchor.TOP_CENTER
            : edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
    double[] ticks = ticks(room).filter(getRange()::contains).toArray();
    // If one label needs an exponent, all get one.
    boolean exponents =
        Arrays.stream(ticks).anyMatch(value -> Numbers.rounded(value, DIGITS).contains("e"));
    return Arrays.stream(ticks)
        .mapToObj(
            value ->
                new NumberTick(
                    value,
                    decades() > FEW_DECADES
                        ? power(value)
                        : exponents
                            ? Numbers.scientific(value, DIGITS)
                            : Numbers.rounded(value, DIGITS),
                    anchor,
                    anchor,
                    0))
        .toList();
  }

  private static String power(double value) {
    var text = new StringBuilder("10");
    String.valueOf(Math.round(Math.log10(value)))
        .chars()
        .forEach(sign -> text.append(sign == '-' ? '\u207b' : SUPERSCRIPTS.charAt(sign - '0')));
    return text.toString();
  }

  private double decades() {
    return logarithmic ? warp(getUpperBound()) - warp(getLowerBound()) : 0;
  }

  private DoubleStream ticks(double room) {
    double decades = decades();
    if (decades >= 1) {
      int step = (int) Math.ceil(decades / room);
      double[] multiples =
          decades <= FEW_DECADES && room >= 3 * decades ? new double[] {1, 2, 5} : new double[] {1};
      return IntStream.rangeClosed(
              (int) Math.floor(warp(getLowerBound())), (int) Math.ceil(warp(getUpperBound())))
          .filter(power -> power % step == 0)
          .mapToDouble(power -> Math.pow(10, power))
          .flatMap(base -> Arrays.stream(multiples).map(multiple -> multiple * base));
    }
    double least = getRange().getLength() / room;
    double unit = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(multiple -> multiple * unit)
            .filter(each -> each >= least)
            .findFirst()
            .orElse(10 * unit);
    double first = Math.ceil(getLowerBound() / step);
    return IntStream.rangeClosed(0, (int) room).mapToDouble(i -> (first + i) * step + 0.0);
  }
}
