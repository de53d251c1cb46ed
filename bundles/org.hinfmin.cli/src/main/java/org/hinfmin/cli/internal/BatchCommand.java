package org.hinfmin.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Option;
import org.hinfmin.api.spi.Provider;
import org.hinfmin.engine.Engine;
import org.hinfmin.model.OptionText;
import org.hinfmin.model.Study;
import org.hinfmin.report.AtomicFile;
import org.hinfmin.report.Json;
import org.hinfmin.report.Numbers;
import org.hinfmin.report.StudyReport;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code hinfmin batch STUDY}. */
final class BatchCommand implements Command {
  private static final String SLURM = "--slurm";
  private static final String STATUS = "--status";
  private static final String CANCEL = "--cancel";
  private static final String MERGE = "--merge";
  private static final String TASK = "--task";
  private static final String JOBS = "--jobs";
  private static final String REPORT = "--report";
  private static final String SBATCH = "--sbatch";

  /** Our site options, with sbatch's names for them. */
  private static final List<List<String>> SITE =
      List.of(
          List.of("--partition", "--partition", "NAME"),
          List.of("--account", "--account", "NAME"),
          List.of("--time", "--time", "LIMIT"),
          List.of("--memory", "--mem", "SIZE"),
          List.of("--cpus", "--cpus-per-task", "N"));

  private final Engine engine;

  BatchCommand(Engine engine) {
    this.engine = engine;
  }

  @Override
  public String name() {
    return "batch";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .description("Run the tasks of a study that are missing or stale, here or on Slurm.");
    spec.addPositional(
        Command.argument(
            0, "STUDY", Path.class, "A YAML file that lists models, options, seeds or slices."));
    flag(spec, SLURM, "Submit them as job arrays, and return at once.");
    flag(spec, STATUS, "Run nothing, and say what has become of each task.");
    flag(spec, CANCEL, "Stop the tasks that are running or queued.");
    flag(spec, MERGE, "Run nothing, and print all results as one table.");
    spec.addOption(
        Invocation.fileOption(REPORT, "FILE.html", "With " + MERGE + ", also write one page."));
    spec.addOption(
        Command.option(
            JOBS, "N", "How many tasks run at once. Default: 1 here, and any number on Slurm."));
    SITE.forEach(
        site ->
            spec.addOption(
                Command.option(
                    site.get(0), site.get(2), "For each task: sbatch's " + site.get(1) + ".")));
    spec.addOption(
        OptionSpec.builder(SBATCH)
            .type(String[].class)
            .paramLabel("OPTION")
            .description("Any other, as in " + SBATCH + "=--qos=long.")
            .build());
    spec.addOption(Command.option(TASK, "ID", "Run only this task, as a job does."));
  }

  private static void flag(CommandSpec spec, String name, String description) {
    spec.addOption(OptionSpec.builder(name).description(description).build());
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    check(arguments);
    Study study =
        Study.read(
            arguments.matchedPositionalValue(0, Path.of("")),
            OptionText.settable(engine.providers(Provider.class)));
    var folder = new StudyFolder(study);
    List<StudyTask> tasks = StudyTask.of(study);
    if (arguments.hasMatchedOption(TASK)) {
      return runOne(study, tasks, arguments.matchedOptionValue(TASK, ""), terminal);
    }
    if (arguments.hasMatchedOption(CANCEL)) {
      folder.create();
      AtomicFile.write(folder.cancellation(), UUID.randomUUID().toString());
      new Slurm(folder).cancel();
      terminal
          .out()
          .print(
              arguments.hasMatchedOption(JSON)
                  ? look(study, tasks).status()
                  : "Cancelled. Running tasks stop within seconds, and resume when the study is run"
                      + " again.\n");
      return ExitStatus.ANSWER;
    }
    if (arguments.hasMatchedOption(MERGE)) {
      return merge(look(study, tasks), arguments, terminal);
    }
    if (!arguments.hasMatchedOption(STATUS)) {
      start(study, look(study, tasks), arguments, terminal);
    }
    StudyDocument now = look(study, tasks);
    print(now, arguments, terminal);
    return now.isComplete() || arguments.hasMatchedOption(SLURM)
        ? ExitStatus.ANSWER
        : ExitStatus.STOPPED_EARLY;
  }

  private static void check(ParseResult arguments) {
    if (Stream.of(SLURM, STATUS, CANCEL, MERGE, TASK).filter(arguments::hasMatchedOption).count()
        > 1) {
      throw new InputException(
          "give only one of " + String.join(", ", SLURM, STATUS, CANCEL, MERGE, TASK) + ".");
    }
    if (!site(arguments).isEmpty() && !arguments.hasMatchedOption(SLURM)) {
      throw new InputException(
          "a partition, a time and the like are for Slurm. Add " + SLURM + ", or leave them out.");
    }
    if (arguments.hasMatchedOption(REPORT) && !arguments.hasMatchedOption(MERGE)) {
      throw new InputException(REPORT + " shows the merged results. Add " + MERGE + ".");
    }
  }

