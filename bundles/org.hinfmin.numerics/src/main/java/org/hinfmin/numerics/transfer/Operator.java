package org.hinfmin.numerics.transfer;

import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.MatrixFunction;
import org.hinfmin.numerics.sparse.Multiplier;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.sparse.Weight;

/**
 * The matrix K(s) = sE − A at fixed parameters, where E and A may be complex and depend on s.
 *
 * @param summed with the real terms of A, and those of E, added up
 * @param terms with all terms apart, since their rounded sum can lose a soft spring beside a stiff
 *     one
 * @param realE multiplies by the real terms of E
 * @param e exact if it is real and free of s, and otherwise only of the right size
 * @param a likewise, on the same pattern as E
 * @param velocities as in {@link Velocities#of}
 */
record Operator(
    MatrixFunction summed,
    MatrixFunction terms,
    Multiplier realE,
    DMatrixSparseCSC e,
    DMatrixSparseCSC a,
    int[] velocities,
    SparseSolver.Analysis analysis) {

  Operator reweighted(UnaryOperator<Weight> change) {
    return new Operator(
        summed.reweighted(change), terms.reweighted(change), realE, e, a, velocities, analysis);
  }

  SparseSolver.Factorization factor(Complex s, boolean real) throws SingularMatrixException {
    return analysis.factor(
        summed.entries(a, weight -> weight.at(s).re()),
        real ? null : summed.entries(a, weight -> weight.at(s).im()));
  }

  /** The product with K′(s), which is E for a pencil; on the output side with its transpose. */
  Vector timesSlope(Side side, Complex s, Vector x) {
    // With one summand for A and one for E, this is the inner loop of every Krylov model.
    return summed.summands().size() == 2
        ? x.map(part -> realE.times(side, part))
        : summed.times(side, weight -> weight.slope(s), x);
  }
}
