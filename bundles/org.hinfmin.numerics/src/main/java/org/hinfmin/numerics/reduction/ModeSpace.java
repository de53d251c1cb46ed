package org.hinfmin.numerics.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hinfmin.numerics.dense.Columns;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.small.DenseMode;
import org.hinfmin.numerics.spectrum.Mode;

/**
 * The span of the full system's critical eigenvectors, in the coordinates of a projection. A
 * reduced system grows unstable poles that the full one lacks; their vectors lie mostly outside
 * this span.
 */
public final class ModeSpace {
  /** A vector adds a direction only if this much of it is new. Less would let in noise. */
  private static final double NEW_DIRECTION = 0.1;

  /** Half of its squared length. */
  private static final double MOSTLY_INSIDE = 0.7;

  private final Projection projection;
  private final List<double[]> directions = new ArrayList<>();

  public ModeSpace(Projection projection) {
    this.projection = projection;
  }

  /** Makes the mode one of the reduced system's, and tells whether that changed anything. */
  public boolean add(Mode mode) {
    int before = projection.reducedOrder() + directions.size();
    projection.expand(mode.right().copy(false).parts(), mode.left().copy(false).parts());
    for (double[] coordinates : projection.coordinates(mode.right()).parts()) {
      double[] outside = outside(coordinates);
      if (Columns.norm(outside) > NEW_DIRECTION) {
        new Vector(outside, null).normalize();
        directions.add(outside);
      }
    }
    return projection.reducedOrder() + directions.size() > before;
  }

  public boolean isInUse() {
    return !directions.isEmpty();
  }

  /** Whether a mode of the reduced system stands for one of the full system. */
  public boolean resembles(DenseMode mode) {
    return projection.isComplete()
        || mode.right().map(this::outside).norm() < Math.sqrt(1 - MOSTLY_INSIDE * MOSTLY_INSIDE);
  }

  private double[] outside(double[] coordinates) {
    // The bases only grow, so older coordinates go on with zeros.
    List<double[]> padded =
        directions.stream().map(each -> Arrays.copyOf(each, coordinates.length)).toList();
    List<double[]> rest = List.of(coordinates.clone());
    Columns.subtract(padded, Columns.dots(padded, rest), rest);
    return rest.get(0);
  }
}
