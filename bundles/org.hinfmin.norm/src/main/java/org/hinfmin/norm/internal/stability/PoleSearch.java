package org.hinfmin.norm.internal.stability;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hinfmin.api.Pole;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Stability;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Complex;
import org.hinfmin.norm.internal.krylov.Arnoldi;
import org.hinfmin.norm.internal.krylov.LocalModel;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.spectrum.FrequencyRange;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Resolvent;
import org.jspecify.annotations.Nullable;

/**
 * Searches the right half-plane of a large system for poles, cell by cell.
 *
 * <p>Each Krylov model starts from a random vector. A pole inside a cell would make the model's
 * residual there at least one standard normal number in size. If the residual is tiny all round the
 * cell and no Ritz value lies inside, the maximum principle makes it tiny inside, so the cell is
 * empty but for a chance of about {@link #CHANCE}.
 */
final class PoleSearch {
  /** Small enough to trust over hundreds of cells, and well above rounding in a residual. */
  private static final double CHANCE = 1e-5;

  /** The work limit, as models times states, and the bounds on the number of models. */
  private static final int WORK = 1_000_000;

  /** Enough for a well-damped system of any size. */
  private static final int FEWEST_MODELS = 16;

  /** Enough for a few thousand lightly damped modes. */
  private static final int MOST_MODELS = 400;

  /** A cell that its model does not clear is halved this often before it gets a new one. */
  private static final int FREE_SPLITS = 3;

  /** Cells are taken in order, so only the latest models can clear the next. */
  private static final int RECENT_MODELS = 3;

  /** One model of a well-damped system covers about two decades. */
  private static final double FIRST_RATIO = 100;

  /** Ritz values further from a model's shift are left to a model of their own. */
  private static final double NEARBY = 10;

  /** A Ritz value with a lower damping ratio counts as possibly unstable. */
  private static final double DOUBTFUL = 1e-8;

  private final FixedSystem system;
  private final FrequencyRange range;
  private final PoleCheck check;
  private final Run run;
  private final Deque<LocalModel> recent = new ArrayDeque<>();
  private final Set<Complex> harmless = new HashSet<>();
  private @Nullable Pole unstable;
  private int models;

  PoleSearch(FixedSystem system, FrequencyRange range, PoleCheck check, Run run) {
    this.system = system;
    this.range = range;
    this.check = check;
    this.run = run;
  }

  Stability run() {
    int budget = Math.max(FEWEST_MODELS, Math.min(MOST_MODELS, WORK / system.order()));
    addModel(Complex.ZERO);
    Deque<Cell> cells = firstCells();
    while (unstable == null && !cells.isEmpty()) {
      if (models >= budget) {
        return Stability.undecided(
            "a sparse search found no unstable pole, but did not cover the whole right half-plane");
      }
      Checkpoint.pass();
      Cell cell = cells.pop();
      double cleared = cleared(cell);
      if (cleared < 1 && (cleared < 0.5 || cell.splits() >= FREE_SPLITS)) {
        addModel(cell.shift());
        cell = cell.withFreshModel();
        cleared = cleared(cell);
      }
      if (cleared < 1) {
        cell.halves().forEach(cells::push);
      }
    }
    if (unstable != null) {
      return Stability.refuted(unstable, "a sparse eigenvalue search found an unstable pole");
    }
    return Stability.shown(
        "randomized Krylov searches at "
            + models
            + " shifts found the right half-plane empty"
            + (range.isInvertible() ? "" : ", up to far above the pencil's own frequency scale"));
  }

  /** Annuli, the innermost first, since unstable poles are mostly slow. */
  private Deque<Cell> firstCells() {
    double slowest =
        recent.stream()
            .flatMap(model -> model.poles().stream())
            .mapToDouble(Complex::abs)
            .min()
            .orElse(range.scale());
    var cells = new ArrayDeque<Cell>();
    double inner = 0;
    for (double outer = slowest; inner < range.poleBound(); outer *= FIRST_RATIO) {
      cells.addLast(Cell.annulus(inner, Math.min(outer, range.poleBound())));
      inner = outer;
    }
    return cells;
  }

  private void addModel(Complex shift) {
    models++;
    Resolvent resolvent = system.factor(shift).orElse(null);
    if (resolvent == null) {
      unstable = new Pole(shift.re(), shift.im());
      return;
    }
    long seed = ((long) run.options().get(RunOptions.SEED) << Integer.SIZE) + models;
    var arnoldi =
        new Arnoldi(
            resolvent,
            Side.INPUT,
            List.of(Vector.random(system.order(), seed).copy(!shift.isReal())));
    LocalModel model;
    do {
      model = arnoldi.grow();
      examineSuspects(model);
    } while (unstable == null && arnoldi.canGrow());
    recent.addFirst(model);
    if (recent.size() > RECENT_MODELS) {
      recent.removeLast();
    }
  }

  /** Only converged Ritz values are worth a factorization: the residual is small next to them. */
  private void examineSuspects(LocalModel model) {
    for (Complex ritz : model.poles()) {
      Complex beside = ritz.plus(ritz.minus(model.shift()).times(new Complex(0.01, 0.01)));
      if (unstable == null
          && isSuspect(ritz)
          && model.residual(beside) <= CHANCE
          && ritz.abs() <= NEARBY * model.scale()) {
        PoleCheck.Verdict verdict = check.examine(ritz);
        if (verdict.kind() == PoleCheck.Kind.UNSTABLE) {
          unstable = verdict.pole();
        } else if (verdict.kind() != PoleCheck.Kind.UNCLEAR) {
          harmless.add(ritz);
        }
      }
    }
  }

  private boolean isSuspect(Complex ritz) {
    return ritz.re() > -DOUBTFUL * ritz.abs()
        && ritz.abs() <= range.poleBound()
        && !harmless.contains(ritz);
  }

  /** The share of the cell's edge on which the best recent model has a tiny residual. */
  private double cleared(Cell cell) {
    double best = 0;
    for (LocalModel model : recent) {
      if (best < 1
          && model.poles().stream().noneMatch(ritz -> isSuspect(ritz) && cell.isUnder(ritz))) {
        List<Complex> edge = cell.edge(model.poles());
        best =
            Math.max(
                best,
                (double) edge.stream().filter(s -> model.residual(s) <= CHANCE).count()
                    / edge.size());
      }
    }
    return best;
  }
}
