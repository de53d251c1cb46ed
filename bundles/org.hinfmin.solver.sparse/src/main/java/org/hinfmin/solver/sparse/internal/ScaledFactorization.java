package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;
import org.hinfmin.api.spi.SparseSolver;
import org.jspecify.annotations.Nullable;

/** Turns the factors of a scaled and permuted matrix into those of the original. */
record ScaledFactorization(
    SparseSolver.Factorization inner, Equilibration scales, int[] rowPosition, int[] columnPosition)
    implements SparseSolver.Factorization {

  @Override
  public void solve(double[] real, double @Nullable [] imaginary) {
    double[] innerReal = enter(real, scales.rows(), rowPosition);
    double[] innerImaginary =
        imaginary == null ? null : enter(imaginary, scales.rows(), rowPosition);
    inner.solve(innerReal, innerImaginary);
    leave(innerReal, real, scales.columns(), columnPosition);
    leave(innerImaginary, imaginary, scales.columns(), columnPosition);
  }

  @Override
  public void solveTransposed(double[] real, double @Nullable [] imaginary) {
    double[] innerReal = enter(real, scales.columns(), columnPosition);
    double[] innerImaginary =
        imaginary == null ? null : enter(imaginary, scales.columns(), columnPosition);
    inner.solveTransposed(innerReal, innerImaginary);
    leave(innerReal, real, scales.rows(), rowPosition);
    leave(innerImaginary, imaginary, scales.rows(), rowPosition);
  }

  @Override
  public boolean hasPositiveDiagonalPivots() {
    return inner.hasPositiveDiagonalPivots() && Arrays.equals(rowPosition, columnPosition);
  }

  private static double[] enter(double[] outer, double[] scale, int[] position) {
    double[] inner = new double[outer.length];
    for (int i = 0; i < outer.length; i++) {
      inner[position[i]] = outer[i] * scale[i];
    }
    return inner;
  }

  private static void leave(
      double @Nullable [] inner, double @Nullable [] outer, double[] scale, int[] position) {
    if (inner != null && outer != null) {
      for (int i = 0; i < outer.length; i++) {
        outer[i] = inner[position[i]] * scale[i];
      }
    }
  }
}
