package org.hinfmin.control.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Run;
import org.hinfmin.numerics.dense.Complex;
import org.hinfmin.numerics.stop.Checkpoint;

/**
 * The search for a controller of one order. Many starts get a short descent each, and the better
 * ones longer and longer ones. The budget counts evaluations, so the answer depends neither on the
 * machine nor on the number of threads.
 */
final class Tournament {
  static final Comparator<Attempt> BEST_FIRST =
      Comparator.comparingDouble(Attempt::norm).thenComparingDouble(Attempt::leastExcess);

  /**
   * The multiplications for one order: about ten seconds on two cores, if the starts use them all.
   */
  private static final double WORK = 1.5e10;

  /** Whatever they cost, there are this many evaluations for each free entry and a few more. */
  private static final int LEAST_PER_ENTRY = 200;

  private static final int SPARE_ENTRIES = 4;

  /** A start needs about this many evaluations for each entry to show where it is going. */
  private static final int TRIAL_PER_ENTRY = 15;

  private static final int FEWEST_STARTS = 6;
  private static final int MOST_STARTS = 64;
  private static final int FINALISTS = 2;

  /** Starts are compared when a stretch of steps gains less than this share of the norm. */
  private static final double ROUGH = 1e-4;

  /** Random loop gains lie within this many decades of 1. */
  private static final double DECADES = 2;

  private final Problem problem;
  private final Run run;
  private final List<Attempt> attempts = new ArrayList<>();
  private final SplittableRandom random;
  private final long budget;

  /**
   * Draws the starts.
   *
   * @param below the attempts at the next lower order, best first; empty if there is none
   */
  Tournament(Problem problem, List<Attempt> below, Run run) {
    this.problem = problem;
    this.run = run;
    random =
        new SplittableRandom(
            31L * run.options().get(RunOptions.SEED) + problem.structure().order());
    int entries = problem.structure().freeCount() + SPARE_ENTRIES;
    budget = (long) Math.max(WORK / problem.work(), LEAST_PER_ENTRY * entries);
    long starts =
        Math.max(FEWEST_STARTS, Math.min(MOST_STARTS, budget / (4L * TRIAL_PER_ENTRY * entries)));
    List<Attempt> stable = below.stream().filter(attempt -> attempt.best().isPresent()).toList();
    if (!stable.isEmpty()) {
      attempts.add(inherited(stable.get(0)));
    }
    attempts.add(new Attempt(problem, givenStart()));
    while (attempts.size() < starts) {
      // Of four starts, two grow from the best of the order below, and one from another.
      int turn = attempts.size() % 4;
      attempts.add(
          new Attempt(
              problem,
              stable.isEmpty() || turn == 1
                  ? randomStart()
                  : grown(
                      stable.get(turn == 3 ? random.nextInt(stable.size() / 2 + 1) : 0).gain())));
    }
  }

  Problem problem() {
    return problem;
  }

  /** All attempts, best first. */
  List<Attempt> ranking() {
    return attempts.stream().sorted(BEST_FIRST).toList();
  }

  /** The same designs with an idle state, so that this order can be no worse. */
  private Attempt inherited(Attempt below) {
    double pole = problem.idlePole();
    List<Attempt.Design> designs =
        below.history().stream()
            .map(
                design ->
                    new Attempt.Design(
                        problem.structure().embed(design.gain(), pole), design.peak()))
            .toList();
    double[] last = designs.get(designs.size() - 1).gain();
    return problem.plant().growth(Complex.real(last[last.length - 1])) + problem.margin() < 0
        ? new Attempt(problem, designs)
        : new Attempt(problem, last);
  }

  /** The user's start, and else no feedback at all. */
  private double[] givenStart() {
    Structure structure = problem.structure();
    double[] gain = new double[structure.size()];
    DMatrixRMaj matrix = structure.matrix(gain);
    for (int state = 0; state < structure.order(); state++) {
      problem
          .scales()
          .couple(
              matrix,
              state,
              problem.scales().typicalFrequency(),
              Matrices.scaled(
                  i -> Math.pow(10, -DECADES),
                  problem.scales().effectiveGain(problem.scales().typicalFrequency()),
                  j -> 1),
              random);
    }
    Arrays.setAll(
        gain, i -> Double.isNaN(structure.start().data[i]) ? gain[i] : structure.start().data[i]);
    return structure.clamp(gain);
  }

  private double[] randomStart() {
    return problem.scales().randomGain(random, Math.pow(10, random.nextDouble(-DECADES, DECADES)));
  }

  /**
   * A gain of the order below with one more state. An idle state is a stationary point, since the
   * norm depends on the product of its input and output. So both begin at a fair size, as far as
   * the loop stays stable.
   */
  private double[] grown(double[] smaller) {
    Structure structure = problem.structure();
    double frequency =
        problem.scales().randomFrequency(random) * Math.pow(10, random.nextDouble(-1, 1));
    DMatrixRMaj sizes = problem.scales().effectiveGain(frequency);
    DMatrixRMaj base = structure.matrix(structure.embed(smaller, 0));
    if (random.nextBoolean()) {
      Arrays.setAll(
          sizes.data,
          k -> Math.abs(base.get(k / sizes.numCols, k % sizes.numCols)) + ROUGH * sizes.data[k]);
    }
    double share = Math.pow(10, random.nextDouble(-1, 0.5));
    while (true) {
      double strength = share;
      DMatrixRMaj gain = base.copy();
      problem
          .scales()
          .couple(
              gain,
              structure.order() - 1,
              frequency,
              Matrices.scaled(i -> strength, sizes, j -> 1),
              random);
      double[] inside = structure.clamp(gain.data);
      if (share < ROUGH
          || problem
              .close(inside)
              .filter(loop -> problem.critical(loop).excess() < 0)
              .isPresent()) {
        return inside;
      }
      share /= 2;
    }
  }

  /** Plays all rounds, and reports after each. */
  void play(Runnable afterRound) {
    int rounds = 1 + (int) Math.ceil(Math.log((double) attempts.size() / FINALISTS) / Math.log(2));
    int field = attempts.size();
    for (int round = 0; round < rounds; round++) {
      long left = budget - attempts.stream().mapToLong(Attempt::evaluations).sum();
      // Only the best compete, but a place that a settled one leaves goes to the next.
      List<Attempt> live =
          ranking().stream().filter(attempt -> !attempt.isSettled(ROUGH)).limit(field).toList();
      advance(live, left / (rounds + 1 - round), ROUGH);
      afterRound.run();
      field = Math.max(FINALISTS, (field + 1) / 2);
    }
    finish(ranking().stream().filter(attempt -> !attempt.isSettled(0)).limit(FINALISTS).toList());
    afterRound.run();
  }

  /** Descends to the full accuracy. */
  void finish(List<Attempt> finalists) {
    long left = budget - attempts.stream().mapToLong(Attempt::evaluations).sum();
    advance(
        finalists,
        Math.max(left, budget / FEWEST_STARTS),
        Math.max(Math.ulp(1.0), run.options().get(RunOptions.NORM_TOLERANCE) / 100));
  }

  private void advance(List<Attempt> live, long evaluations, double tolerance) {
    var tasks = new ArrayList<Supplier<Attempt>>();
    for (Attempt attempt : live) {
      tasks.add(
          () -> {
            attempt.advance(evaluations / live.size(), tolerance);
            return attempt;
          });
    }
    Checkpoint.inParallel(run, tasks, 0);
  }
}
