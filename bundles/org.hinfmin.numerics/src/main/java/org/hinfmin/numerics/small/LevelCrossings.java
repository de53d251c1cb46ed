package org.hinfmin.numerics.small;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Eigenvalues;

/**
 * The frequencies at which a singular value equals a level (Boyd and Balakrishnan; Bruinsma and
 * Steinbuch): the imaginary eigenvalues of an even pencil. Inputs and outputs stay in the pencil as
 * unknowns, so neither E nor DᵀD − level² is inverted.
 */
final class LevelCrossings {
  private LevelCrossings() {}

  /**
   * The imaginary parts of all eigenvalues. Rounding moves crossings off the axis, and no threshold
   * tells them safely from the rest; a frequency too many costs only one evaluation.
   */
  static double[] superset(DenseSystem system, double level, double shift) {
    int n = system.order();
    int inputs = system.b().numCols;
    int outputs = system.c().numRows;
    int size = 2 * n + inputs + outputs;
    double balance = Math.sqrt(NormOps_DDRM.normF(system.c()) / NormOps_DDRM.normF(system.b()));
    if (!(balance > 0 && Double.isFinite(balance))) {
      return new double[0];
    }
    double inputScale = balance / Math.sqrt(level);
    double outputScale = 1 / (balance * Math.sqrt(level));
    DenseSystem dual = system.dual();

    // Unknowns x, y, v, u in:  sEx = Ax + Bv,  sEᵀy = −Aᵀy − Cᵀu,  0 = Bᵀy − v + Dᵀu,  0 = Cx + Dv
    // − u.
    int v = 2 * n;
    int u = v + inputs;
    var left = new DMatrixRMaj(size, size);
    var right = new DMatrixRMaj(size, size);
    place(left, 0, 0, 1, system.e());
    place(left, n, n, 1, dual.e());
    place(right, 0, 0, 1, system.a());
    place(right, 0, v, inputScale, system.b());
    place(right, n, n, -1, dual.a());
    place(right, n, u, -outputScale, dual.b());
    place(right, v, n, inputScale, dual.c());
    place(right, v, u, 1 / level, dual.d());
    place(right, u, 0, outputScale, system.c());
    place(right, u, v, 1 / level, system.d());
    place(right, v, v, -1, CommonOps_DDRM.identity(inputs + outputs));

    ShiftInvert solved = ShiftInvert.of(left, right, new DMatrixRMaj(size, 0), shift);
    double[][] dynamic = new double[2 * n][];
    Arrays.setAll(dynamic, i -> Arrays.copyOf(solved.rows()[i], 2 * n));
    return ShiftedModel.toPoles(Complex.real(solved.shift()), Eigenvalues.of(dynamic)).stream()
        .mapToDouble(Complex::im)
        .filter(frequency -> frequency > 0)
        .toArray();
  }

  private static void place(
      DMatrixRMaj target, int row, int column, double factor, DMatrixRMaj block) {
    for (int i = 0; i < block.numRows; i++) {
      for (int j = 0; j < block.numCols; j++) {
        target.add(row + i, column + j, factor * block.get(i, j));
      }
    }
  }
}
