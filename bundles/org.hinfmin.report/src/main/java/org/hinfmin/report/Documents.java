package org.hinfmin.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.Band;
import org.hinfmin.api.ControllerSearch;
import org.hinfmin.api.Iteration;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Stability;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Curve;
import org.hinfmin.engine.Modes;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.Sweep;
import org.hinfmin.engine.TradeOff;
import org.hinfmin.model.OptionText;

/** Turns what the engine computed into JSON, which is both printed and stored. */
public final class Documents {
  /** Raised only if a key changes its meaning; keys may be added within one version. */
  public static final int FORMAT = 1;

  /** A lower bound this close to the norm, relatively, shows the minimum to be global. */
  private static final double TIGHT = 1e-5;

  private Documents() {}

  /** A document with its version and these entries. */
  public static Json versioned(Object... keysAndValues) {
    return Json.of("format", FORMAT).with(keysAndValues);
  }

  public static Json result(Model model, Result result, Options options) {
    ParametricSystem system = model.system();
    var ranges = new LinkedHashMap<String, Json>();
    for (Parameter each : system.parameters()) {
      ranges.put(each.name(), range(each));
    }
    Json document =
        versioned(
            "model",
            model.name(),
            "order",
            system.order()
                - system.feedback().map(parts -> parts.d().rows() + parts.d().columns()).orElse(0),
            "inputs",
            system.inputs(),
            "outputs",
            system.outputs(),
            "complex",
            system.isComplex(),
            "negative_frequencies",
            system.hasNegativeFrequencies(),
            "norm",
            result.norm(),
            "upper_bound",
            Optional.of(result.minimum().norm().bound()).filter(Double::isFinite),
            "frequency",
            result.frequency(),
            "parameters",
            result.parameters(),
            "stable",
            Optional.ofNullable(result.stability().stable()),
            "status",
            result.status().key(),
            "factorizations",
            result.factorizations(),
            "seconds",
            result.seconds(),
            "warnings",
            Stream.of(
                    model.warnings(),
                    OptionText.doubt(options).stream().toList(),
                    result.warnings())
                .flatMap(List::stream)
                .toList(),
            "evidence",
            evidence(system, result, options.get(RunOptions.BAND)),
            "ranges",
            ranges,
            "equations",
            model.equations(),
            "matrices",
            model.matrices().stream()
                .filter(each -> !each.parts().isEmpty())
                .map(each -> size(each.name(), each.parts()))
                .toList(),
            "options",
            options.asMap(),
            "providers",
            result.providers(),
            "iterations",
            result.minimum().iterations().stream()
                .map(step -> iteration(tunedPart(step, system)))
                .toList());
    Json whole = system.feedback().map(parts -> withLoop(document, parts, result)).orElse(document);
    return system.isPlain() ? whole : GoalDocuments.withGoals(whole, system, result);
  }

  private static Json range(Parameter parameter) {
    Json range =
        Json.of(
            "min",
            parameter.min(),
            "max",
            parameter.max(),
            "scale",
            parameter.isLogarithmic() ? "log" : "linear",
            "unit",
            parameter.unit());
    return parameter.isUncertain()
        ? range.with("uncertain", true, "values", parameter.values())
        : range;
  }

  /** A step without the uncertain parameters, so that it lines up with the result's own. */
  public static Iteration tunedPart(Iteration step, ParametricSystem system) {
    List<Double> point =
        IntStream.range(0, step.point().size())
            .filter(i -> !system.parameters().get(i).isUncertain())
            .mapToObj(step.point()::get)
            .toList();
    return new Iteration(step.number(), point, step.predicted(), step.peak(), step.reducedOrder());
  }

  /**
   * The point of a stored result, with the uncertain parameters at their nominal values; NaN where
   * it has none.
   */
  static double[] nominalPoint(ParametricSystem system, Json result) {
    return system.parameters().stream()
        .mapToDouble(
            each ->
                result.object(each.isUncertain() ? "nominal" : "parameters").number(each.name()))
        .toArray();
  }

  public static Json tradeOff(Model model, TradeOff tradeOff, Options options) {
    return versioned(
        "model", model.name(),
        "goal", tradeOff.goal(),
        "points", tradeOff.points().stream().map(GoalDocuments::point).toList(),
        "status", tradeOff.status().key(),
        "warnings",
            Stream.concat(
                    model.warnings().stream(),
                    tradeOff.points().stream().flatMap(point -> point.result().warnings().stream()))
                .distinct()
                .toList(),
        "options", options.asMap());
  }

  /** Describes a matrix that is given by its real part and any imaginary part. */
  public static Json size(String name, List<DMatrixSparseCSC> parts) {
    return Json.of(
        "name",
        name,
        "rows",
        parts.get(0).numRows,
        "columns",
        parts.get(0).numCols,
        "nonzeros",
        nonzeros(parts),
        "complex",
        parts.size() > 1);
  }

  /** The number of places at which some part is not zero. */
  private static long nonzeros(List<DMatrixSparseCSC> parts) {
    DMatrixSparseCSC real = parts.get(0);
    long count = Arrays.stream(real.nz_values, 0, real.nz_length).filter(x -> x != 0).count();
    for (DMatrixSparseCSC imaginary : parts.subList(1, parts.size())) {
      for (int j = 0; j < real.numCols; j++) {
        for (int p = imaginary.col_idx[j]; p < imaginary.col_idx[j + 1]; p++) {
          count += imaginary.nz_values[p] != 0 && real.get(imaginary.nz_rows[p], j) == 0 ? 1 : 0;
        }
      }
    }
    return count;
  }

