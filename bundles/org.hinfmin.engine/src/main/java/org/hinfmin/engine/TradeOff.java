package org.hinfmin.engine;

import java.util.List;
import org.hinfmin.api.Status;

/**
 * The lowest norm as a function of one goal's limit.
 *
 * @param goal that goal's name
 * @param points by rising limit; fewer than were asked for if the run was stopped
 * @param status why the run ended
 */
public record TradeOff(String goal, List<Point> points, Status status) {
  /**
   * One minimization.
   *
   * @param limit on the goal
   * @param result with that limit
   */
  public record Point(double limit, Result result) {}
}
