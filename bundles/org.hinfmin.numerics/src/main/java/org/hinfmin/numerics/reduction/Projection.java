package org.hinfmin.numerics.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.spectrum.FrequencyRange;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.FullSystem;
import org.jspecify.annotations.Nullable;

/** The reduced system WᵀEV, WᵀAV, WᵀB, CV, D, term by term, for bases V and W that grow. */
public final class Projection {

  /** With fewer entries in a basis, handing work to another thread costs more than it saves. */
  private static final long PARALLEL_ENTRIES = 50_000;

  private final ParametricSystem system;
  private final Run run;
  private final Bases bases;
  private final List<ProjectedTerm> e;
  private final List<ProjectedTerm> a;
  private final List<ProjectedTerm> b;
  private final List<ProjectedTerm> c;
  private @Nullable AffineModel reduced;
  private boolean expanding;
  private int order;

  /**
   * Begins with empty bases.
   *
   * @param exact whether products need twice the working precision, as for an ill-conditioned
   *     system
   */
  public Projection(ParametricSystem system, Bases bases, boolean exact, Run run) {
    this.bases = bases;
    this.system = system;
    this.run = run;
    e = system.e().terms().stream().map(term -> new ProjectedTerm(term, exact)).toList();
    a = system.a().terms().stream().map(term -> new ProjectedTerm(term, exact)).toList();
    b = system.b().terms().stream().map(term -> new ProjectedTerm(term, false)).toList();
    c = system.c().terms().stream().map(term -> new ProjectedTerm(term, false)).toList();
  }

  /**
   * Begins with bases that hold a controller's states alone. What is interpolated is then the
   * plant, and so holds for every controller.
   *
   * @param reduces false to hold all states
   */
  public static Projection begin(
      ParametricSystem system,
      FullSystem full,
      double[] anchor,
      FrequencyRange range,
      boolean exact,
      boolean reduces,
      Run run) {
    int kept =
        system
            .feedback()
            .map(loop -> loop.a().rows() + loop.d().rows() + loop.d().columns())
            .orElse(0);
    Bases bases =
        reduces && kept == 0
            ? Bases.suiting(full, anchor, range::slowest, run)
            : new OrthogonalBases(run);
    var projection = new Projection(full.system(), bases, exact, run);
    projection.keepLast(reduces ? kept : full.system().order());
    return projection;
  }

  public int reducedOrder() {
    return order;
  }

  /** Whether the bases span all states, so that nothing is reduced. */
  public boolean isComplete() {
    return reducedOrder() == system.order();
  }

  /** The coordinates in V, scaled to length 1, of a vector that lies in its span. */
  Vector coordinates(Vector x) {
    Vector coordinates = x.map(bases::coordinates);
    coordinates.normalize();
    return coordinates;
  }

  /** Whether there is a reduced system. A stop in the middle of an expansion leaves none. */
  public boolean isUsable() {
    return reducedOrder() > 0 && !expanding;
  }

  /** Makes both bases span all states. */
  public void complete() {
    keepLast(system.order());
  }

  /** Makes both bases span the last states, such as a controller's. */
  public void keepLast(int states) {
    Supplier<List<double[]>> identity =
        () ->
            IntStream.range(system.order() - states, system.order())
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
    for (int i = 0; i < right.size() && bases.right().size() < system.order(); i++) {
      Checkpoint.pass();
      bases.append(right.get(i), left.get(i));
    }
    order = bases.right().size();
    if (reducedOrder() > before) {
      var tasks = new ArrayList<Supplier<ProjectedTerm>>();
      for (ProjectedTerm term : Stream.concat(e.stream(), a.stream()).toList()) {
        tasks.add(
            () -> {
              term.project(bases.left(), bases.right());
              return term;
            });
      }
      inParallel(
          run,
          tasks,
          (long) system.order() * order,
          2L * (order - before) * system.order() * Double.BYTES);
      b.forEach(term -> term.projectPort(Side.OUTPUT, bases.left()));
      c.forEach(term -> term.projectPort(Side.INPUT, bases.right()));
      reduced = null;
    }
    expanding = false;
  }

  /** Runs tasks that each read a basis with this many entries. */
  public static <T> List<T> inParallel(
      Run run, List<Supplier<T>> tasks, long entries, long bytesEach) {
    return entries < PARALLEL_ENTRIES
        ? tasks.stream().map(Supplier::get).toList()
        : Checkpoint.inParallel(run, tasks, bytesEach);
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
