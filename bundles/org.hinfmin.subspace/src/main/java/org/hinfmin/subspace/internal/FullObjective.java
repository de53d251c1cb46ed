package org.hinfmin.subspace.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hinfmin.api.Band;
import org.hinfmin.api.Iteration;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Status;
import org.hinfmin.api.spi.Evaluation;
import org.hinfmin.api.spi.Objective;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.search.UnitBox;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.numerics.spectrum.FrequencyRange;
import org.hinfmin.numerics.stop.Checkpoint;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.PreparedSystem;
import org.jspecify.annotations.Nullable;

/** The logarithm of the full system's norm. It remembers the lowest that it has verified. */
final class FullObjective implements Objective {
  /** A step is reported when it lowers the norm by this share, which keeps the list short. */
  private static final double NOTABLE = 1e-6;

  private final ParametricSystem system;
  private final UnitBox box;
  private final Run run;
  private final List<Iteration> iterations = new ArrayList<>();
  private double[] bestPoint = {};
  private @Nullable PeakGain best;

  FullObjective(ParametricSystem system, UnitBox box, Run run) {
    this.system = system;
    this.box = box;
    this.run = run;
  }

  @Override
  public Evaluation evaluate(double[] unit) {
    Checkpoint.pass();
    double[] point = box.toParameters(unit);
    if (!system.isDefinedAt(point)) {
      return Evaluation.infinite(unit);
    }
    try {
      PeakGain norm = run.normSolver().peakGain(system, point, run);
      Checkpoint.pass();
      remember(point, norm);
      return Double.isFinite(norm.gain())
          ? box.logarithm(unit, norm.gain() + Double.MIN_NORMAL, gradient(point, norm.peak()))
          : Evaluation.infinite(unit);
    } catch (SingularPencilException singular) {
      return Evaluation.infinite(unit);
    }
  }

  boolean hasBest() {
    return best != null;
  }

  Minimum best(Status status, String reason) {
    return new Minimum(bestPoint, Objects.requireNonNull(best), status, reason)
        .withIterations(iterations);
  }

  private void remember(double[] point, PeakGain norm) {
    if (best != null && (norm.gain() >= best.gain() || (best.complete() && !norm.complete()))) {
      return;
    }
    best = norm;
    bestPoint = point;
    if (iterations.isEmpty()
        || norm.gain() < (1 - NOTABLE) * iterations.get(iterations.size() - 1).peak().gain()) {
      var iteration =
          new Iteration(
              iterations.size() + 1,
              Arrays.stream(point).boxed().toList(),
              norm.gain(),
              norm.peak(),
              system.order());
      iterations.add(iteration);
      run.progress().iteration(iteration);
    }
  }

  private double[] gradient(double[] point, Peak peak) {
    if (system.order() == 0) {
      return AffineModel.of(system).at(point).directions(0).gradient(AffineModel.of(system), point);
    }
    PreparedSystem.Balanced balanced = PreparedSystem.of(system, point, run).at(point);
    FixedSystem fixed = balanced.fixed();
    double frequency = peak.frequency();
    if (frequency == 0 || Double.isInfinite(frequency)) {
      // A peak at an end of the axis may be a limit, which a frequency next to it stands in for.
      frequency = new FrequencyRange(fixed).within(Band.ALL).clamp(frequency);
    }
    return fixed
        .respond(frequency)
        .map(
            response ->
                response.directions().gradient(AffineModel.of(balanced.full().system()), point))
        .orElseGet(() -> new double[point.length]);
  }
}
