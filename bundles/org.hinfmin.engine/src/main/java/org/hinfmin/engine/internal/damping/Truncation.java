package org.hinfmin.engine.internal.damping;

import java.util.HashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.RunOptions;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.Complex;
import org.hinfmin.api.system.Goal;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.GoalResult;
import org.hinfmin.engine.Result;
import org.hinfmin.engine.internal.run.ParameterValues;
import org.hinfmin.model.Interconnection;
import org.hinfmin.numerics.damping.DampedModes;
import org.hinfmin.numerics.dense.SingularTriplet;
import org.hinfmin.numerics.modal.ModalExport;
import org.hinfmin.numerics.modal.ModalModel;
import org.hinfmin.numerics.small.AffineModel;

/**
 * Judges whether an answer from the lowest modes of a structure with a damping ratio rests on
 * converged ones.
 */
public record Truncation(ParametricSystem system, DampedModes modes, Run run) {
  /** Modes are added until what the others do to the peak's height is within this share. */
  public static final double ACCURACY = 1e-6;

  /** The other modes cannot make the peak if, at resonance, they stay below this share of it. */
  private static final double HARMLESS = 0.3;

  /** A weight is looked at over six decades above the modes, in steps of half an octave. */
  private static final int SAMPLES = 40;

  /** The peak of a goal at a point. */
  public record Claim(Goal goal, double[] point, Peak peak) {}

  /** The goals, or the one of a system that has none. */
  public List<Goal> goals() {
    return system.goals().isEmpty() ? List.of(new Goal("")) : system.goals();
  }

  /** One for each goal. */
  public List<Claim> claims(Result result) {
    if (result.goals().isEmpty()) {
      return List.of(
          new Claim(goals().get(0), result.minimum().point(), result.minimum().norm().peak()));
    }
    return result.goals().stream()
        .map(each -> new Claim(each.goal(), pointOf(result, each), each.norm().peak()))
        .toList();
  }

  private double[] pointOf(Result result, GoalResult goal) {
    var values = new HashMap<>(result.parameters());
    values.putAll(goal.worstCase());
    return new ParameterValues(system.parameters(), any -> {}).point(values);
  }

  /** The system of some modes, with the structure's goals up to a frequency. */
  public ParametricSystem written(ModalModel model, double top) {
    return ModalExport.of(model, system.parameters())
        .withPositiveFrequencies()
        .withGoals(
            system.goals().stream()
                .map(goal -> goal.band().map(band -> goal.withBand(band.upTo(top))).orElse(goal))
                .toList())
        .withConstraints(system.constraints());
  }

  public Band bandOf(Goal goal) {
    return goal.band().orElse(run.options().get(RunOptions.BAND));
  }

  /** Whether the modes that have not converged can make no higher peak. */
  public boolean covers(Claim claim) {
    double top = bandOf(claim.goal).high();
    double reach = modes.reach(claim.point);
    double ratio = system.modalDamping().orElseThrow().ratio();
    return Double.isInfinite(claim.peak.gain())
        ? claim.peak.frequency() <= reach
        : top <= reach
            || (claim.peak.frequency() <= reach
                && weightAbove(claim, reach, top) * modes.remainder(claim.point, ratio, top)
                    <= HARMLESS * claim.peak.gain());
  }

  private static double weightAbove(Claim claim, double reach, double top) {
    return claim
        .goal
        .weight()
        .map(weight -> AffineModel.of(weight).at(claim.point))
        .map(
            dense ->
                DoubleStream.iterate(reach, x -> x * Math.sqrt(2))
                    .limit(SAMPLES)
                    .map(
                        x ->
                            SingularTriplet.largestValue(
                                dense.response(Complex.imaginary(Math.min(x, top)))))
                    .max()
                    .orElseThrow())
        .orElse(1.0);
  }

  /** What the last doubling of the modes did to the gain there. The next would do far less. */
  public double error(Claim claim) {
    if (!Double.isFinite(claim.peak.gain() + claim.peak.frequency())
        || Double.isInfinite(modes.reach(claim.point))) {
      return 0;
    }
    ToDoubleFunction<ModalModel> gain =
        model ->
            run.normSolver()
                .gains(
                    Interconnection.weighted(written(model, Double.POSITIVE_INFINITY), claim.goal),
                    claim.point,
                    new double[] {claim.peak.frequency()},
                    run.withGrace())[0];
    double change =
        Math.abs(gain.applyAsDouble(modes.model()) - gain.applyAsDouble(modes.coarser()));
    return Double.isFinite(change) ? change : 0;
  }

  public boolean settles(Claim claim) {
    return covers(claim) && error(claim) <= ACCURACY * claim.peak.gain();
  }

  /**
   * Adds modes for as long as one of these would not be settled, and tells whether any were added.
   */
  public boolean growFor(List<Claim> claims) {
    boolean grown = false;
    while (!claims.stream().allMatch(this::settles) && grow()) {
      grown = true;
    }
    return grown;
  }

  public boolean grow() {
    return run.stopReason().isEmpty() && modes.grow();
  }
}
