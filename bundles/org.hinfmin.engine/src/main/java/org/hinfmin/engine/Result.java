package org.hinfmin.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Stability;
import org.hinfmin.api.Status;
import org.osgi.annotation.versioning.ProviderType;

/** The answer of a run, with the evidence for it. */
@ProviderType
public interface Result {
  /** The point, the full system's norm there, why the run ended, and its steps. */
  Minimum minimum();

  /** The peak gain: the H∞ norm if the system is stable, and the L∞ norm otherwise. */
  default double norm() {
    return minimum().norm().gain();
  }

  /** The frequency of the peak in rad/s, possibly infinite. */
  default double frequency() {
    return minimum().norm().peak().frequency();
  }

  default Status status() {
    return minimum().status();
  }

  /** The parameters by name, in the system's order, but for the uncertain ones. */
  Map<String, Double> parameters();

  /** {@return the uncertain parameters' nominal values, or those at which they were pinned} */
  default Map<String, Double> nominal() {
    return Map.of();
  }

  /** {@return each goal in the system's order, unless the system is plain} */
  default List<GoalResult> goals() {
    return List.of();
  }

  /** {@return each constraint in the system's order} */
  default List<ConstraintResult> constraints() {
    return List.of();
  }

  /**
   * {@return those of the nominal loop at each control, if it is stable and the system is not
   * plain}
   */
  default List<Margins> margins() {
    return List.of();
  }

  Stability stability();

  /** If required stability was not reached: the growth rate of the fastest mode here, in 1/s. */
  default OptionalDouble abscissa() {
    return OptionalDouble.empty();
  }

  /** For a closed loop, the peak gain and the stability of its plant without the controller. */
  default Optional<Result> openLoop() {
    return Optional.empty();
  }

  /** The id of each provider that took part, by the name of the option that chooses it. */
  Map<String, String> providers();

  /** The number of factorizations of full size, checks included. */
  int factorizations();

  /** The time that the run took, without reading files. */
  double seconds();

  List<String> warnings();
}
