package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * Weights that let the entries of a column compare fairly as pivots. They are the row scales that,
 * with suitable column scales, bring the largest entry of every row and column near 1 (Ruiz's
 * iteration). The matrix itself is never scaled, since that would change nothing but the pivots.
 */
final class RowWeights {
  /** Each sweep halves the exponents, so this many cover the whole range of a double. */
  private static final int MAX_SWEEPS = 10;

  /** A sweep that moves no scale by more than this many binary digits is the last. */
  private static final int SETTLED_EXPONENT = 5;

  /** A dense row's largest entries, this many more than there are such rows, may delay a pivot. */
  private static final int OUTLIERS = 4;

  private final DMatrixSparseCSC pattern;
  private final double[] real;
  private final double @Nullable [] imaginary;
  private final double[] rows;
  private final double[] columns;
  private final double[] rowMax;

  private RowWeights(DMatrixSparseCSC pattern, double[] real, double @Nullable [] imaginary) {
    this.pattern = pattern;
    this.real = real;
    this.imaginary = imaginary;
    rows = new double[pattern.numCols];
    Arrays.fill(rows, 1);
    columns = rows.clone();
    rowMax = new double[rows.length];
  }

  /**
   * The weight of each row. Dense rows and columns have no say in the others' scales, or a strong
   * border would make every pivot look poor and be delayed into one huge front.
   */
  static double[] of(
      DMatrixSparseCSC pattern,
      double[] real,
      double @Nullable [] imaginary,
      int[] denseRows,
      int[] denseColumns) {
    var weights = new RowWeights(pattern, real, imaginary);
    for (int i = 0; i < denseRows.length; i++) {
      weights.rows[denseRows[i]] = 0;
      weights.columns[denseColumns[i]] = 0;
    }
    int sweeps = 1;
    while (weights.sweep() > SETTLED_EXPONENT && sweeps < MAX_SWEEPS) {
      sweeps++;
    }
    if (denseRows.length > 0) {
      weights.weighDenseRows(denseRows);
    }
    return weights.rows;
  }

  private int sweep() {
    int largestMove = 0;
    for (int column = 0; column < columns.length; column++) {
      largestMove = Math.max(largestMove, rescale(columns, column, measure(column)));
    }
    for (int row = 0; row < rows.length; row++) {
      largestMove = Math.max(largestMove, rescale(rows, row, rowMax[row]));
      rowMax[row] = 0;
    }
    return largestMove;
  }

  private double measure(int column) {
    double columnMax = 0;
    double scale = columns[column];
    for (int p = pattern.col_idx[column], end = pattern.col_idx[column + 1]; p < end; p++) {
      int row = pattern.nz_rows[p];
      double scaled = modulus(p) * rows[row] * scale;
      columnMax = scaled > columnMax ? scaled : columnMax;
      rowMax[row] = scaled > rowMax[row] ? scaled : rowMax[row];
    }
    return columnMax;
  }

  private double modulus(int p) {
    return Math.abs(real[p]) + (imaginary == null ? 0 : Math.abs(imaginary[p]));
  }

  private static int rescale(double[] scales, int index, double max) {
    int exponent = max == 0 ? 0 : Math.getExponent(max) / 2;
    scales[index] *= powerOfTwo(-exponent);
    return Math.abs(exponent);
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (Double.MAX_EXPONENT + exponent) << 52);
  }

  /**
   * A dense row is weighed by the sum of its entries, since elimination adds them up. The largest
   * few are left out: they mark columns that are nearly zero without the border.
   */
  private void weighDenseRows(int[] denseRows) {
    int[] slot = Permutations.unset(rows.length);
    for (int i = 0; i < denseRows.length; i++) {
      slot[denseRows[i]] = i;
    }
    int[][] byExponent = new int[denseRows.length][2 * Double.MAX_EXPONENT + 2];
    for (int column = 0; column < columns.length; column++) {
      for (int p = pattern.col_idx[column]; p < pattern.col_idx[column + 1]; p++) {
        int i = slot[pattern.nz_rows[p]];
        if (i >= 0) {
          byExponent[i][Math.getExponent(modulus(p) * columns[column]) + Double.MAX_EXPONENT]++;
        }
      }
    }
    for (int i = 0; i < denseRows.length; i++) {
      rows[denseRows[i]] = 1 / trimmedSum(byExponent[i], denseRows.length + OUTLIERS);
    }
  }

  /** Roughly the sum of some numbers, in which the largest few count as much as the next. */
  private static double trimmedSum(int[] byExponent, int outliers) {
    double sum = 0;
    double smallest = 1;
    int count = 0;
    for (int bin = 2 * Double.MAX_EXPONENT; bin > 0; bin--) {
      if (byExponent[bin] > 0) {
        smallest = powerOfTwo(bin - Double.MAX_EXPONENT);
        count += byExponent[bin];
        sum += count <= outliers ? 0 : smallest * (sum == 0 ? count : byExponent[bin]);
      }
    }
    return Math.max(sum, smallest);
  }
}
