package org.hinfmin.numerics.large;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.Band;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.numerics.dense.Complex;
import org.hinfmin.numerics.dense.SingularTriplet;

/** Finds from the pencil which frequencies matter, and what happens at both ends of the axis. */
public final class FrequencyRange {
  /** This far above every pole, the gain is within 1e-8 of its limit. */
  private static final double BEYOND_POLES = 1e4;

  /**
   * E counts as safely invertible if no row's other entries add up to this share of its diagonal.
   */
  private static final double DOMINANT = 0.9;

  /** Higher than this, rounding errors of a pencil of index 3 could pass for a peak. */
  private static final double GENEROUS = 1e3;

  private static final double[] UPWARDS = {1e1, 1e3, 1e5, 1e8, 1e11, 1e15};
  private static final int STEPS_DOWN = 14;
  private static final double STEP_DOWN = 100;

  /** Points off both axes, at several scales, which no regular pencil has all as eigenvalues. */
  private static final double[] GENERIC_SCALES = {0.7, 1e-3, 1e-6, 1e-10};

  private final FixedSystem system;
  private final double scale;
  private final boolean invertible;

  public FrequencyRange(FixedSystem system) {
    this.system = system;
    double[] rowsOfA = rowSums(system.a());
    double[] rowsOfE = rowSums(system.e());
    double largest = 0;
    boolean dominant = true;
    for (int i = 0; i < rowsOfA.length; i++) {
      largest = Math.max(largest, rowsOfE[i] > 0 ? rowsOfA[i] / rowsOfE[i] : 0);
      dominant = dominant && rowsOfE[i] < (1 + DOMINANT) * Math.abs(system.e().unsafe_get(i, i));
    }
    scale = largest > 0 ? largest : 1;
    invertible = dominant;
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
    return scale * (invertible ? (1 + DOMINANT) / (1 - DOMINANT) : GENEROUS);
  }

  /**
   * The limit at 0 if the pencil has an eigenvalue there, and otherwise nothing.
   *
   * @throws SingularPencilException if it is singular everywhere else, too
   */
  public Optional<Limit> atSingularOrigin() {
    if (isRegularAt(Complex.ZERO)) {
      return Optional.empty();
    }
    if (Arrays.stream(GENERIC_SCALES)
        .noneMatch(x -> isRegularAt(new Complex(0.6, 0.8).times(x * scale)))) {
      throw new SingularPencilException();
    }
    double[] ladder =
        DoubleStream.iterate(GENERIC_SCALES[0] * scale, x -> x / STEP_DOWN)
            .limit(STEPS_DOWN)
            .toArray();
    return Optional.of(Limit.along(system, ladder, 0));
  }

  /**
   * The limit at infinity, with a frequency up to which a search must go.
   *
   * @param level a gain that is reached elsewhere, or 0
   */
  public Limit atInfinity(double level) {
    if (invertible) {
      return new Limit(
          false,
          BEYOND_POLES * scale,
          SingularTriplet.largestValue(system.feedthrough(Side.INPUT)));
    }
    Limit limit = Limit.along(system, Arrays.stream(UPWARDS).map(x -> x * scale).toArray(), level);
    double top = limit.unbounded() ? poleBound() : Math.max(limit.frequency(), poleBound());
    return new Limit(limit.unbounded(), top, limit.gain());
  }

  /** The finite part of a band in which the gain can be evaluated and may still change. */
  public Band within(Band wanted) {
    double low = wanted.clamp(atSingularOrigin().map(Limit::frequency).orElse(0.0));
    return Double.isFinite(wanted.high())
        ? new Band(low, wanted.high())
        : new Band(low, Math.max(low, atInfinity(0).frequency()));
  }

  /** Whether s is no eigenvalue of the pencil, not even to rounding. */
  public boolean isRegularAt(Complex s) {
    return system.factor(s).filter(resolvent -> !resolvent.isNearlySingular()).isPresent();
  }
}
