package org.hinfmin.engine.internal.explore;

import java.util.Optional;
import org.hinfmin.api.Band;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.bound.LowestModes;
import org.hinfmin.numerics.bound.ModalRoute;
import org.hinfmin.numerics.modal.ModalExport;
import org.hinfmin.numerics.small.AffineModel;

/** The lowest modes of a large symmetric host, which take no complex factorization. */
final class ModalApproximation implements Approximation {
  /** So many give the first dozen resonances, at a solve each. */
  private static final int MODES = 40;

  /** Lanczos's method converges at least one in so many of its modes. */
  private static final int CONVERGED = 3;

  private final ParametricSystem system;
  private final LowestModes modes;

  private ModalApproximation(ParametricSystem system, LowestModes modes) {
    this.system = system;
    this.modes = modes;
  }

  static Optional<Approximation> of(ParametricSystem system, double[] point, Run run) {
    return ModalRoute.everywhere(system, point, run)
        .filter(route -> route.prove(point, LowestModes.SLACK, run).isPresent())
        .filter(route -> route.firstResonance(point).isPresent())
        .flatMap(ModalRoute::lowest)
        .map(lowest -> new ModalApproximation(system, lowest));
  }

  @Override
  public AffineModel model() {
    return AffineModel.of(ModalExport.of(modes.atLeast(MODES), system.parameters()));
  }

  @Override
  public double prepare(double[] point, Band range, double[] peaks) {
    int last = modes.atLeast(MODES).size() / CONVERGED;
    return modes.search().at(point).law().frequency(last, 2);
  }
}
