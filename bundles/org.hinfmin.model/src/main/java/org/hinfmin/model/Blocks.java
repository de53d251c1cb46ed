package org.hinfmin.model;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Term;

/** Assembles a large sum of terms from smaller ones, which keep their coefficients. */
public final class Blocks {
  private final int rows;
  private final int columns;
  private final List<Term> terms = new ArrayList<>();

  public Blocks(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** Adds a multiple of a block whose first entry goes into this row and column. */
  public Blocks add(int row, int column, double factor, AffineMatrix block) {
    for (Term term : block.terms()) {
      DMatrixSparseCSC source = term.matrix();
      if (source.nz_length == 0) {
        continue;
      }
      var placed = new DMatrixSparseCSC(rows, columns, source.nz_length);
      for (int j = column; j < columns; j++) {
        placed.col_idx[j + 1] = source.col_idx[Math.min(j + 1 - column, source.numCols)];
      }
      for (int p = 0; p < source.nz_length; p++) {
        placed.nz_rows[p] = row + source.nz_rows[p];
        placed.nz_values[p] = factor * source.nz_values[p];
      }
      placed.nz_length = source.nz_length;
      placed.indicesSorted = true;
      terms.add(new Term(term.coefficient(), placed));
    }
    return this;
  }

  public AffineMatrix sum() {
    return new AffineMatrix(rows, columns, terms);
  }
}
