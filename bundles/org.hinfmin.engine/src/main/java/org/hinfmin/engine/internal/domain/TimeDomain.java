package org.hinfmin.engine.internal.domain;

import java.util.List;
import org.hinfmin.api.Iteration;
import org.hinfmin.api.Options;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Pole;
import org.hinfmin.api.Progress;
import org.hinfmin.api.Stability;
import org.hinfmin.api.spi.PoleLimit;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.Blocks;
import org.hinfmin.model.RealForm;

/**
 * Presents a system to the providers in continuous time and with all its gains at ω ≥ 0, and
 * carries their answers back.
 */
public interface TimeDomain {
  static TimeDomain of(ParametricSystem system) {
    ParametricSystem real = system.hasNegativeFrequencies() ? RealForm.of(system) : system;
    ParametricSystem dynamic =
        real.order() == 0 && !(real.isRealPencil() && system.isPlain())
            ? withIdleState(real)
            : real;
    return system.sampleTime().isPresent()
        ? new DiscreteTime(dynamic, system.sampleTime().getAsDouble())
        : () -> dynamic;
  }

  /** A feedthrough alone may have dynamics, and the searches need a state to work on. */
  private static ParametricSystem withIdleState(ParametricSystem system) {
    return new ParametricSystem(
        system.parameters(),
        AffineMatrix.zero(1, 1),
        AffineMatrix.identity(1),
        AffineMatrix.zero(1, system.inputs()),
        AffineMatrix.zero(system.outputs(), 1),
        system.d());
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

  default PeakGain original(PeakGain norm) {
    return norm;
  }

  default Iteration original(Iteration step) {
    return new Iteration(
        step.number(), step.point(), step.predicted(), original(step.peak()), step.reducedOrder());
  }

  /** The pole of the continuous system, or in discrete time, that whose samples are its mode. */
  default Pole inOwnPlane(Pole pole) {
    return pole;
  }

  default Pole continuousPole(Pole original) {
    return original;
  }

  /** The rate at which the mode of a pole of the continuous system grows in the original one. */
  default PoleLimit.Excess growth(Pole pole) {
    return new PoleLimit.Excess(pole.real(), 1, 0);
  }

  /** Whether every mode decays faster than the margin. A pole that does not is the original's. */
  default Stability stability(double[] point, double margin, Run run) {
    ParametricSystem system = continuousSystem();
    if (margin == 0) {
      return run.normSolver().stability(system, point, run);
    }
    List<AffineMatrix> moved =
        system.matrices().stream()
            .map(matrix -> ShiftedCoefficient.apply(matrix, -margin))
            .toList();
    AffineMatrix shifted =
        new Blocks(system.order(), system.order())
            .add(0, 0, 1, moved.get(1))
            .add(0, 0, margin, moved.get(0))
            .sum();
    Stability found =
        run.normSolver()
            .stability(
                new ParametricSystem(
                    system.parameters(),
                    moved.get(0),
                    shifted,
                    moved.get(2),
                    moved.get(3),
                    moved.get(4)),
                point,
                run);
    Pole pole = found.pole();
    return pole == null
        ? found
        : Stability.refuted(new Pole(pole.real() - margin, pole.imaginary()), found.check());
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
