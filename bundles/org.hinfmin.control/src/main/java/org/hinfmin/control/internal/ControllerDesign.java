package org.hinfmin.control.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.hinfmin.api.Band;
import org.hinfmin.api.ControllerSearch;
import org.hinfmin.api.Iteration;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.stop.Stopped;

/** One run: a tournament for each order up to the wanted one, and the check of the winner. */
final class ControllerDesign {
  /** The search's own norm must agree with the verified one to this share. */
  private static final double AGREEMENT = 1e-5;

  private static final int MOST_CHECKS = 32;
  private static final int MOST_CORRECTIONS = 3;

  private record Checked(Attempt attempt, double[] gain, PeakGain norm) {}

  private final ParametricSystem system;
  private final Entries entries;
  private final Run run;
  private final List<Iteration> iterations = new ArrayList<>();
  private final Deque<Structure> orders;
  private Tournament tournament;

  ControllerDesign(ParametricSystem system, Entries entries, Run run) {
    this.system = system;
    this.entries = entries;
    this.run = run;
    orders = entries.structure().orders();
    tournament = open(List.of());
  }

  private Tournament open(List<Attempt> below) {
    var next = new Tournament(new Problem(entries.plant(), orders.element(), run), below, 1, run);
    orders.pop();
    return next;
  }

  Minimum run() {
    return Checkpoint.during(run, this::design, this::bestSoFar);
  }

  private Minimum design() {
    while (true) {
      run.progress()
          .stage("searching controllers of order " + tournament.problem().structure().order());
      tournament.play(this::report);
      if (orders.isEmpty()) {
        break;
      }
      tournament = open(tournament.ranking());
    }
    run.progress().stage("checking the closed loop");
    Checked winner = verifiedWinner();
    boolean leads = Arrays.equals(winner.gain, tournament.leader().gain());
    boolean cutShort = leads && tournament.isCutShort();
    String reason =
        !leads
            ? "lower norms were found only at gains where rounding leaves the loop in doubt"
            : cutShort
                ? "the norm was still falling; give these gains as starts to go on"
                : "the last descent from the best controllers lowered the norm by less than 0.1%";
    return minimum(
            winner.gain, winner.norm, cutShort ? Status.ITERATION_LIMIT : Status.CONVERGED, reason)
        .withControllerSearch(evidence(winner));
  }

  private Minimum bestSoFar(Stopped stopped) {
    double[] gain = inFullOrder(tournament.leader().gain());
    return minimum(gain, verify(gain, run.withGrace()), stopped.status(), stopped.reason());
  }

  /** Pads the gain of the order in hand with idle states. */
  private double[] inFullOrder(double[] gain) {
    double[] padded = gain;
    for (Structure structure : orders) {
      padded = structure.embed(padded, tournament.problem().idlePole());
    }
    return padded;
  }

  private void report() {
    Attempt leader = tournament.leader();
    Peak peak =
        leader.best().map(Attempt.Design::peak).orElse(new Peak(0, Double.POSITIVE_INFINITY));
    if (iterations.isEmpty() || peak.gain() < iterations.get(iterations.size() - 1).peak().gain()) {
      List<Double> point =
          Arrays.stream(entries.toPoint(inFullOrder(leader.gain()))).boxed().toList();
      iterations.add(
          new Iteration(
              iterations.size() + 1,
              point,
              peak.gain(),
              peak,
              entries.plant().order() + tournament.problem().structure().order()));
      run.progress().iteration(iterations.get(iterations.size() - 1));
    }
  }

  /**
   * The lowest design that the full system's checks confirm. A peak that was missed is searched on
   * from.
   */
  private Checked verifiedWinner() {
    for (int count = 0; count < MOST_CORRECTIONS; count++) {
      Attempt leader = tournament.leader();
      PeakGain norm = verify(leader.gain(), run);
      Checkpoint.pass();
      if (leader.best().isEmpty()
          || (norm.gain() <= (1 + AGREEMENT) * leader.norm() && isSound(leader.gain(), norm))) {
        return new Checked(leader, leader.gain(), norm);
      }
      if (!isSound(leader.gain(), norm)) {
        break;
      }
      leader.correct(norm.peak());
      tournament.finish(List.of(leader));
    }
    return lowestSound();
  }

  /** Goes back through the designs on the way, in ever longer strides. */
  private Checked lowestSound() {
    List<Map.Entry<Attempt, Attempt.Design>> designs =
        tournament.ranking().stream()
            .flatMap(
                attempt -> attempt.history().stream().map(design -> Map.entry(attempt, design)))
            .sorted(Comparator.comparingDouble(found -> found.getValue().peak().gain()))
            .toList();
    Checked lowest = null;
    for (int count = 0, index = 0;
        count < MOST_CHECKS && index < designs.size();
        count++, index += 1 + index / 3) {
      Attempt.Design design = designs.get(index).getValue();
      if (lowest != null && design.peak().gain() >= lowest.norm.gain()) {
        break;
      }
      PeakGain norm = verify(design.gain(), run);
      Checkpoint.pass();
      if (isSound(design.gain(), norm) && (lowest == null || norm.gain() < lowest.norm.gain())) {
        lowest = new Checked(designs.get(index).getKey(), design.gain(), norm);
      }
    }
    Attempt leader = tournament.leader();
    return lowest != null ? lowest : new Checked(leader, leader.gain(), verify(leader.gain(), run));
  }

  /** A norm that a design can bring to 0 is measured against where it began. */
  private boolean isSound(double[] gain, PeakGain norm) {
    return norm.complete()
        && Double.isFinite(norm.gain())
        && !(norm.error()
            > Math.max(Attempt.TRUSTED, 2 * run.options().get(RunOptions.TOLERANCE))
                * Math.max(norm.gain(), Attempt.TRUSTED * tournament.leader().firstNorm()))
        && run.poleLimit()
            .map(limit -> Objects.equals(limit.check(entries.toPoint(gain), 0, run).stable(), true))
            .orElse(true);
  }

  private PeakGain verify(double[] gain, Run checking) {
    try {
      return run.normSolver().peakGain(system, entries.toPoint(gain), checking);
    } catch (SingularPencilException singular) {
      return new PeakGain(
          new Peak(0, Double.POSITIVE_INFINITY),
          List.of(),
          true,
          "the loop through D22 has no solution",
          List.of());
    }
  }

  private ControllerSearch evidence(Checked winner) {
    double norm = winner.norm.gain();
    return Evidence.of(
        tournament,
        winner.attempt,
        winner.gain,
        norm,
        winner.attempt.best().isPresent() && tournament.problem().band().equals(Band.ALL)
            ? FullOrderBound.of(entries.plant(), norm)
            : OptionalDouble.empty());
  }

  private Minimum minimum(double[] gain, PeakGain norm, Status status, String reason) {
    return new Minimum(entries.toPoint(gain), norm, status, reason).withIterations(iterations);
  }
}
