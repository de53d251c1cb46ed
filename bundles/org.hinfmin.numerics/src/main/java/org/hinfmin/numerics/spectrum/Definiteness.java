package org.hinfmin.numerics.spectrum;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.ConnectedParts;
import org.hinfmin.numerics.sparse.RepeatedParts;
import org.hinfmin.numerics.sparse.SharedPattern;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.sparse.SparseMatrices;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.ExactSum;
import org.hinfmin.numerics.transfer.Uncertainty;

/**
 * What is known of a symmetric matrix's sign, to rounding.
 *
 * @param semidefinite whether it has no negative eigenvalue
 * @param pinned the rows in which every null vector of a semidefinite one is zero
 */
public record Definiteness(boolean semidefinite, BitSet pinned) {
  /** A share of the diagonal that covers what rounding does to a row's sum, or to a pivot. */
  private static final double MARGIN = 1e-13;

  /** Enough to bring out a shape that is softer than the rest by the reciprocal of rounding. */
  private static final int INVERSE_ITERATIONS = 3;

  private static final Definiteness INDEFINITE = new Definiteness(false, new BitSet());

  /** Takes each connected part by its diagonal dominance if that tells, and factors the others. */
  public static Definiteness of(DMatrixSparseCSC matrix, SparseSolver solver) {
    int[] part = ConnectedParts.of(matrix);
    var strict = new BitSet();
    var undominated = new BitSet();
    for (int j = 0; j < part.length; j++) {
      double diagonal = matrix.unsafe_get(j, j);
      double surplus = 2 * diagonal;
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        surplus -= Math.abs(matrix.nz_values[p]);
      }
      if (surplus < 0 && diagonal <= 0) {
        return INDEFINITE;
      }
      if (Math.abs(surplus) > MARGIN * diagonal) {
        (surplus > 0 ? strict : undominated).set(part[j]);
      }
    }
    BitSet copies = RepeatedParts.among(undominated, matrix, part);
    int[] hard =
        IntStream.range(0, part.length)
            .filter(j -> undominated.get(part[j]) && !copies.get(part[j]))
            .toArray();
    strict.andNot(undominated);
    if (hard.length > 0) {
      DMatrixSparseCSC block = SparseMatrices.block(matrix, hard, hard);
      if (isDefinite(block, solver)) {
        strict.or(undominated);
      } else if (positiveFactors(block, MARGIN, solver).isEmpty()) {
        return INDEFINITE;
      }
    }
    var pinned = new BitSet();
    IntStream.range(0, part.length).filter(j -> strict.get(part[j])).forEach(pinned::set);
    return new Definiteness(true, pinned);
  }

  public boolean isDefinite(int order) {
    return pinned.cardinality() == order;
  }

  /** Positive pivots may be luck, so the softest shape's energy must also outweigh rounding. */
  private static boolean isDefinite(DMatrixSparseCSC matrix, SparseSolver solver) {
    SparseSolver.Factorization factors = positiveFactors(matrix, 0, solver).orElse(null);
    if (factors == null) {
      return false;
    }
    double[] diagonal = new double[matrix.numCols];
    Arrays.setAll(diagonal, j -> matrix.unsafe_get(j, j));
    Vector x = Vector.random(diagonal.length, 0);
    for (int step = 0; step < INVERSE_ITERATIONS; step++) {
      Columns.multiply(x.re(), x.re(), diagonal);
      factors.solve(x.re(), null);
      x.normalize();
    }
    double energy = x.dot(x.map(part -> ExactSum.times(matrix, Side.INPUT, part))).re();
    return SingularOrigin.SINGULAR * energy
        > new Uncertainty().add(Complex.real(1), x, matrix, x).ofValue();
  }

  /**
   * The factors with the diagonal raised by a share of itself, if all their pivots are positive.
   */
  public static Optional<SparseSolver.Factorization> positiveFactors(
      DMatrixSparseCSC matrix, double lift, SparseSolver solver) {
    boolean asGiven = lift == 0 && matrix.nz_values.length == matrix.nz_length;
    double[] values =
        asGiven ? matrix.nz_values : Arrays.copyOf(matrix.nz_values, matrix.nz_length);
    for (int j = 0; j < matrix.numCols && lift != 0; j++) {
      values[matrix.nz_index(j, j)] *= 1 + lift;
    }
    Checkpoint.passBeforeFactoring();
    SparseSolver.Analysis analysis = solver.analyze(SharedPattern.withoutValues(matrix));
    Checkpoint.passBeforeFactoring();
    try {
      return Optional.of(analysis.factorDefinite(values, 1))
          .filter(SparseSolver.Factorization::hasPositiveDiagonalPivots);
    } catch (SingularMatrixException singular) {
      return Optional.empty();
    }
  }
}
