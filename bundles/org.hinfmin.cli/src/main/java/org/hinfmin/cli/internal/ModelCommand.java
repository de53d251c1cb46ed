package org.hinfmin.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hinfmin.api.Band;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What the commands that compute with a model share: its argument, options, and the output. */
abstract class ModelCommand implements Command {
  private static final String PROGRESS = "--progress";
  private static final String QUIET = "--quiet";

  final Engine engine;
  private final List<Option<?>> options = new ArrayList<>();

  ModelCommand(Engine engine) {
    this.engine = engine;
  }

  abstract Result compute(
      ParametricSystem system, ParseResult arguments, Options chosen, Progress progress);

  /** Adds the model, the given options and those of the given kinds of provider. */
  final void describeRun(
      CommandSpec spec, List<Option<?>> own, List<Class<? extends Provider>> kinds) {
    spec.addPositional(
        Command.argument(
            0,
            "MODEL",
            Path.class,
            "A .hinf file, or a file or folder with matrices named A, B, C (and D, E)."));
    options.addAll(own);
    kinds.forEach(
        kind -> engine.providers(kind).forEach(provider -> options.addAll(provider.options())));
    for (Option<?> option : options) {
      if (spec.findOption(option.name()) == null) {
        spec.addOption(
            OptionSpec.builder("--" + option.name())
                .type(String.class)
                .paramLabel(label(option))
                .description(
                    (option.description() + " Default: " + option.defaultText() + ".")
                        .replace("%", "%%"))
                .build());
      }
    }
    spec.addOption(
        OptionSpec.builder(PROGRESS)
            .description("Show progress even if standard error is no terminal.")
            .build());
    spec.addOption(OptionSpec.builder(QUIET).description("Show no progress.").build());
  }

  private static String label(Option<?> option) {
    if (option.type() == Band.class) {
      return "LOW:HIGH";
    }
    return option.type() == Integer.class ? "N" : option.type() == Double.class ? "X" : "NAME";
  }

  @Override
  public final int run(ParseResult arguments, Terminal terminal) {
    Options given = Options.DEFAULTS;
    for (Option<?> option : options) {
      if (arguments.hasMatchedOption("--" + option.name())) {
        given = given.with(option.name(), arguments.matchedOptionValue("--" + option.name(), ""));
        Object unused = given.get(option);
      }
    }
    Path path = arguments.matchedPositionalValue(0, Path.of(""));
    Model model = engine.load(path);
    Options chosen = model.options().overriddenBy(given);
    boolean shown =
        (terminal.interactive() || arguments.hasMatchedOption(PROGRESS))
            && !arguments.hasMatchedOption(QUIET);
    Result result;
    try (var progress = new LiveProgress(terminal, model.system().parameters(), shown)) {
      result = compute(model.system(), arguments, chosen, progress);
    } catch (InputException e) {
      throw e.at(path.toString());
    }
    List<String> warnings =
        Stream.concat(model.warnings().stream(), result.warnings().stream()).toList();
    var report = new Report(model, result, chosen.get(RunOptions.BAND));
    if (arguments.hasMatchedOption(JSON)) {
      ResultJson.write(terminal.out(), report, warnings);
    } else {
      ResultText.write(terminal.out(), report);
    }
    warnings.forEach(terminal::warn);
    return result.status().isEarly() ? ExitStatus.STOPPED_EARLY : ExitStatus.ANSWER;
  }
}
