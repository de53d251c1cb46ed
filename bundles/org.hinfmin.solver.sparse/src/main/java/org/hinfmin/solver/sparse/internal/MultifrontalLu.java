package org.hinfmin.solver.sparse.internal;

import java.util.Objects;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.solver.sparse.BlockProduct;
import org.jspecify.annotations.Nullable;

/** One numeric factorization: a walk up the tree of fronts, on one thread or several. */
final class MultifrontalLu extends Crew.Job {
  /** A workspace larger than this is not kept for the next factorization. */
  private static final long LARGEST_SPARE = 32 << 20;

  private final AssemblyTree tree;
  private final Values matrix;
  private final BlockProduct product;
  private final Crew crew;
  private final Spares<FrontAssembly> spareAssemblies;
  private final TreeSchedule schedule;
  private final Spares<Walker> walkers = new Spares<>();
  private final TriangularFactor lower;
  private final TriangularFactor upper;
  private final double[] inverse;
  private final @Nullable Contribution[] waiting;

  /** For each front, how many of its children are not done. */
  private final int[] pending;

  private volatile boolean singular;
  private volatile boolean offDiagonal;

  MultifrontalLu(
      AssemblyTree tree,
      Values matrix,
      BlockProduct product,
      Crew crew,
      Spares<FrontAssembly> spareAssemblies) {
    this.tree = tree;
    this.matrix = matrix;
    this.product = product;
    this.crew = crew;
    this.spareAssemblies = spareAssemblies;
    schedule = TreeSchedule.of(tree, crew.threads());
    lower = new TriangularFactor(tree.fronts(), matrix.parts() == 2);
    upper = new TriangularFactor(tree.fronts(), matrix.parts() == 2);
    inverse = new double[matrix.parts() * tree.size()];
    waiting = new Contribution[tree.fronts()];
    pending = tree.childCount.clone();
  }

  MultifrontalFactors factor(Spares<double[]> spareVectors) throws SingularMatrixException {
    crew.run(this, schedule.stretches());
    if (singular) {
      throw new SingularMatrixException();
    }
    for (Walker walker = walkers.take(); walker != null; walker = walkers.take()) {
      if (walker.assembly.bytes() <= LARGEST_SPARE) {
        spareAssemblies.give(walker.assembly);
      }
    }
    int[] pivotColumn = offDiagonal ? lower.pivotsIn(upper, tree.size()) : new int[0];
    return new MultifrontalFactors(tree, lower, upper, inverse, pivotColumn, spareVectors);
  }

  @Override
  void run(int stretch) {
    Walker spare = walkers.take();
    Walker walker = spare == null ? new Walker() : spare;
    for (int f = schedule.start()[stretch]; f < schedule.start()[stretch + 1] && !singular; f++) {
      if (!schedule.shared()[f]) {
        walker.climb(f);
      }
    }
    walkers.give(walker);
  }

  private synchronized boolean isLastChildOf(int front) {
    return --pending[front] == 0;
  }

  /** What one thread needs to factor fronts. */
  private final class Walker {
    private final FrontAssembly assembly;
    private final Front front;
    private final FrontElimination elimination;
    private final StripWriter lowerWriter;
    private final StripWriter upperWriter;

    Walker() {
      FrontAssembly spare = spareAssemblies.take();
      assembly = spare == null ? new FrontAssembly(tree) : spare;
      front = assembly.front;
      elimination = new FrontElimination(front, new FrontUpdate(front, product, crew));
      long numbers = tree.triangleEntries() * matrix.parts();
      lowerWriter = new StripWriter(front, lower, true, numbers);
      upperWriter = new StripWriter(front, upper, false, numbers);
    }

    /** Factors a front, and then each shared front that has been waiting only for it. */
    void climb(int from) {
      int f = from;
      while (factor(f) && isLastChildOf(tree.parent[f])) {
        f = tree.parent[f];
      }
    }

    /** Returns whether the result is passed to a shared front. */
    private boolean factor(int f) {
      assembly.assemble(f, matrix, takeChildren(f));
      int pivots = elimination.run();
      int up = tree.parent[f];
      if (pivots < (up < 0 ? front.size : 0)) {
        singular = true;
        return false;
      }
      keep(f, pivots);
      if (up < 0) {
        return false;
      }
      waiting[f] = assembly.remainder(pivots, !schedule.shared()[up]);
      return schedule.shared()[up];
    }

    private Contribution[] takeChildren(int f) {
      var children = new Contribution[tree.childCount[f]];
      for (int i = 0, child = tree.firstChild[f]; child >= 0; child = tree.nextSibling[child]) {
        children[i++] = Objects.requireNonNull(waiting[child]);
        waiting[child] = null;
      }
      return children;
    }

    private void keep(int f, int pivots) {
      lowerWriter.write(f, pivots);
      if (front.symmetric) {
        upper.share(f, lower);
      } else {
        upperWriter.write(f, pivots);
      }
      int parts = front.parts;
      for (int k = 0; k < pivots; k++) {
        int row = front.rows[k];
        inverse[parts * row] = front.inverse[parts * k];
        inverse[parts * row + parts - 1] = front.inverse[parts * k + parts - 1];
        if (row != front.columns[k]) {
          offDiagonal = true;
        }
      }
    }
  }
}
