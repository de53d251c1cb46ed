package org.hinfmin.engine.internal.explore;

import java.util.Optional;
import org.hinfmin.api.Band;
import org.hinfmin.api.spi.Run;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.PreparedSystem;
import org.hinfmin.numerics.transfer.Response;

/** A dense model that stands for a system at all values of its parameters. */
interface Approximation {
  /** A pencil of this order still follows a slider. */
  int QUICK_ORDER = 160;

  /** Likewise for any other system, each of whose values takes an elimination. */
  int QUICK_GENERAL_ORDER = 60;

  /**
   * The system itself if it is small, else its lowest modes if they prove its peak, or else a
   * projection.
   */
  static Approximation of(ParametricSystem system, double[] point, Run run) {
    int largest = system.dependsOnS() ? QUICK_GENERAL_ORDER : QUICK_ORDER;
    if (system.order() <= largest) {
      AffineModel whole =
          AffineModel.of(PreparedSystem.of(system, point, run).balancedAt(point).system());
      return () -> whole;
    }
    return ModalApproximation.of(system, point, run)
        .orElseGet(() -> new Interpolation(system, point, largest, run));
  }

  AffineModel model();

  /** The system in the units that {@link #absorb} expects, if it expects any. */
  default Optional<FixedSystem> fullAt(double[] point) {
    return Optional.empty();
  }

  /** Gets ready for a point, and tells up to which frequency to try first. */
  default double prepare(double[] point, Band range, double[] peaks) {
    return range.high();
  }

  /** Takes in what the full system does at a frequency, unless it is as good as it gets. */
  default boolean absorb(double[] point, Response response) {
    return false;
  }

  /** Whether it could cover much more than it does. */
  default boolean hasRoom() {
    return false;
  }
}
