package org.hinfmin.engine;

import java.util.List;
import org.hinfmin.api.Status;

/**
 * The gain over frequency.
 *
 * @param frequencies ascending, in rad/s
 * @param gains of the full system
 * @param reducedGains of the reduced model at the same frequencies, or empty if there is none
 * @param openLoopGains of a closed loop's plant without the controller, and otherwise empty
 * @param status why the sampling ended
 */
public record Curve(
    List<Double> frequencies,
    List<Double> gains,
    List<Double> reducedGains,
    List<Double> openLoopGains,
    Status status) {
  /** The curve of a system that is no closed loop. */
  public Curve(
      List<Double> frequencies, List<Double> gains, List<Double> reducedGains, Status status) {
    this(frequencies, gains, reducedGains, List.of(), status);
  }
}
