package org.hinfmin.engine.internal.run;

import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SolverFailure;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.numerics.stop.Stopped;
import org.jspecify.annotations.Nullable;

/** Turns a solver's failure into a stop of the run, which then ends with its best point. */
public final class WatchedSolver implements SparseSolver {
  private final SparseSolver solver;
  private volatile Optional<SolverFailure> failure = Optional.empty();

  public WatchedSolver(SparseSolver solver) {
    this.solver = solver;
  }

  public Optional<SolverFailure> failure() {
    return failure;
  }

  private interface Step<T, E extends Exception> {
    T run() throws E;
  }

  /** After one failure the solver is not asked again, since its factors are gone. */
  private <T, E extends Exception> T watching(Step<T, E> step) throws E {
    try {
      if (failure.isEmpty()) {
        return step.run();
      }
    } catch (SolverFailure e) {
      failure = failure.or(() -> Optional.of(e));
    }
    throw new Stopped(Status.SOLVER_FAILED, failure.orElseThrow());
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
  public Analysis analyze(DMatrixSparseCSC pattern) {
    return analyze(pattern, 1);
  }

  @Override
  public Analysis analyze(DMatrixSparseCSC pattern, int threads) {
    Analysis analysis = watching(() -> solver.analyze(pattern, threads));
    return new Analysis() {
      @Override
      public Factorization factor(double[] real, double @Nullable [] imaginary)
          throws SingularMatrixException {
        return factor(real, imaginary, 1);
      }

      @Override
      public Factorization factor(double[] real, double @Nullable [] imaginary, int offered)
          throws SingularMatrixException {
        return new Watched(watching(() -> analysis.factor(real, imaginary, offered)));
      }

      @Override
      public Factorization factorDefinite(double[] real, int offered)
          throws SingularMatrixException {
        return new Watched(watching(() -> analysis.factorDefinite(real, offered)));
      }

      @Override
      public long bytes() {
        return analysis.bytes();
      }
    };
  }

  private final class Watched implements Factorization {
    private final Factorization factors;

    Watched(Factorization factors) {
      this.factors = factors;
    }

    private void solving(Runnable solve) {
      boolean unused =
          watching(
              () -> {
                solve.run();
                return true;
              });
    }

    @Override
    public void solve(double[] real, double @Nullable [] imaginary) {
      solving(() -> factors.solve(real, imaginary));
    }

    @Override
    public void solveTransposed(double[] real, double @Nullable [] imaginary) {
      solving(() -> factors.solveTransposed(real, imaginary));
    }

    @Override
    public void solveAll(double[][] real, double @Nullable [][] imaginary, boolean transposed) {
      solving(() -> factors.solveAll(real, imaginary, transposed));
    }

    @Override
    public boolean hasPositiveDiagonalPivots() {
      return factors.hasPositiveDiagonalPivots();
    }
  }
}
