package org.hinfmin.io;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/** Makes a sound matrix of the three arrays in which files store compressed columns. */
public final class CompressedColumns {
  /** Up to this length, insertion sorts a column faster than a library call. */
  private static final int SHORT = 32;

  private CompressedColumns() {}

  /**
   * Checks the arrays and takes them over. Rows are sorted, repeats added up and zeros dropped.
   * Indices count from 0, and the last two arrays may have spare room.
   */
  public static DMatrixSparseCSC of(
      int height, int width, int[] starts, int[] rows, double[] values) throws Damage {
    if (starts.length != width + 1 || starts[0] != 0) {
      throw new Damage("the column pointers do not fit a matrix of " + width + " columns");
    }
    int stored = Math.min(rows.length, values.length);
    int kept = 0;
    int from = 0;
    for (int j = 1; j <= width; j++) {
      int to = starts[j];
      if (to < from || to > stored) {
        throw new Damage("column " + j + " ends before it begins, or after the last entry");
      }
      if (to > from) {
        if (kept == from && isClean(rows, values, from, to, height)) {
          kept = to;
        } else {
          sort(rows, values, from, to);
          if (rows[from] < 0 || rows[to - 1] >= height) {
            throw outside(height, width);
          }
          kept = compact(rows, values, from, to, kept);
        }
      }
      starts[j] = kept;
      from = to;
    }
    var matrix = new DMatrixSparseCSC(height, 0, 0);
    matrix.numCols = width;
    matrix.col_idx = starts;
    matrix.nz_rows = rows.length == kept ? rows : Arrays.copyOf(rows, kept);
    matrix.nz_values = values.length == kept ? values : Arrays.copyOf(values, kept);
    matrix.nz_length = kept;
    matrix.indicesSorted = true;
    return matrix;
  }

  /** The values of a matrix of which only the pattern is stored. */
  public static double[] ones(int count) {
    var ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  static Damage outside(int height, int width) {
    return new Damage("an entry lies outside its " + height + " x " + width + " matrix");
  }

  private static boolean isClean(int[] rows, double[] values, int from, int to, int height) {
    int last = -1;
    for (int p = from; p < to; p++) {
      if (rows[p] <= last || values[p] == 0) {
        return false;
      }
      last = rows[p];
    }
    return last < height;
  }

  private static void sort(int[] rows, double[] values, int from, int to) {
    if (to - from <= SHORT) {
      for (int p = from + 1; p < to; p++) {
        int row = rows[p];
        double value = values[p];
        int q = p;
        for (; q > from && rows[q - 1] > row; q--) {
          rows[q] = rows[q - 1];
          values[q] = values[q - 1];
        }
        rows[q] = row;
        values[q] = value;
      }
      return;
    }
    var keys = new long[to - from];
    for (int k = 0; k < keys.length; k++) {
      keys[k] = ((long) rows[from + k] << Integer.SIZE) | k;
    }
    Arrays.sort(keys);
    double[] unsorted = Arrays.copyOfRange(values, from, to);
    for (int k = 0; k < keys.length; k++) {
      rows[from + k] = (int) (keys[k] >> Integer.SIZE);
      values[from + k] = unsorted[(int) keys[k]];
    }
  }

  private static int compact(int[] rows, double[] values, int from, int to, int target) {
    int kept = target;
    for (int p = from; p < to; ) {
      int row = rows[p];
      double sum = 0;
      for (; p < to && rows[p] == row; p++) {
        sum += values[p];
      }
      if (sum != 0) {
        rows[kept] = row;
        values[kept++] = sum;
      }
    }
    return kept;
  }
}
