package org.hinfmin.cli.internal;

import java.util.List;
import org.hinfmin.engine.Engine;

/** The subcommands, in the order of the help. */
final class Commands {
  private Commands() {}

  static List<Command> all(Engine engine) {
    return List.of(
        new MinimizeCommand(engine),
        new NormCommand(engine),
        new ModesCommand(engine),
        new SigmaCommand(engine),
        new ResponseCommand(engine),
        new SweepCommand(engine),
        new TradeOffCommand(engine),
        new ReduceCommand(engine),
        new BatchCommand(engine),
        new InspectCommand(engine),
        new ImportCommand(engine),
        new ExampleCommand(),
        new PluginsCommand(engine),
        new CompletionCommand(engine));
  }
}
