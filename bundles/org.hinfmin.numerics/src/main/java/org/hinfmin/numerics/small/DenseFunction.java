package org.hinfmin.numerics.small;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.sparse.MatrixFunction;
import org.hinfmin.numerics.sparse.Weight;

/** A small matrix at fixed parameters, as a sum of fixed matrices times functions of s. */
public record DenseFunction(int rows, int columns, List<Part> parts) {
  /** One fixed matrix with its function. */
  public record Part(Weight weight, ComplexMatrix matrix) {}

  /** Adds up the terms that are constant, and those that are a constant times s. */
  public static DenseFunction of(MatrixFunction sum) {
    var parts = new ArrayList<Part>();
    for (Weight power : List.of(Weight.ONE, Weight.ONE.inE())) {
      List<MatrixFunction.Summand> alike =
          sum.summands().stream()
              .filter(each -> each.weight().isLinear() && each.weight().timesS() == power.timesS())
              .toList();
      if (!alike.isEmpty()) {
        parts.add(
            new Part(
                power, new MatrixFunction(sum.rows(), sum.columns(), alike).dense(Complex.ONE)));
      }
    }
    for (MatrixFunction.Summand each : sum.summands()) {
      if (!each.weight().isLinear()) {
        parts.add(
            new Part(
                each.weight(), MatrixFunction.of(Weight.ONE, each.matrix()).dense(Complex.ONE)));
      }
    }
    return new DenseFunction(sum.rows(), sum.columns(), parts);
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
