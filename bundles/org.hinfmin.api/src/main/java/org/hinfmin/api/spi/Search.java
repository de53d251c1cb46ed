package org.hinfmin.api.spi;

import java.util.List;

/** One task for an optimizer. */
public final class Search {
  private static final double DEFAULT_TOLERANCE = 1e-10;

  private final Objective objective;
  private final List<double[]> starts;
  private final boolean local;
  private final double tolerance;

  /**
   * A search of the whole box.
   *
   * @param starts one or more promising points, the most promising first
   */
  public Search(Objective objective, List<double[]> starts) {
    this(objective, List.copyOf(starts), false, DEFAULT_TOLERANCE);
  }

  private Search(Objective objective, List<double[]> starts, boolean local, double tolerance) {
    if (starts.isEmpty()) {
      throw new IllegalArgumentException("a search needs a start");
    }
    this.objective = objective;
    this.starts = starts;
    this.local = local;
    this.tolerance = tolerance;
  }

  public Search withLocal(boolean value) {
    return new Search(objective, starts, value, tolerance);
  }

  public Search withTolerance(double value) {
    return new Search(objective, starts, local, value);
  }

  public int dimension() {
    return starts.get(0).length;
  }

  public Objective objective() {
    return objective;
  }

  public List<double[]> starts() {
    return starts;
  }

  /**
   * Whether descending from the starts is enough, because a search of the whole box will follow.
   */
  public boolean isLocal() {
    return local;
  }

  /** The absolute accuracy that is wanted of the lowest value. */
  public double tolerance() {
    return tolerance;
  }
}
