package org.hinfmin.io.matlab.internal;

import java.util.ArrayList;
import java.util.List;
import org.hinfmin.api.spi.Variable;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.FunctionHandle;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Flattens structs and cells into variables that are named as MATLAB would index them. */
final class Variables {
  private final List<Variable> list = new ArrayList<>();

  List<Variable> list() {
    return list;
  }

  void add(String name, Array array) {
    if (array instanceof Matrix matrix) {
      list.add(convert(name, matrix));
    } else if (array instanceof Cell cell) {
      for (int i = 0; i < cell.getNumElements(); i++) {
        add(name + "{" + (i + 1) + "}", cell.get(i));
      }
    } else if (array instanceof Struct struct) {
      for (int i = 0; i < struct.getNumElements() && !struct.getFieldNames().isEmpty(); i++) {
        String element = struct.getNumElements() == 1 ? name : name + "(" + (i + 1) + ")";
        for (String field : struct.getFieldNames()) {
          add(element + "." + field, struct.get(field, i));
        }
      }
    } else if (array instanceof Char) {
      list.add(Variable.other(name, "text"));
    } else if (array instanceof FunctionHandle) {
      list.add(Variable.other(name, "a function handle"));
    } else {
      list.add(
          Variable.other(
              name,
              "a MATLAB object; for an ss model, save the result of [A,B,C,D,E] = dssdata(sys)"));
    }
  }

  private static Variable convert(String name, Matrix matrix) {
    if (matrix.isComplex()) {
      return Variable.other(name, "a complex matrix");
    }
    if (matrix.getNumDimensions() > 2) {
      return Variable.other(name, "an array with " + matrix.getNumDimensions() + " dimensions");
    }
    var columns = new ColumnBuilder(matrix.getNumRows(), matrix.getNumCols());
    if (matrix instanceof Sparse sparse) {
      sparse.forEach(
          (row, column, real, imaginary) ->
              columns.add(row, column, matrix.isLogical() ? 1 : real));
    } else {
      for (int i = 0; i < matrix.getNumElements(); i++) {
        columns.add(i % matrix.getNumRows(), i / matrix.getNumRows(), matrix.getDouble(i));
      }
    }
    return Variable.of(name, columns.build());
  }
}
