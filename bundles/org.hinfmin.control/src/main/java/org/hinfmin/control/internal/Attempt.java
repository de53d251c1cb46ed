package org.hinfmin.control.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hinfmin.api.Peak;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.stop.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * The search from one start, which can be paused and taken up again. It first minimizes the
 * spectral abscissa until the loop is stable, and then the norm.
 *
 * <p>The constraint is log(wall / decay rate) ≤ 0 for the slowest mode. That is infinite on the
 * stability limit, so no step crosses it. While the wall costs something, it moves towards the
 * limit.
 */
final class Attempt {
  /** A loop whose norm rounding leaves in doubt by this share has gains too large to be of use. */
  static final double TRUSTED = 1e-5;

  /** Stabilization aims at this share of the plant's slow rate, which leaves room for steps. */
  private static final double COMFORTABLE = 0.1;

  private static final double WALL_STEP = 30;

  /** The wall ends at this share of the slow rate. */
  private static final double LAST_WALL = 1e-9;

  /** A mode that decays this many times faster than the wall asks needs no gradient. */
  private static final double FAR_FROM_WALL = 20;

  /** Progress is judged over this many steps and one more for each free entry. */
  private static final int PATIENCE = 10;

  /** Stabilization goes on while it gains this share of the abscissa in that time. */
  private static final double SLOW_STABILIZATION = 0.01;

  /** The history keeps a gain whenever the norm has fallen by this share. */
  private static final double NOTABLE = 5e-4;

  /** The last few peaks are looked at first, and two within this share are the same one. */
  private static final int HINTS = 4;

  private static final double SAME_PEAK = 0.01;

  /** A peak of this share of the highest may overtake it within one step. */
  private static final double RIVAL = 0.7;

  /** A stable gain with its peak. */
  record Design(double[] gain, Peak peak) {}

  private final Problem problem;
  private final Deque<Double> hints = new ArrayDeque<>();
  private final List<Double> missedPeaks = new ArrayList<>();
  private final List<Design> history = new ArrayList<>();
  private double[] point;
  private double leastExcess = Double.POSITIVE_INFINITY;
  private double wall = Double.NaN;
  private @Nullable Design best;
  private @Nullable Descent descent;
  private boolean nextInFactors;
  private double settledTo = Double.POSITIVE_INFINITY;
  private long evaluations;

  Attempt(Problem problem, double[] start) {
    this.problem = problem;
    point = start;
  }

  /** One that has found these designs already, the best last. */
  Attempt(Problem problem, List<Design> found) {
    this(problem, found.get(found.size() - 1).gain);
    history.addAll(found);
    best = found.get(found.size() - 1);
    settledTo = 0;
  }

  Optional<Design> best() {
    return Optional.ofNullable(best);
  }

  /** The designs on the way, the best last. */
  List<Design> history() {
    return Stream.concat(history.stream().filter(design -> !design.equals(best)), best().stream())
        .toList();
  }

  /** Infinite while no stable gain is known. */
  double norm() {
    return best == null ? Double.POSITIVE_INFINITY : best.peak.gain();
  }

  /** That of the first stable gain. */
  double firstNorm() {
    return history.isEmpty() ? norm() : history.get(0).peak.gain();
  }

  /** The best gain; if none is stable, the least unstable. */
  double[] gain() {
    return best == null ? point : best.gain;
  }

  double leastExcess() {
    return leastExcess;
  }

  long evaluations() {
    return evaluations;
  }

  boolean isSettled(double tolerance) {
    return settledTo <= tolerance;
  }

  /** Takes note of a higher peak than its own at the best gain, and goes on from there. */
  void correct(Peak missed) {
    missedPeaks.add(missed.frequency());
    point = gain();
    history.removeIf(design -> design.peak.gain() < missed.gain());
    best = new Design(point, missed);
    descent = null;
    settledTo = Double.POSITIVE_INFINITY;
  }

