package org.hinfmin.solver.sparse.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.jspecify.annotations.Nullable;

/** The numeric phase: walks the tree of fronts and keeps the factors as L · diagonal · U. */
final class MultifrontalLu implements SparseSolver.Factorization {
  private final TriangularFactor lower;
  private final TriangularFactor upper;
  private final int[] pivotRow;
  private final int[] pivotColumn;
  private final double[] inverseReal;
  private final double[] inverseImaginary;
  private int eliminated;

  MultifrontalLu(AssemblyTree tree, double[] real, double @Nullable [] imaginary)
      throws SingularMatrixException {
    lower = new TriangularFactor(tree.factorEntries() / 2, imaginary != null);
    upper = new TriangularFactor(tree.factorEntries() / 2, imaginary != null);
    pivotRow = new int[tree.size()];
    pivotColumn = new int[tree.size()];
    inverseReal = new double[tree.size()];
    inverseImaginary = new double[imaginary == null ? 0 : tree.size()];

    var front = new Front(tree.size(), imaginary != null);
    var elimination = new FrontElimination(front);
    var waiting = new ArrayList<Contribution>();
    for (int f = 0; f < tree.fronts(); f++) {
      List<Contribution> children =
          waiting.subList(waiting.size() - tree.childCount[f], waiting.size());
      front.begin(tree.first[f], tree.first[f + 1], children, tree.border[f]);
      front.addEntries(front.real, tree, f, real);
      if (imaginary != null) {
        front.addEntries(front.imaginary, tree, f, imaginary);
      }
      for (Contribution child : children) {
        front.add(child);
      }
      children.clear();

      int pivots = elimination.run();
      keep(front, pivots);
      if (tree.border[f].length > 0) {
        waiting.add(front.remainder(pivots));
      } else if (pivots < front.size) {
        throw new SingularMatrixException();
      }
    }
  }

  private void keep(Front front, int pivots) {
    lower.append(front, pivots, true);
    upper.append(front, pivots, false);
    for (int k = 0; k < pivots; k++, eliminated++) {
      pivotRow[eliminated] = front.rows[k];
      pivotColumn[eliminated] = front.columns[k];
      inverseReal[eliminated] = front.real[k][k];
      if (front.complex) {
        inverseImaginary[eliminated] = front.imaginary[k][k];
      }
    }
  }

  @Override
  public void solve(double[] real, double @Nullable [] imaginary) {
    lower.forward(real, imaginary);
    divideByPivots(pivotRow, pivotColumn, real, imaginary);
    upper.backward(real, imaginary);
  }

  @Override
  public void solveTransposed(double[] real, double @Nullable [] imaginary) {
    upper.forward(real, imaginary);
    divideByPivots(pivotColumn, pivotRow, real, imaginary);
    lower.backward(real, imaginary);
  }

  @Override
  public boolean hasPositiveDiagonalPivots() {
    return inverseImaginary.length == 0
        && Arrays.equals(pivotRow, pivotColumn)
        && Arrays.stream(inverseReal).allMatch(inverse -> inverse > 0);
  }

  private void divideByPivots(int[] from, int[] to, double[] x, double @Nullable [] y) {
    double[] re = x.clone();
    if (y == null) {
      for (int k = 0; k < from.length; k++) {
        x[to[k]] = re[from[k]] * inverseReal[k];
      }
      return;
    }
    double[] im = y.clone();
    for (int k = 0; k < from.length; k++) {
      x[to[k]] = re[from[k]] * inverseReal[k] - im[from[k]] * inverseImaginary[k];
      y[to[k]] = re[from[k]] * inverseImaginary[k] + im[from[k]] * inverseReal[k];
    }
  }
}
