package org.hinfmin.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.hinfmin.api.Option;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Algorithm;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.engine.Engine;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code hinfmin completion}. */
record CompletionCommand(Engine engine) implements Command {
  @Override
  public String name() {
    return "completion";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .description(
            "Print a script that lets Bash or Zsh complete commands and options.",
            "Put this line into ~/.bashrc or ~/.zshrc: source <(hinfmin completion)");
  }

  @Override
  public boolean needsOthers() {
    return true;
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    CommandSpec root = arguments.commandSpec().root();
    for (CommandLine command : root.subcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      offerIds(spec, RunOptions.OPTIMIZER, Optimizer.class);
      offerIds(spec, RunOptions.ALGORITHM, Algorithm.class);
      offerIds(spec, RunOptions.NORM_SOLVER, NormSolver.class);
      offerIds(spec, RunOptions.SOLVER, SparseSolver.class);
    }
    terminal.out().print(AutoComplete.bash(root.name(), root.commandLine()));
    return ExitStatus.ANSWER;
  }

  private void offerIds(CommandSpec spec, Option<String> choice, Class<? extends Provider> kind) {
    OptionSpec option = spec.findOption(choice.name());
    if (option != null) {
      var ids = new ArrayList<>(List.of(RunOptions.AUTO));
      engine.providers(kind).forEach(provider -> ids.add(provider.id()));
      // The script keeps each list of candidates in a variable that is named after the label.
      spec.remove(option)
          .addOption(
              option.toBuilder().paramLabel(choice.name()).completionCandidates(ids).build());
    }
  }
}
