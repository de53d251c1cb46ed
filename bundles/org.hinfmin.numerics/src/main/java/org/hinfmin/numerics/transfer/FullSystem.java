package org.hinfmin.numerics.transfer;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.preparation.Balancing;
import org.hinfmin.numerics.preparation.Condensation;
import org.hinfmin.numerics.preparation.RigidSupports;
import org.hinfmin.numerics.preparation.Velocities;
import org.hinfmin.numerics.sparse.FixedTerm;
import org.hinfmin.numerics.sparse.Multiplier;
import org.hinfmin.numerics.sparse.SharedPattern;
import org.hinfmin.numerics.stop.Checkpoint;
import org.jspecify.annotations.Nullable;

/** A balanced parametric system with the one symbolic analysis that serves all (μ, s). */
public final class FullSystem {
  /** Evaluates a sum on a pattern, anew only if its coefficients have changed. */
  private static final class Sum {
    private final SharedPattern pattern;
    private final AffineMatrix matrix;
    private final UnaryOperator<DMatrixSparseCSC> finish;
    private double[] weights = {};
    private @Nullable DMatrixSparseCSC value;

    Sum(SharedPattern pattern, AffineMatrix matrix, UnaryOperator<DMatrixSparseCSC> finish) {
      this.pattern = pattern;
      this.matrix = matrix;
      this.finish = finish;
    }

    synchronized DMatrixSparseCSC at(double[] point) {
      double[] wanted = matrix.weights(point);
      if (value == null || !Arrays.equals(wanted, weights)) {
        weights = wanted;
        value = finish.apply(pattern.evaluate(matrix, point));
      }
      return value;
    }
  }

  private final ParametricSystem system;
  private final Sum e;
  private final Sum compactE;
  private final Sum a;
  private final Sum inputs;
  private final Sum outputs;
  private final int[] velocities;
  private final SparseSolver.Analysis analysis;

  /** Clamps and balances the system at a point where all its coefficients are defined. */
  public FullSystem(ParametricSystem given, double[] point, SparseSolver solver) {
    ParametricSystem original = RigidSupports.clamp(given, point, RigidSupports.AS_GOOD_AS_RIGID);
    Checkpoint.pass();
    SharedPattern pencil = SharedPattern.of(original.e(), original.a());
    system = Balancing.apply(original, pencil, point);
    e = new Sum(pencil, system.e(), UnaryOperator.identity());
    compactE = new Sum(SharedPattern.of(system.e()), system.e(), UnaryOperator.identity());
    a = new Sum(pencil, system.a(), UnaryOperator.identity());
    inputs = new Sum(SharedPattern.of(system.b()), system.b(), UnaryOperator.identity());
    outputs = new Sum(SharedPattern.of(system.c()), system.c(), SharedPattern::transpose);
    Checkpoint.pass();
    velocities = Velocities.of(system.e(), system.a());
    analysis = Condensation.analyze(velocities, pencil.pattern(), solver);
  }

  /** The balanced system, to which all state vectors refer. */
  public ParametricSystem system() {
    return system;
  }

  public FixedSystem at(double[] point) {
    return new FixedSystem(
        new FixedSystem.Sum(e.at(point), FixedTerm.of(system.e(), point)),
        new Multiplier(compactE.at(point)),
        new FixedSystem.Sum(a.at(point), FixedTerm.of(system.a(), point)),
        inputs.at(point),
        outputs.at(point),
        system.d().dense(point),
        velocities,
        analysis);
  }
}
