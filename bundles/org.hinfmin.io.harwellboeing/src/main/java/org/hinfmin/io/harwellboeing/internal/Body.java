package org.hinfmin.io.harwellboeing.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.io.Entries;
import org.hinfmin.io.Expansion;
import org.hinfmin.io.Fields;
import org.hinfmin.io.FortranFormat;
import org.hinfmin.io.Item;
import org.hinfmin.io.Symmetry;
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

  Variable readMatrix() throws IOException {
    Entries entries =
        readColumns(
            header.columns(),
            header.entries(),
            header.field() == 'P' ? null : header.formats().get(2));
    if (header.symmetry() == Symmetry.GENERAL) {
      return entries.toMatrix(header.rows(), header.columns()).variable();
    }
    Optional<Item.Leaf> mirrored = entries.mirrored(header.rows(), header.symmetry());
    if (mirrored.isPresent()) {
      return mirrored.get().variable();
    }
    // ANSYS marks a superelement's matrix as symmetric, yet writes both triangles.
    Variable whole = entries.toMatrix(header.rows(), header.rows()).variable();
    Symmetry symmetry = header.symmetry();
    if (symmetry == Symmetry.SKEW
        || (symmetry == Symmetry.HERMITIAN && whole.matrix().isEmpty())
        || !whole.parts().stream().allMatch(Body::isSymmetric)) {
      throw in.fault(
          "the matrix is marked symmetric, but both triangles are given and they differ. Mark it as"
              + " "
              + (header.field() == 'C' ? "CUA" : "RUA")
              + ", or keep one triangle.");
    }
    return whole;
  }

  Variable readRightHandSides() throws IOException {
    FortranFormat format = header.formats().get(header.formats().size() - 1);
    if (header.sideEntries() >= 0) {
      return readColumns(header.sides(), header.sideEntries(), format)
          .toMatrix(header.rows(), header.sides())
          .variable();
    }
    var entries = new Entries();
    var values = new Fields(in, format);
    for (int j = 0; j < header.sides(); j++) {
      for (int i = 0; i < header.rows(); i++) {
        entries.add(i, j, values.next(), imaginaryPart(values));
      }
    }
    return entries.toMatrix(header.rows(), header.sides()).variable();
  }

  /** Adds up the elements' full matrices, or their lower triangles if they are symmetric. */
  Variable assembleElements() throws IOException {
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
      int first = starts[element];
      int end = starts[element + 1];
      Symmetry symmetry = header.symmetry();
      for (int j = first; j < end; j++) {
        for (int i = first + symmetry.firstStoredRow(j - first); i < end; i++) {
          double real = values == null ? 1 : values.next();
          double imaginary = imaginaryPart(values);
          entries.add(variables[i], variables[j], real, imaginary);
          if (i != j && symmetry != Symmetry.GENERAL) {
            entries.add(
                variables[j],
                variables[i],
                symmetry.realSign() * real,
                symmetry.imaginarySign() * imaginary);
          }
        }
      }
    }
    Variable matrix = entries.toMatrix(header.rows(), header.rows()).variable();
    if (values == null) {
      Arrays.fill(matrix.matrix().orElseThrow().nz_values, 1);
    }
    return matrix;
  }

  /** In a complex matrix, it is the number after each real part. */
  private double imaginaryPart(@Nullable Fields values) throws IOException {
    return values != null && header.field() == 'C' ? values.next() : 0;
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
        entries.add(rows[p], j, values == null ? 1 : values.next(), imaginaryPart(values));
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
