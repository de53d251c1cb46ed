package org.hinfmin.solver.sparse.internal;

import java.util.Arrays;
import java.util.Random;
import java.util.TreeMap;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;

/** A test matrix, built entry by entry, that can judge a factorization of itself. */
final class Specimen {
  final int size;
  private final TreeMap<Long, double[]> entries = new TreeMap<>();

  Specimen(int size) {
    this.size = size;
  }

  /** The Laplacian of a box of nodes, plus a complex shift, with room for further rows. */
  static Specimen grid(int x, int y, int z, double re, double im, int further) {
    var grid = new Specimen(x * y * z + further);
    for (int i = 0; i < x * y * z; i++) {
      grid.set(i, i, (z > 1 ? 6 : 4) + re, im);
      if (i % x > 0) {
        grid.setBoth(i, i - 1, -1, 0);
      }
      if (i / x % y > 0) {
        grid.setBoth(i, i - x, -1, 0);
      }
      if (i >= x * y) {
        grid.setBoth(i, i - x * y, -1, 0);
      }
    }
    return grid;
  }

  /** Dense blocks of one size with random entries, and room for further rows. */
  static Specimen blocks(int count, int width, int further, Random random) {
    var blocks = new Specimen(count * width + further);
    for (int i = 0; i < count * width; i++) {
      for (int j = i / width * width; j < (i / width + 1) * width; j++) {
        blocks.set(i, j, random.nextGaussian(), random.nextGaussian());
      }
    }
    return blocks;
  }

  Specimen set(int row, int column, double re, double im) {
    entries.put((long) column * size + row, new double[] {re, im});
    return this;
  }

  Specimen setBoth(int i, int j, double re, double im) {
    return set(i, j, re, im).set(j, i, re, im);
  }

  Specimen scaled(double[] rows, double[] columns) {
    var scaled = new Specimen(size);
    entries.forEach(
        (place, value) -> {
          int i = (int) (place % size);
          int j = (int) (place / size);
          scaled.set(i, j, value[0] * (rows[i] * columns[j]), value[1] * (rows[i] * columns[j]));
        });
    return scaled;
  }

  DMatrixSparseCSC pattern() {
    var pattern = new DMatrixSparseCSC(size, size, entries.size());
    for (long place : entries.keySet()) {
      pattern.nz_rows[pattern.nz_length++] = (int) (place % size);
      pattern.col_idx[(int) (place / size) + 1]++;
    }
    Permutations.accumulate(pattern.col_idx);
    pattern.indicesSorted = true;
    return pattern;
  }

  double[] part(int part) {
    return entries.values().stream().mapToDouble(value -> value[part]).toArray();
  }

  SparseSolver.Analysis analysis() {
    return new SparseLu().analyze(pattern());
  }

  SparseSolver.Factorization factor(boolean complex) throws SingularMatrixException {
    return analysis().factor(part(0), complex ? part(1) : null);
  }

  /** The largest backward error of solves with the real part, the whole, and their transposes. */
  double worstError() throws SingularMatrixException {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return worstError(ones, ones);
  }

  /** The same if the solver sees the matrix with scaled rows and columns. */
  double worstError(double[] rows, double[] columns) throws SingularMatrixException {
    Specimen seen = scaled(rows, columns);
    SparseSolver.Analysis analysis = seen.analysis();
    double worst = 0;
    for (boolean complex : new boolean[] {false, true}) {
      var factors = analysis.factor(seen.part(0), complex ? seen.part(1) : null);
      worst = Math.max(worst, error(factors, complex, false, rows, columns));
      worst = Math.max(worst, error(factors, complex, true, columns, rows));
    }
    return worst;
  }

  private double error(
      SparseSolver.Factorization factors,
      boolean complex,
      boolean transposed,
      double[] before,
      double[] after) {
    var random = new Random(size);
    double[] restRe = random.doubles(size, -1, 1).toArray();
    double[] restIm = complex ? random.doubles(size, -1, 1).toArray() : new double[size];
    double[] x = new double[size];
    double[] y = new double[size];
    Arrays.setAll(x, i -> restRe[i] * before[i]);
    Arrays.setAll(y, i -> restIm[i] * before[i]);
    factors.solveAll(new double[][] {x}, complex ? new double[][] {y} : null, transposed);
    Arrays.setAll(x, i -> x[i] * after[i]);
    Arrays.setAll(y, i -> y[i] * after[i]);
    double[] terms = new double[size];
    entries.forEach(
        (place, value) -> {
          int to = (int) (transposed ? place / size : place % size);
          int from = (int) (transposed ? place % size : place / size);
          double im = complex ? value[1] : 0;
          restRe[to] -= value[0] * x[from] - im * y[from];
          restIm[to] -= value[0] * y[from] + im * x[from];
          terms[to] +=
              (Math.abs(value[0]) + Math.abs(im)) * (Math.abs(x[from]) + Math.abs(y[from]));
        });
    double residual = 0;
    for (int i = 0; i < size; i++) {
      residual = Math.max(residual, Math.abs(restRe[i]) + Math.abs(restIm[i]));
    }
    return residual / Arrays.stream(terms).max().orElseThrow();
  }
}
