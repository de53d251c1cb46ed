package org.hinfmin.numerics.small;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.Elimination;
import org.hinfmin.numerics.dense.Hessenberg;

/**
 * The product (shift · E − A)⁻¹ [E B] for a real shift, which is moved if it happens to be an
 * eigenvalue.
 */
record ShiftInvert(double shift, double[][] rows) {
  /**
   * No round number, so that neither the shift nor its successor meets a pole of a made-up model.
   */
  static final double DETUNING = 1.0471285480508996;

  /** If two shifts fail, the pencil is singular, and is perturbed. */
  private static final int ATTEMPTS = 2;

  /** Perturbed matrices are regular almost surely, unless they are not finite. */
  private static final int MOST_ATTEMPTS = 20;

  static ShiftInvert of(DMatrixRMaj e, DMatrixRMaj a, DMatrixRMaj b, double wanted) {
    int size = a.numRows;
    double shift = wanted;
    var random = new Random(0);
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      shift *= attempt < ATTEMPTS ? DETUNING : 1;
      // A redundant reduced model is singular for every shift. Its redundant part is 0/0, and a
      // perturbation at rounding level settles that as 0.
      double norm = attempt < ATTEMPTS ? 0 : shift * NormOps_DDRM.normF(e) + NormOps_DDRM.normF(a);
      double noise = attempt < ATTEMPTS ? 0 : norm > 0 ? 4 * Math.ulp(norm) : 1;
      double[][] rows = new double[size][2 * size + b.numCols];
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          rows[i][j] =
              shift * e.data[i * size + j]
                  - a.data[i * size + j]
                  + (noise == 0 ? 0 : noise * (2 * random.nextDouble() - 1));
        }
        System.arraycopy(e.data, i * size, rows[i], size, size);
        System.arraycopy(b.data, i * b.numCols, rows[i], 2 * size, b.numCols);
      }
      if (Elimination.solve(rows) && isModerate(rows)) {
        Arrays.setAll(rows, i -> Arrays.copyOfRange(rows[i], size, rows[i].length));
        return new ShiftInvert(shift, rows);
      }
    }
    throw new ArithmeticException("a dense pencil is not finite");
  }

  /** A pivot that is not zero can still be so small that the next product overflows. */
  private static boolean isModerate(double[][] rows) {
    return Arrays.stream(rows)
        .allMatch(
            row ->
                Columns.norm(Arrays.copyOfRange(row, rows.length, 2 * rows.length))
                    < 1 / Hessenberg.TINY_PIVOT);
  }
}
