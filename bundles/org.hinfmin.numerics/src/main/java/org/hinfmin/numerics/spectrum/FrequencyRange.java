package org.hinfmin.numerics.spectrum;

import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.small.Corners;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Once;
import org.hinfmin.numerics.transfer.Resolvent;

/** Finds from the matrices which frequencies matter, and what happens at both ends of the axis. */
public final class FrequencyRange {

  /** Enough for the order of magnitude of the slowest pole. */
  private static final int POWER_STEPS = 3;

  private final FixedSystem system;
  private final double scale;
  private final double slowRow;
  private final boolean invertible;
  private final Once<Optional<SingularOrigin>> origin;
  private final Once<Double> slowest = new Once<>(this::findSlowest);
  private final Once<UpperEnd> upperEnd = new Once<>(this::findUpperEnd);

  public FrequencyRange(FixedSystem system) {
    this.system = system;
    double[] rowsOfA = rowSums(system.a());
    double[] rowsOfE = rowSums(system.e());
    double largest = 0;
    double smallest = Double.POSITIVE_INFINITY;
    boolean dominant = true;
    for (int i = 0; i < rowsOfA.length; i++) {
      if (rowsOfA[i] > 0 && rowsOfE[i] > 0) {
        largest = Math.max(largest, rowsOfA[i] / rowsOfE[i]);
        smallest = Math.min(smallest, rowsOfA[i] / rowsOfE[i]);
      }
      dominant =
          dominant
              && rowsOfE[i] < (1 + InvertibleEnd.DOMINANT) * Math.abs(system.e().unsafe_get(i, i));
    }
    largest = Math.max(largest, fastestMass(system));
    if (!system.isPencil()) {
      largest =
          Math.max(
              largest,
              Corners.highest(
                  system.weights(),
                  system.operator().summands().stream()
                      .map(
                          summand -> new Corners.Sized(summand.weight(), rowSums(summand.matrix())))
                      .toList()));
    }
    scale = largest > 0 ? largest : 1;
    slowRow = Math.min(smallest, scale);
    invertible = dominant && system.isRealPencil();
    origin = new Once<>(() -> SingularOrigin.of(system, slowRow, scale));
  }

  /**
   * How fast a mass can move with all others held. Scaling hides that from the sums of the rows if
   * it is far stiffer than its neighbours, as at a penalty.
   */
  private static double fastestMass(FixedSystem system) {
    int[] velocity = system.velocities();
    DMatrixSparseCSC a = system.a();
    double fastest = 0;
    for (int i = 0; i < velocity.length; i++) {
      int v = velocity[i];
      double mass = v < 0 ? 0 : system.e().unsafe_get(v, v);
      if (mass != 0 && system.e().unsafe_get(i, i) != 0) {
        double squared =
            a.unsafe_get(v, i) / mass * a.unsafe_get(i, v) / system.e().unsafe_get(i, i);
        fastest =
            Math.max(
                fastest,
                Math.max(Math.abs(a.unsafe_get(v, v) / mass), Math.sqrt(Math.abs(squared))));
      }
    }
    return fastest;
  }

  private static double[] rowSums(DMatrixSparseCSC matrix) {
    double[] sums = new double[matrix.numRows];
    for (int p = 0; p < matrix.nz_length; p++) {
      sums[matrix.nz_rows[p]] += Math.abs(matrix.nz_values[p]);
    }
    return sums;
  }

  /** An estimate of the largest modulus of a pole. */
  public double scale() {
    return scale;
  }

  /** Whether E is so plainly invertible that {@link #poleBound()} is rigorous. */
  public boolean isInvertible() {
    return invertible;
  }

  /** A bound on the modulus of all finite poles, or a generous guess at one. */
  public double poleBound() {
    return upperEnd.get().poleBound();
  }

  /** The frequency above which rounding errors decide, so that poles there count as infinite. */
  public double horizon() {
    return upperEnd.get().horizon();
  }

  private UpperEnd findUpperEnd() {
    if (!system.isRealPencil()) {
      return new GeneralEnd(system, scale);
    }
    return invertible ? new InvertibleEnd(system, scale) : DescriptorEnd.of(system, scale);
  }

  /**
   * The poles at 0, if there are any.
   *
   * @throws SingularPencilException if the pencil is singular everywhere else, too
   */
  public Optional<SingularOrigin> singularOrigin() {
    return origin.get();
  }

  /** Roughly the modulus of the slowest pole; that of the slowest row if there are poles at 0. */
  public double slowest() {
    return slowest.get();
  }

  private double findSlowest() {
    Resolvent resolvent =
        singularOrigin().isPresent() ? null : system.factor(Complex.ZERO).orElse(null);
    Vector x = Vector.random(system.order(), 0);
    double growth = 0;
    // Steps go in pairs, since each turns positions into velocities or back.
    for (int pair = 0; resolvent != null && pair < POWER_STEPS; pair++) {
      x = resolvent.advance(Side.INPUT, resolvent.advance(Side.INPUT, x));
      growth = x.normalize();
    }
    return growth > 0 && Double.isFinite(growth) ? Math.min(scale, 1 / Math.sqrt(growth)) : slowRow;
  }

  /**
   * The limit at infinity, with a frequency up to which a search must go.
   *
   * @param level a gain that is reached elsewhere, or 0
   */
  public Limit atInfinity(double level) {
    return upperEnd.get().limit(level);
  }

  /** The finite part of a band in which the gain can be evaluated and may still change. */
  public Band within(Band wanted) {
    double low = searchFrom(wanted);
    return Double.isFinite(wanted.high())
        ? new Band(low, wanted.high())
        : new Band(low, Math.max(low, upperEnd.get().top()));
  }

  /**
   * The gain at the lowest frequency that a search would begin at, which is the cheapest to get.
   */
  public Peak firstGain(Band wanted) {
    double frequency = searchFrom(wanted);
    return new Peak(frequency, system.gain(frequency));
  }

  /** The band's low end, or else the lowest frequency above it at which a search makes sense. */
  public double searchFrom(Band wanted) {
    return wanted.clamp(
        singularOrigin()
            .map(poles -> wanted.low() > 0 ? poles.resolution() : poles.limit().frequency())
            .orElse(0.0));
  }
}
