package org.hinfmin.numerics.sparse;

import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.system.AffineMatrix;

/**
 * A term at fixed parameters. Terms are kept apart where accuracy matters, because their rounded
 * sum can lose a soft spring beside a stiff one.
 */
public record FixedTerm(double weight, DMatrixSparseCSC matrix) {
  public static List<FixedTerm> of(AffineMatrix sum, double[] point) {
    return sum.terms().stream()
        .map(term -> new FixedTerm(term.coefficient().value(point), term.matrix()))
        .toList();
  }
}
