package org.hinfmin.engine.internal;

import org.hinfmin.api.Iteration;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.Progress;
import org.hinfmin.api.Stability;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.ParametricSystem;

/** Presents a system to the providers in continuous time, and carries their answers back. */
interface TimeDomain {
  static TimeDomain of(ParametricSystem system) {
    return system.sampleTime().isPresent()
        ? new DiscreteTime(system, system.sampleTime().getAsDouble())
        : () -> system;
  }

  /** A continuous-time system that takes the same gains. */
  ParametricSystem continuousSystem();

  default Options continuousOptions(Options options) {
    return options;
  }

  default double continuousFrequency(double frequency) {
    return frequency;
  }

  default Peak original(Peak peak) {
    return peak;
  }

  default Iteration original(Iteration step) {
    return new Iteration(
        step.number(), step.point(), step.predicted(), original(step.peak()), step.reducedOrder());
  }

  default Stability stability(double[] point, Run run) {
    return run.normSolver().stability(continuousSystem(), point, run);
  }

  default Progress continuousProgress(Progress progress) {
    return new Progress() {
      @Override
      public void stage(String description) {
        progress.stage(description);
      }

      @Override
      public void iteration(Iteration iteration) {
        progress.iteration(original(iteration));
      }

      @Override
      public boolean isCancelled() {
        return progress.isCancelled();
      }
    };
  }
}
