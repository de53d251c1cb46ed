package org.hinfmin.solver.sparse.internal;

import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.jspecify.annotations.Nullable;

/**
 * Factors matrices that fall into blocks of one or two rows, as those of a system in modal form do.
 * The two rows of a block need not be neighbours.
 *
 * @param mate the other row of each row's block, or the row itself
 * @param full whether every block has two rows and all four entries
 */
record ModalAnalysis(DMatrixSparseCSC pattern, int[] mate, boolean full)
    implements SparseSolver.Analysis {
  /** The analysis, if the pattern is of this kind. */
  static @Nullable ModalAnalysis find(DMatrixSparseCSC pattern) {
    int size = pattern.numCols;
    if (pattern.col_idx[size] > 2L * size || size > Integer.MAX_VALUE / 4) {
      return null;
    }
    int[] mate = Permutations.identity(size);
    for (int column = 0; column < size; column++) {
      if (!pair(pattern, column, mate)) {
        return null;
      }
    }
    return new ModalAnalysis(pattern, mate, pattern.col_idx[size] == 2 * size);
  }

  private static boolean pair(DMatrixSparseCSC pattern, int column, int[] mate) {
    for (int p = pattern.col_idx[column]; p < pattern.col_idx[column + 1]; p++) {
      int row = pattern.nz_rows[p];
      if (row != column && row != mate[column]) {
        if (mate[row] != row || mate[column] != column) {
          return false;
        }
        mate[row] = column;
        mate[column] = row;
      }
    }
    return true;
  }

  @Override
  public SparseSolver.Factorization factor(double[] real, double @Nullable [] imaginary)
      throws SingularMatrixException {
    return imaginary == null
        ? new RealModalLu(this, real)
        : new ComplexModalLu(this, real, imaginary);
  }

  /** Two complex numbers and a flag for each row. Solves need no room. */
  @Override
  public long bytes() {
    return (4L * Double.BYTES + 1) * mate.length;
  }

  /** The place among the values of a column's entry in the first row of its block, or −1. */
  int upper(int column) {
    return full ? 2 * column : find(Math.min(column, mate[column]), column);
  }

  /** The same for the last row. */
  int lower(int column) {
    return full ? 2 * column + 1 : find(Math.max(column, mate[column]), column);
  }

  private int find(int row, int column) {
    int p = pattern.col_idx[column + 1] - 1;
    while (p >= pattern.col_idx[column] && pattern.nz_rows[p] != row) {
      p--;
    }
    return p < pattern.col_idx[column] ? -1 : p;
  }

  static double entry(double[] values, int place) {
    return place < 0 ? 0 : values[place];
  }

  /**
   * Whether a block with entries of these moduli, row by row, needs its rows exchanged. The test is
   * on the two products in the determinant, so no scaling of rows or columns changes it, and a
   * definite block keeps its diagonal.
   */
  static boolean needsExchange(double a, double b, double c, double d) {
    double diagonal = 2 * a * d;
    double across = b * c;
    return isNormal(diagonal + across) ? diagonal < across : needsExchangeByLogarithms(a, b, c, d);
  }

  private static boolean isNormal(double modulus) {
    return modulus >= Double.MIN_NORMAL && modulus <= Double.MAX_VALUE;
  }

  private static boolean needsExchangeByLogarithms(double a, double b, double c, double d) {
    return Math.log(a) + Math.log(d) + Math.log(2) < Math.log(b) + Math.log(c);
  }

  static void requirePivot(double modulus) throws SingularMatrixException {
    if (!isNormal(modulus)) {
      throw new SingularMatrixException();
    }
  }
}
