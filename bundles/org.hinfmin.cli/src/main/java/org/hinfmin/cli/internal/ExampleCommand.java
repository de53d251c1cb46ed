package org.hinfmin.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hinfmin.api.Option;
import org.hinfmin.examples.Example;
import org.hinfmin.examples.ExampleWriter;
import org.hinfmin.report.Documents;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code hinfmin example NAME FOLDER [--order N]}. */
final class ExampleCommand implements Command {
  private static final String ORDER = "--order";
  private static final String FORCE = "--force";

  @Override
  public String name() {
    return "example";
  }

  @Override
  public void describe(CommandSpec spec) {
    var footer = new ArrayList<>(List.of("%nExamples:"));
    Example.ALL.forEach(
        example ->
            footer.add(String.format(Locale.ROOT, "  %-11s%s", example.name(), example.summary())));
    spec.usageMessage()
        .description("Write an example model and its matrices into a folder.")
        .footer(footer.toArray(new String[0]));
    spec.addPositional(Command.argument(0, "NAME", String.class, "One of the examples below."));
    spec.addPositional(
        Command.argument(
            1, "FOLDER", Path.class, "Where to write model.hinf; it is created if need be."));
    spec.addOption(Command.option(ORDER, "N", "The number of states, up to 1e7."));
    spec.addOption(
        OptionSpec.builder(FORCE)
            .description("Replace files that are already there and differ.")
            .build());
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    Example example = Example.named(arguments.matchedPositionalValue(0, ""));
    Option<Integer> option = Option.integer("order", "Order", "", example.defaultOrder(), 2);
    int order = option.parse(arguments.matchedOptionValue(ORDER, option.defaultText()));
    Path folder = arguments.matchedPositionalValue(1, Path.of(""));
    Path model = ExampleWriter.write(example, order, folder, arguments.hasMatchedOption(FORCE));
    if (arguments.hasMatchedOption(JSON)) {
      terminal.out().print(Documents.versioned("model", model.toString()));
    } else {
      terminal
          .out()
          .println(
              "Wrote "
                  + Terminal.printable(model.toString())
                  + " and its matrices. Give it to 'hinfmin minimize'.");
    }
    return ExitStatus.ANSWER;
  }
}
