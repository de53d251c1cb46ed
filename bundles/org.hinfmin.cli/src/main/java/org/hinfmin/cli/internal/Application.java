package org.hinfmin.cli.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.hinfmin.api.InputException;
import org.hinfmin.engine.Engine;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses the arguments, runs a command, and turns every failure into a message and a status. */
final class Application {
  private static final String PLUGINS = "--plugins";
  private static final int HELP_WIDTH = 100;

  private final Engine engine;
  private final Terminal terminal;
  private final String version;
  private final Function<Path, List<String>> installer;

  /**
   * Creates the application.
   *
   * @param installer starts the plug-ins in a folder, and returns warnings about those that fail
   */
  Application(
      Engine engine, Terminal terminal, String version, Function<Path, List<String>> installer) {
    this.engine = engine;
    this.terminal = terminal;
    this.version = version;
    this.installer = installer;
  }

  int run(List<String> arguments) {
    try {
      installPlugins(arguments);
      int status = dispatchAmidFaults(arguments);
      if (terminal.out().checkError()) {
        terminal.fail(
            "the result could not be written. Check the disk or pipe that takes standard output.");
        return ExitStatus.BAD_INPUT;
      }
      return status;
    } catch (ParameterException e) {
      terminal.fail(String.valueOf(e.getMessage()));
      CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
      terminal
          .err()
          .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return ExitStatus.BAD_INPUT;
    } catch (InputException | InvalidPathException e) {
      terminal.fail(String.valueOf(e.getMessage()));
      return ExitStatus.BAD_INPUT;
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.fail(
          "out of memory: '"
              + String.join(" ", arguments)
              + "' needs more than the "
              + megabytes
              + " MB heap that Java was given. Allow more, as in JAVA_OPTS=-Xmx"
              + Math.max(1024, 4 * megabytes)
              + "m, or try --threads 1.");
      return ExitStatus.BAD_INPUT;
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      terminal.fail(
          "this is a defect in HinfMin. Please report it, with the model and the lines below.");
      e.printStackTrace(terminal.err());
      return ExitStatus.DEFECT;
    } finally {
      terminal.err().flush();
    }
  }

  /** This comes before parsing, because plug-ins bring options of their own. */
  private void installPlugins(List<String> arguments) {
    for (int i = 0; i < arguments.size() && !arguments.get(i).equals("--"); i++) {
      String argument = arguments.get(i);
      if (argument.startsWith(PLUGINS + "=")) {
        install(argument.substring(PLUGINS.length() + 1));
      } else if (argument.equals(PLUGINS) && i + 1 < arguments.size()) {
        install(arguments.get(i + 1));
      }
    }
  }

  private void install(String folder) {
    // An unset shell variable must not start whatever jars lie in the working folder.
    if (folder.isEmpty()) {
      throw new InputException(PLUGINS + " names no folder. Name the folder that holds the jars.");
    }
    installer.apply(Path.of(folder)).forEach(terminal::warn);
  }

  /** Warns of faulty plug-ins before the command, and of those that it has shown up after it. */
  private int dispatchAmidFaults(List<String> arguments) {
    List<String> known = engine.faults();
    known.forEach(terminal::warn);
    try {
      return dispatch(arguments);
    } finally {
      for (String fault : engine.faults()) {
        if (!known.contains(fault)) {
          terminal.warn(fault);
        }
      }
    }
  }

  private int dispatch(List<String> arguments) {
    List<Command> commands = commandsFor(arguments);
    var parser = new CommandLine(specification(commands));
    parser
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(HELP_WIDTH);
    parser.setUsageHelpLongOptionsMaxWidth(HELP_WIDTH / 3);
    ParseResult parsed = parser.parseArgs(arguments.toArray(new String[0]));
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitStatus.ANSWER;
    }
    if (!parsed.hasSubcommand()) {
      parser.usage(terminal.err());
      return ExitStatus.BAD_INPUT;
    }
    String name = parsed.subcommand().commandSpec().name();
    return commands.stream()
        .filter(command -> command.name().equals(name))
        .findFirst()
        .orElseThrow()
        .run(parsed.subcommand(), terminal);
  }

  /**
   * Describing commands takes time, so when the first argument names one, the rest are left out.
   */
  private List<Command> commandsFor(List<String> arguments) {
    List<Command> all = Commands.all(engine);
    for (Command command : all) {
      if (arguments.indexOf(command.name()) == 0 && !command.needsOthers()) {
        return List.of(command);
      }
    }

    return all;
  }

  private CommandSpec specification(List<Command> commands) {
    CommandSpec root =
        withCommonOptions(CommandSpec.create().name("hinfmin").version("hinfmin " + version));
    root.addOption(
        OptionSpec.builder("--version").versionHelp(true).description("Show the version.").build());
    root.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .description(
            "Finds the parameters that minimize the H-infinity norm of a large sparse linear"
                + " system.")
        .footer(
            "%nTo begin:",
            "  hinfmin example heat plate",
            "  hinfmin minimize plate/model.hinf",
            "%nIn a checkout, 'hinfmin workbench [-data WORKSPACE]' starts the graphical"
                + " workbench.",
            "%nExit status: 0 an answer; 2 bad input; 3 stopped early, with the best result so far;"
                + " 1 a defect.");
    for (Command command : commands) {
      // These come first, so that a plug-in's option cannot take their names.
      CommandSpec spec = withCommonOptions(CommandSpec.create().name(command.name()));
      spec.addOption(
          OptionSpec.builder(Command.JSON)
              .order(1)
              .description("Print one JSON document.")
              .build());
      command.describe(spec);
      root.addSubcommand(command.name(), spec);
    }
    return root;
  }

  private static CommandSpec withCommonOptions(CommandSpec spec) {
    spec.usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .optionListHeading("%nOptions:%n")
        .parameterListHeading("%n")
        .commandListHeading("%nCommands:%n");
    return spec.addOption(
            OptionSpec.builder(PLUGINS)
                .order(2)
                .paramLabel("FOLDER")
                .type(Path[].class)
                .description("Also start the bundles in this folder.")
                .build())
        .addOption(
            OptionSpec.builder("-h", "--help")
                .order(3)
                .usageHelp(true)
                .description("Show this help.")
                .build());
  }
}
