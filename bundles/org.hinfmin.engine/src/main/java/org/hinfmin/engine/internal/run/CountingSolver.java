package org.hinfmin.engine.internal.run;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.jspecify.annotations.Nullable;

/** Counts a run's factorizations, and shares one symbolic analysis among all who ask for it. */
public final class CountingSolver implements SparseSolver {
  private record Known(DMatrixSparseCSC pattern, Analysis analysis) {}

  private record Definite(double[] values, Factorization factors) implements Factorization {
    @Override
    public void solve(double[] real, double @Nullable [] imaginary) {
      factors.solve(real, imaginary);
    }

    @Override
    public void solveTransposed(double[] real, double @Nullable [] imaginary) {
      factors.solveTransposed(real, imaginary);
    }

    @Override
    public void solveAll(double[][] real, double @Nullable [][] imaginary, boolean transposed) {
      factors.solveAll(real, imaginary, transposed);
    }

    @Override
    public boolean hasPositiveDiagonalPivots() {
      return factors.hasPositiveDiagonalPivots();
    }
  }

  private final SparseSolver solver;
  private final int threads;
  private final AtomicInteger count = new AtomicInteger();
  private final AtomicLong longest = new AtomicLong();
  private final List<Known> known = new ArrayList<>();

  /**
   * Wraps a solver.
   *
   * @param threads the run's limit, or 0 for the number of processors
   */
  public CountingSolver(SparseSolver solver, int threads) {
    this.threads = threads;
    this.solver = solver;
  }

  /** The seconds that the slowest factorization took. */
  public double longestFactorization() {
    return longest.get() / 1e9;
  }

  public int count() {
    return count.get();
  }

  @Override
  public String id() {
    return solver.id();
  }

  @Override
  public String description() {
    return solver.description();
  }

  @Override
  public synchronized Analysis analyze(DMatrixSparseCSC pattern) {
    for (Known entry : known) {
      if (Arrays.equals(entry.pattern.col_idx, pattern.col_idx)
          && Arrays.equals(entry.pattern.nz_rows, pattern.nz_rows)) {
        return entry.analysis;
      }
    }
    Analysis analysis = counting(solver.analyze(pattern, Workers.available(threads)));
    known.add(new Known(pattern, analysis));
    return analysis;
  }

  private Analysis counting(Analysis analysis) {
    long bytes = analysis.bytes();
    return new Analysis() {
      /**
       * Each goal asks for the stiffness's factors, which are shared for as long as one holds them.
       */
      private volatile WeakReference<Definite> latest = new WeakReference<>(null);

      @Override
      public Factorization factor(double[] real, double @Nullable [] imaginary)
          throws SingularMatrixException {
        long start = System.nanoTime();
        count.incrementAndGet();
        Factorization factors = analysis.factor(real, imaginary, Workers.available(threads));
        longest.accumulateAndGet(System.nanoTime() - start, Math::max);
        return factors;
      }

      @Override
      public Factorization factorDefinite(double[] real, int offered)
          throws SingularMatrixException {
        Definite known = latest.get();
        if (known == null || !Arrays.equals(known.values, real)) {
          count.incrementAndGet();
          known =
              new Definite(real.clone(), analysis.factorDefinite(real, Workers.available(threads)));
          latest = new WeakReference<>(known);
        }
        return known;
      }

      @Override
      public long bytes() {
        return bytes;
      }
    };
  }
}
