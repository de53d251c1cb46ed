package org.hinfmin.engine.internal.checkpoint;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.numerics.transfer.Once;
import org.jspecify.annotations.Nullable;

/** Takes solutions from a checkpoint, and factors a matrix only when one is missing. */
public record RecalledSolver(SparseSolver solver, Recall recall) implements SparseSolver {
  private static final double SINGULAR = -1;
  private static final double DEFINITE = 1;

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
    Analysis analysis = solver.analyze(pattern);
    UnaryOperator<Key> placed =
        key ->
            key.with(pattern.col_idx, pattern.numCols + 1).with(pattern.nz_rows, pattern.nz_length);
    Key general = placed.apply(Key.of(Key.Kind.FACTORS));
    Key definite = placed.apply(Key.of(Key.Kind.DEFINITE_FACTORS));
    return new Analysis() {
      @Override
      public Factorization factor(double[] real, double @Nullable [] imaginary)
          throws SingularMatrixException {
        return new Factors(recall, general, real, imaginary, analysis::factor);
      }

      @Override
      public Factorization factorDefinite(double[] real, int threads)
          throws SingularMatrixException {
        return new Factors(
            recall, definite, real, null, (re, im) -> analysis.factorDefinite(re, threads));
      }

      @Override
      public long bytes() {
        return analysis.bytes();
      }
    };
  }

  private interface Factoring {
    Factorization of(double[] real, double @Nullable [] imaginary) throws SingularMatrixException;
  }

  private static final class Factors implements Factorization {
    private final Recall recall;
    private final Key key;
    private final boolean definite;
    private final Once<Factorization> factors;

    Factors(
        Recall recall,
        Key pattern,
        double[] real,
        double @Nullable [] imaginary,
        Factoring factoring)
        throws SingularMatrixException {
      this.recall = recall;
      key = pattern.with(real).with(imaginary == null ? new double[0] : imaginary);
      double[] verdict = recall.journal().find(key).orElse(null);
      if (verdict == null) {
        Factorization made = first(factoring, real, imaginary);
        definite = made.hasPositiveDiagonalPivots();
        recall.add(key, new double[] {definite ? DEFINITE : 0});
        factors = new Once<>(() -> made);
      } else if (verdict[0] == SINGULAR) {
        throw new SingularMatrixException();
      } else {
        definite = verdict[0] == DEFINITE;
        double[] re = real.clone();
        double[] im = imaginary == null ? null : imaginary.clone();
        factors = new Once<>(() -> again(factoring, re, im));
      }
    }

    private Factorization first(Factoring factoring, double[] real, double @Nullable [] imaginary)
        throws SingularMatrixException {
      try {
        return factoring.of(real, imaginary);
      } catch (SingularMatrixException singular) {
        recall.add(key, new double[] {SINGULAR});
        throw singular;
      }
    }

    private static Factorization again(
        Factoring factoring, double[] real, double @Nullable [] imaginary) {
      try {
        return factoring.of(real, imaginary);
      } catch (SingularMatrixException e) {
        throw new InputException(
            "a matrix that the checkpoint's run could factor is singular here. Delete the"
                + " checkpoint.",
            e);
      }
    }

    @Override
    public void solve(double[] real, double @Nullable [] imaginary) {
      recalled(Stream.of(real, imaginary), 0, () -> factors.get().solve(real, imaginary));
    }

    @Override
    public void solveTransposed(double[] real, double @Nullable [] imaginary) {
      recalled(Stream.of(real, imaginary), 1, () -> factors.get().solveTransposed(real, imaginary));
    }

    @Override
    public void solveAll(double[][] real, double @Nullable [][] imaginary, boolean transposed) {
      recalled(
          Stream.concat(Arrays.stream(real), Stream.ofNullable(imaginary).flatMap(Arrays::stream)),
          transposed ? 1 : 0,
          () -> factors.get().solveAll(real, imaginary, transposed));
    }

    /** The vectors are overwritten, by the solve or from the checkpoint. */
    private void recalled(Stream<double @Nullable []> given, int side, Runnable solve) {
      List<double[]> vectors = given.filter(Objects::nonNull).toList();
      Key step = key.with(side);
      for (double[] vector : vectors) {
        step = step.with(vector);
      }
      Key whole = step;
      List<double[]> known =
          IntStream.range(0, vectors.size())
              .mapToObj(k -> recall.journal().find(whole.with(k)))
              .flatMap(Optional::stream)
              .toList();
      if (known.size() < vectors.size()) {
        solve.run();
      }
      for (int k = 0; k < vectors.size(); k++) {
        if (known.size() < vectors.size()) {
          recall.add(whole.with(k), vectors.get(k));
        } else {
          System.arraycopy(known.get(k), 0, vectors.get(k), 0, known.get(k).length);
        }
      }
    }

    @Override
    public boolean hasPositiveDiagonalPivots() {
      return definite;
    }
  }
}
