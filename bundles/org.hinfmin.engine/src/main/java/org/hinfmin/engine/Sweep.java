package org.hinfmin.engine;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Peak;
import org.hinfmin.api.Status;

/**
 * The peak gain on a grid of parameters.
 *
 * @param axes the values of each swept parameter, by name
 * @param peaks for each point of the grid, with the last axis varying fastest; the gain is NaN
 *     where the system is undefined or lacks a stability that is required, the search was not
 *     complete, or a stop left the point out
 * @param status why the sweep ended
 * @param error the estimated relative error, if the gains are those of a reduced model
 * @param tests at how many points that model was compared with the full system
 */
public record Sweep(
    Map<String, List<Double>> axes,
    List<Peak> peaks,
    Status status,
    OptionalDouble error,
    int tests) {
  /**
   * A sweep in which every gain is the full system's.
   *
   * @param axes the values of each swept parameter
   * @param peaks for each point of the grid
   * @param status why the sweep ended
   */
  public Sweep(Map<String, List<Double>> axes, List<Peak> peaks, Status status) {
    this(axes, peaks, status, OptionalDouble.empty(), 0);
  }

  /**
   * A part of a grid.
   *
   * @param swept the names of the parameters
   * @param count the points along each
   * @param index of this slice, from 0
   * @param slices how many make the grid
   */
  public record Slice(List<String> swept, int count, int index, int slices) {
    /** Checks the index. */
    public Slice {
      swept = List.copyOf(swept);
      if (index < 0 || index >= slices) {
        throw new InputException(
            "there is no slice " + index + " among " + slices + ". Count from 0.");
      }
    }

    /**
     * Which slice a point belongs to.
     *
     * @param point its place among the peaks
     * @param total the number of points in the grid
     * @return whether it is this one
     */
    public boolean holds(int point, int total) {
      return (long) point * slices / total == index;
    }
  }

  /** A number of points along each of so many axes that shows the shape at a bearable cost. */
  public static int usualPoints(int axisCount) {
    return axisCount == 1 ? 25 : 11;
  }
}
