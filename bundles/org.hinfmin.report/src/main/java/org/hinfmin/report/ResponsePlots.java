package org.hinfmin.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.FrequencyUnit;

/**
 * The plots and tables of responses.
 *
 * @param designs documents by their names; the first is the present one, and gives the table
 * @param decibels whether gains are shown as 20 log₁₀
 */
public record ResponsePlots(Map<String, Json> designs, FrequencyUnit unit, boolean decibels) {
  private static final double MARGIN = 0.05;

  /** A reduced model is tested down to this share of a channel's peak. */
  private static final double DEPTH = 1e-4;

  /** The error that is assumed of a reduced model until it has been tested. */
  private static final double UNTESTED = 1e-3;

  /** A phase is left out where it could be wrong by more radians than this. */
  private static final double PHASE_ERROR = 0.02;

  /** In discrete time, up to so many samples are drawn as dots. */
  private static final int FEW_SAMPLES = 100;

  private record Curve(String name, String heading, double[] x, double[] y) {}

  /** One plot, or for the magnitude and the phase, two. */
  public List<Plot> of(ResponseView view) {
    String csv = csv(view);
    return switch (view) {
      case GAIN -> List.of(levels("Gain", "gain", this::gains, csv));
      case BODE ->
          List.of(
              levels("Magnitude", "magnitude", this::magnitudes, csv).aligned(),
              linear("Phase", frequencyLabel(), "phase (degrees)", this::phases, csv).aligned());
      case POLES -> List.of(poles(csv));
      case STEP, IMPULSE ->
          List.of(linear(view.title(), "time (s)", "output", each -> samples(view, each), csv));
    };
  }

  public String csv(ResponseView view) {
    Json first = first();
    return switch (view) {
      case GAIN -> table(Frequencies.heading(unit), gains(first).stream().map(this::level));
      case BODE ->
          table(
              Frequencies.heading(unit),
              Stream.concat(magnitudes(first).stream().map(this::level), phases(first).stream()));
      case POLES -> poleTable(first);
      case STEP, IMPULSE -> table("time", samples(view, first).stream());
    };
  }

  private Json first() {
    return designs.values().iterator().next();
  }

  private static String table(String heading, Stream<Curve> curves) {
    var names = new ArrayList<>(List.of(heading));
    var columns = new ArrayList<>(List.of(new double[0]));
    curves.forEach(
        curve -> {
          columns.set(0, curve.x);
          names.add(curve.heading);
          columns.add(curve.y);
        });
    return Csv.table(names, columns);
  }

  private String poleTable(Json document) {
    double[] real = parts(document, "real");
    double[] imaginary = parts(document, "imaginary");
    double[] moduli = new double[real.length];
    double[] ratios = new double[real.length];
    Arrays.setAll(moduli, k -> Math.hypot(real[k], imaginary[k]));
    Arrays.setAll(ratios, k -> real[k] == 0 ? 0 : -real[k] / moduli[k]);
    return Csv.table(
        List.of("real", "imaginary", Frequencies.heading(unit), "damping_ratio"),
        List.of(real, imaginary, Frequencies.converted(moduli, unit), ratios));
  }

  private static double[] parts(Json document, String part) {
    return document.objects("poles").stream().mapToDouble(pole -> pole.number(part)).toArray();
  }

  private double[] frequencies(Json document) {
    return Frequencies.converted(document.numbers("frequencies"), unit);
  }

  private String frequencyLabel() {
    return "frequency (" + unit + ")";
  }

  private List<Curve> gains(Json document) {
    return document.objects("gains").stream()
        .map(
            gain ->
                new Curve(
                    gain.text("name").isEmpty() ? "largest singular value" : gain.text("name"),
                    gain.text("name").isEmpty()
                        ? "gain"
                        : "goal_" + gain.text("name").replace('-', '_'),
                    frequencies(document),
                    gain.numbers("values")))
        .toList();
  }

  private static Curve curve(Json channel, String quantity, double[] x, double[] y) {
    return new Curve(
        channel.text("name"),
        quantity + "_" + channel.text("output") + "_" + channel.text("input"),
        x,
        y);
  }

  private List<Curve> magnitudes(Json document) {
    return document.objects("channels").stream()
        .map(
            channel -> {
              double[] real = channel.numbers("real");
              double[] imaginary = channel.numbers("imaginary");
              Arrays.setAll(real, k -> Math.hypot(real[k], imaginary[k]));
              return curve(channel, "magnitude", frequencies(document), real);
            })
        .toList();
  }

  private List<Curve> phases(Json document) {
    Json source = document.object("source");
    double error = source.has("error") ? source.number("error") : UNTESTED;
    double depth =
        source.text("reduced").equals("true") ? DEPTH * Math.min(1, error / PHASE_ERROR) : 0;
    return document.objects("channels").stream()
        .map(channel -> curve(channel, "phase", frequencies(document), phase(channel, depth)))
        .toList();
  }

