package org.hinfmin.numerics.reduction;

import java.util.List;
import org.hinfmin.api.spi.Run;
import org.hinfmin.numerics.dense.Basis;

/** Two orthonormal bases that grow in step. */
public final class OrthogonalBases implements Bases {
  /** A unit vector with less than this outside the basis changes H by about its square. */
  private static final double NOTHING_NEW = 1e-10;

  private final Basis v = Basis.nearlyOrthogonal();
  private final Basis w = Basis.nearlyOrthogonal();
  private final Run run;

  public OrthogonalBases(Run run) {
    this.run = run;
  }

  @Override
  public List<double[]> right() {
    return v.columns();
  }

  @Override
  public List<double[]> left() {
    return w.columns();
  }

  /** If only one side has something new, the other is filled up, which harms no interpolation. */
  @Override
  public void append(double[] right, double[] left) {
    List<Double> outside =
        Projection.inParallel(
            run,
            List.of(() -> v.orthonormalize(right), () -> w.orthonormalize(left)),
            (long) right.length * v.size(),
            0);
    if (v.size() == 0 || Math.max(outside.get(0), outside.get(1)) > NOTHING_NEW) {
      double[] newRight = outside.get(0) > 0 ? right : v.complement(left);
      w.add(outside.get(1) > 0 ? left : w.complement(newRight));
      v.add(newRight);
    }
  }

  @Override
  public double[] coordinates(double[] x) {
    return v.coordinates(x);
  }
}
