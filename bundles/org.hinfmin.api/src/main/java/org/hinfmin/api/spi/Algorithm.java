package org.hinfmin.api.spi;

import java.util.List;
import java.util.Optional;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.system.ParametricSystem;
import org.osgi.annotation.versioning.ConsumerType;

/** Minimizes the peak gain of a continuous-time system over its box. */
@ConsumerType
public interface Algorithm extends Provider {
  /**
   * Returns a point with the norm of the full system there. When the run is stopped, it returns the
   * best point so far.
   *
   * @param system has at least one parameter that is not fixed
   */
  Minimum minimize(ParametricSystem system, Run run);

  /**
   * Whether it designs this closed loop's controller, and needs no bounds on the gains for that.
   *
   * @param system has a feedback, whose gains may lack bounds
   * @return false to be given a finite box
   */
  default boolean designs(ParametricSystem system) {
    return false;
  }

  /**
   * The peak gains at many points, if it has a quicker way to them than a norm at each.
   *
   * @param system has at least one parameter that is not fixed
   * @param points in the box, and the system is defined at each
   * @param run the run
   * @return the gains, or nothing if it could not make them accurate
   */
  default Optional<Survey> survey(ParametricSystem system, List<double[]> points, Run run) {
    return Optional.empty();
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
