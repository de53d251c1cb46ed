package org.hinfmin.model.internal.naming;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.model.Shape;
import org.hinfmin.model.internal.DataFiles;
import org.hinfmin.model.internal.equation.Equation;

/**
 * An item of a data file that might be part of the model.
 *
 * @param shown how to call it in a message
 * @param ownFile whether it is named by its file
 * @param fault why its file cannot be read, which matters only if the item is needed
 */
record Candidate(
    Path file,
    Variable variable,
    String shown,
    Label label,
    boolean ownFile,
    Optional<InputException> fault) {

  /** The matrix, or an {@link InputException} that says what stands in its place. */
  DMatrixSparseCSC matrix() {
    if (fault.isPresent()) {
      throw fault.get();
    }
    return DataFiles.usable(file, variable);
  }

  Optional<Shape> shape() {
    return variable.matrix().map(matrix -> new Shape(matrix.numRows, matrix.numCols));
  }

  boolean isZero() {
    return variable
        .matrix()
        .filter(m -> Arrays.stream(m.nz_values, 0, m.nz_length).allMatch(value -> value == 0))
        .isPresent();
  }

  String described() {
    boolean plain = variable.matrix().isPresent() || ownFile;
    return Equation.abbreviate(shown) + (plain ? "" : " (" + variable.kind() + ")");
  }

  String quoted() {
    return "'" + shown + "'";
  }
}
