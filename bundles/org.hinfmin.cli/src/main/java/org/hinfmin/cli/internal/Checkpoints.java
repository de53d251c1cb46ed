package org.hinfmin.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.engine.Engine;
import org.hinfmin.report.ResultFile;
import picocli.CommandLine.Model.CommandSpec;

/** A minimization with a checkpoint, which is deleted once the run has nothing left to resume. */
final class Checkpoints {
  static final String CHECKPOINT = "--checkpoint";
  static final String RESUME = "--resume";

  /** These do not change the course of a run, but only how far or how fast it goes. */
  private static final Set<String> HARMLESS =
      Stream.of(
              RunOptions.TIME_LIMIT,
              RunOptions.MAX_ITERATIONS,
              RunOptions.THREADS,
              RunOptions.FREQUENCY_UNIT)
          .map(Option::name)
          .collect(Collectors.toSet());

  private static final Set<Status> RESUMABLE =
      Set.of(Status.CANCELLED, Status.TIME_LIMIT, Status.ITERATION_LIMIT, Status.SOLVER_FAILED);

  private Checkpoints() {}

  static void describe(CommandSpec spec) {
    spec.addOption(
        Invocation.fileOption(
            CHECKPOINT, "FILE", "Save the run's state in this new file as it goes."));
    spec.addOption(
        Invocation.fileOption(
            RESUME, "FILE", "Go on from this checkpoint, or begin it if there is none."));
  }

  /** The file that the user has named, if any. */
  static Optional<Path> target(Invocation call) {
    Optional<Path> fresh = call.target(CHECKPOINT);
    Optional<Path> resumed = call.target(RESUME);
    if (fresh.isPresent() && resumed.isPresent()) {
      throw new InputException("give " + RESUME + " alone: it goes on saving into the same file.");
    }
    if (fresh.filter(Files::exists).isPresent()) {
      throw new InputException(
          fresh.get() + " exists already. Go on from it with " + RESUME + ", or delete it.");
    }
    resumed
        .filter(Files::notExists)
        .ifPresent(
            file ->
                call.terminal()
                    .warn("There is no checkpoint " + file + ", so the run begins anew."));
    return fresh.or(() -> resumed);
  }

  /** A solver's own options say where it works, so a run may resume on more ranks. */
  static String identity(Engine engine, Model model, Options options) {
    var settings = new TreeMap<>(options.asMap());
    settings.keySet().removeAll(HARMLESS);
    settings.remove(RunOptions.SOLVER.name());
    engine
        .providers(SparseSolver.class)
        .forEach(solver -> solver.options().forEach(each -> settings.remove(each.name())));
    return model.files().stream()
            .map(ResultFile::checksum)
            .sorted()
            .collect(Collectors.joining(" "))
        + " "
        + settings;
  }

  /** Call it once the result is safe. */
  static void clear(Path file, Status status) {
    try {
      if (!RESUMABLE.contains(status)) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new InputException("cannot delete the checkpoint " + file + ". Delete it yourself.", e);
    }
  }
}
