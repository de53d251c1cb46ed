package org.hinfmin.api.spi;

import java.util.List;
import java.util.Optional;
import org.hinfmin.api.Band;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.Stability;
import org.hinfmin.api.system.ParametricSystem;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds the peak gain and the stability of a continuous-time system at fixed parameters. */
@ConsumerType
public interface NormSolver extends Provider {
  /** Whether the engine may choose this solver by itself for such a system. */
  default boolean suits(ParametricSystem system) {
    return true;
  }

  /**
   * The peak gain within the run's band. When the run is stopped, it returns the highest peak so
   * far and marks the result incomplete.
   *
   * @throws SingularPencilException if sE − A is singular for every s
   */
  PeakGain peakGain(ParametricSystem system, double[] point, Run run);

  /**
   * Likewise, given gains that are known at this point. They may save work, but the search must
   * find a higher peak all the same.
   *
   * @param system the system
   * @param point its parameters
   * @param known frequencies at or near peaks, with their gains
   * @param run the run
   * @return the peak gain
   */
  default PeakGain peakGain(ParametricSystem system, double[] point, List<Peak> known, Run run) {
    return peakGain(system, point, run);
  }

  /** The band that shows the system's dynamics in a plot, if this solver can tell. */
  default Optional<Band> dynamicRange(ParametricSystem system, double[] point, Run run) {
    return Optional.empty();
  }

  /** The gains at finite frequencies; NaN for those that a stop left out. */
  default double[] gains(ParametricSystem system, double[] point, double[] frequencies, Run run) {
    throw new InputException(
        "the norm solver '" + id() + "' gives no gains at single frequencies. Choose another.");
  }

  default Stability stability(ParametricSystem system, double[] point, Run run) {
    return Stability.undecided("the norm solver '" + id() + "' does not check it");
  }

  /**
   * Whether it takes systems that are no {@linkplain ParametricSystem#isRealPencil real pencil},
   * such as those with a delay or a loss factor. Only their frequencies ω ≥ 0 count.
   *
   * @return false never to be given one
   */
  default boolean takesComplexCoefficients() {
    return false;
  }
}
