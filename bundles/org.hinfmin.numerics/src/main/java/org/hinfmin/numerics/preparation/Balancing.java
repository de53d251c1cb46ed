package org.hinfmin.numerics.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.hinfmin.numerics.sparse.SharedPattern;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * Rescales equations and states by powers of two, which leaves the transfer function as it is but
 * makes lengths and angles of state vectors meaningful, whatever units the model was written in. A
 * system that is already well scaled is left alone.
 */
public final class Balancing {
  /** A phase starts only if some scale is off by more than this many binary digits. */
  private static final double WORTHWHILE = 4;

  /** Scales are rounded to powers of two, so a tenth of a binary digit changes nothing. */
  private static final double SETTLED = 0.1;

  /** Sweeps are limited to about this many entry visits, since long chains settle slowly. */
  private static final int WORK = 3_000_000;

  /** Each halves a local error in the exponent, so this many remove any choice of units. */
  private static final int FEWEST_SWEEPS = 12;

  /** What is left after this many changes slowly along a chain, and does no harm. */
  private static final int MOST_SWEEPS = 500;

  private final DMatrixSparseCSC e;
  private final DMatrixSparseCSC a;
  private final double[] rows;
  private final double[] columns;
  private boolean changed;

  /** E and A share one pattern. */
  private Balancing(DMatrixSparseCSC e, DMatrixSparseCSC a) {
    this.e = e;
    this.a = a;
    rows = new double[a.numRows];
    Arrays.fill(rows, 1);
    columns = rows.clone();
  }

  public static ParametricSystem apply(
      ParametricSystem system, SharedPattern pencil, double[] point) {
    var balancing =
        new Balancing(pencil.evaluate(system.e(), point), pencil.evaluate(system.a(), point));
    balancing.iterate(false);
    if (balancing.iterate(true)) {
      balancing.iterate(false);
    }
    balancing.changed |=
        PortBalancing.apply(system, pencil.pattern(), balancing.rows, balancing.columns);
    return balancing.changed ? balancing.scaled(system) : system;
  }

  /** Runs one phase: equal norms throughout (Sinkhorn), or a similarity on A (Osborne). */
  private boolean iterate(boolean similarity) {
    int sweeps = Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, WORK / (a.nz_length + 1)));
    double[] rowFactors = new double[rows.length];
    double[] columnFactors = new double[rows.length];
    for (int sweep = 0; sweep < sweeps; sweep++) {
      Checkpoint.pass();
      if (similarity) {
        similarityFactors(rowFactors, columnFactors);
      } else {
        equalNormFactors(rowFactors, columnFactors);
      }
      double spread = Math.max(spread(rowFactors), spread(columnFactors));
      if (!(spread > (sweep == 0 ? WORTHWHILE : SETTLED) && Double.isFinite(spread))) {
        return sweep > 0;
      }
      changed = true;
      for (int i = 0; i < rows.length; i++) {
        rows[i] *= rowFactors[i];
        columns[i] *= columnFactors[i];
      }
    }
    return true;
  }

  private static double spread(double[] factors) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (double factor : factors) {
      least = factor < least ? factor : least;
      most = factor > most ? factor : most;
    }
    return Math.log(most / least) / Math.log(2);
  }

  private void equalNormFactors(double[] rowFactors, double[] columnFactors) {
    double[] rowsOfE = new double[rows.length];
    double[] columnsOfE = new double[rows.length];
    double totalOfA = squares(a, rowFactors, columnFactors);
    double totalOfE = squares(e, rowsOfE, columnsOfE);
    double weight = typicalRatio(rowFactors, rowsOfE);
    double mean = (totalOfA + weight * totalOfE) / rows.length;
    for (int i = 0; i < rows.length; i++) {
      rowFactors[i] = fourthRoot(mean, rowFactors[i] + weight * rowsOfE[i]);
      columnFactors[i] = fourthRoot(mean, columnFactors[i] + weight * columnsOfE[i]);
    }
  }

  /** A geometric mean, so that a few penalty entries of 1e20 do not set the frequency scale. */
  private static double typicalRatio(double[] numerators, double[] denominators) {
    long exponents = 0;
    int count = 0;
    for (int i = 0; i < numerators.length; i++) {
      if (numerators[i] > 0 && denominators[i] > 0) {
        exponents += Math.getExponent(numerators[i] / denominators[i]);
        count++;
      }
    }
    return count == 0 ? 1 : Math.pow(2, (double) exponents / count);
  }

  /** Row i and column i belong together only where E says so by its diagonal. */
  private void similarityFactors(double[] rowFactors, double[] columnFactors) {
    squares(a, rowFactors, columnFactors);
    for (int i = 0; i < rows.length; i++) {
      boolean paired = e.unsafe_get(i, i) != 0;
      rowFactors[i] = paired ? Math.sqrt(fourthRoot(columnFactors[i], rowFactors[i])) : 1;
      columnFactors[i] = 1 / rowFactors[i];
    }
  }

  private static double fourthRoot(double numerator, double denominator) {
    return numerator > 0 && denominator > 0 ? Math.sqrt(Math.sqrt(numerator / denominator)) : 1;
  }

  private double squares(DMatrixSparseCSC matrix, double[] byRow, double[] byColumn) {
    Arrays.fill(byRow, 0);
    double total = 0;
    for (int j = 0; j < matrix.numCols; j++) {
      byColumn[j] = 0;
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        double value = matrix.nz_values[p] * rows[matrix.nz_rows[p]] * columns[j];
        byRow[matrix.nz_rows[p]] += value * value;
        byColumn[j] += value * value;
      }
      total += byColumn[j];
    }
    return total;
  }

  private ParametricSystem scaled(ParametricSystem system) {
    return new ParametricSystem(
        system.parameters(),
        scaled(system.e(), true, true),
        scaled(system.a(), true, true),
        scaled(system.b(), true, false),
        scaled(system.c(), false, true),
        system.d());
  }

  private AffineMatrix scaled(AffineMatrix matrix, boolean byRow, boolean byColumn) {
    var terms = new ArrayList<Term>();
    for (Term term : matrix.terms()) {
      DMatrixSparseCSC source = term.matrix();
      double[] values = new double[source.nz_length];
      for (int j = 0; j < source.numCols; j++) {
        double columnScale = byColumn ? powerOfTwo(columns[j]) : 1;
        for (int p = source.col_idx[j]; p < source.col_idx[j + 1]; p++) {
          values[p] =
              source.nz_values[p] * columnScale * (byRow ? powerOfTwo(rows[source.nz_rows[p]]) : 1);
        }
      }
      terms.add(new Term(term.coefficient(), SharedPattern.withValues(source, values)));
    }
    return new AffineMatrix(matrix.rows(), matrix.columns(), terms);
  }

  private static double powerOfTwo(double scale) {
    return Math.scalb(1.0, Math.getExponent(scale * Math.sqrt(2)));
  }
}
