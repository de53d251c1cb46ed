package org.hinfmin.tests;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.SparseSolver;

/** A run for calling numerical parts directly: one thread, the built-in providers, no stopping. */
public record TestRun(Options options) implements Run {
  @Override
  public Progress progress() {
    return Progress.NONE;
  }

  @Override
  public SparseSolver solver() {
    return Systems.ENGINE.providers(SparseSolver.class).get(0);
  }

  @Override
  public NormSolver normSolver() {
    return Systems.ENGINE.providers(NormSolver.class).get(0);
  }

  @Override
  public Optimizer optimizer() {
    return Systems.ENGINE.providers(Optimizer.class).stream()
        .filter(each -> each.id().equals("bfgs"))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public Optional<Status> stopReason() {
    return Optional.empty();
  }

  @Override
  public Run withGrace() {
    return this;
  }

  @Override
  public <T> List<T> inParallel(List<Supplier<T>> tasks, long bytesEach) {
    return tasks.stream().map(Supplier::get).toList();
  }
}
