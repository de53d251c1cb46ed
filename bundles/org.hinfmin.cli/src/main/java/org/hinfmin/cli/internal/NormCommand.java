package org.hinfmin.cli.internal;

import java.util.Map;
import org.hinfmin.api.Status;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;
import picocli.CommandLine.Model.CommandSpec;

/** {@code hinfmin norm MODEL [--at NAME=VALUE]...}. */
final class NormCommand extends ModelCommand {
  NormCommand(Engine engine) {
    super(engine);
  }

  @Override
  public String name() {
    return "norm";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage().description("Compute the peak gain at given parameters.");
    Exports.describe(spec.addOption(Invocation.atOption()));
    describeRun(spec, false);
  }

  @Override
  Status run(Invocation call) {
    Map<String, Double> values = call.values();
    var exports = new Exports(call);
    Result result =
        call.compute(
            progress -> engine.norm(call.model().system(), values, call.options(), progress));
    Json document = Documents.result(call.model(), result, call.options());
    call.print(document);
    exports.write(engine, result, document);
    return result.status();
  }
}
