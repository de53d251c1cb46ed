package org.hinfmin.api.spi;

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
}
