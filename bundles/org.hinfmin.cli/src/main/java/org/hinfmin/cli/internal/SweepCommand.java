package org.hinfmin.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Sweep;
import org.hinfmin.model.OptionText;
import org.hinfmin.report.Csv;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;
import org.hinfmin.report.Numbers;
import org.hinfmin.report.Plots;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code hinfmin sweep MODEL [--over NAME]...}. */
final class SweepCommand extends ModelCommand {
  private static final String OVER = "--over";
  private static final String FULL = "--full";

  SweepCommand(Engine engine) {
    super(engine);
  }

  @Override
  public String name() {
    return "sweep";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage().description("Print the peak gain over one or two parameters as CSV.");
    spec.addOption(
        OptionSpec.builder(OVER)
            .type(String[].class)
            .splitRegex(",")
            .paramLabel("NAME")
            .description(
                "A parameter to sweep. Default: each that has no --at and is not uncertain.")
            .build());
    spec.addOption(Invocation.atOption());
    spec.addOption(
        Invocation.pointsOption(
            "Points along each parameter. Default: "
                + Sweep.usualPoints(1)
                + " for one, "
                + Sweep.usualPoints(2)
                + " for two."));
    spec.addOption(
        OptionSpec.builder(FULL)
            .description("Compute each point on the full system, not on a tested reduced model.")
            .build());
    spec.addOption(Invocation.plotOption("Also plot it, as a curve or a heat map."));
    describeRun(spec, false);
  }

  @Override
  Status run(Invocation call) {
    ParametricSystem system = call.model().system();
    Optional<Path> plot = call.plotTarget();
    Map<String, Double> values = call.values();
    String[] unset =
        system.parameters().stream()
            .filter(each -> each.min() < each.max() && !each.isUncertain())
            .map(Parameter::name)
            .filter(name -> !values.containsKey(name))
            .toArray(String[]::new);
    List<String> swept = List.of(call.arguments().matchedOptionValue(OVER, unset));
    if (swept.isEmpty() || swept.size() > 2) {
      throw new InputException(
          call.path()
              + ": a sweep goes over one or two parameters, not "
              + swept.size()
              + ". Choose them with --over NAME, and set the others with --at NAME=VALUE.");
    }
    int points = call.points(Sweep.usualPoints(swept.size()));
    Options options =
        call.arguments().hasMatchedOption(FULL)
            ? call.options().with(RunOptions.ALGORITHM, "direct")
            : call.options();
    Sweep sweep =
        call.compute(progress -> engine.sweep(system, swept, points, values, options, progress));
    if (sweep.error().isPresent() && !call.wantsJson()) {
      call.terminal()
          .err()
          .println(
              "From a reduced model, tested against the full system at "
                  + sweep.tests()
                  + " points; the estimated relative error is "
                  + Numbers.rounded(sweep.error().getAsDouble(), 1)
                  + ".");
    }
    Json document = Documents.sweep(sweep, system, call.options());
    call.model().warnings().forEach(call.terminal()::warn);
    OptionText.doubt(options).ifPresent(call.terminal()::warn);
    call.terminal().out().print(call.wantsJson() ? document : Csv.sweep(document));
    plot.ifPresent(file -> Plots.sweep(document, Json.of()).writePng(file));
    return sweep.status();
  }
}
