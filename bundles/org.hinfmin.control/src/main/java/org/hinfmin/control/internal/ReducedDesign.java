package org.hinfmin.control.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinfmin.api.Iteration;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Pole;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Feedback;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.sparse.SharedPattern;
import org.hinfmin.numerics.sparse.SparseMatrices;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.jspecify.annotations.Nullable;

/**
 * Designs a controller for a large plant with many ports. The search works on a reduced plant,
 * which takes in each pole and peak by which the full loop proves it wrong.
 */
final class ReducedDesign {
  /**
   * Unless a tolerance is given, this gap ends the search. The descents themselves end at about as
   * much.
   */
  private static final double USUAL_GAP = 1e-3;

  /** The first reduced plant is rough, and worth this share of a full search. */
  private static final double EFFORT = 0.1;

  /** Beyond this order a descent takes minutes. */
  private static final int LARGEST_ORDER = 80;

  /** So many peaks that the reduced loop had too low join it in a round. */
  private static final int MOST_PEAKS = 2;

  private final ParametricSystem system;
  private final Run run;
  private final List<Iteration> iterations = new ArrayList<>();
  private final double tolerance;
  private double[] point;
  private @Nullable Minimum best;

  ReducedDesign(ParametricSystem system, Run run) {
    this.system = system;
    this.run = run;
    point = Entries.base(system.parameters());
    tolerance =
        run.options().asMap().containsKey(RunOptions.NORM_TOLERANCE.name())
            ? run.options().get(RunOptions.NORM_TOLERANCE)
            : USUAL_GAP;
  }

  /**
   * Whether the plant is wide, in continuous time and with a mass in every row, and only the
   * controller is free.
   */
  static boolean suits(ParametricSystem system) {
    Feedback loop = system.feedback().orElse(null);
    ParametricSystem plant = loop == null ? null : loop.plant().orElse(null);
    double[] base = Entries.base(system.parameters());
    if (loop == null
        || plant == null
        || !FixedSystem.isWide(system)
        || !plant.isRealPencil()
        || plant.sampleTime().isPresent()
        || !plant.isDefinedAt(base)) {
      return false;
    }
    int inputs = loop.d().rows() + 1;
    int outputs = loop.d().columns() + 1;
    var standIn =
        new ParametricSystem(
            plant.parameters(),
            AffineMatrix.identity(1),
            AffineMatrix.identity(1),
            AffineMatrix.zero(1, inputs),
            AffineMatrix.zero(outputs, 1),
            AffineMatrix.zero(outputs, inputs));
    return Arrays.stream(
                SparseMatrices.diagonal(SharedPattern.of(plant.e()).evaluate(plant.e(), base)))
            .allMatch(x -> x > 0)
        && Entries.of(
                system.withFeedback(
                    new Feedback(
                        loop.openLoop(),
                        loop.a(),
                        loop.b(),
                        loop.c(),
                        loop.d(),
                        Optional.of(standIn))))
            .isPresent();
  }

  Minimum run() {
    return Checkpoint.during(
        run, this::design, stopped -> ended(stopped.status(), stopped.reason()));
  }

  private Minimum design() {
    run.progress().stage("reducing the plant");
    var projection = new PlantProjection(system, point, run);
    projection.begin();
    List<Parameter> parameters = system.parameters();
    while (iterations.size() < run.options().get(RunOptions.MAX_ITERATIONS)) {
      Entries entries =
          projection.order() == 0 ? null : Entries.of(projection.loopWith(parameters)).orElse(null);
      if (entries == null || projection.order() > LARGEST_ORDER) {
        return ended(Status.STALLED, "the reduced plant cannot grow any further");
      }
      run.progress()
          .stage("searching controllers for a plant of " + projection.order() + " states");
      Tournament tournament = search(entries);
      point = entries.toPoint(tournament.leader().gain());
      int before = projection.order();
      double gap = check(tournament, projection);
      if (gap <= tolerance) {
        return ended(Status.CONVERGED, "the reduced and the full norm agree at the minimizer")
            .withGap(gap);
      }
      if (projection.order() == before) {
        return ended(Status.STALLED, "interpolation no longer improves the reduced plant");
      }
      double[] start = best == null ? point : best.point();
      parameters =
          IntStream.range(0, start.length)
              .mapToObj(i -> system.parameters().get(i).withStart(start[i]))
              .toList();
    }
    return ended(Status.ITERATION_LIMIT, "the iteration limit was reached");
  }

  /**
   * A descent from the best so far, or if that leads to nothing stable, a search from many starts
   * at each order.
   */
  private Tournament search(Entries entries) {
    if (!iterations.isEmpty()) {
      var resumed =
          new Tournament(
              new Problem(entries.plant(), entries.structure(), run), List.of(), EFFORT, run);
      resumed.finish(resumed.independent().subList(0, 1));
      if (resumed.leader().best().isPresent()) {
        return resumed;
      }
    }
    Tournament tournament = null;
    for (Structure structure : entries.structure().orders()) {
      List<Attempt> below = tournament == null ? List.of() : tournament.ranking();
      tournament = new Tournament(new Problem(entries.plant(), structure, run), below, EFFORT, run);
      tournament.play(() -> {});
    }
    return Objects.requireNonNull(tournament);
  }

  /**
   * Checks the point on the full loop, and returns the gap. What makes that too wide joins the
   * reduced plant.
   */
  private double check(Tournament tournament, PlantProjection projection) {
    Attempt leader = tournament.leader();
    run.progress().stage("checking the closed loop");
    Pole pole = run.poleLimit().map(limit -> limit.check(point, 0, run).pole()).orElse(null);
    PeakGain norm = pole == null ? run.normSolver().peakGain(system, point, run) : null;
    Checkpoint.pass();
    iterations.add(
        new Iteration(
            iterations.size() + 1,
            Arrays.stream(point).boxed().toList(),
            leader.norm(),
            norm == null ? new Peak(0, Double.POSITIVE_INFINITY) : norm.peak(),
            projection.order()));
    run.progress().iteration(iterations.get(iterations.size() - 1));
    if (norm == null) {
      projection.addPole(Objects.requireNonNull(pole));
      return Double.POSITIVE_INFINITY;
    }
    if (best == null || norm.gain() < best.norm().gain()) {
      best =
          new Minimum(point, norm, Status.CONVERGED, "")
              .withControllerSearch(
                  Evidence.of(
                      tournament, leader, leader.gain(), leader.norm(), OptionalDouble.empty()));
    }
    double gap = Math.abs(norm.gain() / leader.norm() - 1);
    if (!(gap <= tolerance)) {
      Stream.of(
              Stream.concat(
                      Stream.of(norm.peak()),
                      norm.rivals().stream().filter(rival -> rival.gain() > leader.norm()))
                  .limit(MOST_PEAKS),
              leader
                  .best()
                  .map(Attempt.Design::peak)
                  .filter(peak -> peak.gain() > norm.gain())
                  .stream())
          .flatMap(some -> some)
          .forEachOrdered(peak -> projection.addPeak(point, peak.frequency()));
    }
    return gap;
  }

  private Minimum ended(Status status, String reason) {
    if (best == null) {
      PeakGain norm = run.normSolver().peakGain(system, point, run.withGrace());
      return new Minimum(point, norm, status, reason).withIterations(iterations);
    }
    return new Minimum(best.point(), best.norm(), status, reason)
        .withIterations(iterations)
        .withControllerSearch(best.controllerSearch().orElseThrow());
  }
}
