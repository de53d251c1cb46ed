package org.hinfmin.model;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.model.internal.equation.Equation;
import org.hinfmin.model.internal.equation.MatrixSum;
import org.hinfmin.model.internal.equation.Scalar;
import org.hinfmin.model.internal.equation.Value;

/** The size of a matrix. Editors check equations with sizes alone, without the matrices. */
public record Shape(int rows, int columns) {
  /**
   * The size of an expression, or nothing if it is a scalar.
   *
   * @throws InputException if the expression is faulty
   */
  public static Optional<Shape> of(
      String expression, Collection<String> parameters, Map<String, Shape> matrices) {
    var names = new LinkedHashMap<String, Value>();
    parameters.forEach(name -> names.put(name, Scalar.parameter(0)));
    matrices.forEach(
        (name, shape) -> {
          // Only a matrix that may be mentioned needs its true size, which takes memory.
          Shape taken = expression.contains(name) ? shape : new Shape(1, 1);
          names.put(name, MatrixSum.of(name, new DMatrixSparseCSC(taken.rows, taken.columns, 0)));
        });
    return Equation.evaluate(expression, names, new HashSet<>()) instanceof MatrixSum sum
        ? Optional.of(new Shape(sum.rows(), sum.columns()))
        : Optional.empty();
  }

  /** The value of an expression without names, or an {@link InputException}. */
  public static double constant(String expression) {
    return Equation.constant(expression);
  }

  @Override
  public String toString() {
    return rows + " x " + columns;
  }
}
