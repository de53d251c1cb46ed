package org.hinfmin.cli.internal;

import java.util.Map;
import org.hinfmin.api.Option;
import org.hinfmin.api.Status;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Modes;
import org.hinfmin.report.Documents;
import org.hinfmin.report.Json;
import org.hinfmin.report.ModeTable;
import org.hinfmin.report.Summary;
import picocli.CommandLine.Model.CommandSpec;

/** {@code hinfmin modes MODEL [--count N] [--at NAME=VALUE]...}. */
final class ModesCommand extends ModelCommand {
  private static final String COUNT = "--count";
  private static final Option<Integer> MODES = Option.integer("count", "Count", "", 10, 1);

  ModesCommand(Engine engine) {
    super(engine);
  }

  @Override
  public String name() {
    return "modes";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .description("List natural frequencies, damping, and each mode's share of the peak.");
    spec.addOption(
        Command.option(
            COUNT,
            "N",
            "How many modes, from the slowest on. Default: " + MODES.defaultText() + "."));
    spec.addOption(Invocation.atOption());
    describeRun(spec, false);
  }

  @Override
  Status run(Invocation call) {
    int count = MODES.parse(call.arguments().matchedOptionValue(COUNT, MODES.defaultText()));
    Map<String, Double> values = call.values();
    Modes modes =
        call.compute(
            progress ->
                engine.modes(call.model().system(), values, count, call.options(), progress));
    Json document = Documents.modes(call.model(), modes, call.options());
    if (call.wantsJson()) {
      call.print(document);
    } else {
      print(document, call.terminal());
    }
    return modes.norm().status();
  }

  /** The peak without its evidence, which {@code norm} gives, and then the modes. */
  private static void print(Json document, Terminal terminal) {
    var answer = new Table();
    Summary.of(document).stream()
        .takeWhile(row -> !row.label().isEmpty())
        .forEach(row -> answer.row(row.label(), row.text()));
    answer.print(terminal.out());
    terminal.out().println();
    var table = new Table();
    ModeTable.of(document).forEach(row -> table.row(row.toArray(String[]::new)));
    table.print(terminal.out());
    terminal.out().flush();
    document.texts("warnings").forEach(terminal::warn);
  }
}
