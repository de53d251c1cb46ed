package org.hinfmin.solver.mumps.internal;

import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.SingularMatrixException;
import org.hinfmin.api.spi.SparseSolver;
import org.jspecify.annotations.Nullable;

/** One pattern, whose order is found once and given to each instance that factors it. */
final class MumpsAnalysis implements SparseSolver.Analysis {
  /** Two mirrored entries that differ by so many roundings are equal. */
  private static final int ROUNDINGS = 4;

  private final Settings settings;
  private final Optional<int[]> mirrors;
  private final Entries general;
  private final Entries lower;
  private final Optional<int[]> order;
  private final boolean singular;
  private final long bytes;

  MumpsAnalysis(DMatrixSparseCSC pattern, Settings settings) {
    this.settings = settings;
    mirrors = Entries.mirrors(pattern);
    general = Entries.of(pattern, false, mirrors.isEmpty());
    lower = mirrors.isPresent() ? Entries.of(pattern, true, false) : general;
    var kind =
        new Worker.Kind(mirrors.isPresent() ? Worker.Kind.SYMMETRIC : Worker.Kind.GENERAL, true);
    Optional<Worker.Analyzed> first =
        pattern.nz_length == 0
            ? Optional.empty()
            : Optional.of(
                Instances.with(
                    settings, ranks -> ranks.free(kind, lower, Optional.empty()).analysis));
    singular = first.map(each -> each.reply().isSingular()).orElse(true);
    // A matching moves the columns, and MUMPS takes no order beside it.
    order = first.map(Worker.Analyzed::order).filter(any -> mirrors.isPresent());
    long entries = first.map(each -> each.reply().factorEntries()).orElse(0);
    bytes = 2L * Double.BYTES * (entries < 0 ? -entries * 1_000_000 : entries);
  }

  @Override
  public long bytes() {
    return bytes;
  }

  @Override
  public SparseSolver.Factorization factor(double[] real, double @Nullable [] imaginary)
      throws SingularMatrixException {
    boolean symmetric = isSymmetric(real) && (imaginary == null || isSymmetric(imaginary));
    return factor(symmetric ? Worker.Kind.SYMMETRIC : Worker.Kind.GENERAL, real, imaginary)
        .orElseThrow(SingularMatrixException::new);
  }

  /** Without pivoting, only the factors of a definite matrix can be trusted. */
  @Override
  public SparseSolver.Factorization factorDefinite(double[] real, int threads)
      throws SingularMatrixException {
    Optional<Factors> definite =
        isSymmetric(real) ? factor(Worker.Kind.DEFINITE, real, null) : Optional.empty();
    return definite.isPresent() ? definite.get() : factor(real, null);
  }

  private boolean isSymmetric(double[] values) {
    return mirrors
        .filter(
            places ->
                IntStream.range(0, places.length)
                    .allMatch(
                        p ->
                            Math.abs(values[p] - values[places[p]])
                                <= ROUNDINGS * Math.ulp(values[p])))
        .isPresent();
  }

  /** MUMPS may never return from entries that are not finite. */
  private Optional<Factors> factor(int symmetry, double[] real, double @Nullable [] imaginary) {
    var kind = new Worker.Kind(symmetry, imaginary != null);
    Entries entries = symmetry == Worker.Kind.GENERAL ? general : lower;
    if (singular
        || !Arrays.stream(entries.places())
            .allMatch(p -> Double.isFinite(real[p] + (imaginary == null ? 0 : imaginary[p])))) {
      return Optional.empty();
    }
    return Instances.with(
        settings,
        ranks -> {
          Instances.Instance instance = ranks.free(kind, entries, order);
          if (instance.analysis.reply().isSingular()) {
            return Optional.empty();
          }
          Worker.Reply reply =
              ranks.worker.factor(instance.number, kind, entries.places(), real, imaginary);
          if (reply.isSingular()
              || (symmetry == Worker.Kind.DEFINITE && reply.negativePivots() > 0)) {
            return Optional.empty();
          }
          var factors = new Factors(ranks, instance);
          instance.holdFor(factors);
          return Optional.of(factors);
        });
  }

  private record Factors(Instances ranks, Instances.Instance instance)
      implements SparseSolver.Factorization {
    @Override
    public void solve(double[] real, double @Nullable [] imaginary) {
      solveAll(new double[][] {real}, imaginary == null ? null : new double[][] {imaginary}, false);
    }

    @Override
    public void solveTransposed(double[] real, double @Nullable [] imaginary) {
      solveAll(new double[][] {real}, imaginary == null ? null : new double[][] {imaginary}, true);
    }

    @Override
    public void solveAll(double[][] real, double @Nullable [][] imaginary, boolean transposed) {
      synchronized (ranks) {
        try {
          if (real.length > 0) {
            ranks.worker.solve(instance.number, instance.kind, real, imaginary, transposed);
          }
        } finally {
          // Until now the instance must not be given to other factors.
          Reference.reachabilityFence(this);
        }
      }
    }

    @Override
    public boolean hasPositiveDiagonalPivots() {
      return instance.kind.symmetry() == Worker.Kind.DEFINITE;
    }
  }
}
