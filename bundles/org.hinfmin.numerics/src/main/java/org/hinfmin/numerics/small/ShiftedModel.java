package org.hinfmin.numerics.small;

import java.util.List;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.Eigenvalues;
import org.hinfmin.numerics.dense.Elimination;
import org.hinfmin.numerics.dense.Hessenberg;
import org.hinfmin.numerics.dense.SingularTriplet;

/**
 * A transfer function in the form C (I + (s − shift) T)⁻¹ R + D, with T in Hessenberg form. For a
 * descriptor system T = (shift · E − A)⁻¹ E, so E may be singular and no QZ is needed. A value
 * costs O(n²), and loses digits in proportion to the ratio of |s| and |shift|.
 */
public final class ShiftedModel {
  /** Below this multiple of T's size, an eigenvalue is rounding error and its pole is infinite. */
  private static final double INFINITE_POLE = 1e-15;

  private final Complex shift;

  /** T, with R to its right. */
  private final ComplexMatrix joined;

  private final ComplexMatrix output;
  private final ComplexMatrix feedthrough;
  private final List<Complex> poles;

  private ShiftedModel(
      Complex shift,
      ComplexMatrix joined,
      ComplexMatrix output,
      ComplexMatrix feedthrough,
      List<Complex> eigenvalues) {
    this.shift = shift;
    this.joined = joined;
    this.output = output;
    this.feedthrough = feedthrough;
    this.poles = toPoles(shift, eigenvalues);
  }

  /** The model with these matrices, which it takes over. T may have any form. */
  public static ShiftedModel of(
      Complex shift,
      ComplexMatrix t,
      ComplexMatrix input,
      ComplexMatrix output,
      ComplexMatrix feedthrough) {
    Hessenberg.reduce(t, input, output);
    return new ShiftedModel(
        shift, t.beside(input), output, feedthrough, Eigenvalues.ofHessenberg(t));
  }

  /** A model with the gain of a system that has at least one state, about a real shift. */
  public static ShiftedModel of(DenseSystem original, double shift) {
    // The cost of a value grows with the number of outputs.
    DenseSystem system = original.c().numRows > original.b().numCols ? original.dual() : original;
    ShiftInvert solved = ShiftInvert.of(system.e(), system.a(), system.b(), shift);
    ComplexMatrix output = ComplexMatrix.of(system.c());
    Elimination.toHessenberg(solved.rows(), output.re);
    return new ShiftedModel(
        Complex.real(solved.shift()),
        ComplexMatrix.of(solved.rows()),
        output,
        ComplexMatrix.of(system.d()),
        Eigenvalues.ofHessenberg(solved.rows()));
  }

  /** The finite points s at which I + (s − shift) T is singular, given T's eigenvalues. */
  static List<Complex> toPoles(Complex shift, List<Complex> eigenvalues) {
    double largest = eigenvalues.stream().mapToDouble(Complex::abs).max().orElse(0);
    return eigenvalues.stream()
        .filter(value -> value.abs() > Math.max(INFINITE_POLE * largest, Double.MIN_NORMAL))
        .map(value -> shift.minus(value.inverse()))
        .toList();
  }

  public Complex shift() {
    return shift;
  }

  public List<Complex> poles() {
    return poles;
  }

  public ComplexMatrix valueAt(Complex s) {
    Complex offset = s.minus(shift);
    ComplexMatrix value = feedthrough.copy();
    if (offset.abs() < Double.MIN_NORMAL) {
      ComplexMatrix inputRows =
          joined.transpose().block(joined.rows(), joined.columns(), joined.rows());
      for (int i = 0; i < value.rows(); i++) {
        value.row(i).add(Complex.real(1), inputRows.times(output.row(i)));
      }
      return value;
    }
    Complex z = offset.inverse();
    ComplexMatrix dynamic = Hessenberg.transfer(joined, z, output);
    for (int i = 0; i < value.rows(); i++) {
      value.subtractRow(i, -z.re(), -z.im(), dynamic, i, 0);
    }
    return value;
  }

  public double gain(double frequency) {
    return SingularTriplet.largestValue(valueAt(Complex.imaginary(frequency)));
  }
}