  /**
   * Goes on for about this many evaluations, or until the norm's relative progress is this slow.
   */
  void advance(long budget, double tolerance) {
    long end = evaluations + budget;
    if (Double.isNaN(wall) && !isSettled(tolerance)) {
      stabilize(end);
    }
    while (!Double.isNaN(wall) && evaluations < end && !isSettled(tolerance)) {
      descend(end, tolerance);
    }
  }

  private void stabilize(long end) {
    double goal = -COMFORTABLE * problem.scales().slowRate();
    boolean stuck = false;
    while (!stuck && evaluations < end && !(leastExcess < 0)) {
      Sample start = abscissaAt(point, Double.POSITIVE_INFINITY).orElse(null);
      if (start != null && start.value() >= 0) {
        var search =
            new BfgsSqp(
                (x, weight, ceiling) -> abscissaAt(x, ceiling),
                problem.structure(),
                start,
                problem.scales().ofSteps(point));
        boolean going = true;
        while (going && evaluations < end) {
          double before = leastExcess;
          for (int step = 0; going && step < patience(); step++) {
            going = search.step() && leastExcess > goal;
          }
          going &= leastExcess >= 0 && before - leastExcess > SLOW_STABILIZATION * before;
        }
      }
      stuck = start == null || leastExcess > (1 - SLOW_STABILIZATION) * start.value();
    }
    if (leastExcess < 0) {
      wall = Math.min(-leastExcess, -goal) / 2;
    } else if (stuck && evaluations < end) {
      settledTo = 0;
    }
  }

  private int patience() {
    return PATIENCE + problem.structure().freeCount();
  }

  /**
   * One stretch of steps. A descent that has run dry is begun anew, on the scales of its end, and
   * by turns in the gain's entries and in its factors.
   */
  private void descend(long end, double tolerance) {
    if (descent == null) {
      Sample start = normAt(point, 1, Double.POSITIVE_INFINITY).orElse(null);
      if (start == null) {
        settledTo = 0;
        return;
      }
      descent = new Descent(problem, this::normAt, start, nextInFactors);
      nextInFactors = !descent.isInFactors();
    }
    BfgsSqp running = descent.search();
    double before = running.merit();
    boolean going = true;
    for (int step = 0; going && step < patience(); step++) {
      if (evaluations >= end) {
        return;
      }
      going = running.step();
    }
    point = descent.gain();
    double gained = Math.abs(before - running.merit());
    double wallCost = running.constraintCost();
    if (wallCost > Math.max(tolerance, going ? gained : 0)
        && wall > LAST_WALL * problem.scales().slowRate()) {
      wall /= WALL_STEP;
      descent = null;
    } else if (!going || gained < tolerance) {
      settledTo = descent.wasIdle(tolerance) ? tolerance : settledTo;
      descent = null;
    }
  }

  private Optional<Sample> abscissaAt(double[] gain, double ceiling) {
    evaluations++;
    Optional<Sample> found =
        problem.recall(gain, DoubleStream.of(ceiling), () -> findAbscissa(gain, ceiling)).sample();
    if (found.isPresent() && found.get().value() < leastExcess) {
      leastExcess = found.get().value();
      point = gain;
    }
    return found;
  }

  private Finding findAbscissa(double[] gain, double ceiling) {
    ClosedLoop loop = problem.close(gain).orElse(null);
    Problem.Critical critical = loop == null ? null : problem.critical(loop);
    if (loop == null || critical == null || !(critical.excess() < ceiling)) {
      return Finding.NOTHING;
    }
    var piece = new Sample.Piece(0, critical.excess(), loop.growthGradient(critical.pole()));
    return new Finding(
        Optional.empty(),
        false,
        Optional.of(new Sample(gain, List.of(piece), -1, new double[gain.length])));
  }

