package org.hinfmin.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Pid;
import org.hinfmin.engine.Curve;
import org.hinfmin.engine.GoalResult;
import org.hinfmin.engine.Margins;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.TradeOff;

/** The keys that goals, constraints, uncertain parameters and loops add to a result. */
final class GoalDocuments {
  private GoalDocuments() {}

  static Json withGoals(Json document, ParametricSystem system, Result result) {
    Json extended =
        document.with(
            "nominal", result.nominal(),
            "goals", result.goals().stream().map(GoalDocuments::goal).toList(),
            "constraints",
                result.constraints().stream()
                    .map(
                        each ->
                            Json.of(
                                "text", each.text(), "met", each.met(), "active", each.active()))
                    .toList());
    return system.feedback().map(loop -> withLoop(extended, loop, result)).orElse(extended);
  }

  private static Json goal(GoalResult result) {
    return Json.of(
        "name", result.goal().name(),
        "norm", result.norm().gain(),
        "frequency", result.norm().peak().frequency(),
        "worst_case", result.worstCase(),
        "at_most", result.goal().atMost(),
        "met", result.isMet(),
        "nominal_norm", result.nominal().gain(),
        "nominal_frequency", result.nominal().frequency(),
        "band", result.goal().band().map(band -> List.of(band.low(), band.high())),
        "norm_error", Optional.of(result.norm().error()).filter(Double::isFinite),
        "peak_check", result.norm().check());
  }

  private static Json withLoop(Json document, Feedback loop, Result result) {
    double[] point = result.minimum().point();
    return document.with(
        "pid", loop.pids().stream().map(pid -> pid(pid, point)).toList(),
        "controller_transfer", ControllerTransfer.of(loop.controller(point)),
        "margins", result.margins().stream().map(GoalDocuments::margins).toList());
  }

  private static Map<String, Double> pid(Pid pid, double[] point) {
    var terms = new LinkedHashMap<String, Double>();
    IntStream.range(0, Pid.NAMES.size())
        .forEach(k -> terms.put(Pid.NAMES.get(k), pid.terms().get(k).value(point)));
    return terms;
  }

  private static Json margins(Margins margins) {
    return Json.of(
        "gain", margins.gain(),
        "gain_frequency", Optional.of(margins.gainFrequency()).filter(x -> !Double.isNaN(x)),
        "lower_gain", margins.lowerGain(),
        "phase", margins.phase(),
        "phase_frequency", Optional.of(margins.phaseFrequency()).filter(x -> !Double.isNaN(x)));
  }

  static Json curve(Curve.OfGoal goal) {
    return Json.of(
        "name",
        goal.name(),
        "worst",
        Documents.curve(goal.worst()),
        "nominal",
        goal.nominal().map(Documents::curve));
  }

  static Json point(TradeOff.Point point) {
    Result result = point.result();
    return Json.of(
        "limit", point.limit(),
        "norm", result.norm(),
        "status", result.status().key(),
        "parameters", result.parameters(),
        "stable", Optional.ofNullable(result.stability().stable()),
        "goals", result.goals().stream().map(GoalDocuments::goal).toList());
  }
}