  /** Without jumps of 360 degrees, and left out below a share of the peak. */
  private static double[] phase(Json channel, double depth) {
    double[] real = channel.numbers("real");
    double[] imaginary = channel.numbers("imaginary");
    double[] sizes = new double[real.length];
    Arrays.setAll(sizes, k -> Math.hypot(real[k], imaginary[k]));
    double floor = depth * Arrays.stream(sizes).max().orElse(0);
    double[] phase = new double[real.length];
    double last = 0;
    for (int k = 0; k < phase.length; k++) {
      last += Math.IEEEremainder(Math.toDegrees(Math.atan2(imaginary[k], real[k])) - last, 360);
      phase[k] = sizes[k] > floor ? last : Double.NaN;
    }
    return phase;
  }

  private static List<Curve> samples(ResponseView view, Json document) {
    List<double[]> rows = view.samples(document);
    double[] times = document.object("transients").numbers("times");
    return IntStream.range(0, rows.size())
        .mapToObj(k -> curve(document.objects("channels").get(k), view.key(), times, rows.get(k)))
        .toList();
  }

  private Curve level(Curve curve) {
    return decibels
        ? new Curve(
            curve.name,
            curve.heading + "_dB",
            curve.x,
            Arrays.stream(curve.y).map(this::level).toArray())
        : curve;
  }

  private double level(double gain) {
    return decibels ? 20 * Math.log10(gain) : gain;
  }

  /**
   * One curve takes the colour of its design. Several keep their own, and are thin for other
   * designs.
   */
  private Traces traces(Function<Json, List<Curve>> curves, ChartStyle.Line line) {
    var traces = new Traces();
    List<String> names = List.copyOf(designs.keySet());
    for (int design = names.size() - 1; design >= 0; design--) {
      List<Curve> own = curves.apply(Objects.requireNonNull(designs.get(names.get(design))));
      for (int k = 0; k < own.size(); k++) {
        Curve curve = own.get(k);
        String prefix = names.size() == 1 ? "" : names.get(design) + (own.size() > 1 ? ": " : "");
        traces.add(
            prefix + (names.size() == 1 || own.size() > 1 ? curve.name : ""),
            curve.x,
            curve.y,
            colour(own.size() > 1 ? k : design),
            design > 0 && own.size() > 1 ? ChartStyle.Line.THIN : line);
      }
    }
    return traces;
  }

  private static Color colour(int index) {
    return ChartStyle.SERIES.get(index % ChartStyle.SERIES.size());
  }

  private String titled(String title) {
    return title + ": " + first().text("model");
  }

  private Plot levels(String title, String label, Function<Json, List<Curve>> curves, String csv) {
    Traces traces =
        traces(
            document -> curves.apply(document).stream().map(this::level).toList(),
            ChartStyle.Line.SOLID);
    double[] ends = frequencies(first());
    List<Json> limited = label.equals("gain") ? first().objects("gains") : List.of();
    for (int k = 0; k < limited.size(); k++) {
      double limit = level(limited.get(k).number("at_most"));
      traces.add(
          "limit on " + limited.get(k).text("name"),
          new double[] {ends[0], ends[ends.length - 1]},
          new double[] {limit, limit},
          colour(k),
          ChartStyle.Line.DASHED);
    }
    double floor =
        level(
            DEPTH
                * curves.apply(first()).stream()
                    .mapToDouble(
                        curve -> Arrays.stream(curve.y).filter(Double::isFinite).max().orElse(0))
                    .filter(peak -> peak > 0)
                    .min()
                    .orElse(1));
    return traces.finish(
        titled(title),
        ReadableAxis.showing(frequencyLabel(), true, traces.positions(), MARGIN / 4),
        ReadableAxis.showing(
            label + (decibels ? " (dB)" : ""),
            !decibels,
            traces.values().map(value -> Math.max(value, floor)),
            MARGIN),
        csv);
  }

  private Plot linear(
      String title, String across, String up, Function<Json, List<Curve>> curves, String csv) {
    Json transients = first().object("transients");
    boolean overTime = !across.equals(frequencyLabel());
    Traces traces =
        traces(
            curves,
            overTime
                    && transients.has("sample_time")
                    && transients.numbers("times").length <= FEW_SAMPLES
                ? ChartStyle.Line.DOTS
                : ChartStyle.Line.SOLID);
    return traces.finish(
        titled(title),
        overTime
            ? ReadableAxis.showing(across, false, withZero(traces.positions()), MARGIN / 4)
            : ReadableAxis.showing(across, true, traces.positions(), MARGIN / 4),
        ReadableAxis.showing(up, false, withZero(traces.values()), MARGIN),
        csv);
  }

  private static DoubleStream withZero(DoubleStream values) {
    return DoubleStream.concat(DoubleStream.of(0), values);
  }

  private Plot poles(String csv) {
    Traces traces =
        traces(
            document -> {
              double[] real = parts(document, "real");
              double[] imaginary = parts(document, "imaginary");
              return List.of(
                  new Curve(
                      "poles",
                      "",
                      DoubleStream.concat(Arrays.stream(real), Arrays.stream(real)).toArray(),
                      DoubleStream.concat(
                              Arrays.stream(imaginary), Arrays.stream(imaginary).map(x -> -x))
                          .toArray()));
            },
            ChartStyle.Line.CROSSES);
    return traces.finish(
        titled("Poles"),
        ReadableAxis.showing("real part (1/s)", false, withZero(traces.positions()), MARGIN),
        ReadableAxis.showing("imaginary part (rad/s)", false, traces.values(), MARGIN),
        csv);
  }
}
