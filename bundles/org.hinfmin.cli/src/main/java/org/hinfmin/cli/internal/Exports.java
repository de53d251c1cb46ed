package org.hinfmin.cli.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.engine.Curve;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import org.hinfmin.report.AtomicFile;
import org.hinfmin.report.HtmlReport;
import org.hinfmin.report.Json;
import org.hinfmin.report.MatExport;
import org.hinfmin.report.Plots;
import org.hinfmin.report.ResponseSection;
import org.hinfmin.report.ResultFile;
import picocli.CommandLine.Model.CommandSpec;

/** The files that a result goes into beside standard output. All are checked before the run. */
final class Exports {
  static final String OUTPUT = "--output";
  private static final String REPORT = "--report";
  private static final String MAT = "--mat";

  private static final double CURVE_SECONDS = 1;

  private final Invocation call;
  private final Optional<Path> output;
  private final Optional<Path> plot;
  private final Optional<Path> report;
  private final Optional<Path> mat;
  private final List<Json> sources;

  /** Takes the checksums now, so that a change during the run shows. */
  Exports(Invocation call) {
    this.call = call;
    output = call.target(OUTPUT);
    plot = call.plotTarget();
    report = call.target(REPORT);
    mat = call.target(MAT);
    if (mat.isPresent()) {
      call.requireMatrices();
    }
    var taken = new HashSet<Path>();
    for (Path file : Stream.of(output, plot, report, mat).flatMap(Optional::stream).toList()) {
      if (!taken.add(file.toAbsolutePath().normalize())) {
        throw new InputException(file + " is named for two outputs. Give each its own name.");
      }
    }
    sources =
        output
            .or(() -> report)
            .map(file -> ResultFile.sources(call.model(), file))
            .orElse(List.of());
  }

  /** Adds the options that a norm and a minimization share. */
  static void describe(CommandSpec spec) {
    spec.addOption(
        Invocation.fileOption(
            REPORT,
            "FILE.html",
            "Write one page with the model, the result, its evidence and plots."));
    spec.addOption(
        Invocation.fileOption(
            MAT,
            "FILE.mat",
            "Write the full system at the result's parameters, with a plant's controller."));
  }

  /** The curve shares the run's time limit, but gets a moment even if that is used up. */
  private Options remaining(Result result) {
    double limit = call.options().get(RunOptions.TIME_LIMIT);
    return Double.isFinite(limit)
        ? call.options()
            .with(RunOptions.TIME_LIMIT, Math.max(limit - result.seconds(), CURVE_SECONDS))
        : call.options();
  }

  private ResponseSection responses(Engine engine, Result result) {
    if (result.status() == Status.SOLVER_FAILED) {
      return ResponseSection.without("");
    }
    return call.compute(
        progress ->
            ResponseSection.of(
                call.model(),
                call.options(),
                () ->
                    engine
                        .explore(call.model().system(), remaining(result), progress)
                        .confirm(result)));
  }

  void write(Engine engine, Result result, Json document) {
    mat.ifPresent(file -> MatExport.write(file, call.model(), document));
    if (output.isEmpty() && plot.isEmpty() && report.isEmpty()) {
      return;
    }
    Curve curve =
        result.status() == Status.SOLVER_FAILED
            ? new Curve(List.of(), List.of(), List.of(), result.status())
            : call.compute(
                progress ->
                    engine.curve(
                        call.model().system(),
                        result,
                        ResultFile.CURVE_POINTS,
                        remaining(result),
                        progress));
    Json whole = ResultFile.stored(document, sources, curve);
    output.ifPresent(file -> AtomicFile.write(file, whole.toString()));
    report.ifPresent(file -> HtmlReport.write(file, whole, responses(engine, result)));
    plot.ifPresent(file -> Plots.gain(Map.of("", whole)).writePng(file));
  }
}
