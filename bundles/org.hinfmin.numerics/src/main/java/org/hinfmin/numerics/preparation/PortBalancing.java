package org.hinfmin.numerics.preparation;

import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.hinfmin.numerics.sparse.ConnectedParts;

/**
 * Scales each uncoupled part of a system so that its inputs and outputs are equally strong. The
 * pencil says nothing about these scales, and in modal form every mode is such a part.
 */
final class PortBalancing {
  /** Parts whose scales differ by less than this are left alone. */
  private static final double WORTHWHILE = 100;

  private PortBalancing() {}

  /** Updates the row and column scales, and tells whether it changed them. */
  static boolean apply(
      ParametricSystem system, DMatrixSparseCSC pattern, double[] rows, double[] columns) {
    int[] part = ConnectedParts.of(pattern);
    double[] driven = strengths(system.b(), true, part, rows);
    double[] seen = strengths(system.c(), false, part, columns);
    double strongest = 0;
    double reference = 1;
    for (int i = 0; i < part.length; i++) {
      if (driven[i] * seen[i] > strongest) {
        strongest = driven[i] * seen[i];
        reference = Math.sqrt(seen[i] / driven[i]);
      }
    }
    double[] factors = new double[part.length];
    boolean worthwhile = false;
    for (int i = 0; i < part.length; i++) {
      factors[i] = factor(driven[i] * reference, seen[i] / reference, Math.sqrt(strongest));
      worthwhile |= factors[i] > WORTHWHILE || factors[i] < 1 / WORTHWHILE;
    }
    for (int i = 0; worthwhile && i < part.length; i++) {
      rows[i] *= factors[part[i]];
      columns[i] /= factors[part[i]];
    }
    return worthwhile;
  }

  /** A part that is only driven or only seen adds nothing, and must not outweigh the others. */
  private static double factor(double driven, double seen, double strongest) {
    if (driven > 0 && seen > 0) {
      return Math.sqrt(seen) / Math.sqrt(driven);
    }
    if (strongest == 0 || Math.max(driven, seen) <= strongest) {
      return 1;
    }
    return driven > 0 ? strongest / driven : seen / strongest;
  }

  private static double[] strengths(
      AffineMatrix port, boolean statesAreRows, int[] part, double[] scales) {
    double[] strength = new double[part.length];
    for (Term term : port.terms()) {
      DMatrixSparseCSC matrix = term.matrix();
      for (int j = 0; j < matrix.numCols; j++) {
        for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
          int state = statesAreRows ? matrix.nz_rows[p] : j;
          strength[part[state]] =
              Math.max(strength[part[state]], Math.abs(matrix.nz_values[p]) * scales[state]);
        }
      }
    }
    return strength;
  }
}
