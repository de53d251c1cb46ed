package org.hinfmin.api.system;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.InputException;

/**
 * A sum of fixed matrices times scalar functions of the parameters.
 *
 * @param rows the number of rows
 * @param columns the number of columns
 * @param terms the summands; without any, the matrix is zero
 */
public record AffineMatrix(int rows, int columns, List<Term> terms) {
  public AffineMatrix {
    terms = List.copyOf(terms);
    for (Term term : terms) {
      if (term.matrix().numRows != rows || term.matrix().numCols != columns) {
        throw new InputException(
            "a term is "
                + term.matrix().numRows
                + " x "
                + term.matrix().numCols
                + " in a sum that is "
                + rows
                + " x "
                + columns
                + ". Give all terms the same size.");
      }
    }
  }

  /** The sum of one or more terms. */
  public static AffineMatrix of(Term... terms) {
    return new AffineMatrix(terms[0].matrix().numRows, terms[0].matrix().numCols, List.of(terms));
  }

  public static AffineMatrix constant(DMatrixSparseCSC matrix) {
    return of(new Term(Coefficient.constant(1), matrix));
  }

  public static AffineMatrix zero(int rows, int columns) {
    return new AffineMatrix(rows, columns, List.of());
  }

  public static AffineMatrix identity(int order) {
    DMatrixSparseCSC identity = CommonOps_DSCC.identity(order);
    identity.indicesSorted = true;
    return constant(identity);
  }

  /** The value of the sum, which should be small. */
  public DMatrixRMaj dense(double[] point) {
    var sum = new DMatrixRMaj(rows, columns);
    for (Term term : terms) {
      double weight = term.coefficient().value(point);
      DMatrixSparseCSC sparse = term.matrix();
      for (int j = 0; j < columns; j++) {
        for (int p = sparse.col_idx[j]; p < sparse.col_idx[j + 1]; p++) {
          sum.data[sparse.nz_rows[p] * columns + j] += weight * sparse.nz_values[p];
        }
      }
    }
    return sum;
  }

  /** {@return whether every coefficient is real and free of s} */
  public boolean isReal() {
    for (Term term : terms) {
      if (term.coefficient() instanceof ComplexCoefficient) {
        return false;
      }
    }
    return true;
  }

  /** The value of each term's coefficient. */
  public double[] weights(double[] point) {
    double[] weights = new double[terms.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = terms.get(i).coefficient().value(point);
    }
    return weights;
  }
}
