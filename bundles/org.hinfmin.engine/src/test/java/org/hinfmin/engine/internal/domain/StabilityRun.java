package org.hinfmin.engine.internal.domain;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hinfmin.api.Options;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Pole;
import org.hinfmin.api.Progress;
import org.hinfmin.api.Stability;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.Optimizer;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.ParametricSystem;

/** A run that can only check stability. Of the unstable poles it names the least helpful. */
final class StabilityRun implements Run {
  int checks;

  /** While it is set, the run is stopped and every check is undecided. */
  boolean stopped;

  @Override
  public NormSolver normSolver() {
    return new NormSolver() {
      @Override
      public String id() {
        return "poles";
      }

      @Override
      public String description() {
        return "all poles, densely";
      }

      @Override
      public PeakGain peakGain(ParametricSystem system, double[] point, Run run) {
        throw new UnsupportedOperationException();
      }

      @Override
      public Stability stability(ParametricSystem system, double[] point, Run run) {
        checks++;
        return stopped
            ? Stability.undecided("stopped")
            : Dense.poles(system).stream()
                .filter(pole -> pole.real() > -1e-12)
                .min(Comparator.comparingDouble(Pole::real))
                .map(pole -> Stability.refuted(pole, description()))
                .orElse(Stability.shown(description()));
      }
    };
  }

  @Override
  public Optional<Status> stopReason() {
    return stopped ? Optional.of(Status.CANCELLED) : Optional.empty();
  }

  @Override
  public Options options() {
    return Options.DEFAULTS;
  }

  @Override
  public Progress progress() {
    return Progress.NONE;
  }

  @Override
  public Run withGrace() {
    return this;
  }

  @Override
  public <T> List<T> inParallel(List<Supplier<T>> tasks, long bytesEach) {
    return tasks.stream().map(Supplier::get).toList();
  }

  @Override
  public SparseSolver solver() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Optimizer optimizer() {
    throw new UnsupportedOperationException();
  }
}
