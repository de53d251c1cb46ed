package org.hinfmin.numerics.sparse;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/** Blocks and sums of sparse matrices. Unlike EJML's, the results have sorted indices. */
public final class SparseMatrices {
  private SparseMatrices() {}

  /** The nonzero entries in these rows and columns, which are renumbered in the order given. */
  public static DMatrixSparseCSC block(DMatrixSparseCSC matrix, int[] rows, int[] columns) {
    int[] place = new int[matrix.numRows];
    Arrays.fill(place, -1);
    boolean ascending = true;
    for (int i = 0; i < rows.length; i++) {
      place[rows[i]] = i;
      ascending &= i == 0 || rows[i - 1] < rows[i];
    }
    int most = Arrays.stream(columns).map(j -> matrix.col_idx[j + 1] - matrix.col_idx[j]).sum();
    var block = new DMatrixSparseCSC(rows.length, columns.length, most);
    for (int k = 0; k < columns.length; k++) {
      for (int p = matrix.col_idx[columns[k]]; p < matrix.col_idx[columns[k] + 1]; p++) {
        if (place[matrix.nz_rows[p]] >= 0 && matrix.nz_values[p] != 0) {
          block.nz_rows[block.nz_length] = place[matrix.nz_rows[p]];
          block.nz_values[block.nz_length++] = matrix.nz_values[p];
        }
      }
      block.col_idx[k + 1] = block.nz_length;
    }
    block.indicesSorted = ascending;
    return ascending ? block : SharedPattern.transpose(SharedPattern.transpose(block));
  }

  /** first + weight · second, on the union of their patterns. */
  public static DMatrixSparseCSC sum(
      DMatrixSparseCSC first, double weight, DMatrixSparseCSC second) {
    DMatrixSparseCSC pattern =
        new SharedPattern(first.numRows, first.numCols, List.of(first, second)).pattern();
    DMatrixSparseCSC sum = SharedPattern.withValues(pattern, new double[pattern.nz_length]);
    SharedPattern.add(sum, 1, first);
    SharedPattern.add(sum, weight, second);
    return sum;
  }
}
