package org.hinfmin.numerics.large;

import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.ParametricSystem;

/** A balanced parametric system with the one symbolic analysis that serves all (μ, s). */
public final class FullSystem {
  private final ParametricSystem system;
  private final SharedPattern pencil;
  private final SharedPattern inputs;
  private final SharedPattern outputs;
  private final SparseSolver.Analysis analysis;

  /** Balances the system at a point where all its coefficients are defined. */
  public FullSystem(ParametricSystem original, double[] point, SparseSolver solver) {
    pencil = SharedPattern.of(original.e(), original.a());
    inputs = SharedPattern.of(original.b());
    outputs = SharedPattern.of(original.c());
    system = Balancing.apply(original, pencil, point);
    analysis = Condensation.analyze(original, pencil.pattern(), solver);
  }

  /** The balanced system, to which all state vectors refer. */
  public ParametricSystem system() {
    return system;
  }

  public FixedSystem at(double[] point) {
    return new FixedSystem(
        pencil.evaluate(system.e(), point),
        pencil.evaluate(system.a(), point),
        inputs.evaluate(system.b(), point),
        SharedPattern.transpose(outputs.evaluate(system.c(), point)),
        system.d().dense(point),
        analysis);
  }
}
