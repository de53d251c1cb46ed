package org.hinfmin.numerics.reduction;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.hinfmin.api.spi.Run;
import org.hinfmin.numerics.transfer.FullSystem;

/**
 * The right and left bases V and W of a projection, which are real and have equally many columns.
 */
public interface Bases {
  List<double[]> right();

  List<double[]> left();

  /** Takes over two vectors, unless neither has anything new. The bases are never left empty. */
  void append(double[] right, double[] left);

  /** The coordinates in V of a vector that lies in its span. */
  double[] coordinates(double[] x);

  /**
   * Bases that keep the system's form.
   *
   * @param frequency gives one that is typical of its slow modes
   */
  static Bases suiting(FullSystem full, double[] point, DoubleSupplier frequency, Run run) {
    return SecondOrderBases.of(full, point, frequency, run)
        .orElseGet(() -> new OrthogonalBases(run));
  }
}