  /** Slurm is asked first, so that a task which ends meanwhile is seen as done. */
  private static StudyDocument look(Study study, List<StudyTask> tasks) {
    var folder = new StudyFolder(study);
    Map<String, StudyFolder.State> inSlurm = new Slurm(folder).states();
    var states = new LinkedHashMap<StudyTask, StudyFolder.State>();
    tasks.forEach(task -> states.put(task, folder.state(task, inSlurm)));
    return new StudyDocument(study, folder, states);
  }

  private int runOne(Study study, List<StudyTask> tasks, String id, Terminal terminal) {
    StudyTask task =
        tasks.stream()
            .filter(each -> each.id().equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        study.file()
                            + " has no task "
                            + id
                            + ", perhaps since it was edited. Run the study again."));
    new TaskRunner(engine, study, terminal).runAll(List.of(task), 1);
    StudyFolder.State state = new StudyFolder(study).onDisk(task);
    return state == StudyFolder.State.DONE
        ? ExitStatus.ANSWER
        : state == StudyFolder.State.FAILED ? ExitStatus.BAD_INPUT : ExitStatus.STOPPED_EARLY;
  }

  private void start(Study study, StudyDocument before, ParseResult arguments, Terminal terminal) {
    List<StudyTask> open =
        before.states().entrySet().stream()
            .filter(each -> each.getValue().isToRun())
            .map(Map.Entry::getKey)
            .toList();
    int jobs =
        arguments.hasMatchedOption(JOBS)
            ? Option.integer("jobs", "Jobs", "", 1, 1).parse(arguments.matchedOptionValue(JOBS, ""))
            : 0;
    if (!arguments.hasMatchedOption(SLURM)) {
      new TaskRunner(engine, study, terminal).runAll(open, Math.max(1, jobs));
    } else if (!open.isEmpty()) {
      before.folder().create();
      var site = new ArrayList<>(List.of("--ntasks=" + ranks(open)));
      site.addAll(site(arguments));
      new Slurm(before.folder())
          .submit(
              open,
              command(study, arguments),
              site,
              jobs,
              (job, count) ->
                  terminal
                      .err()
                      .println(
                          "Submitted " + Numbers.counted(count, "task") + " as job " + job + "."));
    }
  }

  /** The most MPI ranks that the study gives a task. */
  private static int ranks(List<StudyTask> tasks) {
    return tasks.stream()
        .mapToInt(
            task -> task.variant().options().get(Option.integer("mumps-ranks", "Ranks", "", 1, 1)))
        .max()
        .orElse(1);
  }

  private static List<String> site(ParseResult arguments) {
    return Stream.concat(
            SITE.stream()
                .filter(site -> arguments.hasMatchedOption(site.get(0)))
                .map(site -> site.get(1) + "=" + arguments.matchedOptionValue(site.get(0), "")),
            Arrays.stream(arguments.matchedOptionValue(SBATCH, new String[0])))
        .toList();
  }

  /** This installation, with the same plug-ins. */
  private static List<String> command(Study study, ParseResult arguments) {
    var command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("hinfmin.home", ""))
                    .toAbsolutePath()
                    .resolve("bin/hinfmin")
                    .toString(),
                "batch",
                study.file().toAbsolutePath().toString()));
    Stream.of(arguments, arguments.commandSpec().parent().commandLine().getParseResult())
        .flatMap(level -> Arrays.stream(level.matchedOptionValue("--plugins", new Path[0])))
        .forEach(plugins -> command.add("--plugins=" + plugins.toAbsolutePath()));
    command.add(TASK);
    return command;
  }

  private static void print(StudyDocument document, ParseResult arguments, Terminal terminal) {
    if (arguments.hasMatchedOption(JSON)) {
      terminal.out().print(document.status());
      return;
    }
    var table = new Table();
    if (arguments.hasMatchedOption(STATUS)) {
      document
          .states()
          .forEach(
              (task, state) ->
                  table.row(
                      state.key(),
                      task.id(),
                      task.describe()
                          + (state == StudyFolder.State.FAILED
                              ? ": " + StudyFolder.text(document.folder().work(task, "error"))
                              : "")));
    }
    table.print(terminal.out());
    terminal
        .out()
        .println(
            StudyReport.tally(document.status())
                + ". The results are in "
                + Terminal.printable(document.folder().path().toString()));
  }

  private static int merge(StudyDocument document, ParseResult arguments, Terminal terminal) {
    Json merged = document.merged();
    Path report = arguments.matchedOptionValue(REPORT, (Path) null);
    if (report != null) {
      if (!report.toString().matches("(?is).*\\.html?")) {
        throw new InputException(
            "a report is written as HTML. Give " + REPORT + " a name that ends in .html.");
      }
      StudyReport.write(report, merged);
    }
    terminal.out().print(arguments.hasMatchedOption(JSON) ? merged : StudyReport.csv(merged));
    terminal.out().flush();
    if (!document.isComplete()) {
      terminal.warn(
          "Some results are missing: " + StudyReport.tally(merged) + ". Run the study again.");
    }
    return document.isComplete() ? ExitStatus.ANSWER : ExitStatus.STOPPED_EARLY;
  }
}
