package org.hinfmin.norm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hinfmin.api.Band;
import org.hinfmin.api.Stability;
import org.hinfmin.api.spi.NormSolver;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.norm.internal.krylov.Arnoldi;
import org.hinfmin.numerics.dense.Complex;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.large.FixedSystem;
import org.hinfmin.numerics.large.FrequencyRange;
import org.hinfmin.numerics.large.FullSystem;
import org.hinfmin.numerics.large.Response;
import org.hinfmin.numerics.large.Side;

/** What both norm solvers do alike: stability, and gains for plots. */
abstract class BuiltInNorm implements NormSolver {
  /**
   * A plot goes this far past the slowest and the fastest pole, but spans no more than the next.
   */
  private static final double MARGIN = 30;

  private static final double WIDEST_PLOT = 1e8;

  @Override
  public final Stability stability(ParametricSystem system, double[] point, Run run) {
    return StabilityCheck.of(system, point, run);
  }

  @Override
  public final Optional<Band> dynamicRange(ParametricSystem system, double[] point, Run run) {
    if (system.order() == 0) {
      return Optional.empty();
    }
    FixedSystem fixed = new FullSystem(system, point, run.solver()).at(point);
    var range = new FrequencyRange(fixed);
    double slowest =
        fixed
            .factor(Complex.ZERO)
            .filter(resolvent -> range.atSingularOrigin().isEmpty())
            .map(
                resolvent ->
                    new Arnoldi(resolvent, Side.INPUT, List.of(Vector.random(system.order(), 0)))
                        .grow()
                        .scale())
            .orElse(range.scale() / Math.sqrt(WIDEST_PLOT));
    double low = Math.min(slowest, range.scale()) / MARGIN;
    return Optional.of(new Band(low, Math.min(range.scale() * MARGIN, low * WIDEST_PLOT)));
  }

  @Override
  public final double[] gains(
      ParametricSystem system, double[] point, double[] frequencies, Run run) {
    FixedSystem fixed = new FullSystem(system, point, run.solver()).at(point);
    var tasks = new ArrayList<Supplier<Double>>();
    for (double frequency : frequencies) {
      tasks.add(
          () ->
              run.stopReason().isPresent()
                  ? Double.NaN
                  : fixed.respond(frequency).map(Response::gain).orElse(Double.POSITIVE_INFINITY));
    }
    return run.inParallel(tasks, fixed.bytesWith(4)).stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }
}
