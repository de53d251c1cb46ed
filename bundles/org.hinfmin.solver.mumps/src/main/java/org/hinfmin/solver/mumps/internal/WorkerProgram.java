package org.hinfmin.solver.mumps.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.hinfmin.api.InputException;

/** Compiles the ranks' program against the MUMPS that is installed, once in a process. */
final class WorkerProgram {
  static final String MISSING =
      "MUMPS was not found. Install it with Open MPI and a C compiler: on Debian or Ubuntu,"
          + " 'apt-get install gcc libmumps-ptscotch-dev' or libmumps-dev. Elsewhere, put mpicc on"
          + " the PATH and MUMPS's -I, -L and -l flags into HINFMIN_MUMPS_FLAGS.";

  /** A program, which has only one rank if its MUMPS has no MPI. */
  record Built(Path file, boolean parallel) {}

  private static Optional<Built> built = Optional.empty();

  private WorkerProgram() {}

  static synchronized Built get() {
    try {
      built =
          Optional.of(
              built.filter(known -> Files.exists(known.file)).isPresent() ? built.get() : build());
      return built.get();
    } catch (IOException e) {
      throw new InputException(
          "cannot write MUMPS's program into "
              + cache()
              + ". Name a folder that all nodes share in HINFMIN_CACHE.",
          e);
    }
  }

  private static Path cache() {
    Function<String, Optional<Path>> named =
        variable ->
            Optional.ofNullable(System.getenv(variable))
                .filter(text -> !text.isEmpty())
                .map(Path::of);
    return named
        .apply("HINFMIN_CACHE")
        .orElseGet(
            () ->
                named
                    .apply("XDG_CACHE_HOME")
                    .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                    .resolve("hinfmin"))
        .toAbsolutePath();
  }

  /** Debian's builds, the best first, unless the user has given flags. */
  private static List<String> recipes() {
    String flags = System.getenv("HINFMIN_MUMPS_FLAGS");
    return flags != null
        ? List.of("mpicc " + flags)
        : List.of(
            "mpicc -ldmumps_ptscotch -lzmumps_ptscotch",
            "mpicc -ldmumps -lzmumps",
            "cc -DSEQUENTIAL -ldmumps_scotch -lzmumps_scotch",
            "cc -DSEQUENTIAL -ldmumps_seq -lzmumps_seq");
  }

  /** The program is named by its content, so that no run replaces one that another is using. */
  private static Built build() throws IOException {
    Path folder = Files.createTempDirectory(Files.createDirectories(cache()), "mumps");
    List<String> sources = List.of("worker.c", "instance.h");
    try {
      for (String name : sources) {
        try (InputStream in =
            Objects.requireNonNull(WorkerProgram.class.getResourceAsStream(name))) {
          Files.copy(in, folder.resolve(name));
        }
      }
      var complaints = new ArrayList<String>();
      for (String recipe : recipes()) {
        Optional<String> complaint = compile(recipe, folder);
        if (complaint.isEmpty()) {
          Path made = folder.resolve("worker");
          Path file =
              cache()
                  .resolve(
                      "hinfmin-mumps-"
                          + Integer.toHexString(Arrays.hashCode(Files.readAllBytes(made))));
          if (!Files.exists(file)) {
            Files.move(made, file, StandardCopyOption.ATOMIC_MOVE);
          }
          return new Built(file, recipe.startsWith("mpicc"));
        }
        complaints.add(complaint.get());
      }
      throw new InputException(MISSING + " The compiler said: " + complaints.get(0));
    } finally {
      for (String name : List.of(sources.get(0), sources.get(1), "worker", "")) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
  }

  /** Nothing if it has worked, and else the first error. */
  private static Optional<String> compile(String recipe, Path folder) {
    var command = new ArrayList<>(List.of(recipe.strip().split("\\s+", -1)));
    command.addAll(1, List.of("-O", "-pthread", "-o", "worker", "worker.c"));
    try {
      Process compiler =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      String said = new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return compiler.onExit().join().exitValue() == 0
          ? Optional.empty()
          : Optional.of(
              said.lines()
                  .filter(line -> line.matches(".*(error|cannot).*"))
                  .findFirst()
                  .orElse(said));
    } catch (IOException e) {
      return Optional.of("there is no " + command.get(0) + ".");
    }
  }
}
