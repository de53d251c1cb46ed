package org.hinfmin.io.harwellboeing.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.io.Entries;
import org.hinfmin.io.Expansion;
import org.hinfmin.io.Fields;
import org.hinfmin.io.FortranFormat;
import org.hinfmin.io.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * The pointers, indices and values. As in Fortran, what is left on a part's last line is ignored.
 */
final class Body {
  private final TextInput in;
  private final Header header;

  Body(TextInput in, Header header) {
    this.in = in;
    this.header = header;
  }

  DMatrixSparseCSC readMatrix() throws IOException {
    Entries entries =
        readColumns(
            header.columns(),
            header.entries(),
            header.field() == 'P' ? null : header.formats().get(2));
    if (header.mirror() == 0) {
      return entries.toMatrix(header.rows(), header.columns());
    }
    Optional<DMatrixSparseCSC> mirrored = entries.mirrored(header.rows(), header.mirror());
    if (mirrored.isPresent()) {
      return mirrored.get();
    }
    // ANSYS marks a superelement's matrix as symmetric, yet writes both triangles.
    DMatrixSparseCSC whole = entries.toMatrix(header.rows(), header.rows());
    if (header.mirror() < 0 || !isSymmetric(whole)) {
      throw in.fault(
          "the matrix is marked symmetric, but both triangles are given and they differ. Mark it as"
              + " RUA, or keep one triangle.");
    }
    return whole;
  }

  DMatrixSparseCSC readRightHandSides() throws IOException {
    FortranFormat format = header.formats().get(header.formats().size() - 1);
    if (header.sideEntries() >= 0) {
      return readColumns(header.sides(), header.sideEntries(), format)
          .toMatrix(header.rows(), header.sides());
    }
    var entries = new Entries();
    var values = new Fields(in, format);
    for (int j = 0; j < header.sides(); j++) {
      for (int i = 0; i < header.rows(); i++) {
        entries.add(i, j, values.next());
      }
    }
    return entries.toMatrix(header.rows(), header.sides());
  }

  /** Adds up the elements' full matrices, or their lower triangles if they are symmetric. */
  DMatrixSparseCSC assembleElements() throws IOException {
    int[] starts = readPointers(header.columns(), header.entries());
    int[] variables = readIndices(header.formats().get(1), header.entries(), header.rows());
    Fields values = header.field() == 'P' ? null : new Fields(in, header.formats().get(2));
    // A pattern stores no values, so that a short list of variables could stand for a vast matrix.
    Expansion expansion = Expansion.ofFiles();
    expansion.consumed((long) Double.BYTES * variables.length);
    for (int element = 0; values == null && element < header.columns(); element++) {
      long size = (long) starts[element + 1] - starts[element];
      expansion.produced(Double.BYTES * size * size);
    }
    var entries = new Entries();
    for (int element = 0; element < header.columns(); element++) {
      int end = starts[element + 1];
      for (int j = starts[element]; j < end; j++) {
        for (int i = header.mirror() == 0 ? starts[element] : header.mirror() > 0 ? j : j + 1;
            i < end;
            i++) {
          double value = values == null ? 1 : values.next();
          entries.add(variables[i], variables[j], value);
          entries.add(
              variables[j],
              variables[i],
              i == j || header.mirror() == 0 ? 0 : header.mirror() * value);
        }
      }
    }
    DMatrixSparseCSC matrix = entries.toMatrix(header.rows(), header.rows());
    if (values == null) {
      Arrays.fill(matrix.nz_values, 1);
    }
    return matrix;
  }

  /** Reads compressed columns, whose values are ones if they have no format. */
  private Entries readColumns(int columns, int count, @Nullable FortranFormat format)
      throws IOException {
    int[] starts = readPointers(columns, count);
    int[] rows = readIndices(header.formats().get(1), count, header.rows());
    Fields values = format == null ? null : new Fields(in, format);
    var entries = new Entries(count);
    for (int j = 0; j < columns; j++) {
      for (int p = starts[j]; p < starts[j + 1]; p++) {
        entries.add(rows[p], j, values == null ? 1 : values.next());
      }
    }

    return entries;
  }

  private int[] readPointers(int columns, int count) throws IOException {
    int[] starts = readIndices(header.formats().get(0), columns + 1, count + 1);
    if (starts[0] != 0
        || starts[columns] != count
        || IntStream.range(0, columns).anyMatch(j -> starts[j] > starts[j + 1])) {
      throw in.fault(
          "the column pointers do not rise from 1 to "
              + (count + 1)
              + ", as the header demands. Export the matrix again.");
    }
    return starts;
  }

  /** Reads numbers from 1 to a limit, and returns them counted from 0. */
  private int[] readIndices(FortranFormat format, int count, int limit) throws IOException {
    var fields = new Fields(in, format);
    IntStream.Builder indices = IntStream.builder();
    for (int p = 0; p < count; p++) {
      double index = fields.next();
      if (!(index >= 1 && index <= limit) || index != (int) index) {
        throw in.fault(
            "an index here is not from 1 to "
                + limit
                + ". Check the sizes and formats in the header.");
      }
      indices.add((int) index - 1);
    }

    return indices.build().toArray();
  }

  private static boolean isSymmetric(DMatrixSparseCSC matrix) {
    DMatrixSparseCSC transposed = CommonOps_DSCC.transpose(matrix, null, null);
    int count = matrix.nz_length;
    return Arrays.equals(matrix.col_idx, transposed.col_idx)
        && Arrays.equals(matrix.nz_rows, 0, count, transposed.nz_rows, 0, count)
        && Arrays.equals(matrix.nz_values, 0, count, transposed.nz_values, 0, count);
  }
}
