package org.hinfmin.engine;

import java.util.List;
import java.util.Optional;
import org.hinfmin.api.Status;

/**
 * The gain over frequency.
 *
 * @param frequencies ascending, in rad/s
 * @param gains of the full system
 * @param reducedGains of the reduced model at the same frequencies, or empty if there is none
 * @param openLoopGains of a closed loop's plant without the controller, and otherwise empty
 * @param status why the sampling ended
 * @param goals each goal's own curves, unless the system is plain; the gains above are then those
 *     of the goal that gives the norm
 */
public record Curve(
    List<Double> frequencies,
    List<Double> gains,
    List<Double> reducedGains,
    List<Double> openLoopGains,
    Status status,
    List<OfGoal> goals) {
  /**
   * One goal's weighted gain.
   *
   * @param name the goal's
   * @param worst at its worst case
   * @param nominal at the nominal values, if there are uncertain parameters
   */
  public record OfGoal(String name, Curve worst, Optional<Curve> nominal) {}

  /**
   * The curve of a plain system.
   *
   * @param frequencies ascending, in rad/s
   * @param gains of the full system
   * @param reducedGains of the reduced model
   * @param openLoopGains of the plant alone
   * @param status why the sampling ended
   */
  public Curve(
      List<Double> frequencies,
      List<Double> gains,
      List<Double> reducedGains,
      List<Double> openLoopGains,
      Status status) {
    this(frequencies, gains, reducedGains, openLoopGains, status, List.of());
  }

  /** The curve of a system that is no closed loop. */
  public Curve(
      List<Double> frequencies, List<Double> gains, List<Double> reducedGains, Status status) {
    this(frequencies, gains, reducedGains, List.of(), status);
  }
}
