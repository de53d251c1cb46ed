package org.hinfmin.numerics.small;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Term;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.sparse.SparseProducts;

/** A coefficient times a fixed matrix, which is sparse or dense. */
public sealed interface ModelTerm {
  Coefficient coefficient();

  /** Adds a multiple of the matrix. */
  void addTo(DMatrixRMaj sum, double weight);

  /** The matrix times a vector. */
  double[] times(double[] x);

  Term toTerm();

  /** A term of a system as it was given. */
  record Sparse(Term term) implements ModelTerm {
    @Override
    public Coefficient coefficient() {
      return term.coefficient();
    }

    @Override
    public void addTo(DMatrixRMaj sum, double weight) {
      DMatrixSparseCSC matrix = term.matrix();
      for (int j = 0; j < matrix.numCols; j++) {
        for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
          sum.data[matrix.nz_rows[p] * sum.numCols + j] += weight * matrix.nz_values[p];
        }
      }
    }

    @Override
    public double[] times(double[] x) {
      return SparseProducts.times(term.matrix(), x);
    }

    @Override
    public Term toTerm() {
      return term;
    }
  }

  /** A projected term. */
  record Dense(Coefficient coefficient, DMatrixRMaj matrix) implements ModelTerm {
    @Override
    public void addTo(DMatrixRMaj sum, double weight) {
      Columns.add(sum.data, weight, matrix.data);
    }

    @Override
    public double[] times(double[] x) {
      double[] product = new double[matrix.numRows];
      for (int i = 0; i < product.length; i++) {
        for (int j = 0; j < x.length; j++) {
          product[i] += matrix.data[i * x.length + j] * x[j];
        }
      }
      return product;
    }

    @Override
    public Term toTerm() {
      return new Term(
          coefficient, DConvertMatrixStruct.convert(matrix, (DMatrixSparseCSC) null, 0));
    }
  }
}
