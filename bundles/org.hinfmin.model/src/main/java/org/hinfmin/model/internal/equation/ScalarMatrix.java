package org.hinfmin.model.internal.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Term;

/** A small matrix that is filled entry by entry with expressions. */
public final class ScalarMatrix {
  private final int rows;
  private final int columns;
  private final DMatrixSparseCSC constants;
  private final List<Term> terms = new ArrayList<>();

  public ScalarMatrix(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    constants = new DMatrixSparseCSC(rows, columns, 0);
  }

  /** Gives an entry, which was 0, a multiple of an expression. */
  public ScalarMatrix put(int row, int column, double factor, Scalar value) {
    if (value.asConstant().isEmpty()) {
      var unit = new DMatrixSparseCSC(rows, columns, 1);
      unit.set(row, column, factor);
      terms.add(new Term(value.coefficient(), unit));
    } else if (!value.isZero()) {
      constants.set(row, column, factor * value.asConstant().getAsDouble());
    }
    return this;
  }

  public AffineMatrix sum() {
    return new AffineMatrix(
        rows,
        columns,
        Stream.concat(terms.stream(), Stream.of(new Term(Scalar.constant(1), constants))).toList());
  }
}
