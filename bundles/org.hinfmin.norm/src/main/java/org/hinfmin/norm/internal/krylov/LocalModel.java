package org.hinfmin.norm.internal.krylov;

import java.util.List;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.ComplexMatrix;
import org.hinfmin.numerics.dense.SingularTriplet;
import org.hinfmin.numerics.small.ShiftedModel;

/**
 * An Arnoldi approximation of the state x(s), with the exact size of its residual.
 *
 * <p>If the system has a pole at s that the model lacks, the residual at s is at least the start
 * vector's component along that pole's left eigenvector. A small residual so rules out such poles.
 */
public final class LocalModel {
  private final ShiftedModel model;
  private final int outputs;
  private final double startNorm;
  private final double scale;

  /** Takes the Arnoldi coefficients, whose rows beyond the square part give the residual. */
  LocalModel(
      Complex shift,
      ComplexMatrix coefficients,
      ComplexMatrix start,
      ComplexMatrix observed,
      ComplexMatrix feedthrough) {
    int steps = coefficients.columns();
    outputs = observed.rows();
    startNorm = start.frobenius();
    var stacked = new ComplexMatrix(outputs + coefficients.rows() - steps, steps);
    var direct = new ComplexMatrix(stacked.rows(), start.columns());
    for (int i = 0; i < stacked.rows(); i++) {
      stacked
          .row(i)
          .add(
              Complex.real(1),
              i < outputs ? observed.row(i) : coefficients.row(steps + i - outputs));
      if (i < outputs) {
        System.arraycopy(feedthrough.re[i], 0, direct.re[i], 0, start.columns());
        System.arraycopy(feedthrough.im[i], 0, direct.im[i], 0, start.columns());
      }
    }
    model = ShiftedModel.of(shift, coefficients.block(0, steps, steps), start, stacked, direct);
    scale =
        shift.abs() > 0
            ? shift.abs()
            : poles().stream().mapToDouble(Complex::abs).min().orElse(Double.POSITIVE_INFINITY);
  }

  public Complex shift() {
    return model.shift();
  }

  /** The frequency about which it is accurate: that of its shift, or at 0 its slowest pole's. */
  public double scale() {
    return scale;
  }

  /** The Ritz values, as points of the s-plane. */
  public List<Complex> poles() {
    return model.poles();
  }

  public double startNorm() {
    return startNorm;
  }

  /** The gain, if the start vectors were the states that the port drives. */
  public double gain(double frequency) {
    ComplexMatrix value = model.valueAt(Complex.imaginary(frequency));
    return SingularTriplet.largestValue(value.block(0, outputs, value.columns()));
  }

  public double residual(Complex s) {
    ComplexMatrix value = model.valueAt(s);
    return s.minus(shift()).abs() * value.block(outputs, value.rows(), value.columns()).frobenius();
  }
}
