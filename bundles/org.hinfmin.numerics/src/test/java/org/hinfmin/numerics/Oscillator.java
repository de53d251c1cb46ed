package org.hinfmin.numerics;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;

/**
 * A mass on a spring, H = 1/(s² + 2ζωs + ω²), whose damping ratio ζ is the parameter. A third state
 * repeats the position, which makes E singular.
 */
public final class Oscillator {
  private Oscillator() {}

  public static ParametricSystem of(double omega) {
    Coefficient ratio =
        new Coefficient() {
          @Override
          public double value(double[] point) {
            return point[0];
          }

          @Override
          public double[] gradient(double[] point) {
            return new double[] {1};
          }
        };
    return new ParametricSystem(
        List.of(new Parameter("zeta", 0, 1)),
        constant(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 0}}),
        AffineMatrix.of(
            new Term(
                Coefficient.constant(1),
                sparse(new double[][] {{0, 1, 0}, {-omega * omega, 0, 0}, {1, 0, -1}})),
            new Term(ratio, sparse(new double[][] {{0, 0, 0}, {0, -2 * omega, 0}, {0, 0, 0}}))),
        constant(new double[][] {{0}, {1}, {0}}),
        constant(new double[][] {{0, 0, 1}}),
        AffineMatrix.zero(1, 1));
  }

  public static double gain(double omega, double zeta, double frequency) {
    return 1 / Math.hypot((omega - frequency) * (omega + frequency), 2 * zeta * omega * frequency);
  }

  private static AffineMatrix constant(double[][] rows) {
    return AffineMatrix.constant(sparse(rows));
  }

  private static DMatrixSparseCSC sparse(double[][] rows) {
    return DConvertMatrixStruct.convert(new DMatrixRMaj(rows), (DMatrixSparseCSC) null, 0);
  }
}
