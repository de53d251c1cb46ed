package org.hinfmin.engine.internal.goals;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hinfmin.api.spi.PoleLimit;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.reduction.GreedyPeakSearch;
import org.hinfmin.numerics.reduction.Interpolant;
import org.hinfmin.numerics.reduction.ModeSpace;
import org.hinfmin.numerics.reduction.Projection;
import org.hinfmin.numerics.reduction.ReducedPoles;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.numerics.small.PeakSearch;
import org.hinfmin.numerics.spectrum.FrequencyRange;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.FullSystem;
import org.hinfmin.numerics.transfer.PreparedSystem;
import org.hinfmin.numerics.transfer.Response;

/**
 * The one reduced model from which every goal, at every value of the uncertain parameters, is cut.
 * What a factorization adds to it serves them all.
 */
final class SharedModel {
  /** Other parameters can make poles this many times faster than those seen so far. */
  private static final double FASTER = 100;

  /** An interpolated response differs by less, unless the system is ill-conditioned. */
  private static final double ROUNDING = 1e-8;

  /** Convergence is superlinear, so more rounds mean that false peaks keep coming. */
  private static final int MOST_ROUNDS = 20;

  private final FullSystem full;
  private final Projection projection;
  private final ModeSpace modes;
  private final boolean illConditioned;
  private final long bytes;
  private final Run run;
  private final List<ReducedGoal> goals;
  private double fastest;

  /**
   * Begins with bases that hold a controller's states alone, or all states if nothing is reduced.
   *
   * @param goals each with its band
   * @param anchor a point at which the system is defined and regular
   * @param crossover the highest frequency at which a controller may act at first, or 0
   */
  SharedModel(
      ParametricSystem system,
      List<Goal> goals,
      double[] anchor,
      double crossover,
      boolean reduces,
      Run run) {
    this.run = run;
    full = PreparedSystem.of(system, anchor, run).anchoredAt(anchor);
    FixedSystem fixed = full.at(anchor);
    var range = new FrequencyRange(fixed);
    illConditioned = fixed.isIllConditioned();
    bytes = Interpolant.bytes(fixed);
    projection = Projection.begin(system, full, anchor, range, illConditioned, reduces, run);
    modes = new ModeSpace(projection);
    fastest = Math.max(range.scale(), crossover);
    this.goals =
        goals.stream()
            .map(goal -> new ReducedGoal(goal, system, projection, range, fastest, anchor, run))
            .toList();
    fastest =
        Math.max(
            fastest,
            this.goals.stream().mapToDouble(goal -> goal.band().high()).max().orElseThrow());
  }

  ReducedGoal goal(int index) {
    return goals.get(index);
  }

  int order() {
    return projection.reducedOrder();
  }

  boolean isComplete() {
    return projection.isComplete();
  }

  boolean isDefinedAt(double[] point) {
    return full.system().isDefinedAt(point);
  }

  AffineModel reduced() {
    return projection.reduced();
  }

  ReducedPoles poles(PoleLimit limit) {
    return new ReducedPoles(modes, limit, () -> FASTER * FASTER * fastest);
  }

  /** The dense form of the system without weights, for its poles. */
  PeakSearch denseAt(double[] point) {
    return goals.get(0).prepare(projection.reduced().at(point));
  }

  /** Makes the full system's pole near an estimate one of the reduced model's. */
  void learn(double[] point, Complex pole, PoleLimit limit) {
    fastest = Math.max(fastest, pole.abs());
    if (!isComplete()) {
      poles(limit).near(fullAt(point), pole).ifPresent(modes::add);
    }
  }

  private FixedSystem fullAt(double[] point) {
    return full.at(point).assumingIllConditioned(illConditioned);
  }

  /** Makes the two systems agree at some frequencies, to a tolerance, for all goals. */
  void interpolate(double[] point, List<Double> frequencies, double tolerance) {
    double unused = interpolate(goals, point, frequencies, tolerance);
  }

  /** Likewise for one goal, and tells by how much they differed. */
  double interpolate(int goal, double[] point, List<Double> frequencies, double tolerance) {
    return interpolate(List.of(goals.get(goal)), point, frequencies, tolerance);
  }

  /**
   * Compares the two systems at some frequencies, and interpolates where a goal's response differs
   * by more than the tolerance.
   *
   * @return the largest relative difference that there was
   */
  private double interpolate(
      List<ReducedGoal> judged, double[] point, List<Double> frequencies, double tolerance) {
    double largest = 0;
    if (isComplete() || !isDefinedAt(point)) {
      return largest;
    }
    FixedSystem fixed = fullAt(point);
    // In pairs, since each holds its factors until the bases have taken its vectors.
    for (int from = 0;
        from < frequencies.size() && order() < GreedyPeakSearch.LARGEST_ORDER;
        from += 2) {
      List<Supplier<Optional<Response>>> tasks =
          frequencies.stream()
              .skip(from)
              .limit(2)
              .<Supplier<Optional<Response>>>map(frequency -> () -> fixed.respond(frequency))
              .toList();
      for (Optional<Response> found : Checkpoint.inParallel(run, tasks, bytes)) {
        for (ReducedGoal goal : judged) {
          largest =
              Math.max(
                  largest,
                  found.map(response -> match(goal, point, response, tolerance)).orElse(0.0));
        }
      }
    }
    return largest;
  }

  /**
   * The goal's worst direction alone gives its gain and gradient. All directions are taken in only
   * if the reduced model has a higher, false gain in another.
   */
  private double match(ReducedGoal goal, double[] point, Response response, double tolerance) {
    var sample = new GoalResponse(goal.goal(), full.system(), point, response);
    double error = error(sample, point);
    if (error > tolerance) {
      Iterator<Interpolant> steps =
          Stream.<Supplier<List<Interpolant>>>of(
                  () -> sample.tangential().inSteps(), () -> List.of(sample.block()))
              .flatMap(each -> each.get().stream())
              .iterator();
      do {
        projection.expand(List.of(steps.next()));
      } while (error(sample, point) > Math.max(tolerance, ROUNDING) && steps.hasNext());
    }
    return error;
  }

  private double error(GoalResponse sample, double[] point) {
    return order() == 0 ? Double.POSITIVE_INFINITY : sample.errorOf(projection.reduced().at(point));
  }

  /** Interpolates at a goal's highest peaks until they are the full system's. */
  void refine(int index, double[] point, double tolerance) {
    ReducedGoal goal = goals.get(index);
    for (int round = 0; round < MOST_ROUNDS && goal.isDefinedAt(point); round++) {
      List<Double> peaks = goal.contenders(point);
      int before = order();
      double unused = interpolate(index, point, peaks, tolerance);
      if (order() == before || goal.isHighestAt(point, peaks, tolerance)) {
        return;
      }
    }
  }
}
