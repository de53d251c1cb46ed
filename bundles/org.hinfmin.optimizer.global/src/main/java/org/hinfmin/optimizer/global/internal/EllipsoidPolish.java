package org.hinfmin.optimizer.global.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.hinfmin.api.spi.Evaluation;

/**
 * Refines the best point by the ellipsoid method, which needs only gradients and is not slowed by
 * kinks. Centres outside the box are evaluated on its surface, so bounds are met exactly.
 */
final class EllipsoidPolish {
  /** The global search has found the basin to about a tenth of the box. */
  private static final double RADIUS = 0.1;

  /** If the best point ends this near to the first ellipsoid's surface, a new one starts there. */
  private static final double NEAR_SURFACE = 0.7;

  /** A coordinate this close to a bound is tried on it. */
  private static final double SNAP = 1e-4;

  /** They shorten that radius to below 1e-8. */
  private static final int MOST_BISECTIONS = 24;

  private final Supports supports;
  private final double tolerance;

  EllipsoidPolish(Supports supports, double tolerance) {
    this.supports = supports;
    this.tolerance = tolerance;
  }

  /** Works until it converges or the total number of evaluations reaches the budget. */
  void run(int budget) {
    while (supports.best().isFinite() && supports.evaluations() < budget) {
      Evaluation start = supports.best();
      int[] free = freeCoordinates(start);
      shrink(start, free, budget - 1);
      double[] snapped =
          Arrays.stream(supports.best().point())
              .map(x -> x < SNAP ? 0 : x > 1 - SNAP ? 1 : x)
              .toArray();
      if (!Arrays.equals(snapped, supports.best().point())) {
        supports.evaluate(snapped);
      }
      Evaluation end = supports.best();
      double moved =
          Math.sqrt(
              Arrays.stream(free)
                  .mapToDouble(i -> Math.pow(end.point()[i] - start.point()[i], 2))
                  .sum());
      if (start.value() - end.value() <= tolerance
          || (moved < NEAR_SURFACE * RADIUS && Arrays.equals(free, freeCoordinates(end)))) {
        return;
      }
    }
  }

  /** Those that are not pressed against a bound. */
  private static int[] freeCoordinates(Evaluation at) {
    return IntStream.range(0, at.point().length)
        .filter(
            i ->
                !(at.point()[i] <= 0 && at.gradient()[i] > 0)
                    && !(at.point()[i] >= 1 && at.gradient()[i] < 0))
        .toArray();
  }

  private void shrink(Evaluation start, int[] free, int budget) {
    int size = free.length;
    double[] centre = start.point().clone();
    // The ellipsoid is the centre plus this matrix times the unit ball.
    DMatrixRMaj shape = CommonOps_DDRM.identity(size);
    CommonOps_DDRM.scale(RADIUS, shape);
    Evaluation at = start;
    while (size > 0 && supports.evaluations() < budget) {
      var normal = new DMatrixRMaj(size, 1);
      boolean downhill = cutNormal(centre, at, free, normal.data, budget);
      DMatrixRMaj image = CommonOps_DDRM.multTransA(shape, normal, null);
      double reach = NormOps_DDRM.normF(image);
      if (!(reach > (downhill ? tolerance : Math.ulp(1.0)))) {
        return;
      }
      CommonOps_DDRM.divide(image, reach);
      DMatrixRMaj step = CommonOps_DDRM.mult(shape, image, null);
      for (int k = 0; k < size; k++) {
        centre[free[k]] -= step.get(k) / (size + 1);
      }
      double across = size == 1 ? 1 : size / Math.sqrt(size * size - 1.0);
      CommonOps_DDRM.scale(across, shape);
      CommonOps_DDRM.multAddTransB(size / (size + 1.0) - across, step, image, shape);
      at = supports.evaluate(Arrays.stream(centre).map(x -> Math.max(0, Math.min(1, x))).toArray());
      if (at.equals(supports.best())
          && freeCoordinates(at).length < size
          && !Arrays.equals(centre, at.point())) {
        return;
      }
    }
  }

  /** Points away from the box, or else uphill; tells whether it is the objective's gradient. */
  private boolean cutNormal(
      double[] centre, Evaluation at, int[] free, double[] normal, int budget) {
    boolean inside = Arrays.equals(centre, at.point());
    Evaluation witness = inside && !at.isFinite() ? beforeWall(centre, budget) : at;
    boolean gradient = inside && witness.isFinite();
    double[] away = inside ? supports.best().point() : at.point();
    Arrays.setAll(
        normal, k -> gradient ? witness.gradient()[free[k]] : centre[free[k]] - away[free[k]]);
    return gradient && at.isFinite();
  }

  /**
   * An infinite value has no gradient. Between it and the best point, this looks for one where the
   * objective rises towards it, since that gradient cuts it off and no lower point.
   */
  private Evaluation beforeWall(double[] beyond, int budget) {
    double[] low = supports.best().point();
    double[] high = beyond;
    for (int step = 0; step < MOST_BISECTIONS && supports.evaluations() < budget - 1; step++) {
      double[] middle = new double[low.length];
      for (int i = 0; i < middle.length; i++) {
        middle[i] = (low[i] + high[i]) / 2;
      }
      Evaluation at = supports.evaluate(middle);
      if (IntStream.range(0, middle.length)
              .mapToDouble(i -> at.gradient()[i] * (beyond[i] - middle[i]))
              .sum()
          > 0) {
        return at;
      }
      low = at.isFinite() ? middle : low;
      high = at.isFinite() ? high : middle;
    }
    return Evaluation.infinite(beyond);
  }
}
