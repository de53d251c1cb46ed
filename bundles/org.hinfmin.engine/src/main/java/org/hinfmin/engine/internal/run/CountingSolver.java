package org.hinfmin.engine.internal.run;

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
        count.incrementAndGet();
        return analysis.factorDefinite(real, Workers.available(threads));
      }

      @Override
      public long bytes() {
        return bytes;
      }
    };
  }
}
