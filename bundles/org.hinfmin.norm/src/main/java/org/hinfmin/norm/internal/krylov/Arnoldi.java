package org.hinfmin.norm.internal.krylov;

import java.util.List;
import org.hinfmin.numerics.dense.Basis;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Resolvent;

/** Block Arnoldi on (shift · E − A)⁻¹ E, one vector at a time, dropping dependent vectors. */
public final class Arnoldi {
  /** Steps per start vector in each stage. A model is examined after every stage. */
  private static final int STAGE = 8;

  /** With more, orthogonalization costs more than a new factorization. */
  private static final int STAGES = 5;

  /** Beyond these limits, a new shift is cheaper than more vectors: in count, and in entries. */
  private static final int MOST_VECTORS = 200;

  /** A quarter of a gigabyte for each complex model. */
  private static final long MOST_ENTRIES = 16_000_000;

  /** A vector that orthogonalization shrinks by this factor was in the span already. */
  static final double DEPENDENT = 1e-14;

  private final Resolvent resolvent;
  private final Side side;
  private final int limit;
  private final Basis basis = Basis.orthogonal();
  private final ComplexMatrix coefficients;
  private final ComplexMatrix start;
  private final ComplexMatrix observed;
  private int steps;

  /** Takes over the start vectors. */
  public Arnoldi(Resolvent resolvent, Side side, List<Vector> startVectors) {
    this.resolvent = resolvent;
    this.side = side;
    FixedSystem system = resolvent.system();
    int block = startVectors.size();
    limit = mostSteps(system.order(), block);
    coefficients = new ComplexMatrix(limit + block, limit);
    start = new ComplexMatrix(limit + block, block);
    observed = new ComplexMatrix(system.port(side.opposite()).columns(), limit);
    for (int j = 0; j < block; j++) {
      start.setColumn(j, basis.extend(startVectors.get(j), DEPENDENT));
    }
  }

  /** The most vectors that a model of the transfer function keeps. */
  public static int mostVectors(FixedSystem system, Side side) {
    int block = system.port(side).columns();
    return mostSteps(system.order(), block) + block;
  }

  static int mostSteps(int order, int block) {
    long affordable = Math.min(MOST_VECTORS, MOST_ENTRIES / order);
    return (int)
        Math.max((long) STAGE * block / 2, Math.min((long) STAGE * STAGES * block, affordable));
  }

  /** The unit vectors of which the latest model's residuals are combinations. */
  public List<Vector> frontier() {
    return List.copyOf(basis.vectors().subList(steps, basis.size()));
  }

  public boolean canGrow() {
    return steps < limit && steps < basis.size();
  }

  /** Runs one more stage and returns the model so far. */
  public LocalModel grow() {
    int goal = steps + STAGE * start.columns();
    for (; steps < goal && canGrow(); steps++) {
      Vector latest = basis.vectors().get(steps);
      observed.setColumn(steps, resolvent.observe(side, latest));
      coefficients.setColumn(steps, basis.extend(resolvent.advance(side, latest), DEPENDENT));
    }
    return new LocalModel(
        resolvent.shift(),
        coefficients.block(0, basis.size(), steps),
        start.block(0, steps, start.columns()),
        observed.block(0, observed.rows(), steps),
        resolvent.feedthrough(side));
  }
}
