package org.hinfmin.numerics.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.dense.Basis;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.stop.Checkpoint;
import org.jspecify.annotations.Nullable;

/** Real bases V and W of equal width, and the reduced system WᵀEV, WᵀAV, WᵀB, CV, D. */
public final class Projection {
  /** A unit vector with less than this outside the basis changes H by about its square. */
  private static final double NOTHING_NEW = 1e-10;

  /** With fewer entries in a basis, handing work to another thread costs more than it saves. */
  private static final long PARALLEL_ENTRIES = 50_000;

  private final ParametricSystem system;
  private final Run run;
  private final Basis v = Basis.nearlyOrthogonal();
  private final Basis w = Basis.nearlyOrthogonal();
  private final List<ProjectedTerm> e;
  private final List<ProjectedTerm> a;
  private final List<ProjectedTerm> b;
  private final List<ProjectedTerm> c;
  private @Nullable AffineModel reduced;
  private boolean expanding;

  /**
   * Begins with empty bases.
   *
   * @param exact whether products need twice the working precision, as for an ill-conditioned
   *     system
   */
  public Projection(ParametricSystem system, boolean exact, Run run) {
    this.system = system;
    this.run = run;
    e = system.e().terms().stream().map(term -> new ProjectedTerm(term, exact)).toList();
    a = system.a().terms().stream().map(term -> new ProjectedTerm(term, exact)).toList();
    b = system.b().terms().stream().map(term -> new ProjectedTerm(term, false)).toList();
    c = system.c().terms().stream().map(term -> new ProjectedTerm(term, false)).toList();
  }

  public int reducedOrder() {
    return v.columns().size();
  }

  /** Whether the bases span all states, so that nothing is reduced. */
  public boolean isComplete() {
    return reducedOrder() == system.order();
  }

  /** The coordinates in V of vectors that lie in its span. */
  double[][] coordinates(List<double[]> vectors) {
    return vectors.stream().map(v::coordinates).toArray(double[][]::new);
  }

  /** Whether there is a reduced system. A stop in the middle of an expansion leaves none. */
  public boolean isUsable() {
    return reducedOrder() > 0 && !expanding;
  }

  /** Makes both bases the identity. They must be empty so far. */
  public void complete() {
    Supplier<List<double[]>> identity =
        () ->
            IntStream.range(0, system.order())
                .mapToObj(i -> Vector.unit(system.order(), i).re())
                .toList();
    expand(identity.get(), identity.get());
  }

  public void expand(List<Interpolant> interpolants) {
    expand(
        interpolants.stream().flatMap(each -> each.right().stream()).toList(),
        interpolants.stream().flatMap(each -> each.left().stream()).toList());
  }

  /** Takes over those of equally many vectors that are new. The bases are never left empty. */
  void expand(List<double[]> right, List<double[]> left) {
    int before = reducedOrder();
    expanding = true;
    for (int i = 0; i < right.size() && !isComplete(); i++) {
      Checkpoint.pass();
      append(right.get(i), left.get(i));
    }
    if (reducedOrder() > before) {
      var tasks = new ArrayList<Supplier<ProjectedTerm>>();
      for (ProjectedTerm term : Stream.concat(e.stream(), a.stream()).toList()) {
        tasks.add(
            () -> {
              term.project(w.columns(), v.columns());
              return term;
            });
      }
      inParallel(tasks, 2L * (reducedOrder() - before));
      b.forEach(term -> term.projectPort(Side.OUTPUT, w.columns()));
      c.forEach(term -> term.projectPort(Side.INPUT, v.columns()));
      reduced = null;
    }
    expanding = false;
  }

  /** If only one side has something new, the other is filled up, which harms no interpolation. */
  private void append(double[] right, double[] left) {
    List<Double> outside =
        inParallel(List.of(() -> v.orthonormalize(right), () -> w.orthonormalize(left)), 0);
    if (reducedOrder() == 0 || Math.max(outside.get(0), outside.get(1)) > NOTHING_NEW) {
      double[] newRight = outside.get(0) > 0 ? right : v.complement(left);
      w.add(outside.get(1) > 0 ? left : w.complement(newRight));
      v.add(newRight);
    }
  }

  private <T> List<T> inParallel(List<Supplier<T>> tasks, long vectorsEach) {
    return (long) system.order() * reducedOrder() < PARALLEL_ENTRIES
        ? tasks.stream().map(Supplier::get).toList()
        : Checkpoint.inParallel(run, tasks, vectorsEach * system.order() * Double.BYTES);
  }

  /** The reduced system, with the same parameters and coefficient functions. */
  public synchronized AffineModel reduced() {
    if (reduced == null) {
      reduced =
          new AffineModel(
              system.parameters(),
              sum(reducedOrder(), reducedOrder(), e, false),
              sum(reducedOrder(), reducedOrder(), a, false),
              sum(reducedOrder(), system.inputs(), b, false),
              sum(system.outputs(), reducedOrder(), c, true),
              AffineModel.Sum.of(system.d()));
    }
    return reduced;
  }

  private static AffineModel.Sum sum(
      int rows, int columns, List<ProjectedTerm> terms, boolean transposed) {
    return new AffineModel.Sum(
        rows, columns, terms.stream().map(term -> term.reduced(transposed)).toList());
  }
}
