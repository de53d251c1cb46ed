package org.hinfmin.numerics.spectrum;

import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.Band;
import org.hinfmin.api.Peak;
import org.hinfmin.api.spi.SingularPencilException;
import org.hinfmin.api.system.Complex;
import org.hinfmin.numerics.dense.SingularTriplet;
import org.hinfmin.numerics.dense.Vector;
import org.hinfmin.numerics.sparse.Side;
import org.hinfmin.numerics.transfer.FixedSystem;
import org.hinfmin.numerics.transfer.Once;
import org.hinfmin.numerics.transfer.Resolvent;
import org.hinfmin.numerics.transfer.Response;
import org.jspecify.annotations.Nullable;

/** Finds from the pencil which frequencies matter, and what happens at both ends of the axis. */
public final class FrequencyRange {
  /** This far above every pole, the gain is within 1e-8 of its limit. */
  private static final double BEYOND_POLES = 1e4;

  /**
   * E counts as safely invertible if no row's other entries add up to this share of its diagonal.
   */
  private static final double DOMINANT = 0.9;

  /** The ladder's ends, relative to the fastest row. */
  private static final double FIRST_RUNG = 10;

  /** Higher up, rounding errors in the matrices of a pencil of index 3 can pass for dynamics. */
  private static final double HIGHEST_RUNG = 1e5;

  /** A limit at infinity that could be the peak is computed to this relative accuracy. */
  private static final double LIMIT_ACCURACY = 1e-9;

  /** Enough for the order of magnitude of the slowest pole. */
  private static final int POWER_STEPS = 3;

  private final FixedSystem system;
  private final double scale;
  private final double slowRow;
  private final boolean invertible;
  private final Once<Optional<SingularOrigin>> origin;
  private final Once<Double> slowest = new Once<>(this::findSlowest);
  private @Nullable AsymptoticLimit upwards;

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
    largest = Math.max(largest, fastestMass(system));
    scale = largest > 0 ? largest : 1;
    slowRow = Math.min(smallest, scale);
    invertible = dominant;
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

  private AsymptoticLimit upwards() {
    if (upwards == null) {
      upwards =
          requireRungs(
              new AsymptoticLimit(
                  system, height -> height, FIRST_RUNG * scale, HIGHEST_RUNG * scale));
    }
    return upwards;
  }

  private static AsymptoticLimit requireRungs(AsymptoticLimit ladder) {
    if (ladder.isEmpty()) {
      throw new SingularPencilException();
    }
    return ladder;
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
    return growth > 0 ? Math.min(scale, 1 / Math.sqrt(growth)) : slowRow;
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
            ? ContourMoments.limit(system, rough, horizon(), wanted)
            : Optional.of(rough);
    return new Limit(
        poleBound(),
        limit.map(Estimate::gain).orElse(Double.POSITIVE_INFINITY),
        limit.map(Estimate::error).orElse(0.0));
  }

  /** The finite part of a band in which the gain can be evaluated and may still change. */
  public Band within(Band wanted) {
    double low = searchFrom(wanted);
    return Double.isFinite(wanted.high())
        ? new Band(low, wanted.high())
        : new Band(low, Math.max(low, top()));
  }

  /**
   * The gain at the lowest frequency that a search would begin at, which is the cheapest to get.
   */
  public Peak firstGain(Band wanted) {
    double frequency = searchFrom(wanted);
    return new Peak(
        frequency, system.respond(frequency).map(Response::gain).orElse(Double.POSITIVE_INFINITY));
  }

  /** The band's low end, or else the lowest frequency above it at which a search makes sense. */
  public double searchFrom(Band wanted) {
    return wanted.clamp(
        singularOrigin()
            .map(poles -> wanted.low() > 0 ? poles.resolution() : poles.limit().frequency())
            .orElse(0.0));
  }
}
