package org.hinfmin.norm.internal.krylov;

import java.util.ArrayList;
import java.util.List;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Resolvent;

/** Block Arnoldi on (shift · E − A)⁻¹ E, one vector at a time, dropping dependent vectors. */
public final class Arnoldi {
  /** Steps per start vector in each stage. A model is examined after every stage. */
  private static final int STAGE = 8;

  private static final int STAGES = 5;

  /** Beyond these limits, a new shift is cheaper than more vectors: in count, and in entries. */
  private static final int MOST_VECTORS = 200;

  private static final long MOST_ENTRIES = 16_000_000;

  /** A vector that orthogonalization shrinks by this factor was in the span already. */
  private static final double DEPENDENT = 1e-14;

  /** After a pass that shrinks a vector by less, its loss of orthogonality is negligible. */
  private static final double CLEAN_PASS = 0.7;

  private static final int MOST_PASSES = 3;

  private final Resolvent resolvent;
  private final Side side;
  private final int limit;
  private final List<Vector> basis = new ArrayList<>();
  private final List<double[]> parts = new ArrayList<>();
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
    observed = new ComplexMatrix(system.port(side.opposite()).numCols, limit);
    for (int j = 0; j < block; j++) {
      append(startVectors.get(j), start, j);
    }
  }

  /** The most vectors that a model of the transfer function keeps. */
  public static int mostVectors(FixedSystem system, Side side) {
    int block = system.port(side).numCols;
    return mostSteps(system.order(), block) + block;
  }

  private static int mostSteps(int order, int block) {
    long affordable = Math.min(MOST_VECTORS, MOST_ENTRIES / order);
    return (int)
        Math.max((long) STAGE * block / 2, Math.min((long) STAGE * STAGES * block, affordable));
  }

  /** The unit vectors of which the latest model's residuals are combinations. */
  public List<Vector> frontier() {
    return List.copyOf(basis.subList(steps, basis.size()));
  }

  public boolean canGrow() {
    return steps < limit && steps < basis.size();
  }

  /** Runs one more stage and returns the model so far. */
  public LocalModel grow() {
    int goal = steps + STAGE * start.columns();
    for (; steps < goal && canGrow(); steps++) {
      observed.setColumn(steps, resolvent.system().observe(side, basis.get(steps)));
      append(resolvent.advance(side, basis.get(steps)), coefficients, steps);
    }
    return new LocalModel(
        resolvent.shift(),
        coefficients.block(0, basis.size(), steps),
        start.block(0, steps, start.columns()),
        observed.block(0, observed.rows(), steps),
        resolvent.system().feedthrough(side));
  }

  /** Orthogonalizes a vector, records its coordinates in a column, and keeps what is new. */
  private void append(Vector x, ComplexMatrix coordinates, int column) {
    double original = x.norm();
    double norm = original;
    for (int pass = 0; pass < MOST_PASSES && !basis.isEmpty(); pass++) {
      double before = norm;
      removeProjection(x, coordinates, column);
      norm = x.norm();
      if (norm > CLEAN_PASS * before) {
        break;
      }
    }
    if (norm > Math.max(DEPENDENT * original, Double.MIN_NORMAL) && basis.size() < x.length()) {
      coordinates.set(basis.size(), column, Complex.real(x.normalize()));
      basis.add(x);
      parts.addAll(x.parts());
    }
  }

  private void removeProjection(Vector x, ComplexMatrix coordinates, int column) {
    double[][] weights = Columns.dots(parts, x.parts());
    boolean complex = weights.length == 2;
    for (int j = 0; j < basis.size(); j++) {
      Complex product = Complex.real(weights[0][j]);
      if (complex) {
        product =
            new Complex(
                weights[0][2 * j] + weights[1][2 * j + 1],
                weights[1][2 * j] - weights[0][2 * j + 1]);
        weights[0][2 * j] = product.re();
        weights[0][2 * j + 1] = -product.im();
        weights[1][2 * j] = product.im();
        weights[1][2 * j + 1] = product.re();
      }
      coordinates.set(j, column, coordinates.get(j, column).plus(product));
    }
    Columns.subtract(parts, weights, x.parts());
  }
}
