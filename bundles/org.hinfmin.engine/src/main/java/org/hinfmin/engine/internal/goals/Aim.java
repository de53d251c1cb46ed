package org.hinfmin.engine.internal.goals;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hinfmin.api.system.Goal;

/**
 * What is asked of one goal in a minimization.
 *
 * @param lowered whether it is among those whose largest is minimized
 * @param limit infinite if it has none
 */
public record Aim(boolean lowered, double limit) {
  public static final Aim LOWER = new Aim(true, Double.POSITIVE_INFINITY);
  public static final Aim IGNORE = new Aim(false, Double.POSITIVE_INFINITY);

  /** If every goal has a limit, the largest share of its limit is minimized. */
  public static List<Aim> of(List<Goal> goals) {
    boolean allLimited = goals.stream().allMatch(goal -> goal.atMost().isPresent());
    return goals.stream()
        .map(
            goal ->
                new Aim(
                    allLimited || goal.atMost().isEmpty(),
                    goal.atMost().orElse(Double.POSITIVE_INFINITY)))
        .toList();
  }

  /**
   * Aims under which the gain of each of so many goals matters, as it does where they are only
   * measured.
   */
  static List<Aim> all(int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> k == 0 ? LOWER : new Aim(false, Double.MIN_NORMAL))
        .toList();
  }

  /** The goal that gives the norm, given the logarithm of each one's gain. */
  public static int leader(List<Aim> aims, double[] logarithms) {
    return IntStream.range(0, aims.size())
        .filter(k -> aims.get(k).lowered)
        .boxed()
        .max(Comparator.comparingDouble(k -> aims.get(k).level(logarithms[k])))
        .orElseThrow();
  }

  boolean isLimited() {
    return Double.isFinite(limit);
  }

  boolean counts() {
    return lowered || isLimited();
  }

  /** The logarithm of a gain over the limit, or of the gain alone if there is none. */
  double level(double logarithm) {
    return isLimited() ? logarithm - Math.log(limit) : logarithm;
  }
}
