package org.hinfmin.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;
import org.hinfmin.report.ResultFile;
import picocli.CommandLine.Model.CommandSpec;

/** {@code hinfmin minimize MODEL}. */
final class MinimizeCommand extends ModelCommand {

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
            Exports.OUTPUT,
            "FILE",
            "Also store the result, with its gain curve. The workbench opens FILE."
                + ResultFile.EXTENSION
                + "."));
    spec.addOption(Invocation.plotOption("Plot the gain at the optimum, full against reduced."));
    Exports.describe(spec);
    Checkpoints.describe(spec);
    describeRun(spec, true);
  }

  @Override
  Status run(Invocation call) {
    ParametricSystem system = call.model().system();
    var exports = new Exports(call);
    Optional<Path> checkpoint = Checkpoints.target(call);
    Result result =
        call.compute(
            progress ->
                checkpoint.isEmpty()
                    ? engine.minimize(system, call.options(), progress)
                    : engine.minimize(
                        system,
                        call.options(),
                        progress,
                        checkpoint.get(),
                        Checkpoints.identity(engine, call.model(), call.options())));
    Json document = Documents.result(call.model(), result, call.options());
    call.print(document);
    exports.write(engine, result, document);
    checkpoint.ifPresent(file -> Checkpoints.clear(file, result.status()));
    checkpoint
        .filter(Files::exists)
        .ifPresent(
            file ->
                call.terminal()
                    .err()
                    .println(
                        "To go on, run it again with --resume "
                            + Terminal.printable(file.toString())));
    return result.status();
  }
}
