package org.hinfmin.numerics.small;

import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;

/** Solves with shift · E − A for a real shift, which is moved if it happens to be an eigenvalue. */
final class ShiftInvert {
  /**
   * No round number, so that neither the shift nor its successor meets a pole of a made-up model.
   */
  private static final double DETUNING = 1.0471285480508996;

  private static final int ATTEMPTS = 2;

  private final LinearSolverLu_DDRM solver;
  private double shift;

  ShiftInvert(DMatrixRMaj e, DMatrixRMaj a, double wanted) {
    var lu = new LUDecompositionAlt_DDRM();
    solver = new LinearSolverLu_DDRM(lu);
    shift = wanted;
    var pencil = new DMatrixRMaj(a.numRows, a.numCols);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      shift *= DETUNING;
      CommonOps_DDRM.add(shift, e, -1, a, pencil);
      solver.setA(pencil);
      DMatrixRMaj factors = lu.getLU();
      if (IntStream.range(0, a.numRows).allMatch(i -> factors.get(i, i) != 0)) {
        return;
      }
    }
    // A redundant reduced model is singular for every shift. Its redundant part is 0/0, and a
    // perturbation at rounding level settles that as 0.
    double norm = NormOps_DDRM.normF(pencil);
    DMatrixRMaj noise = RandomMatrices_DDRM.rectangle(a.numRows, a.numCols, -1, 1, new Random(0));
    CommonOps_DDRM.addEquals(pencil, norm > 0 ? 4 * Math.ulp(norm) : 1, noise);
    solver.setA(pencil);
  }

  double shift() {
    return shift;
  }

  DMatrixRMaj solve(DMatrixRMaj right) {
    var solution = new DMatrixRMaj(right.numRows, right.numCols);
    solver.solve(right, solution);
    return solution;
  }
}
