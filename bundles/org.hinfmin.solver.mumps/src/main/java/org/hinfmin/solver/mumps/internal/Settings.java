package org.hinfmin.solver.mumps.internal;

import java.util.List;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.api.RunOptions;

/** How the ranks are started, and what they do with their factors. */
record Settings(int ranks, String launcher, String ordering, boolean outOfCore, int threadsEach) {
  /** MUMPS's names for the values of ICNTL(7), of which 1 is a given order. */
  private static final List<String> ORDERINGS =
      List.of("amd", "", "amf", "scotch", "pord", "metis", "qamd", RunOptions.AUTO);

  static final Option<Integer> RANKS =
      Option.integer("mumps-ranks", "MPI ranks", "The processes that share MUMPS's factors.", 1, 1);

  /** A model file may set options, so this is a choice and never a command. */
  static final Option<String> LAUNCHER =
      choice("mumps-launcher", "MPI launcher", "What starts the ranks", List.of("mpirun", "srun"));

  static final Option<String> ORDERING =
      choice(
          "mumps-ordering",
          "Ordering",
          "MUMPS's ordering",
          List.of(RunOptions.AUTO, "amd", "amf", "qamd", "pord", "scotch", "metis"));

  static final Option<Boolean> OUT_OF_CORE =
      Option.flag(
          "mumps-out-of-core",
          "Out of core",
          "Keep MUMPS's factors on the disk, in MUMPS_OOC_TMPDIR.");

  static Settings of(Options options) {
    int threads = options.get(RunOptions.THREADS);
    int ranks = options.get(RANKS);
    return new Settings(
        ranks,
        options.get(LAUNCHER),
        options.get(ORDERING),
        options.get(OUT_OF_CORE),
        Math.max(1, (threads > 0 ? threads : Runtime.getRuntime().availableProcessors()) / ranks));
  }

  private static Option<String> choice(
      String name, String label, String description, List<String> values) {
    String listed = String.join(", ", values);
    return new Option<>(
        name,
        label,
        description + ": " + listed + ".",
        String.class,
        values.get(0),
        text -> {
          if (!values.contains(text)) {
            throw new IllegalArgumentException("one of " + listed);
          }
          return text;
        });
  }

  int orderingCode() {
    return ORDERINGS.indexOf(ordering);
  }
}
