package org.hinfmin.cli.internal;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** One subcommand. Specifications are built in code, which starts faster than annotations. */
interface Command {
  String JSON = "--json";

  String name();

  /** Adds the description, the arguments and the command's own options. */
  void describe(CommandSpec spec);

  /** Whether the other commands must be described too when this one runs. */
  default boolean needsOthers() {
    return false;
  }

  /** Returns the exit status. */
  int run(ParseResult arguments, Terminal terminal);

  static PositionalParamSpec argument(int index, String label, Class<?> type, String description) {
    return PositionalParamSpec.builder()
        .index(String.valueOf(index))
        .required(true)
        .arity("1")
        .paramLabel(label)
        .type(type)
        .description(description)
        .build();
  }

  /** An option whose text the command parses itself, so that it can name the cure. */
  static OptionSpec option(String name, String label, String description) {
    return OptionSpec.builder(name)
        .type(String.class)
        .paramLabel(label)
        .description(description)
        .build();
  }
}