  /** The logarithm of the norm. */
  private Optional<Sample> normAt(double[] gain, double weight, double ceiling) {
    Checkpoint.pass();
    evaluations++;
    DoubleStream circumstances =
        DoubleStream.concat(
            DoubleStream.of(weight, ceiling, wall, norm(), firstNorm(), hints.size()),
            Stream.concat(hints.stream(), missedPeaks.stream()).mapToDouble(x -> x));
    Finding found = problem.recall(gain, circumstances, () -> findNorm(gain, weight, ceiling));
    found.peak().ifPresent(peak -> remember(peak.frequency()));
    found.peak().filter(any -> found.counts()).ifPresent(peak -> note(new Design(gain, peak)));
    return found.sample();
  }

  /** A look at the last peaks rejects most bad steps cheaply. */
  private Finding findNorm(double[] gain, double weight, double ceiling) {
    ClosedLoop loop = problem.close(gain).orElse(null);
    if (loop == null
        || hints.stream()
            .anyMatch(frequency -> weight * Math.log(loop.gain(frequency)) >= ceiling)) {
      return Finding.NOTHING;
    }
    Problem.Critical critical = problem.critical(loop);
    if (!(critical.excess() < 0)) {
      return Finding.NOTHING;
    }
    List<Peak> peaks =
        loop.peaks(
            problem.band(),
            Stream.concat(hints.stream(), missedPeaks.stream()).mapToDouble(x -> x).toArray());
    Peak peak = peaks.get(0);
    var rejected = new Finding(Optional.of(peak), false, Optional.empty());
    double norm = peak.gain() + Double.MIN_NORMAL;
    boolean low = weight * Math.log(norm) < ceiling;
    if (!low && !(peak.gain() < norm())) {
      return rejected;
    }
    var pieces = new ArrayList<Sample.Piece>();
    for (Peak rival : peaks.stream().filter(each -> each.gain() >= RIVAL * peak.gain()).toList()) {
      ClosedLoop.Slopes slopes = loop.slopes(rival.frequency());
      // A descent would follow rounding errors to ever larger gains, and to norms that are not
      // true.
      if (best != null
          && problem.noise(loop, slopes) > TRUSTED * Math.max(norm, TRUSTED * firstNorm())) {
        return rejected;
      }
      pieces.add(piece(rival, slopes.byGain()));
    }
    if (!low) {
      return new Finding(Optional.of(peak), true, Optional.empty());
    }
    double nearness = Math.max(wall / -critical.excess(), 1 / FAR_FROM_WALL);
    double[] push =
        nearness > 1 / FAR_FROM_WALL
            ? loop.growthGradient(critical.pole())
            : new double[gain.length];
    Columns.scale(push, 1 / -critical.excess());
    return new Finding(
        Optional.of(peak), true, Optional.of(new Sample(gain, pieces, Math.log(nearness), push)));
  }

  private Sample.Piece piece(Peak peak, double[] gradient) {
    double gain = peak.gain() + Double.MIN_NORMAL;
    Columns.scale(gradient, 1 / gain);
    return new Sample.Piece(
        Math.log(peak.frequency() + LAST_WALL * problem.scales().slowRate()),
        Math.log(gain),
        gradient);
  }

  private void remember(double frequency) {
    hints.removeIf(old -> Math.abs(old - frequency) <= SAME_PEAK * frequency);
    hints.addFirst(frequency);
    if (hints.size() > HINTS) {
      hints.removeLast();
    }
  }

  private void note(Design design) {
    if (design.peak.gain() < norm()) {
      best = design;
      if (history.isEmpty()
          || norm() < (1 - NOTABLE) * history.get(history.size() - 1).peak.gain()) {
        history.add(design);
      }
    }
  }

  /** The norm and the constraint at a gain, for a measure of stationarity. */
  Optional<Sample> sample(double[] gain) {
    var probe = new Attempt(problem, gain);
    probe.wall = Double.isNaN(wall) ? LAST_WALL * problem.scales().slowRate() : wall;
    probe.missedPeaks.addAll(missedPeaks);
    return probe.normAt(gain, 1, Double.POSITIVE_INFINITY);
  }
}
