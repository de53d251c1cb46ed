package org.hinfmin.engine;

import java.util.Map;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.system.Goal;

/**
 * How one goal fares at a result's parameters.
 *
 * @param goal the goal
 * @param norm its weighted peak gain at its worst case, on the full system
 * @param worstCase the uncertain parameters there; it is found by search, and not proved
 * @param nominal its peak at their nominal values
 */
public record GoalResult(Goal goal, PeakGain norm, Map<String, Double> worstCase, Peak nominal) {
  /** {@return whether it keeps its limit, if it has one} */
  public boolean isMet() {
    return goal.atMost().stream().allMatch(limit -> norm.gain() <= limit);
  }
}