  private static Json withLoop(Json document, Feedback parts, Result result) {
    var controller = new LinkedHashMap<String, List<List<Double>>>();
    parts
        .controller(result.minimum().point())
        .forEach(
            (name, matrix) ->
                controller.put(
                    name,
                    Arrays.stream(matrix.get2DData())
                        .map(row -> Arrays.stream(row).boxed().toList())
                        .toList()));
    return document.with(
        "controller",
        controller,
        "open_loop",
        result
            .openLoop()
            .filter(open -> open.minimum().norm().complete())
            .map(
                open ->
                    Json.of(
                        "norm",
                        open.norm(),
                        "frequency",
                        open.frequency(),
                        "stable",
                        Optional.ofNullable(open.stability().stable()))));
  }

  /** The document of their peak, with the modes. */
  public static Json modes(Model model, Modes modes, Options options) {
    return withModes(result(model, modes.norm(), options), modes);
  }

  public static Json withModes(Json result, Modes modes) {
    return result.with("modes", modes.modes().stream().map(Documents::mode).toList());
  }

  private static Json mode(Modes.Mode mode) {
    return Json.of(
        "frequency",
        mode.frequency(),
        "damping_ratio",
        mode.dampingRatio(),
        "share",
        Optional.of(mode.share()).filter(Double::isFinite),
        "pole",
        Json.of("real", mode.pole().real(), "imaginary", mode.pole().imaginary()));
  }

  public static Json iteration(Iteration step) {
    return Json.of(
        "parameters",
        step.point(),
        "reduced_norm",
        step.predicted(),
        "gain",
        step.peak().gain(),
        "frequency",
        step.peak().frequency(),
        "reduced_order",
        step.reducedOrder());
  }

  public static Json curve(Curve curve) {
    Json json =
        Json.of(
            "frequencies",
            curve.frequencies(),
            "gains",
            curve.gains(),
            "reduced_gains",
            curve.reducedGains());
    if (!curve.goals().isEmpty()) {
      return json.with("goals", curve.goals().stream().map(GoalDocuments::curve).toList());
    }
    return curve.openLoopGains().isEmpty()
        ? json
        : json.with("open_loop_gains", curve.openLoopGains());
  }

  public static Json sweep(Sweep sweep, ParametricSystem system, Options options) {
    var axes = new ArrayList<Json>();
    sweep
        .axes()
        .forEach(
            (name, values) -> {
              Parameter parameter =
                  system.parameters().stream()
                      .filter(each -> each.name().equals(name))
                      .findFirst()
                      .orElseThrow();
              axes.add(
                  Json.of(
                      "name",
                      name,
                      "unit",
                      parameter.unit(),
                      "scale",
                      parameter.isLogarithmic() ? "log" : "linear",
                      "values",
                      values));
            });
    return versioned(
        "axes",
        axes,
        "norms",
        sweep.peaks().stream().map(Peak::gain).toList(),
        "frequencies",
        sweep.peaks().stream().map(Peak::frequency).toList(),
        "status",
        sweep.status().key(),
        "error",
        sweep.error(),
        "tests",
        sweep.tests(),
        "options",
        options.asMap());
  }

  private static Json evidence(ParametricSystem system, Result result, Band band) {
    Minimum minimum = result.minimum();
    Stability stability = result.stability();
    boolean minimized = result.providers().containsKey(RunOptions.ALGORITHM.name());
    boolean global =
        minimum.lowerBound().stream().anyMatch(bound -> bound >= (1 - TIGHT) * result.norm());
    return Json.of(
        "stop_reason",
        minimum.reason(),
        "band",
        List.of(band.low(), band.high()),
        "peak_check",
        minimum.norm().check(),
        "peak_check_complete",
        minimum.norm().complete(),
        "unresolved_bands",
        minimum.norm().unresolved().stream().map(open -> List.of(open.low(), open.high())).toList(),
        "norm_error",
        Optional.of(minimum.norm().error()).filter(Double::isFinite),
        "stability_check",
        stability.check(),
        "unstable_pole",
        Optional.ofNullable(stability.pole())
            .map(pole -> Json.of("real", pole.real(), "imaginary", pole.imaginary())),
        "abscissa",
        result.abscissa(),
        "gap",
        minimum.gap(),
        "lower_bound",
        minimum.lowerBound(),
        "controller_search",
        minimum.controllerSearch().map(Documents::controllerSearch),
        "optimum",
        minimized
            ? (result.status().isEarly() ? "unfinished" : global ? "global" : "local")
            : Optional.empty(),
        "active_bounds",
        minimized ? activeBounds(system.parameters(), minimum.point()) : Map.of());
  }

  private static Json controllerSearch(ControllerSearch search) {
    return Json.of(
        "starts",
        search.starts(),
        "starts_at_best",
        search.startsAtBest(),
        "stationarity",
        Optional.of(search.stationarity()).filter(Double::isFinite),
        "gains_grow",
        search.gainsGrow(),
        "full_order_bound",
        search.fullOrderBound());
  }

  private static Map<String, String> activeBounds(List<Parameter> parameters, double[] point) {
    var active = new LinkedHashMap<String, String>();
    for (int i = 0; i < point.length; i++) {
      Parameter parameter = parameters.get(i);
      if (parameter.min() < parameter.max()
          && !parameter.isUncertain()
          && (point[i] == parameter.min() || point[i] == parameter.max())) {
        active.put(parameter.name(), point[i] == parameter.min() ? "lower" : "upper");
      }
    }
    return active;
  }
}
