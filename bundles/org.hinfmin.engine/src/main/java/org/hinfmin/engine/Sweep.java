package org.hinfmin.engine;

import java.util.List;
import java.util.Map;
import org.hinfmin.api.Peak;
import org.hinfmin.api.Status;

/**
 * The peak gain on a grid of parameters.
 *
 * @param axes the values of each swept parameter, by name
 * @param peaks for each point of the grid, with the last axis varying fastest; the gain is NaN
 *     where the system is undefined, the search was not complete, or a stop left the point out
 * @param status why the sweep ended
 */
public record Sweep(Map<String, List<Double>> axes, List<Peak> peaks, Status status) {
  /** A number of points along each of so many axes that shows the shape at a bearable cost. */
  public static int usualPoints(int axisCount) {
    return axisCount == 1 ? 25 : 11;
  }
}
