package org.hinfmin.control.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.Elimination;

/** Small dense products and blocks. Unlike EJML's, they take matrices without rows or columns. */
final class Matrices {
  /** A sweep of balancing that changes no scale by more than a factor of two is the last. */
  private static final int MOST_SWEEPS = 30;

  private Matrices() {}

  /** sum + left · right, in a new matrix. */
  static DMatrixRMaj plusProduct(DMatrixRMaj sum, DMatrixRMaj left, DMatrixRMaj right) {
    DMatrixRMaj result = sum.copy();
    for (int i = 0; i < left.numRows; i++) {
      for (int k = 0; k < left.numCols; k++) {
        double factor = left.unsafe_get(i, k);
        for (int j = 0; factor != 0 && j < right.numCols; j++) {
          result.data[i * result.numCols + j] += factor * right.data[k * right.numCols + j];
        }
      }
    }
    return result;
  }

  static DMatrixRMaj product(DMatrixRMaj left, DMatrixRMaj right) {
    return plusProduct(new DMatrixRMaj(left.numRows, right.numCols), left, right);
  }

  /** The block of this size at a row and column. What lies outside the matrix is zero. */
  static DMatrixRMaj block(DMatrixRMaj matrix, int row, int column, int rows, int columns) {
    var block = new DMatrixRMaj(rows, columns);
    int width = Math.min(columns, matrix.numCols - column);
    for (int i = 0; i < Math.min(rows, matrix.numRows - row); i++) {
      System.arraycopy(
          matrix.data, (row + i) * matrix.numCols + column, block.data, i * columns, width);
    }
    return block;
  }

  static DMatrixRMaj padded(DMatrixRMaj matrix, int moreRows, int moreColumns) {
    return block(matrix, 0, 0, matrix.numRows + moreRows, matrix.numCols + moreColumns);
  }

  /** The inverse, unless the matrix is singular. */
  static Optional<DMatrixRMaj> inverse(DMatrixRMaj matrix) {
    int size = matrix.numRows;
    double[][] rows = padded(matrix, 0, size).get2DData();
    IntStream.range(0, size).forEach(i -> rows[i][size + i] = 1);
    return Elimination.solve(rows)
        ? Optional.of(block(new DMatrixRMaj(rows), 0, size, size, size))
            .filter(found -> Double.isFinite(Columns.norm(found.data)))
        : Optional.empty();
  }

  /** Osborne's scales, powers of two: with them, a[i][j] · scale[j] / scale[i] is balanced. */
  static double[] balancing(DMatrixRMaj a) {
    double[] scale = new double[a.numRows];
    Arrays.fill(scale, 1);
    boolean changed = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && changed; sweep++) {
      changed = false;
      for (int i = 0; i < scale.length; i++) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < scale.length; j++) {
          row += j == i ? 0 : Math.abs(a.unsafe_get(i, j)) * scale[j];
          column += j == i ? 0 : Math.abs(a.unsafe_get(j, i)) / scale[j];
        }
        int exponent =
            row > 0 && column > 0 ? Math.getExponent(row / scale[i] / (column * scale[i])) / 2 : 0;
        scale[i] = Math.scalb(scale[i], exponent);
        changed |= exponent != 0;
      }
    }
    return scale;
  }

  /** diag(rows) · matrix · diag(columns), in a new matrix. */
  static DMatrixRMaj scaled(
      IntToDoubleFunction rows, DMatrixRMaj matrix, IntToDoubleFunction columns) {
    DMatrixRMaj scaled = matrix.copy();
    for (int i = 0; i < scaled.numRows; i++) {
      double factor = rows.applyAsDouble(i);
      for (int j = 0; j < scaled.numCols; j++) {
        scaled.data[i * scaled.numCols + j] *= factor * columns.applyAsDouble(j);
      }
    }
    return scaled;
  }

  static double rowNorm(DMatrixRMaj matrix, int row) {
    return Columns.norm(block(matrix, row, 0, 1, matrix.numCols).data);
  }

  static double columnNorm(DMatrixRMaj matrix, int column) {
    return Columns.norm(block(matrix, 0, column, matrix.numRows, 1).data);
  }
}
