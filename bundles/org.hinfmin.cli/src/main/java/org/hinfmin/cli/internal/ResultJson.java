package org.hinfmin.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hinfmin.api.Iteration;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Stability;
import org.hinfmin.engine.Result;

/** A result as one JSON document. */
final class ResultJson {
  private ResultJson() {}

  static void write(PrintWriter out, Report report, List<String> warnings) {
    Result result = report.result();
    Json.write(
        out,
        "model",
        report.model().name(),
        "order",
        report.model().system().order(),
        "norm",
        result.norm(),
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
        warnings,
        "evidence",
        evidence(report),
        "providers",
        result.providers(),
        "iterations",
        result.minimum().iterations().stream().map(ResultJson::step).toList());
  }

  private static Map<String, Object> evidence(Report report) {
    Minimum minimum = report.result().minimum();
    Stability stability = report.result().stability();
    return Json.object(
        "stop_reason", minimum.reason(),
        "band", List.of(report.band().low(), report.band().high()),
        "peak_check", minimum.norm().check(),
        "peak_check_complete", minimum.norm().complete(),
        "stability_check", stability.check(),
        "unstable_pole",
            Optional.ofNullable(stability.pole())
                .map(pole -> Json.object("real", pole.real(), "imaginary", pole.imaginary())),
        "gap", minimum.gap(),
        "lower_bound", minimum.lowerBound(),
        "optimum", Optional.of(report).filter(Report::isMinimization).map(ResultJson::optimum),
        "active_bounds", report.activeBounds());
  }

  private static String optimum(Report report) {
    return report.result().status().isEarly()
        ? "unfinished"
        : report.isGlobal() ? "global" : "local";
  }

  private static Map<String, Object> step(Iteration step) {
    return Json.object(
        "parameters", step.point(),
        "reduced_norm", step.predicted(),
        "gain", step.peak().gain(),
        "frequency", step.peak().frequency(),
        "reduced_order", step.reducedOrder());
  }
}
