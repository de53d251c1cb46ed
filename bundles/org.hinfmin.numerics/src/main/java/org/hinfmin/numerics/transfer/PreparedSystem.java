package org.hinfmin.numerics.transfer;

import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.preparation.Condensation;
import org.hinfmin.numerics.preparation.RigidSupports;
import org.hinfmin.numerics.preparation.Velocities;
import org.hinfmin.numerics.sparse.SharedPattern;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * What is done to a system once in a run: its rigid supports are clamped, and it gets the one
 * pattern and symbolic analysis that serve all (μ, s).
 */
public final class PreparedSystem {
  private final ParametricSystem system;
  private final SharedPattern pattern;
  private final int[] velocities;
  private final Once<SparseSolver.Analysis> analysis;

  /** Prepares the system at a point where all its coefficients are defined. */
  public PreparedSystem(ParametricSystem given, double[] point, SparseSolver solver) {
    system = RigidSupports.clamp(given, point, RigidSupports.AS_GOOD_AS_RIGID);
    Checkpoint.pass();
    pattern = SharedPattern.of(system.e(), system.a());
    velocities = Velocities.of(system.e(), system.a());
    analysis = new Once<>(() -> Condensation.analyze(velocities, pattern.pattern(), solver));
  }

  public static PreparedSystem of(ParametricSystem system, double[] point, Run run) {
    return run.shared(
        system, PreparedSystem.class, () -> new PreparedSystem(system, point, run.solver()));
  }

  /** The system without its rigid supports, in its own units. */
  public ParametricSystem system() {
    return system;
  }

  /** The pattern of sE − A. */
  public SharedPattern pattern() {
    return pattern;
  }

  /** As in {@link Velocities#of}. */
  public int[] velocities() {
    return velocities;
  }

  SparseSolver.Analysis analysis() {
    return analysis.get();
  }

  /** The system in units that suit a point, since parameters may range over many decades. */
  public FullSystem balancedAt(double[] point) {
    return new FullSystem(this, point);
  }
}
