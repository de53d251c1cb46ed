package org.example.embedding;

import static org.hinfmin.engine.SystemBuilder.Slot.A;
import static org.hinfmin.engine.SystemBuilder.Slot.B;
import static org.hinfmin.engine.SystemBuilder.Slot.C;

import org.ejml.data.DMatrixRMaj;
import org.hinfmin.api.Iteration;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.SystemBuilder;

/**
 * Tunes a damper of one twentieth of a machine's mass, so that a force shakes the machine least.
 */
public final class TunedDamper {
  // The state holds the positions of the machine and the damper, and then their velocities.
  private static final DMatrixRMaj MACHINE =
      new DMatrixRMaj(new double[][] {{0, 0, 1, 0}, {0, 0, 0, 1}, {-1, 0, 0, 0}, {0, 0, 0, 0}});
  private static final DMatrixRMaj SPRING =
      new DMatrixRMaj(
          new double[][] {{0, 0, 0, 0}, {0, 0, 0, 0}, {-0.05, 0.05, 0, 0}, {1, -1, 0, 0}});
  private static final DMatrixRMaj DASHPOT =
      new DMatrixRMaj(
          new double[][] {{0, 0, 0, 0}, {0, 0, 0, 0}, {0, 0, -0.05, 0.05}, {0, 0, 1, -1}});
  private static final DMatrixRMaj FORCE = new DMatrixRMaj(new double[][] {{0}, {0}, {1}, {0}});
  private static final DMatrixRMaj POSITION = new DMatrixRMaj(new double[][] {{1, 0, 0, 0}});

  private TunedDamper() {}

  public static void main(String[] arguments) {
    ParametricSystem system =
        new SystemBuilder()
            .parameter("tuning", 0.5, 1.5)
            .parameter("damping", 0.01, 1)
            .add(A, MACHINE)
            .add(A, "tuning^2", SPRING)
            .add(A, p -> 2 * p[0] * p[1], DASHPOT)
            .add(B, FORCE)
            .add(C, POSITION)
            .build();
    Result result = Engine.onClassPath().minimize(system, Options.DEFAULTS, new Watcher());
    System.out.println("norm " + result.norm() + " at " + result.parameters());
  }

  /** Shows each step, and cancels the run when the thread that began it is interrupted. */
  private static final class Watcher implements Progress {
    private final Thread caller = Thread.currentThread();

    @Override
    public void iteration(Iteration step) {
      System.out.println("step " + step.number() + ": " + step.peak().gain());
    }

    @Override
    public boolean isCancelled() {
      return caller.isInterrupted();
    }
  }
}
