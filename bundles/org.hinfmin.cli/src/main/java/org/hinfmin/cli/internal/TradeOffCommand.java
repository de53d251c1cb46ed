package org.hinfmin.cli.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hinfmin.api.Option;
import org.hinfmin.api.Status;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.TradeOff;
import org.hinfmin.report.Csv;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;
import org.hinfmin.report.Plots;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code hinfmin tradeoff MODEL [--goal NAME] [--limits X,Y,...]}. */
final class TradeOffCommand extends ModelCommand {
  private static final String GOAL = "--goal";
  private static final String LIMITS = "--limits";

  /** Enough to see the knee. */
  private static final int POINTS = 9;

  TradeOffCommand(Engine engine) {
    super(engine);
  }

  @Override
  public String name() {
    return "tradeoff";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage().description("Print the lowest norm over another goal's limit as CSV.");
    spec.addOption(
        Command.option(
            GOAL,
            "NAME",
            "The goal whose limit varies. Default: the first with at-most, or else the last."));
    spec.addOption(
        OptionSpec.builder(LIMITS)
            .type(String[].class)
            .splitRegex(",")
            .paramLabel("X")
            .description(
                "The limits to try. Default: from the least that can be kept to where it binds no"
                    + " more.")
            .build());
    spec.addOption(
        Invocation.pointsOption("How many limits, if none are given. Default: " + POINTS + "."));
    spec.addOption(Invocation.plotOption("Also plot it."));
    describeRun(spec, true);
  }

  @Override
  Status run(Invocation call) {
    ParametricSystem system = call.model().system();
    Optional<Path> plot = call.plotTarget();
    List<Goal> goals = system.goals();
    String usual =
        goals.stream()
            .filter(each -> each.atMost().isPresent())
            .findFirst()
            .or(() -> goals.stream().reduce((first, next) -> next))
            .map(Goal::name)
            .orElse("");
    String goal = call.arguments().matchedOptionValue(GOAL, usual);
    Option<Double> limit =
        Option.number("limits", "Limits", "", "1", Double.MIN_NORMAL, Double.MAX_VALUE);
    List<Double> limits =
        Arrays.stream(call.arguments().matchedOptionValue(LIMITS, new String[0]))
            .map(limit::parse)
            .toList();
    int points = call.points(POINTS);
    TradeOff tradeOff =
        call.compute(
            progress -> engine.tradeOff(system, goal, limits, points, call.options(), progress));
    Json document = Documents.tradeOff(call.model(), tradeOff, call.options());
    call.terminal().out().print(call.wantsJson() ? document : Csv.tradeOff(document));
    call.terminal().out().flush();
    document.texts("warnings").forEach(call.terminal()::warn);
    plot.ifPresent(file -> Plots.tradeOff(document).writePng(file));
    return tradeOff.status();
  }
}
