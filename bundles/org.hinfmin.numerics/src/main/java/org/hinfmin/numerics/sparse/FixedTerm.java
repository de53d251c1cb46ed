package org.hinfmin.numerics.sparse;

import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.system.AffineMatrix;

/** A term at fixed parameters, with a weight of the typical size of its coefficient. */
public record FixedTerm(double weight, DMatrixSparseCSC matrix) {
  public static List<FixedTerm> of(AffineMatrix sum, double[] point) {
    return sum.terms().stream()
        .map(term -> new FixedTerm(term.coefficient().typicalValue(point), term.matrix()))
        .toList();
  }
}
