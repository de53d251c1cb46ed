package org.hinfmin.cli.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.model.SystemText;
import org.hinfmin.report.Fonts;
import org.hinfmin.report.Json;
import org.hinfmin.report.Summary;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** One call of a command that computes: its model, its options, and where it reports. */
record Invocation(
    Path path,
    Model model,
    Options options,
    ParseResult arguments,
    Terminal terminal,
    boolean showsProgress) {
  static final String AT = "--at";
  private static final String PLOT = "--plot";
  private static final String POINTS = "--points";

  static OptionSpec atOption() {
    return OptionSpec.builder(AT)
        .type(String[].class)
        .paramLabel("NAME=VALUE")
        .description(
            "A parameter's value; needed for each that has no 'start' and is not uncertain.")
        .build();
  }

  static OptionSpec pointsOption(String description) {
    return Command.option(POINTS, "N", description);
  }

  static OptionSpec plotOption(String description) {
    return fileOption(PLOT, "FILE.png", description);
  }

  static OptionSpec fileOption(String name, String label, String description) {
    return OptionSpec.builder(name)
        .type(Path.class)
        .paramLabel(label)
        .description(description)
        .build();
  }

  /** Computes with progress on the terminal, and names the model in any fault. */
  <T> T compute(Function<Progress, T> computation) {
    try (var progress =
        new LiveProgress(
            terminal,
            model.system().parameters(),
            options.get(RunOptions.FREQUENCY_UNIT),
            showsProgress)) {
      return computation.apply(progress);
    } catch (InputException e) {
      throw e.at(path.toString());
    }
  }

  /** The values given with {@code --at}. */
  Map<String, Double> values() {
    var values = new LinkedHashMap<String, Double>();
    for (String assignment : arguments.matchedOptionValue(AT, new String[0])) {
      String[] sides = assignment.split("=", 2);
      if (values.put(sides[0].strip(), value(assignment, sides)) != null) {
        throw new InputException("--at gives '" + sides[0].strip() + "' twice. Keep one value.");
      }
    }
    return values;
  }

  private static double value(String assignment, String[] sides) {
    try {
      return new BigDecimal(sides.length == 2 ? sides[1].strip() : "").doubleValue();
    } catch (NumberFormatException e) {
      throw new InputException(
          "--at "
              + assignment
              + " gives no number. Write one --at NAME=VALUE for each parameter, as in --at"
              + " gain=0.5.",
          e);
    }
  }

  int points(int preset) {
    return Option.integer("points", "Points", "", preset, 2)
        .parse(arguments.matchedOptionValue(POINTS, String.valueOf(preset)));
  }

  /** The file that an option names, checked before any long computation. */
  Optional<Path> target(String option) {
    Path file = arguments.matchedOptionValue(option, (Path) null);
    if (file != null) {
      requireWritable(option, file);
    }
    return Optional.ofNullable(file);
  }

  void requireWritable(String option, Path file) {
    Path whole = file.toAbsolutePath().normalize();
    if (Files.isDirectory(whole) || !Files.isWritable(whole.resolveSibling(""))) {
      throw new InputException(
          option
              + " "
              + file
              + " cannot be written. Name a file in a folder that exists and that you may write"
              + " to.");
    }
    if (model.files().stream().anyMatch(source -> isSameFile(source, file))) {
      throw new InputException(
          option + " " + file + " would replace a file of the model. Choose another name.");
    }
  }

  /** Refuses a model that cannot be written as matrices, before any long computation. */
  void requireMatrices() {
    try {
      SystemText.requireWritable(model.system());
    } catch (InputException e) {
      throw e.at(path.toString());
    }
  }

  /** Two paths may lead to one file through a link. */
  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  Optional<Path> plotTarget() {
    Optional<Path> file = target(PLOT);
    if (file.isPresent() && !file.get().toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new InputException(
          "plots are written as PNG. Give " + PLOT + " a name that ends in .png.");
    }
    file.ifPresent(wanted -> Fonts.require());
    return file;
  }

  boolean wantsJson() {
    return arguments.hasMatchedOption(Command.JSON);
  }

  /** Prints a result document and its warnings; as text, with more rows at the end. */
  void print(Json result, Summary.Row... more) {
    if (wantsJson()) {
      terminal.out().print(result);
    } else {
      var table = new Table();
      Stream.concat(Summary.of(result).stream(), Stream.of(more))
          .forEach(row -> table.row(row.label(), row.text()));
      table.print(terminal.out());
    }
    terminal.out().flush();
    result.texts("warnings").forEach(terminal::warn);
  }
}
