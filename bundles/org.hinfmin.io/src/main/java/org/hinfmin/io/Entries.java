package org.hinfmin.io;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Collects a matrix's entries in any order. Repeated ones add up, as in finite-element assembly.
 */
public final class Entries {
  private static final int FIRST_CAPACITY = 64;

  private int[] rows;
  private int[] columns;
  private double[] values;
  private int count;

  public Entries() {
    this(FIRST_CAPACITY);
  }

  /** Makes room for a number of entries that the size of the file bears out. */
  public Entries(int expected) {
    rows = new int[expected];
    columns = new int[expected];
    values = new double[expected];
  }

  /** Adds an entry, with indices that count from 0 and are checked later. */
  public void add(int row, int column, double value) throws Damage {
    if (value == 0) {
      return;
    }
    if (count == rows.length) {
      if (count >= Limits.ENTRIES) {
        throw new Damage("a matrix has more than " + Limits.ENTRIES + " nonzero entries");
      }
      resize((int) Math.min(Limits.ENTRIES, 2L * count + FIRST_CAPACITY));
    }
    rows[count] = row;
    columns[count] = column;
    values[count++] = value;
  }

  /** Replaces each index of a row or column by the one that a table gives for it. */
  public void renumber(int[] numbers) {
    for (int p = 0; p < count; p++) {
      rows[p] = numbers[rows[p]];
      columns[p] = numbers[columns[p]];
    }
  }

  /** Whether there are entries off the diagonal, and all on one side of it. */
  public boolean isOneTriangle() {
    boolean below = false;
    boolean above = false;
    for (int p = 0; p < count; p++) {
      below |= rows[p] > columns[p];
      above |= rows[p] < columns[p];
    }
    return below != above;
  }

  public DMatrixSparseCSC toMatrix(int height, int width) throws Damage {
    return assemble(height, width, 0);
  }

  /**
   * The matrix in which each entry off the diagonal also stands across it.
   *
   * @param sign 1 for a symmetric matrix and −1 for a skew-symmetric one
   * @return nothing if some entry is given on both sides, and would count twice
   */
  public Optional<DMatrixSparseCSC> mirrored(int order, int sign) throws Damage {
    DMatrixSparseCSC whole = assemble(order, order, sign);
    if (!isOneTriangle()) {
      DMatrixSparseCSC given = toMatrix(order, order);
      for (int j = 0; j < order; j++) {
        for (int p = given.col_idx[j]; p < given.col_idx[j + 1]; p++) {
          int i = given.nz_rows[p];
          if (i != j
              && Arrays.binarySearch(given.nz_rows, given.col_idx[i], given.col_idx[i + 1], j)
                  >= 0) {
            return Optional.empty();
          }
        }
      }
    }
    return Optional.of(whole);
  }

  /** A counting sort by column. */
  private DMatrixSparseCSC assemble(int height, int width, int mirror) throws Damage {
    var starts = new int[width + 1];
    for (int p = 0; p < count; p++) {
      if (rows[p] < 0 || rows[p] >= height || columns[p] < 0 || columns[p] >= width) {
        throw CompressedColumns.outside(height, width);
      }
      starts[columns[p]]++;
      if (mirror != 0 && rows[p] != columns[p]) {
        starts[rows[p]]++;
      }
    }
    for (int j = 0; j < width; j++) {
      starts[j + 1] += starts[j];
    }
    var indices = new int[starts[width]];
    var sorted = new double[starts[width]];
    for (int p = count - 1; p >= 0; p--) {
      int slot = --starts[columns[p]];
      indices[slot] = rows[p];
      sorted[slot] = values[p];
      if (mirror != 0 && rows[p] != columns[p]) {
        slot = --starts[rows[p]];
        indices[slot] = columns[p];
        sorted[slot] = mirror * values[p];
      }
    }
    return CompressedColumns.of(height, width, starts, indices, sorted);
  }

  private void resize(int capacity) {
    rows = Arrays.copyOf(rows, capacity);
    columns = Arrays.copyOf(columns, capacity);
    values = Arrays.copyOf(values, capacity);
  }
}
