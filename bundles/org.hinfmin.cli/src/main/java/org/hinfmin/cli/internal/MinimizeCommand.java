package org.hinfmin.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Curve;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;
import org.hinfmin.report.Plots;
import org.hinfmin.report.ResultFile;
import picocli.CommandLine.Model.CommandSpec;

/** {@code hinfmin minimize MODEL}. */
final class MinimizeCommand extends ModelCommand {
  private static final String OUTPUT = "--output";

  MinimizeCommand(Engine engine) {
    super(engine);
  }

  @Override
  public String name() {
    return "minimize";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .description(
            "Find the parameters with the lowest peak gain.",
            "No start point, gradient or frequency range is needed.")
        .footer("%nOptions may also stand under 'solver' in the model file; those given here win.");
    spec.addOption(
        Invocation.fileOption(
            OUTPUT,
            "FILE",
            "Also store the result, with its gain curve. The workbench opens FILE."
                + ResultFile.EXTENSION
                + "."));
    spec.addOption(Invocation.plotOption("Plot the gain at the optimum, full against reduced."));
    describeRun(spec, true);
  }

  @Override
  Status run(Invocation call) {
    ParametricSystem system = call.model().system();
    Optional<Path> output = call.target(OUTPUT);
    Optional<Path> plot = call.plotTarget();
    List<Json> sources =
        output.map(file -> ResultFile.sources(call.model(), file)).orElse(List.of());
    Result result = call.compute(progress -> engine.minimize(system, call.options(), progress));
    Json document = Documents.result(call.model(), result, call.options());
    call.print(document);
    if (output.isPresent() || plot.isPresent()) {
      Curve curve =
          call.compute(
              progress ->
                  engine.curve(system, result, ResultFile.CURVE_POINTS, call.options(), progress));
      output.ifPresent(file -> ResultFile.write(file, document, sources, curve));
      plot.ifPresent(
          file ->
              Invocation.plot(
                  () -> Plots.gain(Map.of("", document.with("curve", Documents.curve(curve)))),
                  file));
    }
    return result.status();
  }
}
