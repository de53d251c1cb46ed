package org.hinfmin.numerics.small;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.sparse.MatrixFunction;
import org.hinfmin.numerics.sparse.Weight;

/** A small matrix at fixed parameters, as a sum of fixed matrices times functions of s. */
public record DenseFunction(int rows, int columns, List<Part> parts) {
  /** One fixed matrix with its function. */
  public record Part(Weight weight, ComplexMatrix matrix) {}

  /** Adds up the terms whose weights are constant, or a constant times s. */
  static DenseFunction of(
      int rows, int columns, List<ModelTerm> terms, Function<ModelTerm, Weight> weights) {
    var parts = new ArrayList<Part>();
    var real = new DMatrixRMaj(rows, columns);
    var imaginary = new DMatrixRMaj(rows, columns);
    Weight power = null;
    for (ModelTerm term : terms) {
      Weight weight = weights.apply(term);
      if (weight.isLinear()) {
        term.addTo(real, weight.at(Complex.ONE).re());
        term.addTo(imaginary, weight.at(Complex.ONE).im());
        power = weight.timesS() ? Weight.ONE.inE() : Weight.ONE;
      } else {
        var own = new DMatrixRMaj(rows, columns);
        term.addTo(own, 1);
        parts.add(new Part(weight, ComplexMatrix.of(own)));
      }
    }
    if (power != null) {
      ComplexMatrix sum = ComplexMatrix.of(real);
      sum.add(Complex.imaginary(1), ComplexMatrix.of(imaginary));
      parts.add(new Part(power, sum));
    }
    return new DenseFunction(rows, columns, parts);
  }

  public static DenseFunction of(MatrixFunction sum) {
    return new DenseFunction(
        sum.rows(),
        sum.columns(),
        sum.summands().stream()
            .map(
                each ->
                    new Part(
                        each.weight(),
                        MatrixFunction.of(Weight.ONE, each.matrix()).dense(Complex.ONE)))
            .toList());
  }

  DenseFunction plus(DenseFunction other) {
    return new DenseFunction(
        rows, columns, Stream.concat(parts.stream(), other.parts.stream()).toList());
  }

  public ComplexMatrix at(Complex s) {
    return weighted(weight -> weight.at(s));
  }

  ComplexMatrix weighted(Function<Weight, Complex> numbers) {
    var sum = new ComplexMatrix(rows, columns);
    for (Part part : parts) {
      sum.add(numbers.apply(part.weight), part.matrix);
    }
    return sum;
  }

  /** This multiplied from the left by a fixed matrix. */
  public DenseFunction after(ComplexMatrix left) {
    return new DenseFunction(
        left.rows(),
        columns,
        parts.stream().map(part -> new Part(part.weight, left.times(part.matrix))).toList());
  }

  /** The parts that change with s. */
  List<Part> varying() {
    return parts.stream().filter(part -> part.weight.varies()).toList();
  }
}
