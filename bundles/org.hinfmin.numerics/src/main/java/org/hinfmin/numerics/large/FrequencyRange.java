package org.hinfmin.numerics.large;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.Band;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.numerics.dense.Complex;
import org.hinfmin.numerics.dense.SingularTriplet;
import org.jspecify.annotations.Nullable;

/** Finds from the pencil which frequencies matter, and what happens at both ends of the axis. */
public final class FrequencyRange {
  /** This far above every pole, the gain is within 1e-8 of its limit. */
  private static final double BEYOND_POLES = 1e4;

  /**
   * E counts as safely invertible if no row's other entries add up to this share of its diagonal.
   */
  private static final double DOMINANT = 0.9;

  /** The ladders' ends, relative to the fastest and to the slowest row. */
  private static final double FIRST_RUNG = 10;

  /** Higher up, rounding errors in the matrices of a pencil of index 3 can pass for dynamics. */
  private static final double HIGHEST_RUNG = 1e5;

  private static final double LOWEST_RUNG = 1e-14;

  /** A limit at infinity that could be the peak is computed to this relative accuracy. */
  private static final double LIMIT_ACCURACY = 1e-9;

  /** Points off both axes, at several scales, which no regular pencil has all as eigenvalues. */
  private static final double[] GENERIC_SCALES = {0.7, 1e-3, 1e3, 1e-7, 1e7};

  private final FixedSystem system;
  private final double scale;
  private final double slowRow;
  private final boolean invertible;
  private @Nullable Ladder upwards;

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
      dominant = dominant && rowsOfE[i] < (1 + DOMINANT) * Math.abs(system.e().unsafe_get(i, i));
    }
    scale = largest > 0 ? largest : 1;
    slowRow = Math.min(smallest, scale);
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
    return invertible ? scale * (1 + DOMINANT) / (1 - DOMINANT) : upwards().pastAllPoles();
  }

  /** The frequency above which rounding errors decide, so that poles there count as infinite. */
  public double horizon() {
    return invertible ? Double.POSITIVE_INFINITY : upwards().last().frequency();
  }

  /** A frequency at which the gain stands in for its limit at infinity. */
  private double top() {
    if (invertible) {
      return BEYOND_POLES * scale;
    }
    return upwards().isUnbounded()
        ? Math.min(BEYOND_POLES * scale, horizon())
        : Math.max(poleBound(), upwards().settled().frequency());
  }

  private Ladder upwards() {
    if (upwards == null) {
      upwards =
          requireRungs(
              new Ladder(system, height -> height, FIRST_RUNG * scale, HIGHEST_RUNG * scale));
    }
    return upwards;
  }

  private static Ladder requireRungs(Ladder ladder) {
    if (ladder.isEmpty()) {
      throw new SingularPencilException();
    }
    return ladder;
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
        .noneMatch(x -> isRegularAt(new Complex(0.6, 0.8).times(x * Math.sqrt(scale * slowRow))))) {
      throw new SingularPencilException();
    }
    Ladder ladder =
        requireRungs(
            new Ladder(system, height -> slowRow / height, 1 / GENERIC_SCALES[0], 1 / LOWEST_RUNG));
    Estimate limit = ladder.limit();
    return Optional.of(
        ladder.isUnbounded()
            ? new Limit(ladder.last().frequency(), Double.POSITIVE_INFINITY, 0)
            : new Limit(ladder.settled().frequency(), limit.gain(), limit.error()));
  }

  /**
   * The limit at infinity, with a frequency up to which a search must go.
   *
   * @param level a gain that is reached elsewhere, or 0
   */
  public Limit atInfinity(double level) {
    if (invertible) {
      return new Limit(top(), SingularTriplet.largestValue(system.feedthrough(Side.INPUT)), 0);
    }
    if (upwards().isUnbounded()) {
      return new Limit(top(), Double.POSITIVE_INFINITY, 0);
    }
    Estimate rough = upwards().limit();
    double wanted = LIMIT_ACCURACY * Math.max(level, rough.gain());
    boolean couldBePeak = rough.gain() + rough.error() >= level && rough.error() > wanted;
    Optional<Estimate> limit =
        upwards().isNoisy() || couldBePeak
            ? Circles.limit(system, rough, horizon(), wanted)
            : Optional.of(rough);
    return new Limit(
        poleBound(),
        limit.map(Estimate::gain).orElse(Double.POSITIVE_INFINITY),
        limit.map(Estimate::error).orElse(0.0));
  }

  /** The finite part of a band in which the gain can be evaluated and may still change. */
  public Band within(Band wanted) {
    double low = wanted.clamp(atSingularOrigin().map(Limit::frequency).orElse(0.0));
    return Double.isFinite(wanted.high())
        ? new Band(low, wanted.high())
        : new Band(low, Math.max(low, top()));
  }

  /** Whether s is no eigenvalue of the pencil, not even to rounding. */
  private boolean isRegularAt(Complex s) {
    return system
        .factor(s)
        .filter(resolvent -> resolvent.sensitivity() <= Resolvent.NEARLY_SINGULAR)
        .isPresent();
  }
}
